/* The exact expectation of the noise. For N independent particles drawn from pi, with weights
 * g / N so that rho = g pi, and a linear method T:
 *
 *     E |error|^2 = |bias|^2 + (integral g^2 pi |T delta_x|^2 dx - |T rho|^2) / N.
 *
 * All squared norms here are means over the box. */
#ifndef HSG_NOISE_H
#define HSG_NOISE_H

#include "hsgpic.h"

/* The integral above, for the density. It is found at 2^16 quasi-random points, to about 0.1 %. */
hsg_status hsg_noise_second_moment(const hsg_scheme *scheme, hsg_function density,
                                   hsg_placement placement, double *moment, hsg_error *error);

/* N times the variance, for uniform particles of mean density 1 and unit charge. */
hsg_status hsg_noise_of_density(const hsg_scheme *scheme, double *variance, hsg_error *error);
hsg_status hsg_noise_of_field(const hsg_scheme *scheme, double *variance, hsg_error *error);

/* For hsg-sparse the latter is the sum of 1 / lambda over the discrete Laplacian's eigenvalues. */
hsg_status hsg_sparse_inverse_trace(const hsg_scheme *scheme, double *trace, hsg_error *error);

/* The sum of |k|^(-2 power) over the box's wave vectors k != 0 that have |k_j| L_j <= 2 pi reach.
 */
double hsg_lattice_sum(const hsg_box *box, int power, int reach);

#endif
