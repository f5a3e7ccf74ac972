/* Frequencies and growth rates from linear theory. */
#ifndef HSG_DISPERSION_H
#define HSG_DISPERSION_H

#include "hsgpic.h"

#include <complex.h>

/* ---- Waves along x in an electron plasma of unit density ---- */

/* The amplitude goes as exp(rate t) cos(frequency t). */
typedef struct {
    double frequency;
    double rate;
} hsg_wave;

/* The root of the dispersion relation nearest a rough guess; NaN if Newton's method finds none.
 * The beams' fractions sum to 1. */
hsg_wave hsg_dispersion_root(const hsg_beam *beams, size_t count, double k, hsg_wave guess);

/* The root that stands out after this time: the fastest to grow or the slowest to decay, unless
 * the beams' ripples, `source`, hardly excite it. Of a mirrored pair, the one of positive
 * frequency. */
hsg_wave hsg_dispersion_leading_root(const hsg_beam *beams, const double complex *source,
                                     size_t count, double k, double time);

/* ---- The diocotron instability of a uniform layer between two grounded cylinders ----
 *
 * In the limit of guiding centres, the layer turns at Omega(r) = -E_r / (B r), and the
 * displacements eta_j exp(i (m theta - omega t)) of its two edges obey
 *
 *     omega eta_j = m Omega(r_j) eta_j + m sum_k sigma_k r_k G_m(r_j, r_k) eta_k / (r_j B),
 *
 * where sigma = (-rho, +rho), and G_m is the Green's function of mode m. */

typedef struct {
    double wall[2]; /* radii */
    double edge[2];
    double charge_density; /* rho */
    double magnetic_field; /* along z */
} hsg_layer;

/* Omega, within the layer. */
double hsg_layer_rotation(const hsg_layer *layer, double r);

typedef struct {
    double complex omega;  /* its imaginary part is the growth rate */
    double complex eta[2]; /* of unit length */
} hsg_layer_wave;

/* The growing one of the two waves of mode m >= 1, or the faster where neither grows. */
hsg_layer_wave hsg_layer_wave_of(const hsg_layer *layer, int m);

#endif
