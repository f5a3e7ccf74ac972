#include "verify/case/model.h"

#include <math.h>
#include <stdlib.h>

enum { MESH_BITS = 18 };

static double density_at(const void *context, const double *x)
{
    const hsg_species_density *density = context;
    return density->scale * hsg_formula_at(density->formula, x);
}

hsg_function hsg_model_density(const hsg_model *model, size_t species)
{
    return (hsg_function){density_at, &model->density[species]};
}

static hsg_status refuse_value(const hsg_case_species *species, hsg_name place, double value,
                               hsg_error *error)
{
    return HSG_FAIL(
        error, HSG_INVALID, "species.%s.density is %g at %s%s", species->name, value, place.text,
        isfinite(value) ? "; a negative density needs particles.placement = uniform" : "");
}

/* In cells. The midpoint rule is exact to round-off for a density that is smooth and periodic.
 * Between walls it has order 2, so there each pair of cells takes its two Gauss points. */
static double mesh_point(const hsg_problem *problem, int axis, size_t cell)
{
    if (hsg_problem_is_periodic(problem, axis))
        return (double)cell + 0.5;
    return (double)(cell | 1) + (cell % 2 ? 1 : -1) / sqrt(3);
}

/* Along the axes that the formula uses. */
static hsg_status average(hsg_species_density *density, const hsg_case *setup,
                          const hsg_case_species *species, hsg_error *error)
{
    const hsg_box *box = &setup->problem.scheme.box;
    int axes = 0;
    for (int j = 0; j < box->dimension; j++)
        axes += hsg_formula_uses(density->formula, j);
    const size_t side = axes ? (size_t)1 << (MESH_BITS / axes) : 1;
    const size_t count = axes ? (size_t)1 << MESH_BITS : 1;
    long double sum = 0;
    for (size_t i = 0; i < count; i++) {
        double x[HSG_MAX_DIMENSION] = {0};
        size_t rest = i;
        for (int j = 0; j < box->dimension; j++)
            if (hsg_formula_uses(density->formula, j)) {
                x[j] = mesh_point(&setup->problem, j, rest % side) / (double)side * box->length[j];
                rest /= side;
            }
        const double value = hsg_formula_at(density->formula, x);
        if (!isfinite(value) || (value < 0 && setup->placement == HSG_EQUAL_WEIGHTS))
            return refuse_value(species, hsg_problem_point_name(&setup->problem, x), value, error);
        sum += value;
        density->peak = fmax(density->peak, fabs(value));
    }
    density->mean = (double)(sum / (long double)count);
    return HSG_OK;
}

static hsg_status prepare(hsg_species_density *density, const hsg_case *setup,
                          const hsg_case_species *species, hsg_error *error)
{
    HSG_TRY(hsg_formula_alloc(&density->formula, species->density, &setup->problem, error));
    hsg_status status = HSG_OK, surveyed = HSG_OK;
    hsg_error cause;
#pragma omp parallel sections
    {
        status = average(density, setup, species, error);
#pragma omp section
        surveyed = hsg_survey_take(&density->survey, density->formula, &setup->problem, &cause);
    }
    if (status != HSG_OK || surveyed != HSG_OK)
        return status != HSG_OK ? status : HSG_FAIL(error, surveyed, "%s", cause.message);
    const hsg_survey *survey = &density->survey;
    if (fabs(density->mean - survey->mean) > HSG_NOTABLE_SHARE * survey->mean_magnitude &&
        survey->narrow_share > 0) { /* the mesh is too coarse for this density */
        density->mean = survey->mean;
        density->peak = fmax(survey->high, -survey->low);
    }
    if (!(density->mean > 1e-12 * density->peak) || !isfinite(density->mean))
        return HSG_FAIL(
            error, HSG_INVALID, "species.%s.density must have a positive mean, not %g%s",
            species->name, density->mean,
            density->mean == 0 || survey->narrow_share > 0 ? "; is it too narrow to be found?"
                                                           : "");
    density->scale = species->mean_density > 0 ? species->mean_density / density->mean : 1;
    density->mean *= density->scale;
    density->peak *= density->scale;
    return HSG_OK;
}

hsg_status hsg_model_alloc(hsg_model **model, const hsg_case *setup, hsg_error *error)
{
    *model = NULL;
    hsg_model *fresh = calloc(1, sizeof *fresh);
    if (!fresh)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the case");
    fresh->setup = *setup;
    hsg_status status = HSG_OK;
    for (size_t s = 0; status == HSG_OK && s < setup->species_count; s++) {
        const double mean = setup->manufactured.mean_density;
        const double amplitude = s == 0 ? fabs(setup->manufactured.amplitude) : 0;
        if (setup->is_manufactured)
            fresh->density[s] = (hsg_species_density){.mean = mean, .peak = mean * (1 + amplitude)};
        else
            status = prepare(&fresh->density[s], setup, &setup->species[s], error);
    }
    if (status == HSG_OK)
        *model = fresh;
    else
        hsg_model_free(fresh);
    return status;
}

void hsg_model_free(hsg_model *model)
{
    for (size_t s = 0; model && s < model->setup.species_count; s++)
        hsg_formula_free(model->density[s].formula);
    free(model);
}

hsg_share hsg_share_part(hsg_share whole, int part, int parts)
{
    const size_t each = whole.count / (size_t)parts;
    const size_t extra = whole.count % (size_t)parts;
    const size_t k = (size_t)part;
    return (hsg_share){whole.first + k * each + (k < extra ? k : extra), each + (k < extra)};
}

hsg_share hsg_share_all(const hsg_case *setup)
{
    return (hsg_share){0, (size_t)setup->count};
}

double hsg_plasma_bytes(const hsg_case *setup, hsg_share share)
{
    const int values = 2 * setup->problem.scheme.box.dimension + 1 + setup->is_manufactured;
    return (double)share.count * (double)setup->species_count * values * sizeof(double);
}

hsg_status hsg_plasma_alloc(hsg_plasma *plasma, const hsg_model *model, hsg_share share,
                            hsg_error *error)
{
    const hsg_case *setup = &model->setup;
    *plasma = (hsg_plasma){.dt = setup->dt};
    for (int j = 0; j < 3; j++)
        plasma->magnetic_field[j] = setup->magnetic_field[j];
    plasma->species = calloc(setup->species_count, sizeof *plasma->species);
    if (!plasma->species)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the species");
    plasma->species_count = setup->species_count;
    for (size_t s = 0; s < setup->species_count; s++) {
        hsg_species *species = &plasma->species[s];
        species->charge = hsg_case_solver_charge(setup, s);
        species->mass = setup->species[s].mass / setup->permittivity; /* as the charge is */
        species->source = setup->is_manufactured ? &setup->manufactured : NULL;
        HSG_TRY(hsg_particles_alloc(&species->particles, setup->problem.scheme.box.dimension,
                                    share.count, species->source ? HSG_WITH_SOURCE : HSG_MOVING,
                                    error));
    }
    return HSG_OK;
}

void hsg_plasma_free(hsg_plasma *plasma)
{
    for (size_t s = 0; s < plasma->species_count; s++)
        hsg_particles_free(&plasma->species[s].particles);
    free(plasma->species);
    *plasma = (hsg_plasma){0};
}
