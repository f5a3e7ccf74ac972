#include "ref/particles/fields.h"
#include "ref/nodal/nodal.h"
#include "ref/vector.h"

#include <stdlib.h>
#include <string.h>

hsg_status hsg_fields_alloc(hsg_fields *fields, const hsg_scheme *scheme, const hsg_domain *domain,
                            hsg_error *error)
{
    *fields = (hsg_fields){0};
    const hsg_status status = hsg_space_alloc(&fields->space, scheme, domain, error);
    if (status)
        return status;
    const size_t size = fields->space.size;
    fields->sums = calloc(size, sizeof *fields->sums);
    fields->load = calloc(size, (3 + HSG_MAX_DIMENSION) * sizeof(double)); /* and those below */
    if (!fields->sums || !fields->load)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the %zu nodes of level %d", size,
                        scheme->level);
    fields->density = fields->load + size;
    fields->potential = fields->load + 2 * size;
    for (size_t j = 0; j < HSG_MAX_DIMENSION; j++)
        fields->field[j] = fields->load + (3 + j) * size;
    return hsg_method_is_galerkin(scheme->method)
               ? hsg_galerkin_alloc(&fields->galerkin, &fields->space, error)
               : HSG_OK;
}

void hsg_fields_free(hsg_fields *fields)
{
    hsg_space_free(&fields->space);
    hsg_galerkin_free(&fields->galerkin);
    free(fields->sums);
    free(fields->load);
    *fields = (hsg_fields){0};
}

/* Load vector: f_i = <rho_N, phi_i> = sum_s w_s phi_i(x_s). */
static hsg_status assemble_load(hsg_fields *fields, const hsg_particles *particles,
                                hsg_error *error)
{
    const hsg_space *space = &fields->space;
    memset(fields->sums, 0, space->size * sizeof *fields->sums);
    for (size_t s = 0; s < particles->count; s++) {
        const hsg_vector x = hsg_vector_get(particles->x, space->scheme.box.dimension, s);
        const double weight = particles->weight[s];
        if (!hsg_vector_is_finite(x) || !isfinite(weight))
            return HSG_FAIL(error, HSG_NUMERICAL,
                            "the position or weight of particle %zu is not finite", s);
        const hsg_support support = hsg_space_support(space, x);
        for (const hsg_term *phi = support.term; phi < support.term + support.count; phi++)
            hsg_sum_add(&fields->sums[phi->index], weight * phi->value);
    }
    for (size_t i = 0; i < space->size; i++)
        fields->load[i] = fields->sums[i].value;
    return HSG_OK;
}

/* The right-hand side of Poisson's equation, sum over species of q f, into fields->potential. */
static hsg_status assemble_charge(hsg_fields *fields, const hsg_job *job, hsg_error *error)
{
    const size_t size = fields->space.size;
    memset(fields->potential, 0, size * sizeof(double));
    for (size_t k = 0; k < job->plasma->species_count; k++) {
        const hsg_species *species = &job->plasma->species[k];
        const hsg_status status = assemble_load(fields, &species->particles, error);
        if (status)
            return status;
        if (job->ranks.sum)
            job->ranks.sum(job->ranks.context, fields->load, size);
        for (size_t i = 0; i < size; i++)
            fields->potential[i] += species->charge * fields->load[i];
        if (job->probes && job->probes->species == k)
            memcpy(fields->density, fields->load, size * sizeof(double));
    }
    for (size_t i = 0; i < size; i++)
        if (!isfinite(fields->potential[i]))
            return HSG_FAIL(error, HSG_NUMERICAL, "the charge density is not finite");
    return HSG_OK;
}

hsg_status hsg_fields_solve(hsg_fields *fields, const hsg_job *job, hsg_error *error)
{
    const hsg_space *space = &fields->space;
    hsg_status status = assemble_charge(fields, job, error);
    if (status)
        return status;
    if (hsg_method_is_galerkin(space->scheme.method))
        return hsg_galerkin_potential(&fields->galerkin, space, fields->potential, error);
    status = hsg_nodal_potential(space, fields->potential, error);
    for (int j = 0; j < space->scheme.box.dimension; j++)
        hsg_nodal_field(space, fields->potential, j, fields->field[j]);
    return status;
}

hsg_status hsg_fields_project(hsg_fields *fields, hsg_error *error)
{
    if (hsg_method_is_galerkin(fields->space.scheme.method))
        return hsg_galerkin_density(&fields->galerkin, fields->density, error);
    hsg_nodal_density(&fields->space, fields->density);
    return HSG_OK;
}

/* HSG differentiates exactly, E = -sum_i beta_i grad phi_i(x); STD and SGCT interpolate the
 * nodal field with the shape that deposited, E = sum_i E_i W_i(x). */
hsg_values hsg_fields_at(const hsg_fields *fields, hsg_vector x)
{
    const bool galerkin = hsg_method_is_galerkin(fields->space.scheme.method);
    const hsg_support support = hsg_space_support(&fields->space, x);
    double density = 0, potential = 0;
    hsg_vector field = {{0}};
    for (const hsg_term *phi = support.term; phi < support.term + support.count; phi++) {
        const size_t i = phi->index;
        density += fields->density[i] * phi->value;
        potential += fields->potential[i] * phi->value;
        field = galerkin
                    ? hsg_vector_add(field, -fields->potential[i], phi->gradient)
                    : hsg_vector_add(field, phi->value, hsg_vector_get(fields->field, 3, i).at);
    }
    field = fields->space.geometry.gradient(&fields->space.geometry, x, field);
    return (hsg_values){density, potential, {field.at[0], field.at[1], field.at[2]}};
}
