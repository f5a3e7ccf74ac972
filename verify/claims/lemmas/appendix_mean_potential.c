/* Lemma A.5. The identity is linear, so it holds for the mean of any runs as it does for the
 * expectation, and needs no tolerance for chance. */
#include "verify/exact/shapes.h"
#include "verify/measure/norm.h"
#include "verify/studies/loading.h"
#include "verify/trial/jobs.h"

static const double charge = -1.5;

typedef struct {
    double left;  /* (grad Phi, grad v) */
    double right; /* q (Pi rho_N - mean, v) */
    double size;
} sides;

static void add_run(const hsg_scheme *scheme, const hsg_norm *norm, sides *sum)
{
    const hsg_probes *probes = &norm->probes;
    double mean = 0;
    for (size_t i = 0; i < probes->count; i++)
        mean += norm->weight[i] * probes->density[i];
    for (size_t i = 0; i < probes->count; i++) {
        const hsg_spline_value v =
            hsg_test_spline(scheme, hsg_vector_get(probes->x, norm->dimension, i).at);
        for (int j = 0; j < norm->dimension; j++)
            sum->left -= norm->weight[i] * probes->field[j][i] * v.gradient[j];
        const double term = norm->weight[i] * charge * (probes->density[i] - mean) * v.value;
        sum->right += term;
        sum->size += fabs(term);
    }
}

/* The equation is posed among the functions of zero mean. */
static void check_zero_mean(hsg_trial *trial, const hsg_scheme *scheme,
                            const hsg_particles *particles, const hsg_norm *norm)
{
    hsg_probes probes = norm->probes;
    probes.potential = probes.density;
    probes.density = NULL;
    hsg_trial_deposit(trial, scheme, particles, charge, &probes);
    double mean = 0, size = 0;
    for (size_t i = 0; i < probes.count; i++) {
        mean += norm->weight[i] * probes.potential[i];
        size += norm->weight[i] * fabs(probes.potential[i]);
    }
    hsg_trial_check(trial, "zero-mean", fabs(mean) / size, hsg_at_most(1e-10, "round-off"));
}

static void run(hsg_trial *trial)
{
    const hsg_problem problem = hsg_trial_problem(trial, 5 - trial->variant.dimension);
    hsg_small_job job;
    hsg_small_job_fill(&job, &problem.scheme.box);
    hsg_norm *norm = hsg_trial_norm(trial, &problem, SIZE_MAX);
    sides sum = {0};
    for (; job.particles.count > HSG_SMALL_JOB_SIZE - 3; job.particles.count--) {
        hsg_trial_deposit(trial, &problem.scheme, &job.particles, charge, &norm->probes);
        add_run(&problem.scheme, norm, &sum);
    }
    hsg_trial_check(trial, "residual", fabs(sum.left - sum.right) / sum.size,
                    hsg_at_most(1e-10, "round-off, magnified by the matrices"));
    check_zero_mean(trial, &problem.scheme, &job.particles, norm);
}

const hsg_claim hsg_claim_appendix_mean_potential = {
    .id = "appendix.mean-potential",
    .statement =
        "The mean potential solves the Galerkin equation whose source is the mean projected "
        "density (Lemma A.5).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 3, HSG_QUICK},
                             {HSG_SPARSE, 3, 2, HSG_QUICK}, {HSG_FULL, 2, 4, HSG_QUICK},
                             {HSG_FULL, 3, 1, HSG_QUICK}),
    .run = run};
