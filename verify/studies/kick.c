#include "verify/studies/kick.h"

#include "verify/trial/witness.h"

/* A hundredth of 1 / omega_p, were all particles in one cell. None then moves by 1e-4 cell. */
static double short_step(const hsg_experiment *job)
{
    const hsg_scheme *scheme = &job->scheme;
    const double cell = ldexp(hsg_box_volume(&scheme->box), -scheme->level * scheme->box.dimension);
    const double density = job->start.weight[0] * (double)job->start.count / cell;
    return 0.01 / (fabs(job->charge) * sqrt(density / job->mass));
}

/* Rows are matched whatever is declared, lest another order be taken for a wrong force. */
bool hsg_nudge_ask(hsg_trial *trial, hsg_experiment *still, hsg_nudge *nudge)
{
    *nudge = (hsg_nudge){.job = still};
    if (!hsg_trial_run(trial, still) || !hsg_trial_has_steps(trial))
        return trial->status == HSG_OK;
    hsg_experiment *job = hsg_trial_copy(trial, still);
    if (!job)
        return false;
    job->steps = 1;
    job->dt = short_step(still);
    hsg_trial_run(trial, job);
    hsg_experiment *felt = hsg_trial_copy(trial, job);
    if (!hsg_trial_match_rows(trial, felt))
        return false;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t i = 0; i < felt->probes.count; i++)
            felt->probes.field[j][i] =
                i < felt->end.count ? job->mass * felt->end.v[j][i] / (job->charge * job->dt) : 0;
    *nudge = (hsg_nudge){still, job, felt};
    return true;
}

void hsg_nudge_free(const hsg_nudge *nudge)
{
    hsg_experiment_free(nudge->job);
    hsg_experiment_free(nudge->stepped);
    hsg_experiment_free(nudge->felt);
}

hsg_reading hsg_last_reading(const hsg_trial *trial)
{
    return hsg_trial_has_steps(trial)   ? HSG_READ_FORCE
           : hsg_trial_has_field(trial) ? HSG_READ_FIELD
                                        : HSG_READ_DENSITY;
}

const char *hsg_reading_name(hsg_reading reading)
{
    return reading == HSG_READ_FORCE ? "force" : hsg_quantity_name(hsg_reading_quantity(reading));
}

hsg_quantity hsg_reading_quantity(hsg_reading reading)
{
    return reading == HSG_READ_DENSITY ? HSG_DENSITY : HSG_FIELD;
}

const hsg_experiment *hsg_reading_of(const hsg_nudge *nudge, hsg_reading reading)
{
    return reading == HSG_READ_FORCE ? nudge->felt : nudge->job;
}

void hsg_nudge_offer(const hsg_trial *trial, const hsg_check *check, const hsg_nudge *nudge,
                     hsg_reading reading)
{
    hsg_witness_offer(trial, check, reading == HSG_READ_FORCE ? nudge->stepped : nudge->job, NULL);
}
