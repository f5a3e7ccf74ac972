/* Lemma A.3. Family l of the combination formula, l = 0 ... d - 1, has
 * C(n + d - 2 - l, d - 1) grids of 2^(n+d-1-l) nodes each. */
#include "verify/measure/grids.h"
#include "verify/trial/claim.h"

#include <gsl/gsl_sf_gamma.h>

static double by_families(unsigned n, unsigned d, unsigned first_family)
{
    double sum = 0;
    for (unsigned l = first_family; l < d; l++)
        sum +=
            gsl_sf_choose(d - 1, l) * gsl_sf_choose(n + d - 2 - l, d - 1) * pow(2, n + d - 1 - l);
    return sum;
}

static double by_enumeration(const hsg_trial *trial, int level)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    hsg_grids grids;
    hsg_grids_of(&grids, &scheme);
    double sum = 0;
    for (size_t g = 0; g < grids.count; g++)
        sum += fabs(grids.grid[g].weight) * hsg_grid_nodes(&grids.grid[g]);
    return sum;
}

static void run(hsg_trial *trial)
{
    const unsigned d = (unsigned)trial->variant.dimension;
    double wrong = 0, largest = 0, smallest = INFINITY;
    for (unsigned n = 4; n <= HSG_MAX_LEVEL; n++) {
        const double sum = by_enumeration(trial, (int)n),
                     constant = sum / (pow(n, d - 1) * pow(2, n));
        wrong += sum != by_families(n, d, 0);
        largest = fmax(largest, constant);
        smallest = fmin(smallest, constant);
    }
    const double limit = pow(3, d - 1) / gsl_sf_fact(d - 1);
    hsg_trial_check(trial, "wrong-counts", wrong, hsg_near(0, 0, "integers, at levels 4 to 20"));
    hsg_trial_check(trial, "bound", largest,
                    hsg_at_most(limit, "the leading coefficient, 3^(d-1) / (d-1)!"));
    hsg_trial_check(trial, "sharp", smallest,
                    hsg_at_least(limit / 2, "half of the leading coefficient"));
    const double printed = by_families(6, d, 1), sum = by_enumeration(trial, 6);
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(trial, "as-printed", printed, hsg_at_most(sum - 1, "integers")),
        "The proof's sum starts at l = 1 and gives %g at level 6, for %g. The bound stands.",
        printed, sum);
}

const hsg_claim hsg_claim_appendix_counting = {
    .id = "appendix.counting",
    .statement = "The nodes of the component grids, weighted by |c_ℓ|, sum to O(|log h|^(d-1) / h) "
                 "(Lemma A.3).",
    .group = HSG_LEMMAS,
    .scope = HSG_MATHEMATICS,
    .variants = HSG_VARIANTS({HSG_SGCT, 2, 1, HSG_QUICK}, {HSG_SGCT, 3, 1, HSG_QUICK}),
    .run = run};
