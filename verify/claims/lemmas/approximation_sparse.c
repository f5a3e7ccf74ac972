/* Lemma 3.2 (ii) for q < p + 1, on a function that shows the logarithm. Each increment of the
 * kinked function has a squared norm of about C 8^-|l|, and n + 2 of them have |l| = n + 1. They
 * are orthogonal, so error^2 / h^3 grows by the same amount on every level. */
#include "verify/studies/bias_study.h"

static double scaled_square(const hsg_error_curve *curve, size_t i)
{
    return ldexp(pow(curve->error[i], 2), 3 * (curve->first + (int)i));
}

static void run(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = 4, .count = 5};
    for (size_t i = 0; i < curve.count; i++)
        curve.logarithm[i] = sqrt(curve.first + (int)i);
    hsg_curve_study(trial, &curve, hsg_rough_projection,
                    (hsg_order_target){.order = 1.5, .round_off = 1e-6},
                    (hsg_axes){.id = "approximation-sparse",
                               .title = "A function with a kink on the sparse grid",
                               .y_label = "relative error, L² norm"});
    if (trial->status != HSG_OK)
        return;
    const double last_gain = scaled_square(&curve, 4) - scaled_square(&curve, 3);
    const double gain_before = scaled_square(&curve, 3) - scaled_square(&curve, 2);
    hsg_check *check = hsg_trial_check(
        trial, "logarithm", last_gain / gain_before,
        (hsg_limits){1, 0.9, 1.07,
                     "the ratio of successive gains of error^2 / h^3: 1/2 or less without "
                     "a logarithm, 1 for |log h|^(1/2), 15/13 for |log h|"});
    HSG_WRITE(check->note,
              "The logarithm shows as |log h|^½: the bound's |log h| is not sharp here.");
}

const hsg_claim hsg_claim_approximation_sparse = {
    .id = "approximation.sparse",
    .statement = "On the sparse grid a function in H^q_mix is approximated to h^q |log h|^(d-1): "
                 "with a kink the order stops at 3/2, and a logarithm shows (Lemma 3.2 ii).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 3, HSG_QUICK}),
    .run = run};
