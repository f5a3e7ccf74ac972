/* A grid solver that is none of our methods: B-spline shapes of degree 0, 1 or 2 on nodes or cell
 * centres, and a spectral solve. For 1D and 2D, up to level 7. */
#ifndef TOY_GRID_H
#define TOY_GRID_H

#include "hsgpic.h"

#include <complex.h>
#include <gsl/gsl_fft_complex.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    int shape;     /* 0: nearest grid point, 1: linear, 2: TSC */
    double offset; /* of the first node, in cells */
} toy_grid;

typedef struct {
    size_t node[9];
    double share[9];
} toy_stencil;

static double toy_shape(int shape, double distance)
{
    double d = fabs(distance);
    if (shape == 0)
        return distance >= -0.5 && distance < 0.5;
    if (shape == 1)
        return fmax(0, 1 - d);
    return d < 0.5 ? 0.75 - d * d : pow(fmax(0, 1.5 - d), 2) / 2;
}

static toy_stencil toy_stencil_at(toy_grid grid, const hsg_scheme *scheme, double *const *x,
                                  size_t s)
{
    long cells = 1L << scheme->level;
    size_t node[2][3] = {{0}};
    double share[2][3] = {{1}, {1}};
    for (int j = 0; j < scheme->box.dimension && j < 2; j++) {
        double u = x[j][s] / scheme->box.length[j] * (double)cells - grid.offset;
        for (int k = 0; k < 3; k++) {
            double nearby = floor(u + 0.5) + k - 1;
            node[j][k] = (size_t)(((long)nearby % cells + cells) % cells);
            share[j][k] = toy_shape(grid.shape, u - nearby);
        }
    }
    toy_stencil stencil;
    for (int k = 0; k < 9; k++) {
        stencil.node[k] = node[0][k % 3] + (size_t)cells * node[1][k / 3];
        stencil.share[k] = share[0][k % 3] * share[1][k / 3];
    }
    return stencil;
}

static void toy_transform(double complex *values, size_t cells, size_t rows, gsl_fft_direction sign)
{
    for (size_t row = 0; row < rows; row++)
        gsl_fft_complex_radix2_transform((double *)(values + row * cells), 1, cells, sign);
    for (size_t column = 0; rows > 1 && column < cells; column++)
        gsl_fft_complex_radix2_transform((double *)(values + column), cells, rows, sign);
}

static void toy_gather(toy_grid grid, const hsg_scheme *scheme, const double complex *nodal,
                       const hsg_probes *probes, double *values)
{
    for (size_t i = 0; values && i < probes->count; i++) {
        toy_stencil stencil = toy_stencil_at(grid, scheme, probes->x, i);
        values[i] = 0;
        for (int k = 0; k < 9; k++)
            values[i] += stencil.share[k] * creal(nodal[stencil.node[k]]);
    }
}

static void toy_grid_solve(toy_grid grid, const hsg_scheme *scheme, const hsg_species *species,
                           const hsg_probes *probes)
{
    size_t cells = (size_t)1 << scheme->level, rows = scheme->box.dimension > 1 ? cells : 1;
    size_t count = cells * rows;
    double complex *density = calloc(2 * count, sizeof *density);
    if (!density)
        abort();
    double complex *field = density + count;
    for (size_t s = 0; s < species->particles.count; s++) {
        toy_stencil stencil = toy_stencil_at(grid, scheme, species->particles.x, s);
        for (int k = 0; k < 9; k++)
            density[stencil.node[k]] += stencil.share[k] * species->particles.weight[s] *
                                        (double)count / hsg_box_volume(&scheme->box);
    }
    toy_gather(grid, scheme, density, probes, probes->density);
    toy_transform(density, cells, rows, gsl_fft_forward);
    for (int j = 0; j < scheme->box.dimension && j < 2; j++) {
        for (size_t i = 0; i < count; i++) {
            size_t row = i / cells;
            double k[2] = {remainder((double)(i % cells), (double)cells) / scheme->box.length[0],
                           rows > 1 ? remainder((double)row, (double)cells) / scheme->box.length[1]
                                    : 0};
            field[i] = i == 0 ? 0
                              : -I * k[j] * species->charge * density[i] /
                                    (2 * HSG_PI * (k[0] * k[0] + k[1] * k[1]) * (double)count);
        }
        toy_transform(field, cells, rows, gsl_fft_backward);
        toy_gather(grid, scheme, field, probes, probes->field[j]);
    }
    free(density);
}

#endif
