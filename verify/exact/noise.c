#include "verify/exact/noise.h"
#include "verify/exact/kernel.h"
#include "verify/measure/points.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>

hsg_status hsg_noise_second_moment(const hsg_scheme *scheme, hsg_function density,
                                   hsg_placement placement, double *moment, hsg_error *error)
{
    enum { POINTS = 1 << 16 };
    hsg_kernel kernel;
    HSG_TRY(hsg_kernel_alloc(&kernel, scheme, error));
    double mean = 0, plain = 0, weighted = 0;
    for (size_t i = 0; i < POINTS; i++) {
        const hsg_vector x = hsg_spread_point(&scheme->box, i);
        const double rho = density.at(density.context, x.at);
        const double square = hsg_kernel_square(&kernel, x.at) / POINTS;
        mean += rho / POINTS;
        plain += rho * square;
        weighted += rho * rho * square;
    }
    /* g^2 pi is rho^2 for uniform positions, and rho mean(rho) for equal weights. */
    *moment = placement == HSG_UNIFORM_POSITIONS ? weighted : plain * mean;
    hsg_kernel_free(&kernel);
    return HSG_OK;
}

/* The symbols of the centred differences of order p + 1, as series in s = 2 sin(k h / 2). */
typedef struct {
    double gradient;
    double laplacian;
} symbols;

static symbols differences(const hsg_scheme *scheme, int axis, int level, size_t mode)
{
    const double h = ldexp(scheme->box.length[axis], -level);
    const double angle = ldexp(2 * HSG_PI * (double)(mode % ((size_t)1 << level)), -level);
    const double s = 2 * sin(angle / 2);
    symbols sum = {0};
    for (unsigned m = 1; m <= ((unsigned)scheme->degree + 1) / 2; m++) {
        sum.laplacian += 2 * pow(s, 2 * m) / (m * m * gsl_sf_choose(2 * m, m) * h * h);
        sum.gradient += sin(angle) * pow(s, 2 * m - 2) * 2 / (m * gsl_sf_choose(2 * m, m) * h);
    }
    return sum;
}

/* E_a(k) . E_b(k) for a unit mode of the charge on two grids. */
static double field_response(const hsg_scheme *scheme, const hsg_grid *a, const hsg_grid *b,
                             const size_t *mode)
{
    double dot = 0, laplacian_a = 0, laplacian_b = 0;
    for (int j = 0; j < scheme->box.dimension; j++) {
        const symbols on_a = differences(scheme, j, a->level[j], mode[j]);
        const symbols on_b = differences(scheme, j, b->level[j], mode[j]);
        dot += on_a.gradient * on_b.gradient;
        laplacian_a += on_a.laplacian;
        laplacian_b += on_b.laplacian;
    }
    return laplacian_a * laplacian_b > 0 ? dot / (laplacian_a * laplacian_b) : 0;
}

/* A grid cannot tell a mode from its aliases, so the trace of T_a* T_b is a sum over the modes of
 * the finer of the two, each weighted twice by the transform of the shapes' products. */
static double grid_pair(const hsg_shape_products *transformed, const hsg_grid *a, const hsg_grid *b,
                        bool field)
{
    const int d = transformed->scheme.box.dimension;
    int coarse[HSG_MAX_DIMENSION], fine[HSG_MAX_DIMENSION], bits = 0;
    for (int j = 0; j < d; bits += fine[j++]) {
        coarse[j] = a->level[j] < b->level[j] ? a->level[j] : b->level[j];
        fine[j] = a->level[j] + b->level[j] - coarse[j];
    }
    double sum = 0;
    for (size_t all = 1; all < (size_t)1 << bits; all++) {
        size_t mode[HSG_MAX_DIMENSION], rest = all;
        double aliases = 1;
        for (int j = 0; j < d; rest >>= fine[j++]) {
            mode[j] = rest % ((size_t)1 << fine[j]);
            aliases *= ldexp(transformed->mass[coarse[j]][fine[j]][mode[j]], coarse[j]);
        }
        if (fabs(aliases) > 1e-7) /* the others add less than 1e-14 each */
            sum +=
                aliases * aliases * (field ? field_response(&transformed->scheme, a, b, mode) : 1);
    }
    return a->weight * b->weight * sum;
}

static hsg_status nodal_noise(const hsg_scheme *scheme, bool field, double *variance,
                              hsg_error *error)
{
    hsg_shape_products products;
    HSG_TRY(hsg_shape_products_alloc(&products, scheme, error));
    for (int b = 0; b <= scheme->level; b++)
        for (int a = 0; a <= b; a++)
            hsg_even_transform(products.mass[a][b], b);
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    *variance = 0;
    for (size_t a = 0; a < grids.count; a++)
        for (size_t b = 0; b <= a; b++)
            *variance +=
                (a == b ? 1 : 2) * grid_pair(&products, &grids.grid[a], &grids.grid[b], field);
    hsg_shape_products_free(&products);
    return HSG_OK;
}

