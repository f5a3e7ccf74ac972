/* Remark A.1. On the diagonal modes the multiplier for a gain g is (1 + k^2)^(g d) / (d k^2)^2. It
 * stays bounded only while g d <= 2. */
#include "verify/studies/gain.h"

static void check_growth(hsg_trial *trial, const char *name, int gain)
{
    enum { LOW = HSG_MODES_HIGHEST / 2, HIGH = HSG_MODES_HIGHEST };
    const double low = hsg_mode_multiplier(trial, (int[]){LOW, LOW, LOW}, gain);
    const double high = hsg_mode_multiplier(trial, (int[]){HIGH, HIGH, HIGH}, gain);
    if (trial->status != HSG_OK)
        return;
    const int exponent = 2 * gain * trial->variant.dimension - 4;
    hsg_check *check = hsg_trial_check(
        trial, name, log2(high / low),
        hsg_near(exponent, 0.5, "the power of k from k = 4 to 8; the possible powers differ by 2"));
    HSG_WRITE(check->note, exponent > 0 ? "The multiplier is unbounded: no such gain."
                                        : "The multiplier is bounded: the gain holds.");
}

static void check_constant(hsg_trial *trial)
{
    double largest = 0;
    for (int a = 1; a <= 4; a++)
        for (int b = 0; b <= a; b++)
            largest = hsg_worse(largest, hsg_mode_multiplier(trial, (int[]){a, b, 0}, 1));
    if (trial->status == HSG_OK)
        hsg_trial_check(
            trial, "constant", largest,
            hsg_near(2, 2e-4, "attained by the longest wave, within its error of (k h)^6"));
}

static void run(hsg_trial *trial)
{
    check_growth(trial, "one-order", 1);
    if (trial->variant.dimension != 2)
        return;
    check_growth(trial, "two-orders", 2);
    check_constant(trial);
}

const hsg_claim hsg_claim_appendix_regularity_gain = {
    .id = "appendix.regularity-gain",
    .statement = "In 2D the potential gains exactly one order of mixed regularity, and in 3D none "
                 "(Remark A.1).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_STD, 2, 5, HSG_QUICK}, {HSG_STD, 3, 5, HSG_QUICK}),
    .run = run};
