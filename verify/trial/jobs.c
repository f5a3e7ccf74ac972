#include "verify/trial/jobs.h"

#include "verify/trial/experiment.h"
#include "verify/trial/subject.h"
#include "verify/trial/translator.h"

#include <stddef.h>
#include <stdlib.h>

struct hsg_owned {
    hsg_owned *next;
    hsg_experiment experiment;
    hsg_norm norm;
    max_align_t memory[];
};

static hsg_owned *own(hsg_trial *trial, size_t bytes, const char *what)
{
    hsg_owned *owned = calloc(1, sizeof *owned + bytes);
    if (!owned)
        hsg_trial_fail(trial, HSG_FAIL(trial->error, HSG_NO_MEMORY, "no memory for %s", what));
    owned->next = trial->owned;
    return trial->owned = owned;
}

hsg_experiment *hsg_trial_experiment(hsg_trial *trial, const hsg_scheme *scheme, size_t particles,
                                     size_t probes)
{
    hsg_experiment *job = &own(trial, 0, "a job")->experiment;
    hsg_trial_require(trial, hsg_experiment_alloc(job, scheme, particles, probes, trial->error));
    return job;
}

hsg_experiment *hsg_trial_copy(hsg_trial *trial, const hsg_experiment *original)
{
    hsg_experiment *copy = &own(trial, 0, "a job")->experiment;
    hsg_trial_require(trial, hsg_experiment_copy(copy, original, trial->error));
    return copy;
}

hsg_particles *hsg_trial_particles(hsg_trial *trial, int dimension, size_t count,
                                   hsg_storage storage)
{
    hsg_particles *particles = &own(trial, 0, "a job")->experiment.start;
    hsg_trial_require(trial,
                      hsg_particles_alloc(particles, dimension, count, storage, trial->error));
    return particles;
}

hsg_norm *hsg_trial_norm(hsg_trial *trial, const hsg_problem *problem, size_t budget)
{
    hsg_norm *norm = &own(trial, 0, "a job")->norm;
    hsg_trial_require(trial, hsg_norm_alloc(norm, problem, budget, trial->error));
    return norm;
}

void *hsg_trial_alloc(hsg_trial *trial, size_t count, size_t size, const char *what)
{
    return own(trial, count * size, what)->memory;
}

void hsg_trial_free_experiments(hsg_trial *trial)
{
    while (trial->owned) {
        hsg_owned *owned = trial->owned;
        trial->owned = owned->next;
        hsg_experiment_free(&owned->experiment);
        hsg_norm_free(&owned->norm);
        free(owned);
    }
}

/* Three digits leave a thousandth of a wave's amplitude as noise, far below any grid's error. */
static hsg_status run_translated(hsg_trial *trial, hsg_experiment *job)
{
    hsg_translator translator;
    return hsg_experiment_run(job, hsg_translator_start(&translator, trial, 3), &trial->problem,
                              trial->error);
}

hsg_experiment *hsg_trial_run(hsg_trial *trial, hsg_experiment *job)
{
    hsg_trial_require(trial, run_translated(trial, job));
    return job;
}

bool hsg_trial_try(hsg_trial *trial, hsg_experiment *job)
{
    const hsg_status status = run_translated(trial, job);
    if (status != HSG_SOLVER_FAILED)
        hsg_trial_require(trial, status);
    return status == HSG_OK;
}

hsg_experiment *hsg_trial_run_copy(hsg_trial *trial, const hsg_experiment *original)
{
    return hsg_trial_run(trial, hsg_trial_copy(trial, original));
}

void hsg_trial_run_in_order(hsg_trial *trial, hsg_experiment *job)
{
    hsg_trial_run(trial, job);
    if (hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES))
        hsg_trial_match_rows(trial, job);
}

void hsg_trial_run_on(hsg_trial *trial, hsg_experiment *job, const hsg_backend *backend)
{
    hsg_trial_require(trial, hsg_experiment_run(job, backend, &trial->problem, trial->error));
}

void hsg_trial_match_rows(hsg_trial *trial, hsg_experiment *job)
{
    hsg_trial_require(trial, hsg_rows_match(job, trial->error));
}
