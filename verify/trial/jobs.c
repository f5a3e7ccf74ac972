#include "verify/trial/jobs.h"

#include "verify/trial/experiment.h"
#include "verify/trial/subject.h"
#include "verify/trial/translator.h"

#include <stdlib.h>

struct hsg_owned {
    hsg_owned *next;
    hsg_experiment experiment;
};

static hsg_experiment *add_empty(hsg_trial *trial)
{
    if (trial->status != HSG_OK)
        return NULL;
    hsg_owned *owned = malloc(sizeof *owned);
    if (!owned) {
        trial->status = HSG_FAIL(trial->error, HSG_NO_MEMORY, "no memory for a job");
        return NULL;
    }
    *owned = (hsg_owned){.next = trial->owned};
    trial->owned = owned;
    return &owned->experiment;
}

hsg_experiment *hsg_trial_experiment(hsg_trial *trial, const hsg_scheme *scheme, size_t particles,
                                     size_t probes)
{
    hsg_experiment *job = add_empty(trial);
    if (job)
        trial->status = hsg_experiment_alloc(job, scheme, particles, probes, trial->error);
    return trial->status == HSG_OK ? job : NULL;
}

hsg_experiment *hsg_trial_copy(hsg_trial *trial, const hsg_experiment *original)
{
    hsg_experiment *copy = add_empty(trial);
    if (copy)
        trial->status = hsg_experiment_copy(copy, original, trial->error);
    return trial->status == HSG_OK ? copy : NULL;
}

void hsg_trial_free_experiments(hsg_trial *trial)
{
    while (trial->owned) {
        hsg_owned *owned = trial->owned;
        trial->owned = owned->next;
        hsg_experiment_free(&owned->experiment);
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
    return trial->status == HSG_OK &&
           hsg_trial_record(trial, hsg_experiment_run(job, backend, &trial->problem, trial->error));
}

bool hsg_trial_match_rows(hsg_trial *trial, hsg_experiment *job)
{
    return trial->status == HSG_OK && hsg_trial_record(trial, hsg_rows_match(job, trial->error));
}
