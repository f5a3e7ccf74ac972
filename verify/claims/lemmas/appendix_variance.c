/* Lemma A.1 at one point, for uniform particles of mean density 1. There E[(Pi delta)^2] is the
 * kernel's diagonal K(x, x), and the variance is exactly (K - 1) / N. */
#include "verify/exact/kernel.h"
#include "verify/measure/points.h"
#include "verify/studies/noise_study.h"

#include <gsl/gsl_statistics_double.h>

enum { RUNS = 2000, PARTICLES = 64 };

static void run(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, 3);
    hsg_vector x = {{1.7, 2.9}}, origin = {{0}};
    const hsg_ensemble uniform = {hsg_function_one(), -1, PARTICLES, RUNS, .with_field = false};
    double *values =
        hsg_ensemble_run(trial, scheme.level, &uniform, (double *[]){&x.at[0], &x.at[1], NULL}, 1);
    hsg_kernel kernel;
    hsg_trial_require(trial, hsg_kernel_alloc(&kernel, &scheme, trial->error));
    const double diagonal = hsg_kernel_square(&kernel, x.at), exact = (diagonal - 1) / PARTICLES;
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
