/* The theorem's experiments, repeated between grounded walls. */
#ifndef HSG_VESSEL_H
#define HSG_VESSEL_H

#include "verify/exact/grounded.h"
#include "verify/trial/claim.h"

/* A run of variants, as in claim.h. */
// clang-format off
#define HSG_P2_P4_P5(method, d, profile) \
    {method, d, 2, profile}, {method, d, 4, profile}, HSG_P5(method, d, profile)
// clang-format on

/* Check the orders of density and field and, where an independent figure exists, their size. */
void hsg_vessel_judge_bias(hsg_trial *trial, hsg_vessel_kind kind);

/* Check the noise of density and field against its exact expectation, level by level. */
void hsg_vessel_judge_noise(hsg_trial *trial, hsg_vessel_kind kind);

/* A bound on the mean of sigma^4 over the squared mean of sigma^2, for the density's noise. */
double hsg_vessel_kurtosis(const hsg_problem *problem);

#endif
