/* Lemma A.4. The modes are orthogonal in every mixed norm, so the constant of the estimate is the
 * largest multiplier, 1 / |k|^4. */
#include "verify/studies/gain.h"

static void run(hsg_trial *trial)
{
    static const int modes[][3] = {{1, 0, 0}, {0, 1, 0}, {1, 1, 1}, {3, 1, 2}, {4, 4, 4}};
    double largest = 0;
    for (size_t m = 0; m < sizeof modes / sizeof *modes; m++)
        largest = hsg_worse(largest, hsg_mode_multiplier(trial, modes[m], 0));
    if (trial->status == HSG_OK)
        hsg_trial_check(
            trial, "constant", largest,
            hsg_near(1, 1e-4, "attained by the longest wave, within its error of (k h)^6"));
}

const hsg_claim hsg_claim_appendix_regularity = {
    .id = "appendix.regularity",
    .statement = "The potential has the mixed regularity of the density (Lemma A.4).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_STD, 2, 5, HSG_QUICK}, {HSG_STD, 3, 5, HSG_QUICK}),
    .run = run};