/* On the full grid each Fourier mode is an eigenvector of both matrices. */
static hsg_status full_inverse_trace(const hsg_scheme *scheme, double *trace, hsg_error *error)
{
    const int n = scheme->level, d = scheme->box.dimension;
    hsg_shape_products products;
    HSG_TRY(hsg_shape_products_alloc(&products, scheme, error));
    hsg_even_transform(products.mass[n][n], n);
    hsg_even_transform(products.stiffness[n][n], n);
    *trace = 0;
    for (size_t all = 1; all < (size_t)1 << (n * d); all++) {
        double eigenvalue = 0;
        for (int j = 0; j < d; j++) {
            const size_t k = (all >> (n * j)) % ((size_t)1 << n);
            eigenvalue += products.stiffness[n][n][k] / products.mass[n][n][k] /
                          pow(scheme->box.length[j], 2);
        }
        *trace += 1 / eigenvalue;
    }
    hsg_shape_products_free(&products);
    return HSG_OK;
}

/* The trace of a projection is its rank, and the constant has no noise. The rank follows from those
 * of the grids by inclusion and exclusion. Walls add p functions to an axis. */
static double projection_noise(const hsg_problem *problem)
{
    const hsg_scheme *scheme = &problem->scheme;
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    double rank = 0;
    for (const hsg_grid *grid = grids.grid; grid < grids.grid + grids.count; grid++) {
        double term = grid->weight;
        for (int j = 0; j < scheme->box.dimension; j++)
            term *= ldexp(1, grid->level[j]) +
                    (hsg_problem_is_periodic(problem, j) ? 0 : scheme->degree);
        rank += term;
    }
    return rank - 1;
}

hsg_status hsg_noise_of_density(const hsg_scheme *scheme, double *variance, hsg_error *error)
{
    if (!hsg_method_is_galerkin(scheme->method))
        return nodal_noise(scheme, false, variance, error);
    *variance = projection_noise(&(hsg_problem){.scheme = *scheme});
    return HSG_OK;
}

hsg_status hsg_noise_of_field(const hsg_scheme *scheme, double *variance, hsg_error *error)
{
    return scheme->method == HSG_SPARSE ? hsg_sparse_inverse_trace(scheme, variance, error)
           : scheme->method == HSG_FULL ? full_inverse_trace(scheme, variance, error)
                                        : nodal_noise(scheme, true, variance, error);
}

/* Upper bounds. Of `total`, a mode of the periodic field has 1 / |k|^2 at most. The squares are
 * summed over the wave vectors k != 0 up to REACH periods a side, and bounded beyond. The first
 * side must be the longest. */
static hsg_chi_squares field_modes(const hsg_box *box, double total)
{
    enum { REACH = 16, SIDE = 2 * REACH + 1 };
    const long count = lround(pow(SIDE, box->dimension));
    double sum = 0;
    for (long all = 0; all < count; all++) {
        double square = 0;
        long rest = all;
        for (int j = 0; j < box->dimension; j++, rest /= SIDE)
            square += pow(2 * HSG_PI * (double)(rest % SIDE - REACH) / box->length[j], 2);
        sum += square > 0 ? pow(square, -2) : 0;
    }
    const double largest = pow(box->length[0] / (2 * HSG_PI), 2);
    const double beyond = largest * largest * 4 * HSG_PI * pow(REACH, box->dimension - 4);
    return (hsg_chi_squares){(sum + beyond) / (total * total), largest / total};
}

hsg_status hsg_noise_expected(const hsg_problem *problem, hsg_quantity quantity,
                              hsg_exact_noise *noise, hsg_error *error)
{
    const hsg_scheme *scheme = &problem->scheme;
    if (quantity == HSG_FIELD && hsg_problem_has_walls(problem))
        return hsg_grounded_field_noise(problem, noise, error);
    double total = NAN;
    hsg_status status = HSG_OK;
    if (quantity == HSG_FIELD)
        status = hsg_noise_of_field(scheme, &total, error);
    else if (hsg_method_is_galerkin(scheme->method))
        total = projection_noise(problem);
    else
        status = nodal_noise(scheme, false, &total, error);
    /* A mode of the density has 1 at most. */
    *noise =
        (hsg_exact_noise){total, quantity == HSG_FIELD ? field_modes(&scheme->box, total)
                                                       : (hsg_chi_squares){1 / total, 1 / total}};
    return status;
}
