/* Errors against h: Figures 1, 2, 3 and 5. */
#include "app/paper/results.h"
#include "app/simulation/study.h"
#include "io/machine.h"
#include "verify/exact/noise.h"
#include "verify/measure/bias.h"

#include <math.h>
#include <string.h>

static hsg_status measure_bias(const app_measurement *measurement, size_t probes, hsg_errors *bias,
                               hsg_error *error)
{
    const hsg_case *setup = &measurement->model->setup;
    const hsg_backend *backend = measurement->paper->backend;
    hsg_solution solution = hsg_exact_solution(&measurement->exact);
    if (measurement->extra != APP_FIELD_ERRORS || !setup->is_manufactured)
        solution.field = NULL;
    HSG_TRY(hsg_require_memory(app_study_bias_bytes(&measurement->exact, backend, &setup->problem),
                               "method.level", error));
    return hsg_bias_measure(backend, &setup->problem, &solution, hsg_case_solver_charge(setup, 0),
                            HSG_EXACT_LOAD, probes, bias, error);
}

static hsg_status make_bias(app_measurement *measurement, void *result, hsg_error *error)
{
    return measure_bias(measurement, APP_BIAS_PROBES, result, error);
}

hsg_status app_paper_bias(app_measurement *measurement, hsg_error *error)
{
    hsg_errors bias;
    HSG_TRY(app_piece(measurement, "bias", make_bias, &bias, sizeof bias, error));
    const hsg_case_errors relative = hsg_exact_relative(&measurement->exact, &bias);
    hsg_csv_row row = app_results_row(measurement);
    app_results_number(&row, "density_bias", relative.density);
    app_results_number(&row, "field_bias", relative.field);
    app_results_add(measurement, &row);
    return HSG_OK;
}

/* The terms of the identity in verify/exact/noise.h, in the norm of the runs. */
typedef struct {
    hsg_errors bias;
    double second_moment;
} noise_terms;

/* Manufactured particles stay uniform, and their weights follow the density, as long as the field
 * is too weak to matter. So the expectation for a fresh draw holds through the time loop. */
static hsg_status make_terms(app_measurement *measurement, void *result, hsg_error *error)
{
    noise_terms *terms = result;
    const hsg_case *setup = &measurement->model->setup;
    const hsg_scheme *scheme = &setup->problem.scheme;
    const hsg_placement placement =
        setup->is_manufactured ? HSG_UNIFORM_POSITIONS : setup->placement;
    HSG_TRY(measure_bias(measurement, APP_TOTAL_PROBES, &terms->bias, error));
    return hsg_noise_second_moment(scheme, hsg_exact_solution(&measurement->exact).density,
                                   placement, &terms->second_moment, error);
}

static app_expectation expectation_of(const app_measurement *measurement, const hsg_distance *bias,
                                      double second_moment)
{
    const double variance = (second_moment - pow(bias->found_l2, 2)) / pow(bias->exact_l2, 2);
    return (app_expectation){bias->error_l2 / bias->exact_l2,
                             measurement->model->setup.sampling == HSG_RANDOM ? variance : NAN};
}

double app_expected_error(app_expectation expectation, double count)
{
    return sqrt(pow(expectation.bias, 2) + expectation.variance / count);
}

hsg_status app_expect_density(app_measurement *measurement, app_expectation *density,
                              hsg_error *error)
{
    noise_terms terms;
    HSG_TRY(app_piece(measurement, "density terms", make_terms, &terms, sizeof terms, error));
    *density = expectation_of(measurement, &terms.bias.density, terms.second_moment);
    return HSG_OK;
}

static hsg_status make_trace(app_measurement *measurement, void *result, hsg_error *error)
{
    return hsg_noise_of_field(&measurement->model->setup.problem.scheme, result, error);
}

/* Both species add noise: the uniform particles' trace, times the mean square of each density.
 * That takes a particle's field to be as strong wherever the density's own wave puts it, which is
 * exact on a full grid and nearly so on a sparse one. */
