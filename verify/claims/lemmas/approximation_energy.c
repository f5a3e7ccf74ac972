/* Lemma 3.2 (iii). The Galerkin solution is the best approximation in the H1 seminorm. This Phi
 * lies in H^q_mix for q < 5/2 only: enough for order 1, and a ceiling of 3/2 for higher degrees. */
#include "verify/studies/bias_study.h"

static void run(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = trial->variant.method == HSG_SPARSE ? 4 : 2, .count = 4};
    hsg_curve_study(
        trial, &curve, hsg_rough_potential,
        (hsg_order_target){.order = fmin(trial->variant.degree, 1.5), .round_off = 1e-6},
        (hsg_axes){.id = "approximation-energy",
                   .title = "A potential whose second derivative jumps",
                   .y_label = "relative error, H¹ seminorm"});
}

const hsg_claim hsg_claim_approximation_energy = {
    .id = "approximation.energy",
    .statement = "At degree 1, both spaces approximate a function in H²_mix to order h in H¹, with "
                 "no logarithm (Lemma 3.2 iii); a higher degree gains only what smoothness allows.",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1_P3, 2, HSG_QUICK)),
    .run = run};
