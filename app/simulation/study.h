/* The errors of a case at the time of its exact solution. The problem must have the case's domain;
 * its method, level and degree are free. */
#ifndef APP_STUDY_H
#define APP_STUDY_H

#include "hsgpic_verify.h"
#include "verify/case/exact.h"

/* Budgets for hsg_norm_alloc. Noise is rough, so its norm needs fewer probes than a bias does. */
enum { APP_BIAS_PROBES = 1 << 21, APP_TOTAL_PROBES = 1 << 18 };

/* Without noise: the exact density is deposited. */
hsg_status app_study_bias(const hsg_exact *exact, const hsg_backend *backend,
                          const hsg_problem *problem, hsg_case_errors *errors, hsg_error *error);
double app_study_bias_bytes(const hsg_exact *exact, const hsg_backend *backend,
                            const hsg_problem *problem);

/* At the end of a job, which is given the probes for that. */
hsg_status app_study_errors(const hsg_exact *exact, hsg_solver *solver, hsg_job job,
                            hsg_case_errors *errors, hsg_error *error);

/* One run of a fresh plasma through the time loop, on all threads. The exact solution's time must
 * be a whole number of steps. */
hsg_status app_study_run(const hsg_exact *exact, hsg_solver *solver, hsg_plasma *plasma,
                         hsg_case_errors *errors, hsg_error *error);
double app_study_run_bytes(const hsg_case *setup, const hsg_backend *backend,
                           const hsg_problem *problem);

typedef struct {
    hsg_case_errors mean;
    hsg_case_errors deviation; /* the standard one; 0 for a single run */
} app_ensemble_errors;

/* Such runs for the seeds from particles.seed on. They go side by side as far as memory allows,
 * each on one thread, so the number of threads changes no digit. `last` is NULL, or the errors of
 * the last seed if the caller has run it. `progress` is told of each finished run. */
hsg_status app_study_ensemble(const hsg_exact *exact, const hsg_backend *backend,
                              const hsg_problem *problem, size_t seeds, const hsg_case_errors *last,
                              hsg_progress progress, app_ensemble_errors *sample, hsg_error *error);

#endif
