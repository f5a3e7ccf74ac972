/* The operators of one axis in Fourier space, where they are diagonal on each level.
 *
 * On the unit interval with N = 2^l cells and cas = cos + sin, the functions
 *
 *     e_{l,k} = sum_i cas(2 pi k x_i) phi_i / sqrt(mass_{l,k}),     x_i the centre of phi_i,
 *
 * are an orthonormal basis of the splines and eigenvectors of the stiffness. Frequency k of level
 * l - 1 has the aliases k and k + N/2 on level l, and a rotation
 *
 *     e_{l-1,k} = low e_{l,k} + high e_{l,k+N/2},     psi_{N/2+k} = low e_{l,k+N/2} - high e_{l,k}
 *
 * splits off what level l adds. With psi_0 = 1, the psi_i are an orthonormal multilevel basis. */
#ifndef HSG_FAST_SPECTRUM_H
#define HSG_FAST_SPECTRUM_H

#include "fast/carrier.h"

typedef struct {
    int level;
    uint32_t *reversed; /* the n bits of an index, reversed */
    /* At [N + k]: */
    double *cosine, *sine; /* of 2 pi k / N */
    double *mass;          /* N times an eigenvalue of the mass matrix; 1 for STD and SGCT */
    double *eigenvalue;    /* of -d^2/dx^2 */
    double *own, *mirror;  /* coefficient of e_k = own * (Hartley sum k) + mirror * (sum N - k) */
    /* At [N/2 + k]: */
    double *low, *high;
    double *diagonal; /* (psi', psi') */
} hsg_fast_spectrum;

void hsg_fast_spectrum_alloc(hsg_fast_spectrum *spectrum, const hsg_scheme *scheme,
                             hsg_fast_pool *pool);
void hsg_fast_spectrum_fill(hsg_fast_spectrum *spectrum, const hsg_scheme *scheme);

/* The weight of u(x + r h) / h in the centred first difference of order p + 1. */
double hsg_fast_difference_weight(int degree, int r);

#endif
