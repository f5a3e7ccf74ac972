/* Theorem 3.1 (ii) and (iv). Along an axis with walls the density has p more functions, and the
 * potential only those that vanish on the walls. */
#include "verify/studies/noise_study.h"

static void run(hsg_trial *trial)
{
    hsg_noise_judge_grounded(trial, HSG_GROUNDED_BOX);
}

const hsg_claim hsg_claim_noise_walls = {
    .id = "noise.walls",
    .statement = "In a box with grounded walls, the noise of the density and of the field has its "
                 "exact expectation.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .seeded = true,
    .variants =
        HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_GALERKIN(HSG_P3, 2, HSG_FULL_PROFILE),
                     HSG_GALERKIN(HSG_P1, 3, HSG_FULL_PROFILE)),
    .run = run};
