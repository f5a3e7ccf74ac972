/* Deposit and gather: the two places where particles meet the space. */
#include "ref/particles/step.h"

#include <stdlib.h>
#include <string.h>

hsg_status hsg_fields_alloc(hsg_fields *fields, hsg_error *error)
{
    HSG_TRY(hsg_space_alloc(&fields->space, error));
    const size_t size = fields->space.size;
    fields->sums = calloc(size, sizeof *fields->sums);
    fields->pinned = calloc(size, sizeof *fields->pinned);
    fields->load = calloc(size, (3 + HSG_MAX_DIMENSION) * sizeof(double)); /* and those below */
    if (!fields->sums || !fields->pinned || !fields->load)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the %zu nodes of level %d", size,
                        fields->space.scheme.level);
    fields->density = fields->load + size;
    fields->potential = fields->load + 2 * size;
    for (size_t j = 0; j < HSG_MAX_DIMENSION; j++)
        fields->field[j] = fields->load + (3 + j) * size;
    return fields->equations->prepare ? fields->equations->prepare(fields, error) : HSG_OK;
}

void hsg_fields_free(hsg_fields *fields)
{
    hsg_space_free(&fields->space);
    hsg_cholesky_free(fields->mass);
    hsg_cholesky_free(fields->stiffness);
    free(fields->sums);
    free(fields->pinned);
    free(fields->load);
}

/* The basis functions at x, of which there are none outside the domain. */
static hsg_support support_at(const hsg_fields *fields, hsg_vector x)
{
    const hsg_vector in_box = hsg_problem_to_box(fields->problem, x);
    if (hsg_problem_excludes(fields->problem, in_box))
        return (hsg_support){.term = fields->space.terms};
    return hsg_space_support(&fields->space, in_box);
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
        const hsg_support support = support_at(fields, x);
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
        HSG_TRY(assemble_load(fields, &species->particles, error));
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
    const hsg_status status = assemble_charge(fields, job, error);
    return status ? status : fields->equations->solve_potential(fields, error);
}

/* rho = sum_i alpha_i phi_i(x),     Phi = sum_i beta_i phi_i(x) */
hsg_values hsg_fields_at(const hsg_fields *fields, hsg_vector x)
{
    const hsg_support support = support_at(fields, x);
    double density = 0, potential = 0;
    for (const hsg_term *phi = support.term; phi < support.term + support.count; phi++) {
        density += fields->density[phi->index] * phi->value;
        potential += fields->potential[phi->index] * phi->value;
    }
    const hsg_vector field = fields->equations->field(fields, support);
    return (hsg_values){density, potential, hsg_problem_gradient(fields->problem, x, field)};
}
