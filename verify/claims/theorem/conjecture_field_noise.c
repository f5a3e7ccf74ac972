/* The second conjecture of Section 3.3, proved in paper/README.md. The variance is the sum of
 * 1 / lambda, and each lambda is at least the exact eigenvalue of its rank. On the unit square
 * those sum to ln(nodes) / (4 pi) + O(1). */
#include "verify/exact/noise.h"
#include "verify/measure/grids.h"
#include "verify/studies/noise_study.h"

/* The sum of 1 / |k|^2 over the `count` longest waves of the unit square. */
static double exact_sum(double count)
{
    double sum = 0;
    for (long square = 1; count > 0; square++)
        for (long a = 1; a * a <= square && count > 0; a++) {
            const long b = lround(sqrt((double)(square - a * a)));
            if (a * a + b * b == square) { /* with its three rotations */
                sum += fmin(count, 4) / (4 * HSG_PI * HSG_PI * (double)square);
                count -= 4;
            }
        }
    return sum;
}

static void check_expectation(hsg_trial *trial)
{
    hsg_scheme scheme = hsg_trial_scheme(trial, 0);
    scheme.box = (hsg_box){2, {1, 1}};
    double trace[8] = {0}, over_bound = 0;
    for (scheme.level = 2; scheme.level <= 7; scheme.level++) {
        hsg_trial_require(trial, hsg_noise_of_field(&scheme, &trace[scheme.level], trial->error));
        over_bound =
            hsg_worse(over_bound, trace[scheme.level] / exact_sum(hsg_expected_nodes(&scheme) - 1));
    }
    hsg_trial_check(trial, "bound", over_bound,
                    hsg_at_most(1, "the min-max principle, levels 2 to 7"));
    /* A level adds the wave vectors from |k| to 2 |k| to the full grid, whose 1 / |k|^2 sum to
     * ln 2 / 2 pi. The sparse grid gains half of that. */
    const bool full = scheme.method == HSG_FULL;
    const double gain = log(2) / (full ? 2 * HSG_PI : 4 * HSG_PI);
    hsg_check *check =
        hsg_trial_check(trial, "gain-per-level", trace[7] - trace[6],
                        hsg_near(gain, gain * (full ? 0x1p-6 : 0x1p-3),
                                 "the next term: h on the full grid, h^(1/2) on the sparse one"));
    HSG_WRITE(check->note, "N times the variance on the unit square, so the conjecture is sharp.%s",
              full && scheme.degree == 3
                  ? " The faster growth that the paper reports for this space "
                    "and degree is no property of the method."
                  : "");
}

static void run(hsg_trial *trial)
{
    const hsg_noise_curve curve = hsg_noise_by_level(trial, HSG_FIELD);
    const hsg_noise_point *a = &curve.point[0], *b = &curve.point[curve.count - 1];
    const double growth = (double)b->level / a->level;
    hsg_trial_check(
        trial, "growth", b->measured.variance / a->measured.variance,
        (hsg_limits){
            growth, -INFINITY, growth * b->chance.high / a->chance.low,
            "of the variance over three levels: that of |log h|, times the chance of both ends"});
    check_expectation(trial);
}

const hsg_claim hsg_claim_conjecture_field_noise = {
    .id = "conjecture.field-noise",
    .statement =
        "In 2D the noise of HSG's field goes as (|log h| / N)^½, for both spaces and every "
        "degree (conjectured in Section 3.3).",
    .group = HSG_THEOREM,
    .seeded = true,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1_P3, 2, HSG_QUICK)),
    .run = run};
