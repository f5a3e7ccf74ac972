/* A program that claims one of our methods may use its own integrator. So it must move the
 * particles as the reference does only to O(dt^2). Wherever it has moved them, its density and
 * field must be those of the reference for these very positions. */
#include "verify/measure/points.h"
#include "verify/studies/compare.h"
#include "verify/studies/loading.h"
#include "verify/trial/translator.h"
#include "verify/trial/witness.h"

enum { STEPS = 32, REFINEMENT = 8 };

static void compare_motion(hsg_trial *trial)
{
    hsg_experiment *answer = hsg_setup_oscillation(trial, STEPS, 0);
    hsg_trial_run_in_order(trial, answer);
    hsg_experiment *fine = hsg_setup_oscillation(trial, (int64_t)STEPS * REFINEMENT, 0);
    hsg_trial_run_on(trial, fine, hsg_backend_reference());
    double omega = hsg_oscillation_frequency(trial, answer), error = 0, size = 0;
    for (int j = 0; j < answer->scheme.box.dimension; j++)
        for (size_t s = 0; s < answer->end.count; s++) {
            error = hsg_worse(error, fabs(answer->end.v[j][s] - fine->end.v[j][s]));
            error = hsg_worse(error,
                              omega * fabs(hsg_experiment_offset(answer, j, s, fine->end.x[j][s])));
            size = fmax(size, fabs(fine->end.v[j][s]));
        }
    hsg_check *check = hsg_trial_check(
        trial, "particles", error / size,
        hsg_near(0, 3 * pow(omega * answer->dt, 2),
                 "3 (ω_p Δt)²; Heun's method reaches ω t (ω Δt)²/6, a quarter of it"));
    hsg_witness_offer(trial, check, answer, fine);
}

/* The reference's answer for the final particles, at the time of the probes. */
static void solve_at_end(hsg_trial *trial, hsg_experiment *job)
{
    hsg_stored_job view;
    hsg_experiment_view(job, &job->end, &view);
    view.job.steps = 0;
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < job->end.count; s++)
            job->end.x[j][s] += hsg_probe_lag(trial) * job->dt * job->end.v[j][s];
    const hsg_problem problem = hsg_problem_with(&trial->problem, &job->scheme);
    hsg_trial_require(
        trial, hsg_backend_answer(hsg_backend_reference(), &problem, &view.job, trial->error));
}

static void compare_probes(hsg_trial *trial)
{
    hsg_experiment *answer = hsg_setup_cloud(trial, 43, 101);
    hsg_cloud_set_steps(trial, answer, 5, 0.09);
    if (hsg_trial_has_walls(trial))
        answer->mass *= 30; /* or its own field would drive all of the cloud into them */
    hsg_trial_run(trial, answer);
    hsg_experiment *expected = hsg_trial_copy(trial, answer);
    solve_at_end(trial, expected);
    for (hsg_quantity q = HSG_DENSITY; q <= HSG_FIELD; q++)
        hsg_compare_quantity(
            trial, hsg_quantity_name(q), answer, expected, q,
            hsg_near(0, fmax(2e-5, hsg_round_off(trial, &answer->scheme, q).high),
                     "positions printed to 8 digits, or 7 if declared, over a cell's width"));
}

static void run(hsg_trial *trial)
{
    compare_motion(trial);
    compare_probes(trial);
}

const hsg_claim hsg_claim_agreement_in_time = {
    .id = "agreement-in-time",
    .statement = "The particles move as the reference's do, to second order in Δt, and the density "
                 "and field after the steps are those of the final particles.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.field = true, .steps = true},
    .concerns = hsg_claims_our_method,
    .run = run,
};
