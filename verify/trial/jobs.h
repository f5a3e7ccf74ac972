/* The experiments of a trial, and its other memory. It owns them until it ends. So that large ones
 * do not pile up, a claim may empty one sooner with hsg_experiment_free, or free them all. */
#ifndef HSG_JOBS_H
#define HSG_JOBS_H

#include "verify/trial/claim.h"
#include "verify/trial/experiment.h"

hsg_experiment *hsg_trial_experiment(hsg_trial *trial, const hsg_scheme *scheme, size_t particles,
                                     size_t probes);
hsg_experiment *hsg_trial_copy(hsg_trial *trial, const hsg_experiment *original);
hsg_particles *hsg_trial_particles(hsg_trial *trial, int dimension, size_t count,
                                   hsg_storage storage);
hsg_norm *hsg_trial_norm(hsg_trial *trial, const hsg_problem *problem, size_t budget);

/* Zeroed memory. A failure says "no memory for WHAT". */
void *hsg_trial_alloc(hsg_trial *trial, size_t count, size_t size, const char *what);

/* Frees that other memory too. */
void hsg_trial_free_experiments(hsg_trial *trial);

/* Run on the engine under test, through the translator. Returns the job. */
hsg_experiment *hsg_trial_run(hsg_trial *trial, hsg_experiment *job);

/* The same, but a solver that gives no answer does not fail the trial. Returns whether it gave one;
 * if not, trial->error says why. */
bool hsg_trial_try(hsg_trial *trial, hsg_experiment *job);

/* Run a copy, which is returned. */
hsg_experiment *hsg_trial_run_copy(hsg_trial *trial, const hsg_experiment *original);

/* Run a job that barely moves its particles, which then end in their own rows. */
void hsg_trial_run_in_order(hsg_trial *trial, hsg_experiment *job);

/* Run on any backend in the trial's domain, as the job stands. */
void hsg_trial_run_on(hsg_trial *trial, hsg_experiment *job, const hsg_backend *backend);

/* hsg_rows_match, whatever the solver declares. */
void hsg_trial_match_rows(hsg_trial *trial, hsg_experiment *job);

#endif
