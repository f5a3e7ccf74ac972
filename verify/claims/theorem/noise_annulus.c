/* Theorem 3.1 (ii) and (iv). The small cells at the inner wall are the noisiest. But N times the
 * mean variance of the density is still the number of nodes less one. */
#include "verify/studies/noise_study.h"

static void run(hsg_trial *trial)
{
    hsg_noise_judge_grounded(trial, HSG_GROUNDED_ANNULUS);
}

const hsg_claim hsg_claim_noise_annulus = {
    .id = "noise.annulus",
    .statement = "Between two grounded cylinders, the noise of the density and of the field has "
                 "its exact expectation.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .seeded = true,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
                             HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE)),
    .run = run};
