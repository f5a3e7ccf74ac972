#include "verify/case/exact.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A field this far below that of the unbalanced charges is round-off, as sin(pi) is. */
static const double VANISHING = 1e-12;

/* A kink or a jump has infinitely many modes; no Gauss rule would resolve them all. */
static const double MAX_WAVENUMBER = 2 * HSG_PI * 128;

/* At a drawn point. */
static double total_charge(const void *context, const double *x)
{
    const hsg_model *model = context;
    double sum = 0;
    for (size_t s = 0; s < model->setup.species_count; s++) {
        const hsg_function density = hsg_model_density(model, s);
        sum += hsg_case_solver_charge(&model->setup, s) * density.at(density.context, x);
    }
    return sum;
}

static double at_cartesian(const hsg_model *model, hsg_function density, const double *x)
{
    hsg_vector point = {{0}};
    memcpy(point.at, x, (size_t)model->setup.problem.scheme.box.dimension * sizeof *x);
    return density.at(density.context, hsg_problem_unplace(&model->setup.problem, point).at);
}

static double first_density(const void *context, const double *x)
{
    const hsg_model *model = ((const hsg_exact *)context)->model;
    return at_cartesian(model, hsg_model_density(model, 0), x);
}

static double charge_density(const void *context, const double *x)
{
    const hsg_model *model = ((const hsg_exact *)context)->model;
    return at_cartesian(model, (hsg_function){total_charge, model}, x);
}

static void spectral_field(const void *context, const double *x, double *field)
{
    const hsg_exact *exact = context;
    if (exact->walled.potential)
        hsg_walled_field_at(&exact->walled, x, field);
    else
        hsg_fourier_field_at(&exact->fourier, x, field);
}

/* Whether any of the species [first, end) varies, and along which axes. */
static bool varies(const hsg_model *model, size_t first, size_t end, bool *along)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        along[j] = false;
        for (size_t s = first; s < end; s++)
            along[j] |= hsg_formula_uses(model->density[s].formula, j);
    }
    return along[0] || along[1] || along[2];
}

typedef struct {
    const hsg_problem *problem;
    hsg_function density;
} walled_density;

/* The density at L sin^2(pi x / L) along each axis with walls. It is periodic, and as smooth. */
static double periodic_extension(const void *context, const double *x)
{
    const walled_density *self = context;
    const hsg_box *box = &self->problem->scheme.box;
    double in_box[HSG_MAX_DIMENSION] = {0};
    for (int j = 0; j < box->dimension; j++) {
        const double length = box->length[j];
        in_box[j] = hsg_problem_is_periodic(self->problem, j)
                        ? x[j]
                        : length * pow(sin(HSG_PI * x[j] / length), 2);
    }
    return self->density.at(self->density.context, in_box);
}

/* Raises exact->wavenumber to that of a density, and leaves its series in exact->fourier. */
static hsg_status analyse(hsg_exact *exact, hsg_function density, const bool *along,
                          hsg_error *error)
{
    const hsg_problem *problem = &exact->model->setup.problem;
    const walled_density walled = {problem, density};
    hsg_fourier_field_free(&exact->fourier);
    const hsg_status status = hsg_fourier_field_alloc(
        &exact->fourier, &problem->scheme.box,
        hsg_problem_has_walls(problem) ? (hsg_function){periodic_extension, &walled} : density,
        along, error);
    exact->wavenumber = fmin(fmax(exact->wavenumber, exact->fourier.wavenumber), MAX_WAVENUMBER);
    return status;
}

hsg_status hsg_exact_alloc(hsg_exact *exact, const hsg_model *model, double time, hsg_error *error)
{
    const hsg_case *setup = &model->setup;
    *exact = (hsg_exact){.model = model, .moment = {setup->manufactured, time}};
    if (setup->is_manufactured)
        return HSG_OK;
    if (time != 0)
        return HSG_FAIL(error, HSG_INVALID, "the case has no exact solution at t = %g", time);
    bool along[HSG_MAX_DIMENSION];
    if (setup->species_count > 1 || setup->species[0].charge == 0) {
        /* The first density may have modes that cancel in the charge. */
        varies(model, 0, 1, along);
        HSG_TRY(analyse(exact, hsg_model_density(model, 0), along, error));
    }
    varies(model, 0, setup->species_count, along);
    const hsg_function charge = {total_charge, model};
    HSG_TRY(analyse(exact, charge, along, error));
    exact->uncertainty = exact->fourier.uncertainty;
    if (hsg_problem_has_walls(&setup->problem)) {
        hsg_fourier_field_free(&exact->fourier);
        HSG_TRY(hsg_walled_field_alloc(&exact->walled, &setup->problem, charge, along, error));
        exact->uncertainty = exact->walled.uncertainty;
    }
    return HSG_OK;
}

