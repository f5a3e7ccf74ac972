/* One run of the portable claims on an engine that stands for an outside program. */
#ifndef HSG_EXAMINATION_H
#define HSG_EXAMINATION_H

#include "verify/outside/check.h"
#include "verify/outside/job.h"

hsg_verify_options hsg_check_verify_options(const hsg_check_options *options,
                                            const hsg_engine *engine);

/* hsg_job_write, between the declared walls. */
hsg_status hsg_check_write_job(const hsg_check_options *options, const char *folder,
                               const hsg_scheme *scheme, const hsg_job *job, hsg_error *error);

hsg_answer_kind hsg_check_answer_kind(const hsg_check_options *options);

/* Run the claims of `verify`, note the options in the report and keep the smallest failing job.
 * The engine may set verify->stop_at_failure on the way. A failure may leave a report to free. */
hsg_status hsg_check_run(const hsg_check_options *options, hsg_verify_options *verify,
                         hsg_report **report, hsg_error *error);

/* Add a section of one check, named after the part of its id before the slash. */
hsg_status hsg_check_add(hsg_report *report, const char *statement, const hsg_check *check,
                         hsg_error *error);

#endif
