/* Proposition 3.2: what makes the density a projection. Gauss probes integrate splines exactly. */
#include "verify/exact/shapes.h"
#include "verify/measure/norm.h"
#include "verify/studies/loading.h"
#include "verify/trial/claim.h"

/* (Pi rho_N, v) - <rho_N, v> for a spline v, over the size of the terms. */
static double residual(const hsg_scheme *scheme, const hsg_particles *projected,
                       const hsg_particles *raw)
{
    double sum = 0, size = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
        const hsg_particles *particles = sign > 0 ? projected : raw;
        for (size_t s = 0; s < particles->count; s++) {
            const hsg_vector x = hsg_vector_get(particles->x, scheme->box.dimension, s);
            const double term = particles->weight[s] * hsg_test_spline(scheme, x.at).value;
            sum += sign * term;
            size += fabs(term);
        }
    }
    return fabs(sum) / size;
}

static void run(hsg_trial *trial)
{
    const hsg_problem problem = hsg_trial_problem(trial, 5 - trial->variant.dimension);
    const hsg_scheme *scheme = &problem.scheme;
    hsg_norm *norm = hsg_trial_norm(trial, &problem, SIZE_MAX);
    hsg_small_job once, twice;
    hsg_small_job_fill(&once, &scheme->box);
    hsg_small_job_fill(&twice, &scheme->box);
    hsg_trial_deposit(trial, scheme, &once.particles, -1, &once.probes);
    hsg_trial_deposit(trial, scheme, &once.particles, -1, &norm->probes);
    /* The projected density, as particles again. */
    double *const *x = norm->probes.x;
    const hsg_particles projected = {
        norm->probes.count, {x[0], x[1], x[2]}, .weight = norm->weight};
    for (size_t i = 0; i < projected.count; i++)
        projected.weight[i] *= norm->probes.density[i] * hsg_box_volume(&scheme->box);
    hsg_trial_deposit(trial, scheme, &projected, -1, &twice.probes);
    double change = 0, size = 0;
    for (size_t i = 0; i < HSG_SMALL_JOB_SIZE; i++) {
        change += pow(twice.probes.density[i] - once.probes.density[i], 2);
        size += pow(once.probes.density[i], 2);
    }
    const hsg_limits round_off = hsg_at_most(1e-10, "round-off, magnified by the mass matrix");
    hsg_trial_check(trial, "idempotent", sqrt(change / size), round_off);
    hsg_trial_check(trial, "residual", residual(scheme, &projected, &once.particles), round_off);
}

const hsg_claim hsg_claim_projection_orthogonal = {
    .id = "projection.orthogonal",
    .statement = "Projecting twice changes nothing, and the residual is orthogonal to the space "
                 "(Proposition 3.2).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 4, HSG_QUICK},
                             {HSG_SPARSE, 3, 1, HSG_QUICK}, {HSG_FULL, 2, 2, HSG_QUICK},
                             {HSG_FULL, 2, 5, HSG_QUICK}, {HSG_FULL, 3, 1, HSG_QUICK}),
    .run = run};
