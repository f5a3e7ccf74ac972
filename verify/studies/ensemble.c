/* Noise, measured as the pointwise variance over seeded runs. */
#include "verify/measure/points.h"
#include "verify/studies/noise_study.h"
#include "verify/trial/jobs.h"
#include "verify/trial/subject.h"

#include <gsl/gsl_statistics_double.h>

static void place(const hsg_problem *problem, const hsg_particles *particles)
{
    const int d = problem->scheme.box.dimension;
    for (size_t s = 0; s < particles->count; s++) {
        hsg_vector x = hsg_vector_get(particles->x, d, s);
        hsg_problem_place(problem, x.at, x.at);
        hsg_vector_put(x, particles->x, d, s);
    }
}

double *hsg_ensemble_run(hsg_trial *trial, int level, const hsg_ensemble *ensemble,
                         double *const *x, size_t count)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    const hsg_population population = {.box = problem.scheme.box,
                                       .density = ensemble->density,
                                       .placement = HSG_UNIFORM_POSITIONS};
    const int d = problem.scheme.box.dimension;
    const size_t component = ensemble->runs * count;
    hsg_probes probes = {.count = count, .x = {x[0], x[1], x[2]}};
    hsg_error *error = trial->error;
    double *values =
        hsg_trial_alloc(trial, (size_t)(d + 1) * component, sizeof *values, "an ensemble");
    hsg_particles *particles = hsg_trial_particles(trial, d, ensemble->count, HSG_AT_REST);
    hsg_solver *solver = NULL;
    hsg_status status = hsg_solver_open(&solver, trial->backend, &problem, error);
    for (size_t run = 0; run < ensemble->runs && !status; run++) {
        probes.density = values + run * count;
        for (int j = 0; j < d && ensemble->with_field; j++)
            probes.field[j] = probes.density + (size_t)(j + 1) * component;
        const hsg_draw draw = {HSG_RANDOM, trial->options->seed, ensemble->stream + run,
                               ensemble->count, 0};
        status = hsg_population_draw(&population, &draw, particles, error);
        place(&problem, particles);
        if (!status)
            status = hsg_solver_deposit(solver, particles, ensemble->charge, &probes, error);
    }
    hsg_solver_free(solver);
    hsg_trial_require(trial, status);
    return values;
}

/* ---- At random probes ---- */

enum { PROBES = HSG_ENSEMBLE_PROBES, COMPONENT = HSG_RUNS * PROBES };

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

void hsg_noise_sample(hsg_trial *trial, int level, hsg_function density, size_t count,
                      hsg_noise *noise)
{
    /* Each run of each size of ensemble has its own stream; the probes have the last. */
    const uint64_t stream = (count * (HSG_MAX_LEVEL + 1) + (size_t)level) * (HSG_RUNS + 1);
    const hsg_draw scattered = {HSG_RANDOM, trial->options->seed, stream + HSG_RUNS, PROBES, 0};
    const double charge = -1.5; /* not -1, which a program might assume */
    const hsg_box *box = &trial->problem.scheme.box;
    const hsg_population uniform = {
        .box = *box, .density = hsg_function_one(), .placement = HSG_UNIFORM_POSITIONS};
    hsg_particles *points = hsg_trial_particles(trial, box->dimension, PROBES, HSG_AT_REST);
    hsg_trial_require(trial, hsg_population_draw(&uniform, &scattered, points, trial->error));
    const hsg_ensemble ensemble = {density,  charge, count,
                                   HSG_RUNS, stream, hsg_trial_has_field(trial)};
    double *values = hsg_ensemble_run(trial, level, &ensemble, points->x, PROBES);
    noise[HSG_DENSITY] = summarise(values, 1, 1);
    noise[HSG_FIELD] = summarise(values + COMPONENT, box->dimension, charge);
}

/* ---- By Gauss's rule ---- */

/* The density's mean is known to be 1, so a wrong one counts as noise. The field's is found by
 * Welford's update, in the probes' own arrays. */
static void add_run(const hsg_norm *norm, const double *values, size_t run, hsg_noise *noise)
{
    const size_t count = norm->probes.count;
    for (size_t i = 0; i < count; i++) {
        const double *at_probe = values + run * count + i;
        noise[HSG_DENSITY].variance += norm->weight[i] * pow(*at_probe - 1, 2) / HSG_RUNS;
        for (int j = 0; j < norm->dimension; j++) {
            double *mean = &norm->probes.field[j][i];
            const double field = at_probe[(size_t)(j + 1) * HSG_RUNS * count], step = field - *mean;
            *mean += step / (double)(run + 1);
            noise[HSG_FIELD].variance += norm->weight[i] * step * (field - *mean) / (HSG_RUNS - 1);
        }
    }
}

void hsg_noise_integrate(hsg_trial *trial, int level, size_t count, hsg_noise *noise)
{
    /* The norm of the next coarser level has p + 1 points in each of our cells, which integrate the
     * square of a spline. */
    const hsg_problem coarser = hsg_trial_problem(trial, level - 1);
    const hsg_ensemble uniform = {hsg_function_one(),       1,   count, HSG_RUNS,
                                  (size_t)level * HSG_RUNS, true};
    const hsg_norm *norm = hsg_trial_norm(trial, &coarser, SIZE_MAX);
    double *values = hsg_ensemble_run(trial, level, &uniform, norm->probes.x, norm->probes.count);
    noise[HSG_DENSITY] = noise[HSG_FIELD] = (hsg_noise){0};
    for (size_t run = 0; run < HSG_RUNS; run++)
        add_run(norm, values, run, noise);
}
