#include "verify/studies/kick.h"

/* 0.01 / omega_p, for the density of all particles in one cell. None then moves by 1e-4 cells. */
static double short_step(const hsg_experiment *job)
{
    const hsg_scheme *scheme = &job->scheme;
    const double cell = ldexp(hsg_box_volume(&scheme->box), -scheme->level * scheme->box.dimension);
    const double density = job->start.weight[0] * (double)job->start.count / cell;
    return 0.01 / (fabs(job->charge) * sqrt(density / job->mass));
}

void hsg_infer_force(hsg_experiment *job, size_t first)
{
    const double impulse_per_field = job->charge * (double)job->steps * job->dt;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t i = 0, s = first; i < job->probes.count; i++, s++)
            job->probes.field[j][i] =
                s < job->end.count ? job->mass * job->end.v[j][s] / impulse_per_field : 0;
}

/* The rows are matched even if no reordering is declared, so that another order of the particles is
 * not taken for a wrong force. */
hsg_kick hsg_kick_ask(hsg_trial *trial, hsg_experiment *at_rest)
{
    hsg_trial_run(trial, at_rest);
    if (!hsg_trial_has_steps(trial))
        return (hsg_kick){.job = at_rest};
    hsg_experiment *job = hsg_trial_copy(trial, at_rest);
    job->steps = 1;
    job->dt = short_step(at_rest);
    hsg_trial_run(trial, job);
    hsg_experiment *force = hsg_trial_copy(trial, job);
    hsg_trial_match_rows(trial, force);
    hsg_infer_force(force, 0);
    return (hsg_kick){at_rest, job, force};
}

void hsg_kick_free(const hsg_kick *kick)
{
    hsg_experiment_free(kick->job);
    hsg_experiment_free(kick->stepped);
    hsg_experiment_free(kick->force);
}

hsg_observable hsg_last_observable(const hsg_trial *trial)
{
    return hsg_trial_has_steps(trial)   ? HSG_OBSERVED_FORCE
           : hsg_trial_has_field(trial) ? HSG_OBSERVED_FIELD
                                        : HSG_OBSERVED_DENSITY;
}

const char *hsg_observable_name(hsg_observable what)
{
    return what == HSG_OBSERVED_FORCE ? "force" : hsg_quantity_name(hsg_observable_quantity(what));
}

hsg_quantity hsg_observable_quantity(hsg_observable what)
{
    return what == HSG_OBSERVED_DENSITY ? HSG_DENSITY : HSG_FIELD;
}

const hsg_experiment *hsg_kick_answer(const hsg_kick *kick, hsg_observable what)
{
    return what == HSG_OBSERVED_FORCE ? kick->force : kick->job;
}

const hsg_experiment *hsg_kick_job(const hsg_kick *kick, hsg_observable what)
{
    return what == HSG_OBSERVED_FORCE ? kick->stepped : kick->job;
}
