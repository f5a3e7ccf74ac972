/* Lemma A.1 at one point, for uniform particles of mean density 1. There E[(Pi delta)^2] is the
 * kernel's diagonal K(x, x), and the variance is exactly (K - 1) / N. */
#include "verify/exact/kernel.h"
#include "verify/measure/chance.h"
#include "verify/measure/points.h"
#include "verify/trial/claim.h"

#include <gsl/gsl_statistics_double.h>

enum { RUNS = 2000, PARTICLES = 64 };

static hsg_status sample(hsg_trial *trial, const hsg_scheme *scheme, hsg_vector x, double *values)
{
    const hsg_population uniform = {
        .box = scheme->box, .density = hsg_function_one(), .placement = HSG_UNIFORM_POSITIONS};
    double storage[3][PARTICLES];
    hsg_particles particles = {PARTICLES, {storage[0], storage[1]}, .weight = storage[2]};
    hsg_solver *solver;
    const hsg_problem problem = hsg_problem_in_box(scheme, NULL);
    hsg_status status = hsg_solver_open(&solver, trial->backend, &problem, trial->error);
    for (size_t run = 0; run < RUNS && !status; run++) {
        const hsg_draw draw = {HSG_RANDOM, trial->options->seed, run, PARTICLES, 0};
        hsg_probes probe = {.count = 1, .x = {&x.at[0], &x.at[1]}};
        probe.density = &values[run];
        status = hsg_population_draw(&uniform, &draw, &particles, trial->error);
        if (!status)
            status = hsg_solver_deposit(solver, &particles, -1, &probe, trial->error);
    }
    hsg_solver_free(solver);
    return status;
}

static void run(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, 3);
    const hsg_vector x = {{1.7, 2.9}}, origin = {{0}};
    double values[RUNS];
    hsg_kernel kernel;
    if (hsg_trial_record(trial, hsg_kernel_alloc(&kernel, &scheme, trial->error)) &&
        hsg_trial_record(trial, sample(trial, &scheme, x, values))) {
        const double diagonal = hsg_kernel_square(&kernel, x.at),
                     exact = (diagonal - 1) / PARTICLES;
        /* The kurtosis of a particle's term is at most the kernel's largest value. */
        const double share =
            1. / (RUNS - 1) + hsg_kernel_square(&kernel, origin.at) / (2. * PARTICLES * RUNS);
        const hsg_interval chance = hsg_chance_of_variance((hsg_chi_squares){share, share});
        hsg_check *check = hsg_trial_check(
            trial, "variance", gsl_stats_variance(values, 1, RUNS),
            (hsg_limits){exact, exact * chance.low, exact * chance.high,
                         "tail bounds of a chi-square over 2,000 runs, at 1e-6 a side"});
        HSG_WRITE(check->note,
                  "The lemma's bound, %.4g, exceeds the exact value by 1 / N: it is sharp.",
                  diagonal / PARTICLES);
    }
    hsg_kernel_free(&kernel);
}

const hsg_claim hsg_claim_appendix_variance = {
    .id = "appendix.variance",
    .statement = "At a point, the variance of the projected density is at most M² / N times the "
                 "mean square of the projected δ (Lemma A.1).",
    .group = HSG_LEMMAS,
    .seeded = true,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 3, HSG_QUICK}),
    .run = run};
