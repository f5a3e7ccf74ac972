/* Density maps at the end of a run: Figures 4 and 6. Densities are in units of their mean. */
#include "app/paper/results.h"
#include "app/simulation/map.h"
#include "app/simulation/study.h"
#include "verify/measure/modes.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double error; /* NaN without an exact solution */
    double mode4;
    double density[]; /* a row for each y, rising */
} picture;

static bool tell_step(void *context, const hsg_diagnostics *now)
{
    app_measurement *measurement = context;
    app_measurement_tell(measurement, (double)now->step / fmax(1, (double)hsg_case_steps(
                                                                      &measurement->model->setup)));
    return true;
}

/* The particles mix, so they are sorted anew from time to time. */
static hsg_status run_to_map(app_measurement *measurement, hsg_solver *solver, hsg_plasma *plasma,
                             hsg_probes *map, hsg_error *error)
{
    enum { STEPS_A_SORT = 125 };
    const hsg_case *setup = &measurement->model->setup;
    hsg_job job = {.plasma = plasma, .observer = {tell_step, measurement}};
    while (!job.probes) {
        const int64_t left = hsg_case_steps(setup) - plasma->step;
        job.steps = left > STEPS_A_SORT ? STEPS_A_SORT : left;
        job.probes = left > STEPS_A_SORT ? NULL : map;
        app_sort_by_tile(plasma, &setup->problem.scheme.box);
        HSG_TRY(hsg_solver_answer(solver, &job, error));
    }
    return HSG_OK;
}

static hsg_status make_picture(app_measurement *measurement, void *result, hsg_error *error)
{
    picture *made = result;
    const hsg_model *model = measurement->model;
    const hsg_case *setup = &model->setup;
    const size_t pixels = (size_t)measurement->scan->pixels;
    hsg_solver *solver = NULL;
    hsg_plasma plasma = {0};
    hsg_probes map = {0};
    HSG_TRY(hsg_solver_open(&solver, measurement->paper->backend, &setup->problem, error));
    hsg_status status = app_map_alloc(&map, &setup->problem, pixels, error);
    if (!status)
        status = hsg_plasma_start(&plasma, model, (uint64_t)setup->seed, error);
    if (!status)
        status = run_to_map(measurement, solver, &plasma, &map, error);
    hsg_case_errors errors = {.density = NAN};
    if (!status && measurement->exact.model)
        status = app_study_errors(&measurement->exact, solver, (hsg_job){.plasma = &plasma},
                                  &errors, error);
    if (!status) {
        made->error = errors.density;
        made->mode4 =
            hsg_vortex_amplitude(&plasma.species[0].particles, &setup->problem.scheme.box, 4);
        for (size_t k = 0; k < map.count; k++)
            made->density[k] = map.density[k] / model->density[0].mean;
    }
    hsg_probes_free(&map);
    hsg_plasma_free(&plasma);
    hsg_solver_free(solver);
    return status;
}

/* Signed 16-bit multiples of `unit`, low byte first: finer than a picture shows, and small enough
 * to keep with the source. */
static hsg_status save(const double *density, size_t count, double unit, const char *folder,
                       const char *name, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, name, error));
    for (size_t k = 0; k < count; k++) {
        const uint16_t bits = (uint16_t)lround(density[k] / unit);
        fputc(bits & 0xff, output.stream);
        fputc(bits >> 8, output.stream);
    }
    return hsg_output_close(&output, error);
}

static hsg_status add_row(app_measurement *measurement, const picture *made, size_t count,
                          app_expectation expected, hsg_error *error)
{
    const hsg_case *setup = &measurement->model->setup;
    const hsg_value_range range = app_map_range(made->density, count);
    double deficit = 0;
    for (size_t k = 0; k < count; k++)
        deficit -= fmin(made->density[k], 0);
    const double unit = fmax(fmax(range.high, -range.low), 1) / INT16_MAX;
    char name[HSG_CSV_CELL];
    snprintf(name, sizeof name, "%s-%s-%s-p%d-n%d.i16", measurement->figure,
             measurement->scan->name, hsg_method_name(setup->problem.scheme.method),
             setup->problem.scheme.degree, setup->problem.scheme.level);
    hsg_csv_row row = app_results_row(measurement);
    app_results_number(&row, "particles", (double)setup->count);
    app_results_number(&row, "density_l2", made->error);
    app_results_number(&row, "density_expected",
                       app_expected_error(expected, (double)setup->count));
    app_results_number(&row, "least", range.low);
    app_results_number(&row, "greatest", range.high);
    app_results_number(&row, "negative_charge", deficit / (double)count);
    app_results_number(&row, "mode4", made->mode4);
    app_results_number(&row, "length_x", setup->problem.scheme.box.length[0]);
    app_results_number(&row, "length_y", setup->problem.scheme.box.length[1]);
    app_results_number(&row, "pixels", measurement->scan->pixels);
    app_results_number(&row, "unit", unit);
    hsg_csv_add(&row, "map", "%s", name);
    app_results_add(measurement, &row);
    return save(made->density, count, unit, measurement->paper->folder, name, error);
}

hsg_status app_paper_map(app_measurement *measurement, hsg_error *error)
{
    const size_t count = (size_t)pow(measurement->scan->pixels, 2);
    const size_t size = sizeof(picture) + count * sizeof(double);
    picture *made = malloc(size);
    if (!made)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a map of %zu pixels", count);
    app_expectation expected = {NAN, NAN};
    hsg_status status = app_piece(measurement, "map", make_picture, made, size, error);
    if (!status && measurement->exact.model)
        status = app_expect_density(measurement, &expected, error);
    if (!status)
        status = add_row(measurement, made, count, expected, error);
    free(made);
    return status;
}