static hsg_status expect_both(app_measurement *measurement, app_expectation *density,
                              app_expectation *field, hsg_error *error)
{
    noise_terms terms;
    double trace;
    HSG_TRY(app_piece(measurement, "terms", make_terms, &terms, sizeof terms, error));
    HSG_TRY(app_piece(measurement, "trace", make_trace, &trace, sizeof trace, error));
    const double ions = measurement->model->density[1].mean,
                 electrons = terms.bias.density.exact_l2;
    *density = expectation_of(measurement, &terms.bias.density, terms.second_moment);
    *field = expectation_of(measurement, &terms.bias.field,
                            trace * (electrons * electrons + ions * ions));
    if (isnan(hsg_exact_relative(&measurement->exact, &terms.bias).field))
        *field = (app_expectation){NAN, NAN};
    return HSG_OK;
}

static void copy_values(double *to, const double *from, size_t count)
{
    if (from)
        memcpy(to, from, count * sizeof *to);
}

/* All the schemes of a scan start from the same particles, which are drawn once. */
static hsg_status start_from_copy(app_measurement *measurement, hsg_plasma *plasma,
                                  hsg_error *error)
{
    const hsg_model *model = measurement->model;
    hsg_plasma *drawn = &measurement->drawn;
    const double most_kept = 256e6; /* bytes: a copy must not be what exhausts the memory */
    if (hsg_plasma_bytes(&model->setup, hsg_share_all(&model->setup)) > most_kept)
        return hsg_plasma_start(plasma, model, (uint64_t)model->setup.seed, error);
    if (!drawn->species) {
        HSG_TRY(hsg_plasma_start(drawn, model, (uint64_t)model->setup.seed, error));
        app_sort_by_tile(drawn, &model->setup.problem.scheme.box);
    }
    HSG_TRY(hsg_plasma_alloc(plasma, model, hsg_share_all(&model->setup), error));
    for (size_t s = 0; s < drawn->species_count; s++) {
        const hsg_particles *from = &drawn->species[s].particles,
                            *to = &plasma->species[s].particles;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
            copy_values(to->x[j], from->x[j], from->count);
            copy_values(to->v[j], from->v[j], from->count);
        }
        copy_values(to->weight, from->weight, from->count);
        copy_values(to->volume, from->volume, from->count);
    }
    return HSG_OK;
}

/* Several runs share out the threads; a single one has them all. */
static hsg_status make_sample(app_measurement *measurement, void *result, hsg_error *error)
{
    const hsg_problem *problem = &measurement->model->setup.problem;
    const hsg_backend *backend = measurement->paper->backend;
    app_ensemble_errors *sample = result;
    HSG_TRY(hsg_exact_tabulate(&measurement->exact, problem, APP_TOTAL_PROBES, error));
    if (measurement->seeds > 1)
        return app_study_ensemble(&measurement->exact, backend, problem, measurement->seeds, NULL,
                                  (hsg_progress){0}, sample, error);
    hsg_solver *solver = NULL;
    hsg_plasma plasma = {0};
    HSG_TRY(hsg_solver_open(&solver, backend, problem, error));
    hsg_status status = start_from_copy(measurement, &plasma, error);
    if (!status)
        status = app_study_run(&measurement->exact, solver, &plasma, &sample->mean, error);
    hsg_plasma_free(&plasma);
    hsg_solver_free(solver);
    sample->deviation = (hsg_case_errors){0};
    return status;
}

hsg_status app_paper_error(app_measurement *measurement, hsg_error *error)
{
    const bool with_field = measurement->extra == APP_FIELD_ERRORS;
    const double count = (double)measurement->model->setup.count;
    app_expectation density, field = {NAN, NAN};
    app_ensemble_errors sample;
    if (with_field && measurement->model->setup.is_manufactured)
        HSG_TRY(expect_both(measurement, &density, &field, error));
    else
        HSG_TRY(app_expect_density(measurement, &density, error));
    HSG_TRY(app_piece(measurement, "runs", make_sample, &sample, sizeof sample, error));
    hsg_csv_row row = app_results_row(measurement);
    app_results_number(&row, "particles", count);
    app_results_number(&row, "seeds", (double)measurement->seeds);
    app_results_number(&row, "density_l2", sample.mean.density);
    app_results_number(&row, "density_sd", sample.deviation.density);
    app_results_number(&row, "density_expected", app_expected_error(density, count));
    app_results_number(&row, "density_bias", density.bias);
    if (with_field) {
        app_results_number(&row, "field_l2", sample.mean.field);
        app_results_number(&row, "field_sd", sample.deviation.field);
        app_results_number(&row, "field_expected", app_expected_error(field, count));
        app_results_number(&row, "field_bias", field.bias);
    }
    app_results_add(measurement, &row);
    return HSG_OK;
}
