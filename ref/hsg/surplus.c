/* The hierarchical surpluses. hsg-sparse solves for them; hsg-full solves for plain B-splines,
 * whose coefficients are converted here. */
#include "ref/hsg/equations.h"

#include <complex.h>
#include <gsl/gsl_fft_complex.h>
#include <gsl/gsl_sf_gamma.h>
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
    gsl_fft_complex_radix2_forward((double *)c, 2 * stride, coarse);
    for (size_t mode = 0; mode < coarse; mode++) {
        double complex symbol = 0;
        for (int k = centre % 2; k <= degree + 1; k += 2)
            symbol += two_scale(degree, k) *
                      cexp(-2 * HSG_PI * I * (k - centre) * (double)mode / (double)count);
        c[2 * stride * mode] /= symbol;
    }
    gsl_fft_complex_radix2_inverse((double *)c, 2 * stride, coarse);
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

hsg_status hsg_fields_surpluses(hsg_fields *fields, hsg_surplus *surpluses, hsg_error *error)
{
    const hsg_space *space = &fields->space;
    if (convert(space, fields->density, error) || convert(space, fields->potential, error))
        return HSG_NO_MEMORY;
    for (hsg_block block = {0}; hsg_block_next(space, &block);)
        for (size_t i = block.offset; i < block.offset + block.size; i++) {
            surpluses[i] = label(space->scheme.method, &block, i - block.offset);
            surpluses[i].density = fields->density[i];
            surpluses[i].potential = fields->potential[i];
        }
    return HSG_OK;
}
