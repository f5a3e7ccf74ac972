/* What the Python module needs beyond the public headers. It takes plain arguments, opaque handles
 * and the public structs, which are frozen. */
#include "io/files.h"
#include "io/machine.h"
#include "verify/history/judge.h"
#include "verify/outside/check.h"
#include "verify/outside/job.h"
#include "verify/outside/job_file.h"
#include "verify/report/text.h"
#include "verify/report/verdict.h"
#include "verify/tables/rating.h"
#include "verify/tables/series.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>

/* No C code calls these functions. Their prototypes are in python/hsgpic/_library.py. */
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#pragma GCC visibility push(default)

/* Close a buffer, opened or not, and give its text to Python. Returns `status`, or else whether
 * memory was short. */
static hsg_status finish_text(hsg_buffer *buffer, char **text, hsg_status status, hsg_error *error)
{
    *text = hsg_buffer_close(buffer);
    return *text || status ? status : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a text");
}

/* ---- Solvers and job folders ---- */

const char *hsgpy_version(void)
{
    return HSG_VERSION;
}

/* For a text, and for the options of a check. */
void hsgpy_free(void *block)
{
    free(block);
}

/* Every entry of the module begins here. GSL's own handler would abort the interpreter. Any
 * extension that was loaded since the last call may have changed the arithmetic. */
hsg_status hsgpy_enter(hsg_error *error)
{
    gsl_set_error_handler_off();
    return hsg_arithmetic_validate(error);
}

/* hsg_solver_open, unless the problem needs more memory than there is. */
hsg_status hsgpy_solver_open(hsg_solver **solver, const hsg_backend *backend,
                             const hsg_problem *problem, hsg_error *error)
{
    char what[32];
    HSG_WRITE(what, "level %d", problem->scheme.level);
    if (problem->scheme.method != HSG_OTHER) /* which hsg_solver_open refuses */
        HSG_TRY(hsg_require_memory(hsg_backend_memory(backend, problem), what, error));
    return hsg_solver_open(solver, backend, problem, error);
}

/* The name of the problem's map, or NULL for a box; and its parameters. */
const char *hsgpy_problem_map(const hsg_problem *problem, const double **parameters, size_t *count)
{
    *parameters = hsg_problem_map_parameters(problem, count);
    return hsg_problem_map_name(problem);
}

/* Remove the old answers from a job folder, and read it. The results point into *stored. */
hsg_status hsgpy_folder_read(hsg_stored_job **stored, const char *path, const hsg_problem **problem,
                             const hsg_job **job, hsg_error *error)
{
    *stored = calloc(1, sizeof **stored);
    if (!*stored)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a job");
    *problem = &(*stored)->problem;
    *job = &(*stored)->job;
    HSG_TRY(hsg_answers_remove(path, error));
    return hsg_job_read(*stored, path, error);
}

hsg_status hsgpy_folder_answer(const hsg_stored_job *stored, const char *path, bool has_field,
                               hsg_error *error)
{
    if (has_field)
        return hsg_answers_write(path, &stored->problem.scheme, &stored->job, error);
    const hsg_job_file density = hsg_job_file_fields(0, &stored->probes);
    return hsg_job_file_write(&density, path, error);
}

void hsgpy_folder_free(hsg_stored_job *stored)
{
    if (stored)
        hsg_job_free(stored);
    free(stored);
}

/* ---- check ---- */

/* `claims` and `replay` end with a NULL. The arguments must outlive the options. */
hsg_status hsgpy_check_alloc(hsg_check_options **options, const hsg_subject *subject,
                             const hsg_habits *habits, const char *const *claims, uint64_t seed,
                             const char *const *replay, const char *out, hsg_error *error)
{
    *options = calloc(1, sizeof **options);
    if (!*options)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
    **options = (hsg_check_options){.subject = *subject,
                                    .habits = *habits,
                                    .seed = seed,
                                    .patterns = claims,
                                    .command = replay,
                                    .out = out};
    while (claims[(*options)->pattern_count])
        (*options)->pattern_count++;
    hsg_selection selection;
    const hsg_status status = hsg_check_select(&selection, *options, error);
    hsg_selection_free(&selection);
    return status;
}

hsg_status hsgpy_check_function(const hsg_check_options *options, const char *name, hsg_call *call,
                                hsg_report **report, hsg_error *error)
{
    return hsg_check_function(options, &(hsg_callable){.name = name, .call = call}, report, error);
}

hsg_status hsgpy_check_judge_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error)
{
    return hsg_check_judge_jobs(options, folder, report, error);
}

/* The report has no check, and the number of jobs as the fact "jobs". */
hsg_status hsgpy_check_write_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error)
{
    size_t count = 0;
    HSG_TRY(hsg_check_write_jobs(options, folder, &count, error));
    HSG_TRY(hsg_report_alloc(report, "hsgpic check", error));
    HSG_FACT(*report, "jobs", "%zu", count);
    return HSG_OK;
}

/* ---- rate ---- */

