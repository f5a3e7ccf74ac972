/* Proposition 3.1: the sparse space has O(|log h|^(d-1) / h) functions, the full one h^-d. */
#include "verify/measure/grids.h"
#include "verify/trial/claim.h"

static void run(hsg_trial *trial)
{
    enum { FINEST = 16 };
    const int d = trial->variant.dimension;
    double wrong = 0, constant = 0, largest = 0;
    for (int n = 2; n <= FINEST; n++) {
        const hsg_scheme scheme = hsg_trial_scheme(trial, n);
        const double nodes = (double)hsg_scheme_nodes(&scheme);
        wrong += nodes != hsg_expected_nodes(&scheme);
        constant = nodes / (scheme.method == HSG_FULL ? pow(2, n * d) : pow(n, d - 1) * pow(2, n));
        largest = fmax(largest, constant);
    }
    hsg_trial_check(trial, "wrong-counts", wrong, hsg_near(0, 0, "integers, at levels 2 to 16"));
    if (trial->variant.method == HSG_SGCT)
        return;
    hsg_trial_check(trial, "bound", largest,
                    hsg_at_most(1, "nodes over the stated growth: the constant is 1 for n >= 2"));
    const double leading = trial->variant.method == HSG_FULL ? 1 : d == 2 ? 1. / 2 : 1. / 8;
    hsg_trial_check(trial, "sharp", constant,
                    hsg_at_least(leading, "the leading coefficient, 2^(1-d) / (d-1)! if sparse"));
}

const hsg_claim hsg_claim_space_dimension = {
    .id = "space.dimension",
    .statement = "The sparse space has O(|log h|^(d-1) / h) functions and the full space h^-d, "
                 "and no fewer (Proposition 3.1).",
    .group = HSG_LEMMAS,
    .scope = HSG_MATHEMATICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 3, 1, HSG_QUICK},
                             {HSG_FULL, 2, 1, HSG_QUICK}, {HSG_FULL, 3, 1, HSG_QUICK},
                             {HSG_SGCT, 2, 1, HSG_QUICK}),
    .run = run};
