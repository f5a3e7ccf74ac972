#include "fast/shape.h"

#include <string.h>

/* sum += (constant + linear * t) * factor */
static void add_product(double *sum, const double *factor, double constant, double linear)
{
    for (int k = 0; k < HSG_FAST_WIDTH; k++)
        sum[k] += constant * factor[k] + (k > 0 ? linear * factor[k - 1] : 0);
}

/* Cox and de Boor: q B_a^q = (t + 1/2 + q - a) B_{a-1}^{q-1} + (a + 1/2 - t) B_a^{q-1}. */
static void fill_spline(hsg_fast_shape *shape)
{
    shape->value[0][0] = 1;
    for (int q = 1; q <= shape->degree; q++) {
        double next[HSG_FAST_WIDTH][HSG_FAST_WIDTH] = {{0}};
        for (int a = 0; a < q; a++) {
            add_product(next[a], shape->value[a], (a + 0.5) / q, -1.0 / q);
            add_product(next[a + 1], shape->value[a], (q - a - 0.5) / q, 1.0 / q);
        }
        memcpy(shape->value, next, sizeof next);
    }
}

/* Lagrange's polynomials on the points t = (a - p/2) / stride. */
static void fill_lagrange(hsg_fast_shape *shape)
{
    int p = shape->degree;
    for (int a = 0; a <= p; a++) {
        shape->value[a][0] = 1;
        for (int b = 0; b <= p; b++) {
            if (b == a)
                continue;
            double next[HSG_FAST_WIDTH] = {0};
            add_product(next, shape->value[a], (0.5 * p - b) / (a - b),
                        (double)shape->stride / (a - b));
            memcpy(shape->value[a], next, sizeof next);
        }
    }
}

hsg_fast_shape hsg_fast_shape_make(hsg_fast_shape_kind kind, int degree)
{
    hsg_fast_shape shape = {.degree = degree,
                            .stride = kind == HSG_FAST_ELEMENT ? (size_t)degree : 1};
    if (kind == HSG_FAST_SPLINE)
        fill_spline(&shape);
    else
        fill_lagrange(&shape);
    for (int a = 0; a <= degree; a++)
        for (int k = 1; k <= degree; k++)
            shape.slope[a][k - 1] = k * shape.value[a][k];
    return shape;
}

double hsg_fast_shape_at(const hsg_fast_shape *shape, int a, double t)
{
    double value = 0;
    for (int k = shape->degree; k >= 0; k--)
        value = value * t + shape->value[a][k];
    return value;
}
