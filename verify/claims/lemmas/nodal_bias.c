/* Proposition 2.1, first estimate, and its counterpart for STD. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    const int p = trial->variant.degree;
    hsg_bias_judge(trial, HSG_DENSITY, HSG_MAXIMUM, p + 1);
    if (trial->variant.method != HSG_SGCT || p != 1)
        return;
    /* The density is analytic, so the printed statement allows any q. */
    const double order = trial->section.check_count ? trial->section.checks[0].measured : 0;
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(trial, "as-printed", order,
                        hsg_at_most(p + 1.5, "halfway to the next order")),
        "The bias is printed as h^q for any q >= p + 1. For p = 1 and a density "
        "with q = 3 the order is %.2f, so read q = p + 1.",
        order);
}

const hsg_claim hsg_claim_nodal_bias = {
    .id = "nodal.bias",
    .statement = "In the maximum norm the bias of the density falls as h^(p+1) for STD, and as "
                 "h^(p+1) |log h|^(d-1) for SGCT (Proposition 2.1, with q = p + 1).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS(HSG_NODAL(HSG_P1_P3_P5, 2, HSG_QUICK)),
    .run = run};
