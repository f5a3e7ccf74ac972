/* Every method maps particles to a density by a linear T, a signed sum over grids of products of
 * operators in one variable. Values here are for a box of unit volume. */
#ifndef HSG_KERNEL_H
#define HSG_KERNEL_H

#include "verify/exact/shapes.h"
#include "verify/measure/grids.h"

typedef struct {
    hsg_shape_products products;
    hsg_grids grids;
    /* (T_l delta_y)(x) = sum_ij phi_i(x) coupling[l][i - j] phi_j(y); level l starts at 2^l. */
    double *coupling;
} hsg_kernel;

hsg_status hsg_kernel_alloc(hsg_kernel *kernel, const hsg_scheme *scheme, hsg_error *error);
void hsg_kernel_free(hsg_kernel *kernel);

/* (T delta_y)(x), which is also (T delta_x)(y). */
double hsg_kernel_at(const hsg_kernel *kernel, const double *x, const double *y);

/* |T delta_x|^2 in L2. For N uniform particles the relative variance at x is this - 1, over N. */
double hsg_kernel_square(const hsg_kernel *kernel, const double *x);

/* |T P - P| in L2, for P the product of sin(2 pi x_j / L_j) over the axes. */
double hsg_kernel_bias_of_sines(const hsg_kernel *kernel);

#endif
