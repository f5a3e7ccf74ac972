/* The noise against h, judged as Theorem 3.1 states it. */
#ifndef HSG_NOISE_SCALING_H
#define HSG_NOISE_SCALING_H

#include "verify/studies/noise_study.h"

/* The stated bound without its constant: (|log h|^(d-1) / N h)^(1/2) for hsg-sparse,
 * |log h|^(d-1) (N h)^(-1/2) for SGCT, and (N h^d)^(-1/2) on full grids. */
double hsg_noise_bound(const hsg_variant *variant, int level, size_t count);

/* Check the value at each level, and that the noise grows no faster than the bound, in L2 and in
 * L1. Report whether the bound is sharp, and plot it all. */
hsg_status hsg_noise_judge(hsg_trial *trial, hsg_quantity quantity);

/* Measured points with their scatter over runs, and the exact expectation as a line. */
void hsg_noise_plot(hsg_trial *trial, const hsg_axes *axes, const hsg_noise_curve *curve,
                    bool by_count);

#endif
