/* Particles too light to make a field fly in straight lines, which every integrator follows
 * exactly. They overtake each other and cross every face, by less than a cell in a step. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/studies/compare.h"

#include <float.h>

enum { PARTICLES = 23 };

/* Unwrapped positions reach four boxes. They may be printed to 8 digits, or rounded to 32 bits in
 * every step. */
static hsg_limits limits_for(const hsg_trial *trial, const hsg_experiment *job)
{
    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        return hsg_near(0, 4 * FLT_EPSILON * (double)job->steps,
                        "positions rounded to 32 bits in each step");
    return hsg_near(0, 1e-6, "positions printed to 8 digits, up to four boxes away");
}

/* The first two particles stay in the box, and the next two leave it through opposite faces. None
 * reaches a wall. */
static void launch(const hsg_trial *trial, hsg_experiment *job)
{
    const double speeds[] = {0.13, -0.17, 1.9, -1.8};
    job->scheme.level = hsg_trial_level(trial, 2);
    job->steps = 29 << (job->scheme.level - 2);
    job->dt = ldexp(0.21, 2 - job->scheme.level);
    hsg_weigh_equally(job, 1e-12);
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < sizeof speeds / sizeof *speeds; s++) {
            job->start.x[j][s] = (0.4 + 0.05 * (double)s) * job->scheme.box.length[j];
            job->start.v[j][s] = speeds[s] * (1 - 0.1 * j);
        }
    hsg_keep_off_walls(trial, job, 0.4, 0.07);
}

/* How far row `row` of the answer is from particle s after `steps` steps; speeds are about 1. */
static double row_error(const hsg_experiment *job, size_t row, size_t s, int steps)
{
    double worst = 0;
    for (int j = 0; j < job->scheme.box.dimension; j++) {
        const double v = job->start.v[j][s], x = job->start.x[j][s] + steps * job->dt * v;
        const double offset = hsg_experiment_offset(job, j, row, x) / job->scheme.box.length[j];
        worst = hsg_worse(worst, hsg_worse(fabs(offset), fabs(job->end.v[j][row] - v)));
    }
    return worst;
}

static double worst_error(const hsg_experiment *job, size_t particles, int steps)
{
    double worst = 0;
    for (size_t s = 0; s < particles; s++)
        worst = hsg_worse(worst, row_error(job, s, s, steps));
    return worst;
}

/* The same, with each particle looked for in every row. */
static double worst_error_in_any_row(const hsg_experiment *job)
{
    double worst = 0;
    for (size_t s = 0; s < PARTICLES; s++) {
        double least = INFINITY;
        for (size_t row = 0; row < PARTICLES; row++)
            least = fmin(least, row_error(job, row, s, (int)job->steps));
        worst = hsg_worse(worst, least);
    }
    return worst;
}

static void explain(hsg_check *check, const hsg_experiment *job)
{
    for (int steps = 0; steps <= 2 * job->steps; steps++)
        if (worst_error(job, PARTICLES, steps) <= check->high)
            HSG_WRITE(check->diagnosis, "Free particles fly as far as in %d steps, not in %d.%s",
                      steps, (int)job->steps,
                      steps ? ""
                            : " A program without a time loop can say so with --no-time-loop.");
    if (worst_error_in_any_row(job) <= check->high)
        HSG_WRITE(check->diagnosis,
                  "The rows of final.csv are right, but in another order than "
                  "those of particles.csv. If that is intended, declare --reorders-particles.");
    else if (worst_error(job, 2, (int)job->steps) <= check->high && check->measured > 0.01)
        HSG_WRITE(check->diagnosis,
                  "Slow particles that stay in the box fly rightly, and some that reach a face do "
                  "not. A particle must come back through the opposite face, at the same speed.");
}

static void run(hsg_trial *trial)
{
    hsg_experiment *job = hsg_setup_cloud(trial, PARTICLES, 1);
    launch(trial, job);
    hsg_trial_run(trial, job);
    const double worst = hsg_trial_has_habit(trial, HSG_HABIT_REORDERS_PARTICLES)
                             ? worst_error_in_any_row(job)
                             : worst_error(job, PARTICLES, (int)job->steps);
    hsg_check *check =
        hsg_check_answer(trial, job, worst, limits_for(trial, job), "straight-lines");
    if (check->verdict == HSG_VERDICT_FAIL)
        explain(check, job);

    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        return;
    const double in_x = hsg_single_precision_odds_of(job->end.x[0], PARTICLES);
    const double in_v = hsg_single_precision_odds_of(job->end.v[0], PARTICLES);
    check = hsg_check_answer(
        trial, job, fmax(in_x, in_v),
        hsg_near(0, HSG_CONCLUSIVE_ODDS, "bits of evidence that every value is a 32-bit number"),
        "digits");
    if (check->verdict == HSG_VERDICT_FAIL)
        HSG_WRITE(check->diagnosis,
                  "The %s are held in single precision: each in final.csv is a 32-bit "
                  "number." HSG_DECLARE_SINGLE,
                  in_x > HSG_CONCLUSIVE_ODDS ? "positions" : "velocities");
}

const hsg_claim hsg_claim_flight = {
    .id = "flight",
    .statement = "Without a force, particles fly straight through the faces of the periodic box, "
                 "and are reported in their order.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.field = true, .steps = true},
    .run = run,
};
