/* Periodic axes beside one with walls. That is the last axis here, and the first in the annulus. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    hsg_bias_judge_grounded(trial, HSG_GROUNDED_CHANNEL);
}

const hsg_claim hsg_claim_bias_channel = {
    .id = "bias.channel",
    .statement = "With grounded walls across one axis only, the bias has the same orders.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants = HSG_VARIANTS(HSG_P1(HSG_FULL, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_FULL_PROFILE),
                             HSG_P1_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
                             HSG_P1(HSG_SPARSE, 3, HSG_FULL_PROFILE)),
    .run = run};
