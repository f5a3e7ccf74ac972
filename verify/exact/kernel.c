#include "verify/exact/kernel.h"

#include "verify/measure/gauss.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A projection couples by the inverse of the circulant mass matrix, a deposit by 1 / h. */
static void fill_coupling(const hsg_shape_products *products, int level, double *coupling)
{
    const size_t count = (size_t)1 << level;
    if (!hsg_method_is_galerkin(products->scheme.method)) {
        coupling[0] = (double)count;
        return;
    }
    memcpy(coupling, products->mass[level][level], count * sizeof *coupling);
    hsg_even_transform(coupling, level);
    for (size_t k = 0; k < count; k++)
        coupling[k] = 1 / (coupling[k] * (double)count);
    hsg_even_transform(coupling, level);
}

hsg_status hsg_kernel_alloc(hsg_kernel *kernel, const hsg_scheme *scheme, hsg_error *error)
{
    kernel->coupling = NULL;
    HSG_TRY(hsg_shape_products_alloc(&kernel->products, scheme, error));
    hsg_grids_of(&kernel->grids, scheme);
    kernel->coupling = calloc((size_t)2 << scheme->level, sizeof(double));
    if (!kernel->coupling) {
        hsg_shape_products_free(&kernel->products);
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the kernel of level %d",
                        scheme->level);
    }
    for (int level = 0; level <= scheme->level; level++)
        fill_coupling(&kernel->products, level, kernel->coupling + ((size_t)1 << level));
    return HSG_OK;
}

void hsg_kernel_free(hsg_kernel *kernel)
{
    hsg_shape_products_free(&kernel->products);
    free(kernel->coupling);
    kernel->coupling = NULL;
}

/* No grid of the scheme is coarser along any axis. */
static int lowest_level(const hsg_scheme *scheme)
{
    return scheme->method == HSG_SPARSE ? 0 : scheme->method == HSG_SGCT ? 1 : scheme->level;
}

/* sum_ik a_i b_k table[k - ratio i], with the indices of a level, which wrap around. */
static double pair_sum(const hsg_shape_window *a, const hsg_shape_window *b, const double *table,
                       int level, int64_t ratio)
{
    const int64_t last = ((int64_t)1 << level) - 1;
    double sum = 0;
    for (int i = 0; i < a->count; i++) {
        const int64_t lag = b->first - ratio * (a->first + i);
        double row = 0;
        for (int k = 0; k < b->count; k++)
            row += b->value[k] * table[(lag + k) & last];
        sum += a->value[i] * row;
    }
    return sum;
}

double hsg_kernel_at(const hsg_kernel *kernel, const double *x, const double *y)
{
    const hsg_scheme *scheme = &kernel->products.scheme;
    double along[HSG_MAX_DIMENSION][HSG_MAX_LEVEL + 1] = {{0}};
    for (int j = 0; j < scheme->box.dimension; j++)
        for (int level = lowest_level(scheme); level <= scheme->level; level++) {
            hsg_shape_window a, b;
            hsg_shape_window_at(&a, scheme, level, x[j] / scheme->box.length[j]);
            if (x != y)
                hsg_shape_window_at(&b, scheme, level, y[j] / scheme->box.length[j]);
            along[j][level] =
                pair_sum(x != y ? &b : &a, &a, kernel->coupling + ((size_t)1 << level), level, 1);
        }
    double sum = 0;
    for (size_t g = 0; g < kernel->grids.count; g++) {
        double term = kernel->grids.grid[g].weight;
        for (int j = 0; j < scheme->box.dimension; j++)
            term *= along[j][kernel->grids.grid[g].level[j]];
        sum += term;
    }
    return sum;
}

/* For deposits, between[a][b] = (T_a delta_x, T_b delta_x) on one axis; 1 beyond the dimension. */
static void deposit_products(const hsg_shape_products *products, int axis, const double *x,
                             double between[][HSG_MAX_LEVEL + 1])
{
    const hsg_scheme *scheme = &products->scheme;
    hsg_shape_window w[HSG_MAX_LEVEL + 1];
    between[0][0] = 1;
    for (int b = lowest_level(scheme); b <= scheme->level && axis < scheme->box.dimension; b++) {
        hsg_shape_window_at(&w[b], scheme, b, x[axis] / scheme->box.length[axis]);
        for (int a = lowest_level(scheme); a <= b; a++)
            between[a][b] = between[b][a] =
                (double)((int64_t)1 << (a + b)) *
                pair_sum(&w[a], &w[b], products->mass[a][b], b, (int64_t)1 << (b - a));
    }
}

