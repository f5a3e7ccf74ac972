/* The claim `edges` in time. The particles of a cluster fly through each other, once in the middle
 * of the box and once across its periodic faces, in both directions. Half a box maps every grid
 * onto itself, so the two runs must agree to round-off. */
#include "verify/studies/compare.h"
#include "verify/studies/loading.h"

enum { STEPS = 7 };
static const double cells_a_step = 0.43;

/* In omega_p t = 0.35, the cluster's own field changes the velocities by about a tenth. */
static hsg_experiment *ask(hsg_trial *trial, unsigned moved)
{
    hsg_experiment *job = hsg_setup_cluster(trial, moved, false);
    const int d = job->scheme.box.dimension;
    const double density =
        ldexp(job->start.weight[0] / hsg_box_volume(&job->scheme.box), (job->scheme.level + 1) * d);
    job->steps = STEPS;
    job->dt = 0.05 / (fabs(job->charge) * sqrt(density / job->mass));
    for (int j = 0; j < d; j++)
        for (size_t s = 0; s < job->start.count && !hsg_trial_has_wall(trial, j); s++)
            job->start.v[j][s] = cells_a_step * cos((2.4 + j) * (double)s) *
                                 hsg_cell_width(&job->scheme, j) / job->dt;
    return hsg_trial_run(trial, job);
}

/* The largest difference of a particle's velocity, over the largest speed. */
static double velocity_difference(const hsg_trial *trial, const hsg_experiment *across,
                                  const hsg_experiment *middle)
{
    const hsg_box *box = &middle->scheme.box;
    double worst = 0;
    for (size_t s = 0; s < middle->end.count; s++) {
        if (middle->end.weight[s] == 0) /* absorbed */
            continue;
        hsg_phase_point expected = hsg_phase_point_of(&middle->end, box->dimension, s);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
            expected.x[j] += hsg_trial_has_wall(trial, j) ? 0 : box->length[j] / 2;
        const hsg_phase_point off = hsg_offset_of_nearest_row(across, expected);
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
            worst = hsg_worse(worst, fabs(off.v[j]) * middle->dt /
                                         (cells_a_step * hsg_cell_width(&middle->scheme, j)));
    }
    return worst;
}

static void run(hsg_trial *trial)
{
    const hsg_experiment *middle = ask(trial, 0), *across = ask(trial, hsg_periodic_axes(trial));
    const char *const names[] = {"density", "field", "velocity"};
    const double differences[] = {hsg_experiment_distance(across, middle, HSG_DENSITY),
                                  hsg_experiment_distance(across, middle, HSG_FIELD),
                                  velocity_difference(trial, across, middle)};
    /* The field moves the particles, so its round-off reaches the density too. */
    const double round_off = hsg_round_off(trial, &middle->scheme, HSG_FIELD).high;
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        hsg_check *check = hsg_check_answer(
            trial, across, differences[k],
            hsg_near(0, STEPS * round_off, "the round-off of the field, in each of 7 steps"),
            names[k]);
        if (check->verdict == HSG_VERDICT_FAIL && isfinite(check->measured))
            HSG_WRITE(
                check->diagnosis,
                "Particles that cross a periodic face act otherwise than the same ones half "
                "a box away. If the claim edges passes, look at whether every step wraps them "
                "into the box.");
    }
}

const hsg_claim hsg_claim_edges_crossing = {
    .id = "edges.crossing",
    .statement = "Particles that cross a periodic face act as they would half a box away.",
    .group = HSG_MOTION,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.field = true, .steps = true, .periodic_axis = true, .since = HSG_RELEASE_1_2},
    .run = run,
};
