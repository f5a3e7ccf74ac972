/* Lemma 2.1, second identity, at the node where rho = 1 - sin sin is least. The grid is coarse, so
 * that W * rho is far from rho. */
#include "verify/exact/shapes.h"
#include "verify/measure/chance.h"
#include "verify/measure/gauss.h"
#include "verify/measure/norm.h"
#include "verify/trial/jobs.h"

enum { LEVEL = 2, PARTICLES = 1 << 18 };

/* (W * sin)(1/4) in one variable; node 1 of level 2 lies at 1/4. */
static double smoothed_sine(const hsg_scheme *scheme)
{
    const hsg_gauss rule = hsg_gauss_rule(LEVEL, HSG_MAX_GAUSS);
    double sum = 0;
    for (size_t g = 0; g < hsg_gauss_count(&rule); g++) {
        double weight;
        const double u = hsg_gauss_point(&rule, g, &weight);
        sum += weight * hsg_shape_value(scheme, LEVEL, 1, u) * sin(2 * HSG_PI * u);
    }
    return ldexp(sum, LEVEL);
}

/* The mean of many runs is one run with all their particles. */
static void run(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, LEVEL);
    const hsg_moment moment = {{scheme.box, 1, 1, HSG_MAXWELLIAN}, 0.5};
    const hsg_population population = {.box = scheme.box,
                                       .density = hsg_solution_manufactured(&moment).density,
                                       .placement = HSG_UNIFORM_POSITIONS};
    const hsg_draw draw = {HSG_RANDOM, trial->options->seed, 0, PARTICLES, 0};
    double x = scheme.box.length[0] / 4, y = scheme.box.length[1] / 4, mean = NAN;
    hsg_probes node = {.count = 1, .x = {&x, &y}, .density = &mean};
    hsg_particles *particles = hsg_trial_particles(trial, 2, PARTICLES, HSG_AT_REST);
    hsg_trial_require(trial, hsg_population_draw(&population, &draw, particles, trial->error));
    hsg_trial_deposit(trial, &scheme, particles, -1, &node);
    /* A term is rho W / h^2, with rho <= 2 and a mean of W^2 below h^2. */
    const double deviation = 2 * (1 << LEVEL) / sqrt(PARTICLES);
    hsg_check *check = hsg_trial_check(
        trial, "mean", mean,
        hsg_near(1 - pow(smoothed_sine(&scheme), 2), hsg_chance_of_mean() * deviation,
                 "the tail bound of a mean with bounded variance, at 1e-6 a side"));
    HSG_WRITE(check->note, "The density itself is 0 at this node.");
}

const hsg_claim hsg_claim_estimator_convolution = {
    .id = "estimator.convolution",
    .statement = "The mean of the regularised estimator is the convolution W * ρ (Lemma 2.1).",
    .group = HSG_LEMMAS,
    .seeded = true,
    .variants = HSG_VARIANTS({HSG_STD, 2, 1, HSG_QUICK}, {HSG_STD, 2, 3, HSG_QUICK}),
    .run = run};
