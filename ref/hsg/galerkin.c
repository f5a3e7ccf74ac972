/* The HSG method (Section 3.2): two linear systems, with the mass matrix M = (phi_i, phi_k) and
 * the stiffness matrix K = (grad phi_i, grad phi_k). */
#include "ref/hsg/equations.h"

/* The equation of a pinned coefficient becomes beta_i = 0. */
static void pin(hsg_matrices *matrices, const bool *pinned)
{
    for (size_t k = 0; k < matrices->count; k++)
        if (pinned[matrices->row[k]] || pinned[matrices->column[k]])
            matrices->stiffness[k] = matrices->row[k] == matrices->column[k];
}

hsg_status hsg_galerkin_factorise(hsg_fields *fields, hsg_error *error)
{
    hsg_matrices matrices;
    HSG_TRY(hsg_matrices_assemble(&matrices, &fields->space, error));
    pin(&matrices, fields->pinned);
    hsg_status status = hsg_cholesky_alloc(&fields->mass, &matrices, matrices.mass, error);
    if (!status)
        status = hsg_cholesky_alloc(&fields->stiffness, &matrices, matrices.stiffness, error);
    hsg_matrices_free(&matrices);
    return status;
}

/* Proposition 3.2, the L2 projection: (Pi rho_N, phi_i) = <rho_N, phi_i>, or M alpha = f. */
hsg_status hsg_galerkin_density(hsg_fields *fields, hsg_error *error)
{
    return hsg_cholesky_solve(fields->mass, fields->density, error);
}

/* Poisson's equation in its weak form: (grad Phi, grad phi_i) = f_i, or K beta = f. */
hsg_status hsg_galerkin_poisson(hsg_fields *fields, hsg_error *error)
{
    for (size_t i = 0; i < fields->space.size; i++)
        if (fields->pinned[i])
            fields->potential[i] = 0;
    return hsg_cholesky_solve(fields->stiffness, fields->potential, error);
}

/* The exact gradient: E = -sum_i beta_i grad phi_i(x). */
hsg_vector hsg_galerkin_field(const hsg_fields *fields, hsg_support support)
{
    hsg_vector field = {{0}};
    for (const hsg_term *phi = support.term; phi < support.term + support.count; phi++)
        field = hsg_vector_add(field, -fields->potential[phi->index], phi->gradient);
    return field;
}

/* K annihilates constants. Holding beta_0 at 0 makes it definite. */
static hsg_status prepare(hsg_fields *fields, hsg_error *error)
{
    fields->pinned[0] = true;
    return hsg_galerkin_factorise(fields, error);
}

/* The neutralising background: f_i -= mean(rho) * integral(phi_i). The functions of the first
 * block sum to 1, in the sparse space and in the full one, so their loads sum to the charge. */
static void subtract_background(const hsg_space *space, double *load)
{
    hsg_sum charge = {0};
    for (size_t i = 0; i < space->blocks[0].size; i++)
        hsg_sum_add(&charge, load[i]);
    const double mean = charge.value / hsg_box_volume(&space->scheme.box);
    for (const hsg_block *block = space->blocks; block < space->blocks + space->block_count;
         block++)
        for (size_t i = 0; i < block->size; i++)
            load[block->offset + i] -= mean * hsg_space_integral(space, block);
}

/* Phi -= mean(Phi), with mean(Phi) = sum_i beta_i integral(phi_i) / volume. */
static void subtract_mean(const hsg_space *space, double *beta)
{
    double integral = 0;
    for (const hsg_block *block = space->blocks; block < space->blocks + space->block_count;
         block++)
        for (size_t i = 0; i < block->size; i++)
            integral += beta[block->offset + i] * hsg_space_integral(space, block);
    for (size_t i = 0; i < space->blocks[0].size; i++)
        beta[i] -= integral / hsg_box_volume(&space->scheme.box);
}

/* -Laplace Phi = rho_N - mean(rho_N), for Phi of zero mean. */
static hsg_status solve_potential(hsg_fields *fields, hsg_error *error)
{
    subtract_background(&fields->space, fields->potential);
    const hsg_status status = hsg_galerkin_poisson(fields, error);
    subtract_mean(&fields->space, fields->potential);
    return status;
}

const hsg_equations hsg_galerkin_equations = {prepare, hsg_galerkin_density, solve_potential,
                                              hsg_galerkin_field};
