/* The basis functions of one variable in closed form, and the integrals of their products. The
 * reference uses recurrences and matrices instead, so each is a test of the other. */
#ifndef HSG_SHAPES_H
#define HSG_SHAPES_H

#include "hsgpic.h"

/* Function i of a level at u, with all its periodic images: a B-spline for the HSG methods, a
 * Lagrange shape for the others. Only B-splines have a slope. */
double hsg_shape_value(const hsg_scheme *scheme, int level, int64_t i, double u);
double hsg_shape_slope(const hsg_scheme *scheme, int level, int64_t i, double u);

/* The functions first ... first + count - 1 of a level, which are all that reach a point. */
typedef struct {
    int64_t first;
    int count;
    double value[HSG_MAX_DEGREE + 1];
} hsg_shape_window;

void hsg_shape_window_at(hsg_shape_window *window, const hsg_scheme *scheme, int level, double u);

/* For levels a <= b <= n: mass[a][b][j] = (phi_{a,0}, phi_{b,j}), and the same for slopes. */
typedef struct {
    hsg_scheme scheme;
    double *mass[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
    double *stiffness[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
    double *storage;
} hsg_shape_products;

hsg_status hsg_shape_products_alloc(hsg_shape_products *products, const hsg_scheme *scheme,
                                    hsg_error *error);
void hsg_shape_products_free(hsg_shape_products *products);

typedef struct {
    double mass;
    double stiffness;
} hsg_shape_product;

/* Of phi_{a,i} and phi_{b,j}, for any two levels. */
hsg_shape_product hsg_product_of(const hsg_shape_products *products, int a, int64_t i, int b,
                                 int64_t j);

/* Replace a sequence of 2^level values with s_j = s_{-j} by its (real) Fourier transform. */
void hsg_even_transform(double *sequence, int level);

typedef struct {
    double value;
    double gradient[HSG_MAX_DIMENSION];
} hsg_spline_value;

/* A spline of the space, with irregular coefficients on each of its grids. Every basis function has
 * a share in it, so an identity that it meets holds for all of them. */
hsg_spline_value hsg_test_spline(const hsg_scheme *scheme, const double *x);

#endif
