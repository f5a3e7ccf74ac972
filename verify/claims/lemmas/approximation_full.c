/* Lemma 3.2 (i) for q < p + 1. The case q = p + 1 is bias.density. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = 2, .count = 4};
    hsg_curve_study(trial, &curve, hsg_rough_projection,
                    (hsg_order_target){.order = 1.5, .round_off = 1e-6},
                    (hsg_axes){.id = "approximation-full",
                               .title = "A function with a kink on the full grid",
                               .y_label = "relative error, L² norm"});
}

const hsg_claim hsg_claim_approximation_full = {
    .id = "approximation.full",
    .statement = "On the full grid a function in H^q is approximated to h^q, and no better: with a "
                 "kink the order stops at 3/2 whatever the degree (Lemma 3.2 i).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_FULL, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 3, HSG_QUICK}),
    .run = run};
