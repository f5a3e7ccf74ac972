/* The exact expectation of the noise. For N independent particles drawn from pi, with weights
 * g / N so that rho = g pi, and a linear method T:
 *
 *     E |error|^2 = |bias|^2 + (integral g^2 pi |T delta_x|^2 dx - |T rho|^2) / N.
 *
 * All squared norms here are means over the domain. */
#ifndef HSG_NOISE_H
#define HSG_NOISE_H

#include "ref/problem.h"
#include "verify/measure/chance.h"
#include "verify/measure/norm.h"

/* The integral above, for the density. It is found at 2^16 quasi-random points, to about 0.1 %. */
hsg_status hsg_noise_second_moment(const hsg_scheme *scheme, hsg_function density,
                                   hsg_placement placement, double *moment, hsg_error *error);

/* ---- Uniform particles of mean density 1 and unit charge ---- */

typedef struct {
    double variance;       /* times N */
    hsg_chi_squares modes; /* how the independent modes share it */
} hsg_exact_noise;

/* Between walls the field takes dense matrices, and so suits some hundreds of nodes. */
hsg_status hsg_noise_expected(const hsg_problem *problem, hsg_quantity quantity,
                              hsg_exact_noise *noise, hsg_error *error);

/* N times the variance alone, in a periodic box. */
hsg_status hsg_noise_of_density(const hsg_scheme *scheme, double *variance, hsg_error *error);
hsg_status hsg_noise_of_field(const hsg_scheme *scheme, double *variance, hsg_error *error);

/* The two cases of the field's noise that need dense matrices. For hsg-sparse in a periodic box, it
 * is the sum of 1 / lambda over the discrete Laplacian's eigenvalues. */
hsg_status hsg_sparse_inverse_trace(const hsg_scheme *scheme, double *trace, hsg_error *error);
hsg_status hsg_grounded_field_noise(const hsg_problem *problem, hsg_exact_noise *noise,
                                    hsg_error *error);

#endif
