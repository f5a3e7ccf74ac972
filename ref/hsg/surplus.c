/* The hierarchical surpluses. hsg-sparse solves for them; hsg-full solves for plain B-splines,
 * whose coefficients are converted here. */
#include "ref/particles/fields.h"
#include "ref/nodal/fourier.h"
#include "ref/api/validate.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>
#include <stdlib.h>

/* The two-scale relation: phi_{l-1,j} = sum_{k=0}^{p+1} a_k phi_{l, 2j + k - (p+1)/2}. */
static double two_scale(int degree, int k)
{
    return ldexp(gsl_sf_choose((unsigned)degree + 1, (unsigned)k), -degree);
}

/* Split `count` coefficients of S_l into those of S_{l-1}, left at the even places, and the
 * surpluses of W_l at the odd ones. */
static void split_level(double complex *c, size_t stride, size_t count, int degree)
{
    const int centre = (degree + 1) / 2;
    const size_t coarse = count / 2;
    /* Only S_{l-1} contributes to the even coefficients, by a convolution. Undo it. */
    hsg_fourier_line(c, 2 * stride, coarse, HSG_TO_MODES);
    for (size_t mode = 0; mode < coarse; mode++) {
        double complex symbol = 0;
        for (int k = centre % 2; k <= degree + 1; k += 2)
            symbol += two_scale(degree, k) *
                      cexp(-2 * HSG_PI * I * (k - centre) * (double)mode / (double)count);
        c[2 * stride * mode] /= symbol;
    }
    hsg_fourier_line(c, 2 * stride, coarse, HSG_TO_VALUES);
    for (size_t j = 0; j < coarse; j++)
        for (int k = 1 - centre % 2; k <= degree + 1; k += 2)
            c[stride * ((2 * j + (size_t)(k - centre)) % count)] -=
                two_scale(degree, k) * c[stride * 2 * j];
}

/* Afterwards each node holds the surplus of the level on which it first appears. */
static void hierarchise(double complex *c, const hsg_block *grid, int degree)
{
    size_t stride = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; stride *= grid->count[j++])
        for (size_t slab = 0; slab < grid->size; slab += stride * grid->count[j])
            for (size_t line = 0; line < stride; line++)
                for (size_t skip = 1; skip < grid->count[j]; skip *= 2)
                    split_level(c + slab + line, stride * skip, grid->count[j] / skip, degree);
}

static hsg_surplus label(hsg_method method, const hsg_block *block, size_t within)
{
    hsg_surplus surplus = {0};
    hsg_block_position(block, within, surplus.index);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        surplus.level[j] = block->level[j];
        if (method == HSG_SPARSE && block->level[j] > 0)
            surplus.index[j] = 2 * surplus.index[j] + 1;
        for (; surplus.level[j] > 0 && surplus.index[j] % 2 == 0; surplus.level[j]--)
            surplus.index[j] /= 2;
    }
    return surplus;
}

static hsg_status convert(const hsg_space *space, double *coefficients, hsg_error *error)
{
    if (space->scheme.method == HSG_SPARSE)
        return HSG_OK;
    double complex *c = calloc(space->size, sizeof *c);
    if (!c)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu surpluses", space->size);
    for (size_t i = 0; i < space->size; i++)
        c[i] = coefficients[i];
    hierarchise(c, &space->blocks[0], space->scheme.degree);
    for (size_t i = 0; i < space->size; i++)
        coefficients[i] = creal(c[i]);
    free(c);
    return HSG_OK;
}

static void read_out(const hsg_fields *fields, hsg_surplus *surpluses)
{
    const hsg_scheme *scheme = &fields->space.scheme;
    for (hsg_block block = {0}; hsg_block_next(scheme, &block);)
        for (size_t i = block.offset; i < block.offset + block.size; i++) {
            surpluses[i] = label(scheme->method, &block, i - block.offset);
            surpluses[i].density = fields->density[i];
            surpluses[i].potential = fields->potential[i];
        }
}

hsg_status hsg_surpluses(const hsg_scheme *scheme, const hsg_species *species,
                         hsg_surplus *surpluses, hsg_error *error)
{
    hsg_status status = hsg_scheme_validate(scheme, error);
    if (status)
        return status;
    if (!hsg_method_is_galerkin(scheme->method))
        return HSG_FAIL(error, HSG_INVALID, "the method %s has no surpluses",
                        hsg_method_name(scheme->method));
    hsg_species only = *species;
    hsg_probes none = {0};
    const hsg_job job = {.plasma = &(hsg_plasma){.species_count = 1, .species = &only},
                         .probes = &none};
    hsg_fields fields = {0};
    status = hsg_job_validate(&job, scheme->box.dimension, error);
    if (!status)
        status = hsg_fields_alloc(&fields, scheme, NULL, error);
    if (!status)
        status = hsg_fields_solve(&fields, &job, error);
    if (!status)
        status = hsg_fields_project(&fields, error);
    if (!status)
        status = convert(&fields.space, fields.density, error);
    if (!status)
        status = convert(&fields.space, fields.potential, error);
    if (!status)
        read_out(&fields, surpluses);
    hsg_fields_free(&fields);
    return status;
}
