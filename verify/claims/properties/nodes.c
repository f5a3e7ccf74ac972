/* On a node, floor(x / h) and the remainder of x may round to different cells, and the particle
 * lands a whole cell off. Random particles never meet this; a quiet start does. A right answer is
 * close to those just before and just after the node, unless it jumps there. */
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

#include <float.h>

enum { BEFORE, ON, AFTER, PLACES, PARTICLES = 192 };

/* In cells; 32 bits resolve it. */
static double distance_from_node(const hsg_scheme *scheme)
{
    return fmax(1e-5, ldexp(8 * FLT_EPSILON, scheme->level));
}

/* A third of the particles are on nodes, a third on cell centres, and the rest anywhere. Each node
 * and centre of an axis is met, since only some of them round badly. */
static hsg_experiment *set_up(hsg_trial *trial, int side)
{
    const int level = hsg_trial_level(trial, trial->variant.dimension < 3 ? 5 : 4);
    hsg_experiment *job = hsg_setup_empty(trial, level, PARTICLES, PARTICLES);
    const double distance = distance_from_node(&job->scheme);
    for (int j = 0; j < job->scheme.box.dimension; j++)
        for (size_t s = 0; s < PARTICLES; s++) {
            double node =
                (double)((s / 3 * (size_t)(1 + 6 * j) + s / 96 * (size_t)j) % ((size_t)1 << level));
            if (node == 0 && hsg_trial_has_wall(trial, j))
                node = 1;
            const double cells = node + (double)(s % 3) / 2 + (side - ON) * distance;
            job->start.x[j][s] = s % 3 == 2 ? job->probes.x[j][s]
                                            : hsg_wrap(cells * hsg_cell_width(&job->scheme, j),
                                                       job->scheme.box.length[j]);
        }
    hsg_weigh_equally(job, 1.3);
    hsg_probe_particles(job);
    return job;
}

static bool judge(hsg_trial *trial, const hsg_kick *jobs, hsg_observable what, bool earlier_passed)
{
    const hsg_quantity quantity = hsg_observable_quantity(what);
    const hsg_experiment *on = hsg_kick_answer(&jobs[ON], what),
                         *before = hsg_kick_answer(&jobs[BEFORE], what),
                         *after = hsg_kick_answer(&jobs[AFTER], what);
    const double error = fmin(hsg_experiment_distance(on, before, quantity),
                              hsg_experiment_distance(on, after, quantity));
    const double across = hsg_experiment_distance(before, after, quantity);
    const hsg_limits limits =
        hsg_near(0,
                 20 * on->scheme.box.dimension * distance_from_node(&on->scheme) +
                     hsg_round_off(trial, &on->scheme, quantity).high,
                 "the distance from the node times the slopes of the shapes, and round-off");
    /* Another method may jump in any quantity, whatever its orders. */
    if (on->scheme.method == HSG_OTHER ? across > 2 * limits.high
                                       : quantity == HSG_FIELD && hsg_field_jumps(trial)) {
        hsg_trial_skip(trial, hsg_observable_name(what),
                       "the answer jumps at a node or a cell centre, and has no one value there");
        return true;
    }
    hsg_check *check = hsg_check_answer(trial, hsg_kick_job(&jobs[ON], what), error, limits,
                                        hsg_observable_name(what));
    if (check->verdict == HSG_VERDICT_FAIL && earlier_passed && isfinite(error))
        HSG_WRITE(check->diagnosis,
                  "The %s is off by %.2g for particles exactly on a node or a cell centre, while "
                  "it changes by only %.2g from just before to just after it. "
                  "Look at how the cell and the fraction within it are rounded.",
                  hsg_observable_name(what), error, across);
    return check->verdict == HSG_VERDICT_PASS;
}

static void run(hsg_trial *trial)
{
    hsg_kick jobs[PLACES];
    for (int side = BEFORE; side < PLACES; side++)
        jobs[side] = hsg_kick_ask(trial, set_up(trial, side));
    bool passed = true;
    for (hsg_observable what = HSG_OBSERVED_DENSITY; what <= hsg_last_observable(trial); what++)
        passed = judge(trial, jobs, what, passed) && passed;
}

const hsg_claim hsg_claim_nodes = {
    .id = "nodes",
    .statement =
        "A particle or a probe exactly on a node or a cell centre acts as one just beside it.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