/* Series of errors or values that refine alike. A dimension or ratio of 0 is not given. */
typedef struct {
    hsg_series common; /* what all its series share */
    hsg_reading reading;
} hsgpy_table;

hsg_status hsgpy_table_alloc(hsgpy_table **table, const char *x_name, hsg_measure measure,
                             int dimension, double ratio, bool values, hsg_error *error)
{
    *table = calloc(1, sizeof **table);
    if (!*table)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a table");
    (*table)->common = (hsg_series){.refinement = {measure, dimension, ratio}, .values = values};
    HSG_WRITE((*table)->common.x_name, "%s", x_name);
    HSG_WRITE((*table)->reading.account, "x is '%s'.\n", x_name);
    return HSG_OK;
}

hsg_status hsgpy_table_add(hsgpy_table *table, const char *name, const char *y_name,
                           const double *x, const double *y, const size_t *rows, size_t count,
                           hsg_error *error)
{
    hsg_reading *reading = &table->reading;
    hsg_series *all = realloc(reading->series, (reading->count + 1) * sizeof *all);
    if (!all)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a series");
    reading->series = all;
    hsg_series *series = &all[reading->count++];
    *series = table->common;
    HSG_WRITE(series->name, "%s", name);
    HSG_WRITE(series->y_name, "%s", y_name);
    return hsg_series_fill(series, x, y, rows, count, error);
}

void hsgpy_table_free(hsgpy_table *table)
{
    if (table)
        hsg_reading_free(&table->reading);
    free(table);
}

/* An order or round_off of NaN is not given. *text gets the rows, as the command prints them. */
hsg_status hsgpy_table_rate(const hsgpy_table *table, double order, bool at_least, double round_off,
                            bool verbose, hsg_report **report, char **text, hsg_error *error)
{
    if (table->reading.count == 0)
        return HSG_FAIL(error, HSG_INVALID, "there are no errors to rate");
    const hsg_order_target target = {.order = order, .at_least = at_least, .round_off = round_off};
    hsg_buffer output;
    hsg_status status = HSG_OK;
    if (hsg_buffer_open(&output))
        status =
            hsg_rate_all(report, &table->reading, "arrays", target, output.stream, verbose, error);
    return finish_text(&output, text, status, error);
}

/* ---- history ---- */

/* The arguments are those of hsg_history_options, and `overrides` ends with a NULL. *text gets the
 * report's facts, as the command prints them. */
hsg_status hsgpy_history(const char *path, size_t count, const double *time, const double *value,
                         const char *case_path, const char *case_text, const char *const *overrides,
                         const char *time_column, const char *y_column, const char *y_is,
                         double tolerance, bool simulate, hsg_report **report, char **text,
                         hsg_error *error)
{
    hsg_history_options options = {.path = path,
                                   .count = count,
                                   .time = time,
                                   .value = value,
                                   .case_path = case_path,
                                   .case_text = case_text,
                                   .overrides = {.items = overrides},
                                   .time_column = time_column,
                                   .y_column = y_column,
                                   .y_is = y_is,
                                   .tolerance = tolerance,
                                   .simulate = simulate};
    while (overrides[options.overrides.count])
        options.overrides.count++;
    /* A case is read in the C locale, which the open buffer sets, as Python may have left it. */
    hsg_buffer output;
    hsg_status status = HSG_OK;
    if (hsg_buffer_open(&output)) {
        status = hsg_history_judge_case(&options, report, error);
        if (status == HSG_OK)
            hsg_print_facts(output.stream, *report);
    }
    return finish_text(&output, text, status, error);
}

/* ---- Reports ---- */

/* The report as the command prints it. */
hsg_status hsgpy_report_text(const hsg_report *report, bool verbose, char **text, hsg_error *error)
{
    hsg_buffer output;
    if (hsg_buffer_open(&output)) {
        hsg_print_report(output.stream, report, verbose);
        hsg_print_advice(output.stream, report);
    }
    return finish_text(&output, text, HSG_OK, error);
}

const char *hsgpy_report_outcome(const hsg_report *report)
{
    return hsg_verdict_name(hsg_report_outcome(report));
}

const hsg_check *hsgpy_report_first_trouble(const hsg_report *report)
{
    return hsg_first_trouble(report);
}

/* NULL beyond the last. */
const char *hsgpy_report_fact_key(const hsg_report *report, size_t index)
{
    return index < report->fact_count ? report->facts[index].key : NULL;
}

const char *hsgpy_report_fact(const hsg_report *report, const char *key)
{
    return hsg_report_find_fact(report, key);
}

void hsgpy_report_set_fact(hsg_report *report, const char *key, const char *value)
{
    HSG_FACT(report, key, "%s", value);
}

/* Remove an earlier report, so that work that breaks off leaves no old verdict. */
hsg_status hsgpy_report_prepare(const char *folder, hsg_error *error)
{
    return hsg_report_prepare(folder, error);
}

#pragma GCC visibility pop
