/* The time loop pushes with the field that the probes report. Tracers too light to make a field
 * rest on the probes of the waves; a short time t later they have v = (q/m) E t. The charge is
 * positive here and negative in most other jobs. */
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"
#include "verify/trial/witness.h"

#include <string.h>

enum { STEPS = 2 };
static const double duration = 1e-3; /* omega_p t */

static hsg_experiment *add_tracers(hsg_trial *trial)
{
    hsg_experiment *waves = hsg_setup_waves(trial);
    const size_t lattice = waves->start.count, tracers = waves->probes.count;
    hsg_experiment *job = hsg_setup_empty(trial, waves->scheme.level, lattice + tracers, tracers);
    /* A uniform part makes no field, and keeps the weights positive. */
    const double uniform =
        hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS)
            ? HSG_LATTICE_DENSITY * hsg_box_volume(&job->scheme.box) / (double)lattice
            : 0;
    for (int j = 0; j < job->scheme.box.dimension; j++) {
        memcpy(job->start.x[j], waves->start.x[j], lattice * sizeof(double));
        memcpy(job->start.x[j] + lattice, waves->probes.x[j], tracers * sizeof(double));
        memcpy(job->probes.x[j], waves->probes.x[j], tracers * sizeof(double));
    }
    for (size_t s = 0; s < job->start.count; s++)
        job->start.weight[s] = s < lattice ? waves->start.weight[s] + uniform : 1e-12;
    hsg_experiment_free(waves);
    return job;
}

/* Where all weights are equal, some particles of a displaced lattice trade places with the last,
 * and serve as the tracers. */
static hsg_experiment *pick_tracers(hsg_trial *trial)
{
    enum { TRACERS = 251, STRIDE = 61 };
    hsg_experiment *job = hsg_setup_displaced(trial, hsg_setup_fine_level(trial), TRACERS);
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t i = 0; i < TRACERS; i++) {
            double *x = job->start.x[j], *last = &x[job->start.count - TRACERS + i];
            const size_t picked = i * STRIDE * (job->start.count / HSG_LEAST_DISPLACED);
            job->probes.x[j][i] = x[picked];
            x[picked] = *last;
            *last = job->probes.x[j][i];
        }
    return job;
}

/* Another method may interpolate and filter the field at the probes otherwise than the force. A
 * wrong factor within this tolerance is left to the claim force.amplitude. */
static hsg_check *compare(hsg_trial *trial, const hsg_experiment *force,
                          const hsg_experiment *reported)
{
    const hsg_scheme *scheme = &force->scheme;
    if (scheme->method != HSG_OTHER)
        return hsg_trial_check(
            trial, "tracers", hsg_experiment_distance(force, reported, HSG_FIELD),
            hsg_near(0,
                     fmax(10 * duration * duration, hsg_round_off(trial, scheme, HSG_FIELD).high),
                     "10 (ω_p t)², for the change of the field; or round-off in 32 bits"));
    const double kh = hsg_phase_per_cell(scheme), least = hsg_least_gain(trial, kh * kh);
    const double order = hsg_declared_order(trial, HSG_FIELD);
    const bool rippled = hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS) && order >= 2;
    return hsg_trial_check(
        trial, "tracers",
        hsg_products_error(hsg_experiment_products(force, reported, HSG_FIELD), least, 1 / least),
        rippled ? hsg_near(0, kh / 4,
                           "kh/4 for the ripple of a displaced lattice; half a cell leaves kh/2")
                : hsg_near(0, pow(kh, order),
                           "(kh)^order between two interpolations, beyond smoothing; the order as "
                           "declared, up to 2"));
}

static void explain(hsg_check *check, const hsg_experiment *force, const hsg_experiment *reported)
{
    const hsg_products sum = hsg_experiment_products(force, reported, HSG_FIELD);
    if (!(sum.mm > 0))
        return;
    const double factor = sum.am / sum.mm, rest = hsg_products_error(sum, factor, factor);
    if (sum.aa < 1e-6 * sum.mm)
        HSG_WRITE(check->diagnosis, "Particles at rest in the field gain no velocity.");
    else if (rest < 0.1 * fmin(fabs(factor - 1), fabs(factor)))
        HSG_WRITE(check->diagnosis,
                  "In %d steps with q = %g and m = %g, particles gain %.4g times the velocity "
                  "(q/m) E t that the field at the probes would give them.",
                  STEPS, force->charge, force->mass, factor);
    else
        HSG_WRITE(check->diagnosis,
                  "The force on a particle is not that of the field at a probe in the same place. "
                  "Compare the two interpolations: their shapes, and where they take the nodes "
                  "to be.");
}

static void run(hsg_trial *trial)
{
    const bool equal = hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
    hsg_experiment *at_rest = equal ? pick_tracers(trial) : add_tracers(trial);
    at_rest->charge = 0.83;
    at_rest->mass = 0.41;
    hsg_trial_run(trial, at_rest);
    hsg_experiment *moved = hsg_trial_copy(trial, at_rest);
    moved->steps = STEPS;
    moved->dt = duration / (STEPS * hsg_plasma_frequency(moved));
    hsg_trial_run_in_order(trial, moved);
    hsg_experiment *force = hsg_trial_copy(trial, moved);
    hsg_infer_force(force, force->end.count - force->probes.count);
    hsg_check *check = compare(trial, force, at_rest);
    if (check->verdict == HSG_VERDICT_FAIL) {
        explain(check, force, at_rest);
        hsg_plot_difference(trial, "tracers", force, at_rest, HSG_FIELD);
        hsg_witness_offer(trial, check, moved, NULL);
    }
}

const hsg_claim hsg_claim_force = {
    .id = "force",
    .statement = "A particle is accelerated by q/m times the field that a probe reports in its "
                 "place.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.field = true, .steps = true},
    .run = run,
};