void hsg_exact_free(hsg_exact *exact)
{
    hsg_fourier_field_free(&exact->fourier);
    hsg_walled_field_free(&exact->walled);
    hsg_norm_free(&exact->tabulated);
    free(exact->values);
    exact->values = NULL;
}

hsg_solution hsg_exact_solution(const hsg_exact *exact)
{
    if (exact->model->setup.is_manufactured)
        return hsg_solution_manufactured(&exact->moment);
    return (hsg_solution){{first_density, exact}, spectral_field, exact->wavenumber};
}

bool hsg_exact_has_other_sources(const hsg_exact *exact)
{
    const hsg_case *setup = &exact->model->setup;
    bool along[HSG_MAX_DIMENSION];
    if (hsg_problem_has_walls(&setup->problem)) /* no background cancels a uniform species */
        return setup->species_count > 1;
    return !setup->is_manufactured && varies(exact->model, 1, setup->species_count, along);
}

hsg_solution hsg_exact_charge(const hsg_exact *exact)
{
    return (hsg_solution){{charge_density, exact}, spectral_field, exact->wavenumber};
}

hsg_case_errors hsg_exact_relative(const hsg_exact *exact, const hsg_errors *errors)
{
    const hsg_case *setup = &exact->model->setup;
    double side = INFINITY;
    for (int j = 0; j < setup->problem.scheme.box.dimension; j++)
        side = fmin(side, setup->problem.scheme.box.length[j]);
    double scale = 0;
    for (size_t s = 0; s < setup->species_count; s++)
        scale += fabs(hsg_case_solver_charge(setup, s)) * exact->model->density[s].mean * side /
                 (2 * HSG_PI);
    const hsg_distance *field = &errors->field;
    return (hsg_case_errors){
        .density = errors->density.error_l2 / errors->density.exact_l2,
        .field = field->exact_l2 > VANISHING * scale ? field->error_l2 / field->exact_l2 : NAN,
        .field_absolute = field->error_l2};
}

static bool is_tabulated(const hsg_exact *exact, const hsg_norm *norm)
{
    const hsg_probes *own = &exact->tabulated.probes;
    bool same = exact->values && own->count == norm->probes.count;
    for (int j = 0; same && j < norm->dimension; j++)
        same = memcmp(own->x[j], norm->probes.x[j], own->count * sizeof(double)) == 0;
    return same;
}

hsg_status hsg_exact_tabulate(hsg_exact *exact, const hsg_problem *problem, size_t budget,
                              hsg_error *error)
{
    hsg_norm norm;
    const hsg_status status = hsg_norm_alloc(&norm, problem, budget, error);
    if (status != HSG_OK || is_tabulated(exact, &norm)) {
        hsg_norm_free(&norm);
        return status;
    }
    hsg_norm_free(&exact->tabulated);
    exact->tabulated = norm;
    free(exact->values);
    exact->values = calloc(norm.probes.count, sizeof *exact->values);
    if (!exact->values)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu probes", norm.probes.count);
    const hsg_solution solution = hsg_exact_solution(exact);
#pragma omp parallel for
    for (size_t i = 0; i < norm.probes.count; i++)
        hsg_solution_at(&solution, hsg_vector_get(norm.probes.x, norm.dimension, i).at,
                        &exact->values[i]);
    return HSG_OK;
}

hsg_case_errors hsg_exact_errors(const hsg_exact *exact, const hsg_norm *norm)
{
    const hsg_solution solution = hsg_exact_solution(exact);
    const hsg_errors measured =
        hsg_norm_errors_from(norm, &solution, is_tabulated(exact, norm) ? exact->values : NULL);
    return hsg_exact_relative(exact, &measured);
}
