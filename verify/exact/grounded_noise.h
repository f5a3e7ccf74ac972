/* The exact noise between grounded walls, for N uniform particles of mean density 1 and unit
 * charge. In a domain of unit volume their loads have the covariance C / N, with C = M - b b^T, the
 * mass matrix M and the integrals b of the basis functions. So the mean of the variance over the
 * domain is trace(M^-1 C) / N for the density, and trace(K^-1 C) / N for the field. */
#ifndef HSG_GROUNDED_NOISE_H
#define HSG_GROUNDED_NOISE_H

#include "ref/problem.h"
#include "verify/measure/chance.h"
#include "verify/measure/quantity.h"

typedef struct {
    double variance;       /* times N */
    hsg_chi_squares modes; /* how the independent modes share it */
} hsg_exact_noise;

/* The field takes dense matrices, and so suits some hundreds of nodes. */
hsg_status hsg_grounded_noise(const hsg_problem *problem, hsg_quantity quantity,
                              hsg_exact_noise *noise, hsg_error *error);

#endif
