/* Noise, measured as the pointwise variance over seeded runs. */
#include "verify/measure/points.h"
#include "verify/studies/noise_study.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

enum { PROBES = HSG_ENSEMBLE_PROBES, COMPONENT = HSG_RUNS * PROBES };

static const double charge = -1.5; /* not -1, which a program might assume */

/* values[component][run][probe] */
static hsg_noise summarise(const double *values, int components, double scale)
{
    hsg_noise noise = {0};
    double distance[HSG_RUNS] = {0};
    for (int c = 0; c < components; c++)
        for (size_t i = 0; i < PROBES; i++) {
            const double *at_probe = values + c * COMPONENT + i;
            const double mean = gsl_stats_mean(at_probe, PROBES, HSG_RUNS);
            double variance = 0;
            for (size_t run = 0; run < HSG_RUNS; run++) {
                const double share =
                    pow((at_probe[run * PROBES] - mean) / scale, 2) / (HSG_RUNS - 1);
                variance += share;
                distance[run] += share * HSG_RUNS / PROBES;
            }
            noise.variance += variance / PROBES;
            noise.deviation += sqrt(variance) / PROBES;
        }
    for (size_t run = 0; run < HSG_RUNS; run++)
        distance[run] = sqrt(distance[run]);
    noise.scatter = gsl_stats_sd(distance, 1, HSG_RUNS);
    return noise;
}

/* Each size of ensemble and each run in it has a stream of its own; the probes have the last. */
static hsg_draw draw_for(const hsg_trial *trial, int level, size_t count, size_t run)
{
    const uint64_t stream = (count * (HSG_MAX_LEVEL + 1) + (size_t)level) * (HSG_RUNS + 1) + run;
    return (hsg_draw){HSG_RANDOM, trial->options->seed, stream, run < HSG_RUNS ? count : PROBES, 0};
}

static hsg_status run_all(hsg_trial *trial, hsg_solver *solver, hsg_function density,
                          hsg_particles *particles, hsg_probes probes, double *values)
{
    const hsg_scheme *scheme = hsg_solver_scheme(solver);
    const bool no_field = trial->options->subject && trial->options->subject->no_field;
    const hsg_population population = {
        .box = scheme->box, .density = density, .placement = HSG_UNIFORM_POSITIONS};
    hsg_status status = HSG_OK;
    for (size_t run = 0; run < HSG_RUNS && !status; run++) {
        probes.density = values + run * PROBES;
        for (int j = 0; j < scheme->box.dimension; j++)
            probes.field[j] = no_field ? NULL : probes.density + (j + 1) * COMPONENT;
        const hsg_draw draw = draw_for(trial, scheme->level, particles->count, run);
        status = hsg_population_draw(&population, &draw, particles, trial->error);
        if (!status)
            status = hsg_solver_deposit(solver, particles, charge, &probes, trial->error);
    }
    return status;
}

bool hsg_ensemble_measure(hsg_trial *trial, const hsg_scheme *scheme, hsg_function density,
                          size_t count, hsg_ensemble *ensemble)
{
    if (trial->status != HSG_OK)
        return false;
    const int d = scheme->box.dimension;
    hsg_error *error = trial->error;
    hsg_solver *solver = NULL;
    hsg_particles particles = {0};
    hsg_probes probes = {0};
    const hsg_draw scattered = draw_for(trial, scheme->level, count, HSG_RUNS);
    double *values = calloc((size_t)(d + 1) * COMPONENT, sizeof *values);
    const hsg_problem problem = hsg_problem_with(&trial->problem, scheme);
    hsg_status status = values ? hsg_solver_open(&solver, trial->backend, &problem, error)
                               : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for an ensemble");
    if (!status)
        status = hsg_particles_alloc(&particles, d, count, HSG_AT_REST, error);
    if (!status)
        status = hsg_probes_scatter(&probes, &scheme->box, &scattered, error);
    if (!status)
        status = run_all(trial, solver, density, &particles, probes, values);
    if (!status)
        *ensemble =
            (hsg_ensemble){summarise(values, 1, 1), summarise(values + COMPONENT, d, charge)};
    hsg_probes_free(&probes);
    hsg_particles_free(&particles);
    hsg_solver_free(solver);
    free(values);
    return hsg_trial_record(trial, status);
}