double hsg_kernel_square(const hsg_kernel *kernel, const double *x)
{
    if (hsg_method_is_galerkin(kernel->products.scheme.method))
        return hsg_kernel_at(kernel, x, x); /* a projection has T T = T */
    double between[HSG_MAX_DIMENSION][HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        deposit_products(&kernel->products, j, x, between[j]);
    const hsg_grid *first = kernel->grids.grid, *end = first + kernel->grids.count;
    double sum = 0;
    for (const hsg_grid *a = first; a < end; a++) {
        const double *along[] = {between[0][a->level[0]], between[1][a->level[1]],
                                 between[2][a->level[2]]};
        double row = 0, term = 0;
        for (const hsg_grid *b = first; b <= a; b++) {
            term =
                b->weight * along[0][b->level[0]] * along[1][b->level[1]] * along[2][b->level[2]];
            row += term;
        }
        sum += a->weight * (2 * row - term); /* the pair (b, a) too, but (a, a) once */
    }
    return sum;
}

/* The integral of (T delta_y)(u) sin(2 pi y) over y, on one level of one axis. */
static double smoothed_sine(const hsg_kernel *kernel, int level, double u)
{
    const hsg_scheme *scheme = &kernel->products.scheme;
    const hsg_gauss rule = hsg_gauss_rule(level, HSG_MAX_GAUSS);
    hsg_shape_window here, there;
    hsg_shape_window_at(&here, scheme, level, u);
    double sum = 0;
    for (size_t i = 0; i < hsg_gauss_count(&rule); i++) {
        double weight;
        const double y = hsg_gauss_point(&rule, i, &weight);
        hsg_shape_window_at(&there, scheme, level, y);
        sum += weight * sin(2 * HSG_PI * y) *
               pair_sum(&there, &here, kernel->coupling + ((size_t)1 << level), level, 1);
    }
    return sum;
}

/* T P - P is a signed sum of products, so its square is a sum of products of 1D integrals. */
double hsg_kernel_bias_of_sines(const hsg_kernel *kernel)
{
    enum { EXACT = HSG_MAX_LEVEL + 1 }; /* the sine itself, as one more level */
    const hsg_scheme *scheme = &kernel->products.scheme;
    const hsg_gauss rule = hsg_gauss_rule(scheme->level, HSG_MAX_DEGREE + 2);
    double between[EXACT + 1][EXACT + 1] = {{0}};
    for (size_t i = 0; i < hsg_gauss_count(&rule); i++) {
        double weight, value[EXACT + 1] = {0};
        const double u = hsg_gauss_point(&rule, i, &weight);
        value[EXACT] = sin(2 * HSG_PI * u);
        for (int level = lowest_level(scheme); level <= scheme->level; level++)
            value[level] = smoothed_sine(kernel, level, u);
        for (int a = 0; a <= EXACT; a++)
            for (int b = 0; b <= EXACT; b++)
                between[a][b] += weight * value[a] * value[b];
    }
    const hsg_grids *grids = &kernel->grids;
    const hsg_grid minus_exact = {{EXACT, EXACT, EXACT}, -1};
    double square = 0;
    for (size_t m = 0; m <= grids->count; m++)
        for (size_t n = 0; n <= grids->count; n++) {
            const hsg_grid *a = m < grids->count ? &grids->grid[m] : &minus_exact;
            const hsg_grid *b = n < grids->count ? &grids->grid[n] : &minus_exact;
            double term = a->weight * b->weight;
            for (int j = 0; j < scheme->box.dimension && j < HSG_MAX_DIMENSION; j++)
                term *= between[a->level[j]][b->level[j]];
            square += term;
        }
    return sqrt(fmax(square, 0));
}
