/* Verifying an outside program: the portable claims, asked through job folders. */
#ifndef HSG_CHECK_H
#define HSG_CHECK_H

#include "verify/suite/suite.h"
#include "verify/trial/habits.h"

#include <stdio.h>

typedef struct {
    hsg_subject subject;
    hsg_habits habits;
    uint64_t seed;
    size_t pattern_count; /* 0 for every portable claim */
    const char *const *patterns;
    const char *const *command; /* up to a NULL */
    double timeout;             /* seconds for one launch */
    const char *out;            /* for the failing job, and for each job while it runs */
    hsg_progress progress;
} hsg_check_options;

/* The trials that these options ask for, before any is run. The caller frees the selection, failure
 * or not. */
hsg_status hsg_check_select(hsg_selection *selection, const hsg_check_options *options,
                            hsg_error *error);

/* Launch the command for each job. HSG_OK means that there is a report, whatever its verdict. */
hsg_status hsg_check_program(const hsg_check_options *options, hsg_report **report,
                             hsg_error *error);

/* Write every job into a new or empty folder, for a batch queue to answer. */
hsg_status hsg_check_write_jobs(const hsg_check_options *options, const char *folder, size_t *count,
                                hsg_error *error);

/* Judge the answers there. Jobs that were written for other options are refused. */
hsg_status hsg_check_judge_jobs(const hsg_check_options *options, const char *folder,
                                hsg_report **report, hsg_error *error);

/* The options that decide which jobs are asked, as on a command line. The caller frees the text;
 * NULL if there is no memory. */
char *hsg_check_options_text(const hsg_check_options *options);

/* ---- A function of the calling program ----
 *
 * It is asked and judged as an outside program is, but with no folder and no launch. */

typedef enum {
    HSG_CALL_ABORTED, /* the check is to end without a report */
    HSG_CALL_ANSWERED,
    HSG_CALL_REFUSED,
    HSG_CALL_OVERRAN
} hsg_call_end;

/* It gets what a job folder would hold: one species with velocities, and at least one probe. It
 * answers in place, or completes the sentence "the function ..." in *cause. */
typedef hsg_call_end hsg_call(void *context, const hsg_scheme *scheme, const hsg_job *job,
                              hsg_error *cause);

typedef struct {
    const char *name;
    hsg_call *call;
    void *context;
} hsg_callable;

/* If options->out is NULL, no file is touched and the failing job is not kept. */
hsg_status hsg_check_function(const hsg_check_options *options, const hsg_callable *function,
                              hsg_report **report, hsg_error *error);

#endif
