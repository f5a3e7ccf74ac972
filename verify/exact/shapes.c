#include "verify/exact/shapes.h"
#include "verify/measure/gauss.h"
#include "verify/measure/grids.h"

#include <gsl/gsl_fft_real.h>
#include <math.h>
#include <stdlib.h>

/* For p < 8, by squaring. */
static double power(double x, int p)
{
    const double square = x * x;
    return (p & 1 ? x : 1) * (p & 2 ? square : 1) * (p & 4 ? square * square : 1);
}

/* B_p(s) = sum_k (-1)^k C(p + 1, k) (s - k)_+^p / p!, on [0, p + 1). It is symmetric, and the
 * shorter sum cancels less. Up to degree 5 that has three terms at most. */
static double bspline(int p, double s)
{
    _Static_assert(HSG_MAX_DEGREE <= 5, "a higher degree needs more terms");
    static const double factorial[] = {1, 1, 2, 6, 24, 120};
    if (s < 0 || s >= p + 1)
        return 0;
    s = 2 * s < p + 1 ? s : p + 1 - s;
    double sum = power(s, p);
    if (s > 1)
        sum -= (p + 1) * power(s - 1, p);
    if (s > 2)
        sum += (p + 1) * p / 2. * power(s - 2, p);
    return sum / factorial[p];
}

static double bspline_slope(int p, double s)
{
    return bspline(p - 1, s) - bspline(p - 1, s - 1);
}

/* The weight of one node in the interpolation at s, again on [0, p + 1). */
static double lagrange(int p, double s)
{
    const int reach = (p + 1) / 2, cell = (int)s - reach;
    double product = 1, at_own_node = 1;
    for (int node = cell - reach + 1; node <= cell + reach; node++)
        if (node != 0) {
            product *= node - (s - reach);
            at_own_node *= node;
        }
    return product / at_own_node;
}

static double sum_images(double (*shape)(int, double), int p, int level, int64_t i, double u)
{
    const int64_t first_knot = i - (p + 1) / 2;
    const double cells = 1 << level, s = u * cells - (double)first_knot;
    const double nearest = s - cells * floor(s / cells);
    double sum = 0;
    for (int image = 0; nearest + image * cells < p + 1; image++)
        sum += shape(p, nearest + image * cells);
    return sum;
}

double hsg_shape_value(const hsg_scheme *scheme, int level, int64_t i, double u)
{
    return sum_images(hsg_method_is_galerkin(scheme->method) ? bspline : lagrange, scheme->degree,
                      level, i, u);
}

double hsg_shape_slope(const hsg_scheme *scheme, int level, int64_t i, double u)
{
    return ldexp(sum_images(bspline_slope, scheme->degree, level, i, u), level);
}

void hsg_shape_window_at(hsg_shape_window *window, const hsg_scheme *scheme, int level, double u)
{
    const int p = scheme->degree, cells = 1 << level;
    const double cell = floor(u * cells), within = u * cells - cell;
    *window =
        (hsg_shape_window){.first = (int64_t)cell - p / 2, .count = p < cells ? p + 1 : cells};
    for (int k = 0; k <= p; k++) {
        const double s = within + (p - k);
        window->value[k & (cells - 1)] +=
            hsg_method_is_galerkin(scheme->method) ? bspline(p, s) : lagrange(p, s);
    }
}

static void integrate_levels(hsg_shape_products *products, int a, int b)
{
    const hsg_scheme *scheme = &products->scheme;
    const int p = scheme->degree;
    const hsg_gauss rule = hsg_gauss_rule(b, p + 1);
    const int64_t cells = (int64_t)1 << b;
    for (size_t g = 0; g < hsg_gauss_count(&rule); g++) {
        double weight;
        const double u = hsg_gauss_point(&rule, g, &weight);
        const double value = weight * hsg_shape_value(scheme, a, 0, u);
        const double slope = weight * hsg_shape_slope(scheme, a, 0, u);
        for (int64_t k = 0; value != 0 && k <= p && k < cells; k++) {
            const int64_t j = ((int64_t)g / (p + 1) - p / 2 + k) & (cells - 1);
            products->mass[a][b][j] += value * hsg_shape_value(scheme, b, j, u);
            products->stiffness[a][b][j] += slope * hsg_shape_slope(scheme, b, j, u);
        }
    }
}

hsg_status hsg_shape_products_alloc(hsg_shape_products *products, const hsg_scheme *scheme,
                                    hsg_error *error)
{
    const int n = scheme->level;
    *products = (hsg_shape_products){.scheme = *scheme};
    double *next = products->storage = calloc(((size_t)n + 1) << (n + 2), sizeof(double));
    if (!next)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the exact integrals of level %d", n);
    for (int b = 0; b <= n; b++)
        for (int a = 0; a <= b; a++, next += (size_t)2 << b) {
            products->mass[a][b] = next;
            products->stiffness[a][b] = next + ((size_t)1 << b);
            integrate_levels(products, a, b);
        }
    return HSG_OK;
}

void hsg_shape_products_free(hsg_shape_products *products)
{
    free(products->storage);
    products->storage = NULL;
}

hsg_shape_product hsg_product_of(const hsg_shape_products *products, int a, int64_t i, int b,
                                 int64_t j)
{
    const int coarse = a < b ? a : b, fine = a < b ? b : a;
    const int64_t ratio = (int64_t)1 << (fine - coarse);
    const int64_t lag = (a < b ? j - i * ratio : i - j * ratio) & (((int64_t)1 << fine) - 1);
    return (hsg_shape_product){products->mass[coarse][fine][lag],
                               products->stiffness[coarse][fine][lag]};
}

void hsg_even_transform(double *sequence, int level)
{
    const size_t count = (size_t)1 << level;
    gsl_fft_real_radix2_transform(sequence, 1, count); /* real parts fill the first half */
    for (size_t k = count / 2 + 1; k < count; k++)
        sequence[k] = sequence[count - k];
}

/* Multiply in one factor, sum_i c_i phi_{l,i}(x), of a product over the axes. */
static void multiply(hsg_spline_value *product, const hsg_scheme *scheme, int axis, int level,
                     double x)
{
    const double length = scheme->box.length[axis];
    double value = 0, slope = 0;
    for (int64_t i = 0; i < (int64_t)1 << level; i++) {
        const double c = sin((double)(i * i) + 2 * axis + level + 1);
        value += c * hsg_shape_value(scheme, level, i, x / length);
        slope += c * hsg_shape_slope(scheme, level, i, x / length) / length;
    }
    for (int j = 0; j < axis; j++)
        product->gradient[j] *= value;
    product->gradient[axis] = product->value * slope;
    product->value *= value;
}

hsg_spline_value hsg_test_spline(const hsg_scheme *scheme, const double *x)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    hsg_spline_value sum = {0};
    for (size_t g = 0; g < grids.count; g++) {
        hsg_spline_value product = {.value = 1};
        for (int j = 0; j < scheme->box.dimension; j++)
            multiply(&product, scheme, j, grids.grid[g].level[j], x[j]);
        sum.value += product.value;
        for (int j = 0; j < scheme->box.dimension; j++)
            sum.gradient[j] += product.gradient[j];
    }
    return sum;
}
