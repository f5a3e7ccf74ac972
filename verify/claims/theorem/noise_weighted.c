/* The paper's own noise experiment: uniform positions whose weights follow the density. */
#include "verify/exact/noise.h"
#include "verify/measure/norm.h"
#include "verify/studies/noise_study.h"

static void run(hsg_trial *trial)
{
    const hsg_problem problem = hsg_trial_problem(trial, 6);
    const hsg_scheme scheme = problem.scheme;
    const hsg_moment moment = {{scheme.box, 1, 1, HSG_MAXWELLIAN}, 0.5};
    const hsg_function density = hsg_solution_manufactured(&moment).density;
    /* Of rho = 1 - sin sin: the means of rho^2 and rho^4, and the largest rho^2. */
    const double square = 1 + 1. / 4, fourth = 1 + 6. / 4 + 9. / 64, peak = 4;
    double second_moment;
    hsg_noise noise[2];
    hsg_trial_require(trial, hsg_noise_second_moment(&scheme, density, HSG_UNIFORM_POSITIONS,
                                                     &second_moment, trial->error));
    hsg_noise_sample(trial, scheme.level, density, HSG_NOISE_PARTICLES, noise);
    /* Taking |rho|^2 for |T rho|^2 changes the total by 1e-4 of it at this level. */
    const double total = second_moment - square;
    hsg_noise_point point = {.level = scheme.level,
                             .count = HSG_NOISE_PARTICLES,
                             .measured = noise[HSG_DENSITY],
                             .expected = total / HSG_NOISE_PARTICLES};
    hsg_noise_set_chance(&point, &problem, (hsg_chi_squares){peak / total, peak / total},
                         fourth / (square * square));
    hsg_noise_check_value(trial, "level-6", &point);
}

const hsg_claim hsg_claim_noise_weighted = {
    .id = "noise.weighted",
    .statement = "With the manufactured solution's unequal weights, the noise of the density has "
                 "its exact expectation too.",
    .group = HSG_THEOREM,
    .seeded = true,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), {HSG_SGCT, 2, 1, HSG_QUICK},
                             {HSG_STD, 2, 3, HSG_QUICK}),
    .run = run};
