/* Lemma 2.1, first identity. A sum of deltas is tested by a smooth psi: <rho_N, psi> is a mean of N
 * independent terms. This is a claim on the sampler that every other experiment relies on. */
#include "verify/measure/chance.h"
#include "verify/measure/points.h"
#include "verify/trial/jobs.h"

#include <gsl/gsl_statistics_double.h>

enum { ESTIMATES = 4096, PARTICLES = 64 };

static const hsg_box box = {2, {6, 4}};
static const double amplitude = 0.8;
static const hsg_beam beam = {1, {0.3, -2}, {1, 0.7}};

static double psi(const double *x)
{
    return sin(2 * HSG_PI * x[0] / box.length[0]) * sin(2 * HSG_PI * x[1] / box.length[1]);
}

static double density(const void *context, const double *x)
{
    (void)context;
    return 1 + amplitude * psi(x);
}

static hsg_limits chi_square(double variance, double freedom)
{
    const hsg_interval chance = hsg_chance_of_variance((hsg_chi_squares){1 / freedom, 1 / freedom});
    return (hsg_limits){variance, variance * chance.low, variance * chance.high,
                        "tail bounds of a chi-square, at 1e-6 a side"};
}

static void judge(hsg_trial *trial, hsg_placement placement, const double *estimates)
{
    /* The means of psi^2 and psi^4 are 1/4 and 9/64. A term is psi, or with weights rho psi. */
    const bool equal = placement == HSG_EQUAL_WEIGHTS;
    const double mean = amplitude / 4;
    const double variance =
        (1. / 4 + (equal ? 0 : amplitude * amplitude * 9 / 64) - mean * mean) / PARTICLES;
    hsg_trial_check(trial, equal ? "equal-weights-mean" : "uniform-positions-mean",
                    gsl_stats_mean(estimates, 1, ESTIMATES),
                    hsg_near(mean, hsg_chance_of_mean() * sqrt(variance / ESTIMATES),
                             "the tail bound of a mean with known variance, at 1e-6 a side"));
    hsg_trial_check(trial, equal ? "equal-weights-variance" : "uniform-positions-variance",
                    gsl_stats_variance(estimates, 1, ESTIMATES),
                    chi_square(variance, ESTIMATES - 1));
}

static void run(hsg_trial *trial)
{
    hsg_particles *particles =
        hsg_trial_particles(trial, 2, (size_t)ESTIMATES * PARTICLES, HSG_MOVING);
    for (hsg_placement placement = HSG_EQUAL_WEIGHTS; placement <= HSG_UNIFORM_POSITIONS;
         placement++) {
        const hsg_population population = {box, {.at = density}, placement, 1, &beam};
        const hsg_draw draw = {HSG_RANDOM, trial->options->seed, placement, particles->count, 0};
        hsg_trial_require(trial, hsg_population_draw(&population, &draw, particles, trial->error));
        double estimates[ESTIMATES] = {0};
        for (size_t s = 0; s < particles->count; s++)
            estimates[s / PARTICLES] += ESTIMATES * particles->weight[s] *
                                        psi(hsg_vector_get(particles->x, 2, s).at) /
                                        hsg_box_volume(&box);
        judge(trial, placement, estimates);
    }
    /* The estimator of f is unbiased in v too. A thermal speed is a standard deviation. */
    hsg_trial_check(
        trial, "velocity-variance",
        gsl_stats_variance_with_fixed_mean(particles->v[1], 1, particles->count, beam.drift[1]),
        chi_square(pow(beam.thermal_speed[1], 2), (double)particles->count));
}

const hsg_claim hsg_claim_estimator_unbiased = {
    .id = "estimator.unbiased",
    .statement = "The raw Monte Carlo estimator has the mean ρ, and the variance of independent "
                 "particles (Lemma 2.1).",
    .group = HSG_LEMMAS,
    .scope = HSG_MATHEMATICS,
    .seeded = true,
    .run = run};
