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
    if (trial->status != HSG_OK)
        return NULL;
    hsg_owned *owned = calloc(1, sizeof *owned + bytes);
    if (!owned) {
        trial->status = HSG_FAIL(trial->error, HSG_NO_MEMORY, "no memory for %s", what);
        return NULL;
    }
    owned->next = trial->owned;
    return trial->owned = owned;
}

hsg_experiment *hsg_trial_experiment(hsg_trial *trial, const hsg_scheme *scheme, size_t particles,
                                     size_t probes)
{
    hsg_owned *owned = own(trial, 0, "a job");
    if (owned)
        trial->status =
            hsg_experiment_alloc(&owned->experiment, scheme, particles, probes, trial->error);
    return trial->status == HSG_OK ? &owned->experiment : NULL;
}

hsg_experiment *hsg_trial_copy(hsg_trial *trial, const hsg_experiment *original)
{
    hsg_owned *owned = own(trial, 0, "a job");
    if (owned)
        trial->status = hsg_experiment_copy(&owned->experiment, original, trial->error);
    return trial->status == HSG_OK ? &owned->experiment : NULL;
}

hsg_particles *hsg_trial_particles(hsg_trial *trial, int dimension, size_t count,
                                   hsg_storage storage)
{
    hsg_owned *owned = own(trial, 0, "a job");
    if (owned)
        trial->status =
            hsg_particles_alloc(&owned->experiment.start, dimension, count, storage, trial->error);
    return trial->status == HSG_OK ? &owned->experiment.start : NULL;
}

hsg_norm *hsg_trial_norm(hsg_trial *trial, const hsg_problem *problem, size_t budget)
{
    hsg_owned *owned = own(trial, 0, "a job");
    if (owned)
        trial->status = hsg_norm_alloc(&owned->norm, problem, budget, trial->error);
    return trial->status == HSG_OK ? &owned->norm : NULL;
}

void *hsg_trial_alloc(hsg_trial *trial, size_t count, size_t size, const char *what)
{
    hsg_owned *owned = own(trial, count * size, what);
    return owned ? owned->memory : NULL;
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
bool hsg_trial_run(hsg_trial *trial, hsg_experiment *job)
{
    hsg_translator translator;
    return hsg_trial_run_on(trial, job, hsg_translator_start(&translator, trial, 3));
}

hsg_experiment *hsg_trial_run_copy(hsg_trial *trial, const hsg_experiment *original)
{
    hsg_experiment *copy = hsg_trial_copy(trial, original);
    return hsg_trial_run(trial, copy) ? copy : NULL;
}

bool hsg_trial_run_in_order(hsg_trial *trial, hsg_experiment *job)
{
    const bool reorders = hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES);
    return hsg_trial_run(trial, job) && (!reorders || hsg_trial_match_rows(trial, job));
}

bool hsg_trial_run_on(hsg_trial *trial, hsg_experiment *job, const hsg_backend *backend)
{
    return HSG_TRIAL_CALL(trial, hsg_experiment_run(job, backend, &trial->problem, trial->error));
}

bool hsg_trial_match_rows(hsg_trial *trial, hsg_experiment *job)
{
    return HSG_TRIAL_CALL(trial, hsg_rows_match(job, trial->error));
}
