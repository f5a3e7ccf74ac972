/* In both periodic spaces the functions of the first block sum to 1: the sparse space starts with
 * the constant, and the full space's B-splines are a partition of unity. */
#include "ref/hsg/galerkin.h"
#include "ref/domain/clamped.h"
#include "ref/hsg/matrices.h"
#include "ref/sum.h"

#include <stdlib.h>

/* In a periodic box K annihilates constants. Fixing beta_0 = 0 makes it definite, and the mean is
 * removed afterwards. Walls instead fix the coefficient of each function that touches them. */
static void choose_pins(const hsg_space *space, bool *pinned)
{
    for (const hsg_block *block = space->blocks; block < space->blocks + space->block_count;
         block++)
        for (size_t i = 0; i < block->size; i++)
            pinned[block->offset + i] = hsg_block_touches_wall(block, space->scheme.method, i);
    pinned[0] = true;
}

static void pin(hsg_matrices *matrices, const bool *pinned)
{
    for (size_t k = 0; k < matrices->count; k++)
        if (pinned[matrices->row[k]] || pinned[matrices->column[k]])
            matrices->stiffness[k] = matrices->row[k] == matrices->column[k];
}

hsg_status hsg_galerkin_alloc(hsg_galerkin *galerkin, const hsg_space *space, hsg_error *error)
{
    *galerkin = (hsg_galerkin){.pinned = calloc(space->size, sizeof(bool))};
    if (!galerkin->pinned)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu unknowns", space->size);
    hsg_matrices matrices;
    hsg_status status = hsg_matrices_assemble(&matrices, space, error);
    if (status)
        return status;
    choose_pins(space, galerkin->pinned);
    pin(&matrices, galerkin->pinned);
    status = hsg_cholesky_alloc(&galerkin->mass, &matrices, matrices.mass, error);
    if (!status)
        status = hsg_cholesky_alloc(&galerkin->stiffness, &matrices, matrices.stiffness, error);
    hsg_matrices_free(&matrices);
    return status;
}

void hsg_galerkin_free(hsg_galerkin *galerkin)
{
    hsg_cholesky_free(galerkin->mass);
    hsg_cholesky_free(galerkin->stiffness);
    free(galerkin->pinned);
    *galerkin = (hsg_galerkin){0};
}

/* Proposition 3.2, the L2 projection: (Pi rho_N, phi_i) = <rho_N, phi_i>, or M alpha = f. */
hsg_status hsg_galerkin_density(const hsg_galerkin *galerkin, double *load, hsg_error *error)
{
    return hsg_cholesky_solve(galerkin->mass, load, error);
}

/* The neutralising background: f_i -= mean(rho) * integral(phi_i). */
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

/* (grad Phi, grad phi_i) = <rho_N - mean, phi_i>, or K beta = f, for Phi of zero mean. Walls carry
 * the opposite charge themselves, and set the level of Phi. */
hsg_status hsg_galerkin_potential(const hsg_galerkin *galerkin, const hsg_space *space,
                                  double *load, hsg_error *error)
{
    const bool periodic = hsg_geometry_is_periodic(&space->geometry);
    if (periodic)
        subtract_background(space, load);
    for (size_t i = 0; i < space->size; i++)
        if (galerkin->pinned[i])
            load[i] = 0;
    const hsg_status status = hsg_cholesky_solve(galerkin->stiffness, load, error);
    if (periodic)
        subtract_mean(space, load);
    return status;
}
