/* A scheme that keeps energy lets a particle feel itself, but as much to the left as to the right.
 * If the grid is its own mirror image, the forces on a lone particle at x and at L - x cancel. On
 * any grid, a smooth line of particles, which fills each cell evenly, feels no net force. */
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

enum { PROBES = 127 };

static int level_of(const hsg_trial *trial)
{
    return hsg_trial_level(trial, trial->variant.dimension < 3 ? 5 : 4);
}

/* The other probes lie within three cells of the particle. */
static hsg_kick ask_lone(hsg_trial *trial, double sign)
{
    hsg_experiment *job = hsg_setup_empty(trial, level_of(trial), 1, PROBES);
    job->start.weight[0] = 1.3;
    for (int j = 0; j < job->scheme.box.dimension; j++) {
        const double length = job->scheme.box.length[j];
        for (size_t i = 0; i < PROBES; i++) {
            const double cells =
                5.3137 + 0.0571 * j + (i ? (double)(1 + i % 3) * sin((double)i * (1 + j)) : 0);
            job->probes.x[j][i] = hsg_wrap(sign * cells * hsg_cell_width(&job->scheme, j), length);
        }
        job->start.x[j][0] = job->probes.x[j][0];
    }
    return hsg_kick_ask(trial, job);
}

static void explain(hsg_check *check, hsg_observable what, const char *evidence)
{
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(check->measured))
        HSG_WRITE(check->diagnosis,
                  "A particle pushes itself, by the %s: %s. The gather must take the nodes to be "
                  "where the deposit and the gradient do.",
                  what == HSG_OBSERVED_FORCE ? "force in the time loop" : "field at the probes",
                  evidence);
}

static void judge_lone(hsg_trial *trial, const hsg_kick *lone, const hsg_kick *mirrored)
{
    const hsg_experiment *job = lone->job;
    const hsg_limits limits = hsg_round_off(trial, &job->scheme, HSG_FIELD);
    if (job->scheme.method == HSG_OTHER &&
        hsg_experiment_distance(mirrored->job, job, HSG_DENSITY) > limits.high) {
        hsg_trial_skip(trial, "lone", "the grid is not its own mirror image");
        return;
    }
    const double largest = hsg_experiment_deviation(job, HSG_FIELD, 0);
    for (hsg_observable what = HSG_OBSERVED_FIELD; what <= hsg_last_observable(trial); what++) {
        double sum = 0;
        for (int j = 0; j < job->scheme.box.dimension; j++)
            sum = hypot(sum, hsg_kick_answer(lone, what)->probes.field[j][0] +
                                 hsg_kick_answer(mirrored, what)->probes.field[j][0]);
        hsg_check *check = hsg_check_answer(trial, hsg_kick_job(lone, what), sum / largest, limits,
                                            HSG_NAME("lone-%s", hsg_observable_name(what)));
        explain(check, what, "what a lone one feels at x and at L − x does not cancel");
    }
}

static hsg_kick ask_line(hsg_trial *trial, int axis)
{
    enum { COUNT = HSG_LEAST_DISPLACED };
    hsg_experiment *job = hsg_setup_empty(trial, level_of(trial), COUNT, COUNT);
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < COUNT; s++)
            job->start.x[j][s] =
                j == axis ? hsg_displaced_position(&job->scheme.box, j, ((double)s + 0.5) / COUNT)
                          : 2.3137 * hsg_cell_width(&job->scheme, j);
    hsg_weigh_equally(job, 1.3 / COUNT);
    hsg_probe_particles(job);
    return hsg_kick_ask(trial, job);
}

/* The line has the density 1 + a cos(k x) and the field A sin(k x). If that is gathered a distance
 * e off, its mean over the particles is A k e a / 2 and its mean square A^2 / 2. Returns e / h. */
static double cells_off(const hsg_experiment *line, int axis)
{
    double mean = 0, square = 0;
    for (size_t s = 0; s < line->probes.count; s++) {
        mean += line->probes.field[axis][s] / (double)line->probes.count;
        square += pow(line->probes.field[axis][s], 2) / (double)line->probes.count;
    }
    return fabs(mean) * sqrt(2 / square) /
           (HSG_DISPLACED_AMPLITUDE * hsg_phase_per_cell(&line->scheme));
}

static void try_line(hsg_trial *trial, int axis)
{
    const hsg_kick line = ask_line(trial, axis);
    for (hsg_observable what = HSG_OBSERVED_FIELD; what <= hsg_last_observable(trial); what++) {
        const double off = cells_off(hsg_kick_answer(&line, what), axis);
        const double spacing = ldexp(1. / HSG_LEAST_DISPLACED, line.job->scheme.level);
        char evidence[128];
        hsg_check *check = hsg_check_answer(
            trial, hsg_kick_job(&line, what), off,
            hsg_near(
                0, spacing + 1e-3,
                "cells: the spacing of the particles, and room for an iterative Poisson solver"),
            HSG_NAME("line-%c-%s", 'x' + axis, hsg_observable_name(what)));
        HSG_WRITE(evidence,
                  "a line of them drifts along %c, as if the field were read %.2g cells off",
                  'x' + axis, off);
        explain(check, what, evidence);
    }
    hsg_kick_free(&line);
}

/* A line is not smooth on the coarsest grids of a sparse method, and a wall attracts it. */
static void run(hsg_trial *trial)
{
    const hsg_kick lone = ask_lone(trial, 1), mirrored = ask_lone(trial, -1);
    judge_lone(trial, &lone, &mirrored);
    for (int axis = 0; axis < trial->variant.dimension && !hsg_trial_is_sparse(trial); axis++)
        if (!hsg_trial_has_wall(trial, axis))
            try_line(trial, axis);
}

const hsg_claim hsg_claim_self_force = {
    .id = "self-force",
    .statement = "A particle's force on itself has no preferred direction.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
