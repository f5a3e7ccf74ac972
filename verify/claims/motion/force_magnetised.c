/* E and B together, in every component. The time is so short that no particle leaves its place, and
 * B so strong that it turns the velocity by a radian meanwhile. So each particle has a constant
 * acceleration a, the one that it has without B, and dv/dt = a + (q/m) v x B. From rest, v is then
 * the displacement of a free particle that starts with the velocity a. */
#include "verify/exact/orbit.h"
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

enum { STEPS = 32 };

/* Store the measured and the exact velocities in the probes' field, so that they can be compared as
 * fields are. */
static void fill_velocities(hsg_experiment *answer, hsg_experiment *expected,
                            const hsg_experiment *unmagnetised)
{
    const int d = answer->scheme.box.dimension;
    const double time = STEPS * answer->dt;
    for (size_t s = 0; s < answer->end.count; s++) {
        hsg_phase_point acceleration = {{0}, {0}};
        for (int j = 0; j < d && j < HSG_MAX_DIMENSION; j++)
            acceleration.v[j] = unmagnetised->end.v[j][s] / time;
        const hsg_phase_point gained =
            hsg_orbit(acceleration, answer->charge / answer->mass, answer->magnetic_field, time);
        for (int j = 0; j < d && j < HSG_MAX_DIMENSION; j++) {
            answer->probes.field[j][s] = answer->end.v[j][s];
            expected->probes.field[j][s] = gained.x[j];
        }
    }
}

static void explain(hsg_check *check, hsg_products sum)
{
    const double factor = sum.am / sum.mm;
    if (hsg_products_error(sum, factor, factor) < 0.01)
        HSG_WRITE(check->diagnosis,
                  "In a magnetic field, the electric force is %.3f times what it is without one.",
                  factor);
    else if (isfinite(factor))
        HSG_WRITE(check->diagnosis, "Particles at rest in both E and B do not gain the velocity "
                                    "that their force without B and the turn about B give.");
}

/* The force goes as q^2, so one job without B serves both signs. */
static void try_charge(hsg_trial *trial, const hsg_kick *unmagnetised, double sign)
{
    hsg_experiment *job = hsg_trial_copy(trial, unmagnetised->job);
    job->charge = copysign(job->charge, sign);
    job->steps = STEPS;
    job->dt = unmagnetised->stepped->dt / STEPS;
    hsg_magnetise(job, -sign / unmagnetised->stepped->dt);
    hsg_trial_run(trial, job);
    hsg_experiment *answer = hsg_trial_copy(trial, job), *expected = hsg_trial_copy(trial, job);
    hsg_trial_match_rows(trial, answer);
    fill_velocities(answer, expected, unmagnetised->force);
    hsg_check *check = hsg_check_answer(
        trial, job, hsg_experiment_distance(answer, expected, HSG_FIELD),
        hsg_near(0, 0.5 / (STEPS * STEPS) + 2 * hsg_round_off(trial, &job->scheme, HSG_FIELD).high,
                 "(ω Δt)² ω t / 2, three times the error of Heun's method; round-off"),
        sign < 0 ? "negative-charge" : "positive-charge");
    if (check->verdict == HSG_VERDICT_FAIL)
        explain(check, hsg_experiment_products(answer, expected, HSG_FIELD));
}

static void run(hsg_trial *trial)
{
    const hsg_kick unmagnetised = hsg_kick_ask(trial, hsg_setup_cluster(trial, 0, false));
    try_charge(trial, &unmagnetised, -1);
    try_charge(trial, &unmagnetised, 1);
}

const hsg_claim hsg_claim_force_magnetised = {
    .id = "force.magnetised",
    .statement =
        "In a magnetic field, particles feel the electric force that they feel without it.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true, .magnetic_field = true, .since = HSG_RELEASE_1_2},
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 2, HSG_QUICK},
                             {HSG_SGCT, 2, 3, HSG_QUICK}, {HSG_STD, 3, 1, HSG_QUICK}),
    .run = run,
};
