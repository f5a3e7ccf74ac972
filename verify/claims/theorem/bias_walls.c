/* Theorem 3.1 (i) and (iii) on splines that end at the walls. In 2D the sparse density of degrees
 * 4 and 5 nears round-off before its order settles, so those degrees are tried in 1D. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    hsg_bias_judge_grounded(trial, HSG_GROUNDED_BOX);
}

const hsg_claim hsg_claim_bias_walls = {
    .id = "bias.walls",
    .statement = "In a box with grounded walls, the bias of the density falls as h^(p+1), up to a "
                 "logarithm if sparse, and that of the field as h^p.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants = HSG_VARIANTS(
        HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
        HSG_GALERKIN(HSG_P1_P3, 1, HSG_QUICK), HSG_GALERKIN(HSG_P2_P4_P5, 1, HSG_QUICK),
        {HSG_SPARSE, 2, 2, HSG_FULL_PROFILE}, HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
        HSG_P2_P4_P5(HSG_FULL, 2, HSG_FULL_PROFILE), HSG_GALERKIN(HSG_P1, 3, HSG_FULL_PROFILE)),
    .run = run};
