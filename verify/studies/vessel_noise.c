/* The density's noise peaks sharply on the walls. The random probes of the periodic claims would
 * often miss those peaks, so the variance is integrated by Gauss's rule. */
#include "verify/exact/grounded_noise.h"
#include "verify/measure/bias.h"
#include "verify/measure/points.h"
#include "verify/studies/noise_study.h"
#include "verify/studies/vessel.h"

#include <stdlib.h>

/* The periodic bound, and a factor for the peaks on each pair of walls. A test confirms it. */
double hsg_vessel_kurtosis(const hsg_problem *problem)
{
    const int d = problem->scheme.box.dimension;
    int walled = 0;
    for (int j = 0; j < d; j++)
        walled += !hsg_problem_is_periodic(problem, j);
    return pow(1.25, d) * pow(1 + problem->scheme.degree / 4., walled);
}

static hsg_status draw_run(const hsg_trial *trial, int level, size_t run, hsg_particles *particles)
{
    const hsg_population uniform = {.box = trial->problem.scheme.box,
                                    .density = hsg_function_one(),
                                    .placement = HSG_UNIFORM_POSITIONS};
    const hsg_draw draw = {HSG_RANDOM, trial->options->seed, (size_t)level * HSG_RUNS + run,
                           particles->count, 0};
    const hsg_status status = hsg_population_draw(&uniform, &draw, particles, trial->error);
    const int d = uniform.box.dimension;
    for (size_t s = 0; s < particles->count; s++) {
        hsg_vector x = hsg_vector_get(particles->x, d, s);
        hsg_problem_place(&trial->problem, x.at, x.at);
        hsg_vector_put(x, particles->x, d, s);
    }
    return status;
}

/* The density's mean is known to be 1, so a wrong one counts as noise. The field's is found by
 * Welford's update. */
static void add_run(const hsg_norm *norm, size_t run, double *mean, double *variance)
{
    for (size_t i = 0; i < norm->probes.count; i++) {
        variance[HSG_DENSITY] += norm->weight[i] * pow(norm->probes.density[i] - 1, 2) / HSG_RUNS;
        for (int j = 0; j < norm->dimension; j++, mean++) {
            const double field = norm->probes.field[j][i], step = field - *mean;
            *mean += step / (double)(run + 1);
            variance[HSG_FIELD] += norm->weight[i] * step * (field - *mean) / (HSG_RUNS - 1);
        }
    }
}

static hsg_status measure(const hsg_trial *trial, const hsg_problem *problem, double *variance)
{
    const hsg_scheme *scheme = &problem->scheme;
    const int d = scheme->box.dimension;
    hsg_error *error = trial->error;
    hsg_solver *solver = NULL;
    hsg_particles particles = {0};
    /* The halves of the next coarser cells are ours, and p + 1 points integrate a spline's square.
     */
    const hsg_problem coarser = hsg_trial_problem(trial, scheme->level - 1);
    hsg_norm norm;
    hsg_status status = hsg_norm_alloc(&norm, &coarser, SIZE_MAX, error);
    double *mean = calloc((size_t)d * norm.probes.count + 1, sizeof *mean);
    if (!status)
        status = mean ? hsg_solver_open(&solver, trial->backend, problem, error)
                      : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for an ensemble");
    if (!status)
        status = hsg_particles_alloc(&particles, d, HSG_NOISE_PARTICLES, HSG_AT_REST, error);
    for (size_t run = 0; run < HSG_RUNS && !status; run++) {
        status = draw_run(trial, scheme->level, run, &particles);
        if (!status)
            status = hsg_solver_deposit(solver, &particles, 1, &norm.probes, error);
        if (!status)
            add_run(&norm, run, mean, variance);
    }
    free(mean);
    hsg_norm_free(&norm);
    hsg_particles_free(&particles);
    hsg_solver_free(solver);
    return status;
}

static bool add_level(hsg_trial *trial, int level, hsg_noise_curve *curves)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    /* The field's noise is more even than the density's. */
    const double by_particles =
        (hsg_vessel_kurtosis(&problem) - 1) / (HSG_NOISE_PARTICLES * HSG_RUNS);
    double variance[2] = {0};
    if (!hsg_trial_record(trial, measure(trial, &problem, variance)))
        return false;
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        hsg_exact_noise exact;
        if (!hsg_trial_record(trial, hsg_grounded_noise(&problem, quantity, &exact, trial->error)))
            return false;
        /* The plot's bars: how far one run should stray. */
        const double scatter = sqrt(variance[quantity] * exact.modes.squares / 2);
        hsg_noise_point *point = &curves[quantity].point[curves[quantity].count++];
        *point = (hsg_noise_point){.level = level,
                                   .count = HSG_NOISE_PARTICLES,
                                   .measured = {.variance = variance[quantity], .scatter = scatter},
                                   .expected = exact.variance / HSG_NOISE_PARTICLES,
                                   .chance = hsg_noise_chance(exact.modes, by_particles)};
        char id[32];
        HSG_WRITE(id, "level-%d-%s", level, hsg_quantity_name(quantity));
        hsg_noise_check_value(trial, id, point);
    }
    return true;
}

void hsg_vessel_judge_noise(hsg_trial *trial, hsg_vessel_kind kind)
{
    const hsg_variant *variant = &trial->variant;
    trial->problem = hsg_grounded_problem(kind, &trial->problem.scheme);
    const int finest = (variant->method == HSG_SPARSE ? 7 : 6) - variant->dimension;
    hsg_noise_curve curves[2] = {0};
    /* Below level d, the sparse space of degree 1 has no function that vanishes on all walls. */
    for (int level = finest - (variant->dimension == 3 ? 1 : 2); level <= finest; level++)
        if (!add_level(trial, level, curves))
            return;
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        const char *name = hsg_quantity_name(quantity);
        hsg_axes axes = {.x_label = "mesh size h", .log_x = true, .log_y = true};
        HSG_WRITE(axes.id, "noise-%s-%s-%dd", hsg_vessel_name(kind), name, variant->dimension);
        HSG_WRITE(axes.title,
                  "Noise of the %s in a grounded %s, %dD, N = %d (thin lines: exact expectation)",
                  name, hsg_vessel_name(kind), variant->dimension, HSG_NOISE_PARTICLES);
        HSG_WRITE(axes.y_label, "standard deviation of the %s, L² norm", name);
        hsg_noise_plot(trial, &axes, &curves[quantity], false);
    }
}
