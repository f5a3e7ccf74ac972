/* Density, potential and field at the nodes of each grid. */
#include "ref/nodal/nodal.h"

#include <complex.h>
#include <gsl/gsl_fft_complex.h>
#include <stdlib.h>

enum { MAX_REACH = (HSG_MAX_DEGREE + 1) / 2 };

/* Centred differences of order p + 1, a row for each of p = 1, 3, 5:
 *     u'(x)  = sum_m first_m  (u(x + m h) - u(x - m h)) / h
 *     u''(x) = sum_m second_m (u(x + m h) - 2 u(x) + u(x - m h)) / h^2 */
static const double first[][MAX_REACH] = {
    {1. / 2}, {2. / 3, -1. / 12}, {3. / 4, -3. / 20, 1. / 60}};
static const double second[][MAX_REACH] = {{1}, {4. / 3, -1. / 12}, {3. / 2, -3. / 20, 1. / 90}};

static double spacing(const hsg_scheme *scheme, const hsg_block *grid, int axis)
{
    return scheme->box.length[axis] / (double)grid->count[axis];
}

/* rho_j = sum_s w_s W(x_j - x_s) / cell volume */
static void load_to_density(const hsg_space *space, double *load)
{
    for (const hsg_block *grid = space->blocks; grid < space->blocks + space->block_count; grid++) {
        const double c = hsg_combination_weight(&space->scheme, grid->level);
        for (size_t i = 0; i < grid->size; i++)
            load[grid->offset + i] *= c / hsg_space_integral(space, grid);
    }
}

static hsg_status solve_density(hsg_fields *fields, hsg_error *error)
{
    (void)error;
    load_to_density(&fields->space, fields->density);
    return HSG_OK;
}

/* One of GSL's Fourier transforms, along every axis in turn. */
static void transform(double complex *data, const hsg_block *grid,
                      int (*along_line)(double *data, size_t stride, size_t count))
{
    size_t stride = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; stride *= grid->count[j++])
        for (size_t slab = 0; slab < grid->size; slab += stride * grid->count[j])
            for (size_t line = 0; line < stride; line++)
                along_line((double *)(data + slab + line), stride, grid->count[j]);
}

/* The eigenvalue of the discrete -Laplace for a Fourier mode. */
static double eigenvalue(const hsg_scheme *scheme, const hsg_block *grid, size_t mode)
{
    size_t k[HSG_MAX_DIMENSION];
    hsg_block_position(grid, mode, k);
    double sum = 0;
    for (int j = 0; j < scheme->box.dimension; j++)
        for (int m = 1; m <= (scheme->degree + 1) / 2; m++) {
            const double sine = sin(HSG_PI * m * (double)k[j] / (double)grid->count[j]);
            const double h = spacing(scheme, grid, j);
            sum += second[scheme->degree / 2][m - 1] * 4 * sine * sine / (h * h);
        }
    return sum;
}

/* -Laplace Phi = rho - mean(rho) on one grid, in place. */
static hsg_status solve_poisson(const hsg_scheme *scheme, const hsg_block *grid, double *values,
                                hsg_error *error)
{
    double complex *modes = calloc(grid->size, sizeof *modes);
    if (!modes)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a grid of %zu nodes", grid->size);
    for (size_t i = 0; i < grid->size; i++)
        modes[i] = values[i];
    transform(modes, grid, gsl_fft_complex_radix2_forward);
    modes[0] = 0;
    for (size_t k = 1; k < grid->size; k++)
        modes[k] /= eigenvalue(scheme, grid, k);
    transform(modes, grid, gsl_fft_complex_radix2_inverse);
    for (size_t i = 0; i < grid->size; i++)
        values[i] = creal(modes[i]);
    free(modes);
    return HSG_OK;
}

static size_t neighbour(const hsg_block *grid, size_t node, int axis, int distance)
{
    size_t i[HSG_MAX_DIMENSION];
    hsg_block_position(grid, node, i);
    i[axis] = (i[axis] + (size_t)distance) & (grid->count[axis] - 1); /* modulo 2^l */
    return hsg_block_index(grid, i[0], i[1], i[2]);
}

/* E = -grad Phi along one axis. */
static void differentiate(const hsg_space *space, const double *potential, int axis, double *field)
{
    const int degree = space->scheme.degree;
    for (const hsg_block *grid = space->blocks; grid < space->blocks + space->block_count; grid++)
        for (size_t i = 0; i < grid->size; i++) {
            double difference = 0;
            for (int m = 1; m <= (degree + 1) / 2; m++)
                difference += first[degree / 2][m - 1] * (potential[neighbour(grid, i, axis, m)] -
                                                          potential[neighbour(grid, i, axis, -m)]);
            field[grid->offset + i] = -difference / spacing(&space->scheme, grid, axis);
        }
}

static hsg_status solve_potential(hsg_fields *fields, hsg_error *error)
{
    const hsg_space *space = &fields->space;
    load_to_density(space, fields->potential);
    for (const hsg_block *grid = space->blocks; grid < space->blocks + space->block_count; grid++)
        HSG_TRY(solve_poisson(&space->scheme, grid, fields->potential + grid->offset, error));
    for (int j = 0; j < space->scheme.box.dimension; j++)
        differentiate(space, fields->potential, j, fields->field[j]);
    return HSG_OK;
}

/* With the shape that deposited: E = sum_i E_i W_i(x). */
static hsg_vector interpolate_field(const hsg_fields *fields, hsg_support support)
{
    hsg_vector field = {{0}};
    for (const hsg_term *w = support.term; w < support.term + support.count; w++)
        field = hsg_vector_add(field, w->value, hsg_vector_get(fields->field, 3, w->index).at);
    return field;
}

const hsg_equations hsg_nodal_equations = {NULL, solve_density, solve_potential, interpolate_field};
