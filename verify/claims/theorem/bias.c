/* The orders of the bias in the solver's own box. */
#include "verify/studies/bias_study.h"

/* Theorem 3.1 (i). Gauss-point particles make the load exact, so all of the error is bias. */
static void run_density(hsg_trial *trial)
{
    hsg_bias_judge(trial, HSG_DENSITY, HSG_L2, trial->variant.degree + 1);
}

const hsg_claim hsg_claim_bias_density = {
    .id = "bias.density",
    .statement = "The bias of the density falls as h^(p+1) in L², up to a logarithm on sparse "
                 "grids (Theorem 3.1 i; likewise for STD and SGCT).",
    .group = HSG_THEOREM,
    .scope = HSG_PORTABLE,
    .variants = HSG_VARIANTS(HSG_EACH_METHOD(HSG_P1_P3_P5, 2, HSG_QUICK),
                             {HSG_SPARSE, 1, 2, HSG_QUICK}, {HSG_SPARSE, 1, 4, HSG_QUICK},
                             HSG_EACH_METHOD(HSG_P1_P3, 3, HSG_FULL_PROFILE)),
    .run = run_density};

/* Theorem 3.1 (iii). HSG's field is the gradient of the potential, so its L2 error is the
 * potential's error in the H1 seminorm. STD and SGCT interpolate differences of order p + 1. */
static void run_field(hsg_trial *trial)
{
    const int p = trial->variant.degree;
    hsg_bias_judge(trial, HSG_FIELD, HSG_L2,
                   hsg_method_is_galerkin(trial->variant.method) ? p : p + 1);
}

const hsg_claim hsg_claim_bias_field = {
    .id = "bias.field",
    .statement = "The bias of the field falls as h for HSG of degree 1 (Theorem 3.1 iii), as h^p "
                 "for higher degrees, and as h^(p+1) for STD and SGCT.",
    .group = HSG_THEOREM,
    .scope = HSG_PORTABLE,
    .needs = {.field = true},
    .variants = HSG_VARIANTS(
        HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_NODAL(HSG_P1_P3_P5, 2, HSG_QUICK),
        HSG_GALERKIN(HSG_P1, 3, HSG_FULL_PROFILE), HSG_NODAL(HSG_P1_P3, 3, HSG_FULL_PROFILE)),
    .run = run_field};

/* The first conjecture of Section 3.3. */
static void run_conjecture(hsg_trial *trial)
{
    hsg_bias_judge(trial, HSG_FIELD, HSG_L2, trial->variant.degree);
}

const hsg_claim hsg_claim_conjecture_field_order = {
    .id = "conjecture.field-order",
    .statement = "For every degree p, the bias of HSG's potential falls as h^p in H¹ "
                 "(conjectured in Section 3.3).",
    .group = HSG_THEOREM,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 3, HSG_QUICK}, {HSG_SPARSE, 2, 5, HSG_QUICK},
                             {HSG_FULL, 2, 3, HSG_QUICK}, {HSG_FULL, 2, 5, HSG_QUICK},
                             {HSG_SPARSE, 1, 2, HSG_QUICK}, {HSG_SPARSE, 1, 4, HSG_QUICK},
                             HSG_GALERKIN(HSG_P3, 3, HSG_FULL_PROFILE)),
    .run = run_conjecture};
