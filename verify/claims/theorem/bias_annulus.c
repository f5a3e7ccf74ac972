/* Theorem 3.1 (i) and (iii) on polar splines, with r dr dtheta in every integral. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    hsg_bias_judge_grounded(trial, HSG_GROUNDED_ANNULUS);
}

const hsg_claim hsg_claim_bias_annulus = {
    .id = "bias.annulus",
    .statement = "Between two grounded cylinders, the bias of the density falls as h^(p+1), up to "
                 "a logarithm if sparse, and that of the field as h^p.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants =
        HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
                     {HSG_SPARSE, 2, 2, HSG_FULL_PROFILE}, HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
                     HSG_P2_P4_P5(HSG_FULL, 2, HSG_FULL_PROFILE)),
    .run = run};
