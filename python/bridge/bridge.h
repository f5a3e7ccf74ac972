/* What the Python module needs beyond the public headers. It takes plain arguments, opaque handles
 * and the public structs, which are frozen. python/hsgpic/_library.py repeats these prototypes. */
#ifndef HSGPY_BRIDGE_H
#define HSGPY_BRIDGE_H

#include "io/files.h"
#include "verify/outside/check.h"
#include "verify/outside/job.h"
#include "verify/tables/series.h"

/* Close a buffer, opened or not, and give its text to Python. Returns `status`, or else whether
 * memory was short. */
hsg_status hsgpy_text_finish(hsg_buffer *buffer, char **text, hsg_status status, hsg_error *error);

#pragma GCC visibility push(default)

/* ---- solver.c ---- */

const char *hsgpy_version(void);

/* For a text, and for the options of a check. */
void hsgpy_free(void *block);

/* Every entry of the module begins here. */
hsg_status hsgpy_enter(hsg_error *error);

/* hsg_solver_open, unless the problem needs more memory than there is. */
hsg_status hsgpy_solver_open(hsg_solver **solver, const hsg_backend *backend,
                             const hsg_problem *problem, hsg_error *error);

/* The name of the problem's map, or NULL for a box; and its parameters. */
const char *hsgpy_problem_map(const hsg_problem *problem, const double **parameters, size_t *count);

/* Remove the old answers from a job folder, and read it. The results point into *stored. */
hsg_status hsgpy_folder_read(hsg_stored_job **stored, const char *path, const hsg_problem **problem,
                             const hsg_job **job, hsg_error *error);
hsg_status hsgpy_folder_answer(const hsg_stored_job *stored, const char *path, bool has_field,
                               hsg_error *error);
void hsgpy_folder_free(hsg_stored_job *stored);

/* ---- check.c ---- */

/* `claims` and `replay` end with a NULL. The arguments must
 * outlive the options. */
hsg_status hsgpy_check_alloc(hsg_check_options **options, const hsg_subject *subject,
                             const hsg_habits *habits, const char *const *claims, uint64_t seed,
                             const char *const *replay, const char *out, hsg_error *error);

hsg_status hsgpy_check_function(const hsg_check_options *options, const char *name, hsg_call *call,
                                hsg_report **report, hsg_error *error);
hsg_status hsgpy_check_judge_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error);

/* The report has no check, and the number of jobs as the fact "jobs". */
hsg_status hsgpy_check_write_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error);

/* ---- rate.c ---- */

/* Series of errors or values that refine alike. A dimension or ratio of 0 is not given. */
typedef struct hsgpy_table hsgpy_table;
hsg_status hsgpy_table_alloc(hsgpy_table **table, const char *x_name, hsg_measure measure,
                             int dimension, double ratio, bool values, hsg_error *error);
hsg_status hsgpy_table_add(hsgpy_table *table, const char *name, const char *y_name,
                           const double *x, const double *y, const size_t *rows, size_t count,
                           hsg_error *error);
void hsgpy_table_free(hsgpy_table *table);

/* An order or round_off of NaN is not given. *text gets the rows, as the command prints them. */
hsg_status hsgpy_table_rate(const hsgpy_table *table, double order, bool at_least, double round_off,
                            bool verbose, hsg_report **report, char **text, hsg_error *error);

/* ---- history.c ---- */

/* The arguments are those of hsg_history_options, and `overrides` ends with a NULL. *text gets the
 * report's facts, as the command prints them. */
hsg_status hsgpy_history(const char *path, size_t count, const double *time, const double *value,
                         const char *case_path, const char *case_text, const char *const *overrides,
                         const char *time_column, const char *y_column, const char *y_is,
                         double tolerance, bool simulate, hsg_report **report, char **text,
                         hsg_error *error);

/* ---- report.c ---- */

/* The report as the command prints it. */
hsg_status hsgpy_report_text(const hsg_report *report, bool verbose, char **text, hsg_error *error);

const char *hsgpy_report_outcome(const hsg_report *report);
const hsg_check *hsgpy_report_first_trouble(const hsg_report *report);

/* NULL beyond the last. */
const char *hsgpy_report_fact_key(const hsg_report *report, size_t index);
const char *hsgpy_report_fact(const hsg_report *report, const char *key);
void hsgpy_report_set_fact(hsg_report *report, const char *key, const char *value);

/* Remove an earlier report, so that work that breaks off leaves no old verdict. */
hsg_status hsgpy_report_prepare(const char *folder, hsg_error *error);

#pragma GCC visibility pop
#endif
