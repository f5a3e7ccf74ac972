/* A shape of second order reproduces linear functions, so the density of one particle is centred on
 * it. The phase of the longest wave gives that centre even for a shape that reaches round the box.
 * The particle then moves within its cell along each axis in turn. */
#include "verify/measure/modes.h"
#include "verify/studies/compare.h"

static const double step = 0.23; /* cells; it crosses no node or centre */

typedef struct {
    const hsg_experiment *job;
    double offset[HSG_MAX_DIMENSION]; /* of the centroid from the particle, in cells */
} centroid;

static void locate(hsg_trial *trial, int moved_axis, centroid *found)
{
    const double cells[HSG_MAX_DIMENSION] = {2.13, 3.61, 1.19};
    const int dimension = trial->variant.dimension, level = hsg_setup_fine_level(trial);
    hsg_experiment *job = hsg_setup_empty(trial, level, 1, (size_t)1 << (level * dimension));
    job->start.weight[0] = 1.3;
    for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++)
        job->start.x[j][0] = (cells[j] + (j == moved_axis) * step +
                              (hsg_trial_has_wall(trial, j) ? ldexp(0.5, level) - 2 : 0)) *
                             hsg_cell_width(&job->scheme, j);
    hsg_probe_lattice(job, (size_t)1 << level, 0.37);
    hsg_trial_run(trial, job);
    found->job = job;
    for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++) {
        const hsg_mode mode = {{j == 0, j == 1, j == 2}};
        const hsg_box *box = &job->scheme.box;
        const double complex wave =
            hsg_mode_at(box, mode, job->probes.x, job->probes.density, job->probes.count);
        const double phase =
            carg(wave * cexp(I * hsg_wavenumber(box, mode, j) * job->start.x[j][0]));
        found->offset[j] = cabs(wave) > 0 ? -phase / hsg_phase_per_cell(&job->scheme) : NAN;
    }
}

/* found[0] is for the particle unmoved, and found[1 + a] for it moved along axis a. The response is
 * d(centroid_j) / d(particle_a), which is the unit matrix for a right shape. */
static void explain(hsg_check *check, const centroid *found, int dimension)
{
    HSG_WRITE(check->diagnosis,
              "The centroid of a particle's density is up to %.2g cells from the particle.",
              check->measured);
    bool follows = true, stays = true;
    for (int a = 0; a < dimension; a++)
        for (int j = 0; j < dimension; j++) {
            const double response = (found[1 + a].offset[j] - found[0].offset[j]) / step + (j == a);
            follows &= fabs(response - (j == a)) < 0.1;
            stays &= fabs(response) < 0.1;
            if (j != a && fabs(response - 1) < 0.1) {
                HSG_APPEND(check->diagnosis,
                           " A move along %c within the cell moves it along %c: the two axes trade "
                           "their fractions, or their corner weights.",
                           'x' + a, 'x' + j);
                return;
            }
        }
    HSG_APPEND(
        check->diagnosis, "%s",
        follows ? " It is as far off wherever the particle is: deposit and probes take the nodes "
                  "to be in different places."
        : stays ? " It stands still while the particle moves within the cell, as with the nearest "
                  "grid point. Such a shape is checked with --method other and orders of 1."
                : " How far depends on the place within the cell, so the weights of the shape are "
                  "wrong.");
}

/* In the deposit and again at the probes, linear shapes turn the phase by up to (kh)^3 / 62. */
static void run(hsg_trial *trial)
{
    if (hsg_declared_order(trial, HSG_DENSITY) < 2) {
        hsg_trial_skip(trial, "all", "a first-order shape need not be centred on its particle");
        return;
    }
    const int dimension = trial->variant.dimension;
    centroid found[1 + HSG_MAX_DIMENSION] = {0};
    double worst = 0;
    for (int i = 0; i <= dimension; i++) {
        locate(trial, i - 1, &found[i]);
        for (int j = 0; j < dimension; j++)
            worst = hsg_worse(worst, fabs(found[i].offset[j]));
    }
    const double kh = hsg_phase_per_cell(&found->job->scheme);
    const double round_off = hsg_round_off(trial, &found->job->scheme, HSG_DENSITY).high;
    hsg_check *check = hsg_check_answer(
        trial, found->job, worst,
        hsg_near(0, kh * kh / 8 + round_off / kh,
                 "(kh)²/8 cells, four times what linear shapes leave, and round-off"),
        "cells");
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(worst))
        explain(check, found, dimension);
}

const hsg_claim hsg_claim_centroid = {
    .id = "centroid",
    .statement = "The density of one particle has its centroid at the particle.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.local_shapes = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
