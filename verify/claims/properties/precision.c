/* The solver computes in double precision, however few digits it prints. Each particle gains a
 * weight W of 1e5 and a twin of weight -W in the same place. The answer then moves by W times
 * the unit round-off: 1e-11 in double precision, 6e-3 in single. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/studies/compare.h"

#include <float.h>

enum { PARTICLES = 37, PROBES = 101 };
static const double large_weight = 1e5;

static hsg_experiment *with_twins(hsg_trial *trial, const hsg_experiment *cloud)
{
    hsg_experiment *twins = hsg_setup_cloud(trial, 2 * (size_t)PARTICLES, PROBES);
    for (size_t s = 0; s < PARTICLES; s++) {
        for (int j = 0; j < cloud->scheme.box.dimension; j++)
            twins->start.x[j][s] = twins->start.x[j][PARTICLES + s] = cloud->start.x[j][s];
        double added = large_weight * (1 + (double)s / PARTICLES);
        twins->start.weight[s] = cloud->start.weight[s] + added;
        twins->start.weight[PARTICLES + s] = -added;
    }
    return twins;
}

static void judge_cancellation(hsg_trial *trial, const hsg_experiment *cloud)
{
    hsg_experiment *twins = with_twins(trial, cloud);
    hsg_trial_run(trial, twins);
    double change = hsg_experiment_distance(twins, cloud, HSG_DENSITY);
    hsg_check *check = hsg_check_answer(
        trial, twins, change,
        hsg_near(0, 1e-10 * large_weight, "a unit round-off of 1e-10, between double and single"),
        "cancellation");
    double unit = change / large_weight;
    if (check->verdict == HSG_VERDICT_FAIL && !hsg_explain_lost_digits(check, twins, change) &&
        unit > FLT_EPSILON / 100 && unit < 10 * FLT_EPSILON)
        HSG_WRITE(check->diagnosis,
                  "The density loses digits as in single precision: where large weights cancel, "
                  "the error left is %.1g of them. Single precision leaves about 1e-7, double "
                  "1e-16." HSG_DECLARE_SINGLE,
                  unit);
}

/* A result that was rounded to single precision only at the end shows in its digits. */
static void judge_digits(hsg_trial *trial, const hsg_experiment *cloud)
{
    double in_density = hsg_single_precision_odds(cloud, HSG_DENSITY);
    double in_field = hsg_single_precision_odds(cloud, HSG_FIELD);
    hsg_check *check = hsg_check_answer(
        trial, cloud, fmax(in_density, in_field),
        hsg_near(0, HSG_CONCLUSIVE_ODDS, "bits of evidence that every value is a 32-bit number"),
        "digits");
    if (check->verdict == HSG_VERDICT_FAIL)
        HSG_WRITE(check->diagnosis,
                  "The %s is held in single precision: every value in the answer is a 32-bit "
                  "number." HSG_DECLARE_SINGLE,
                  hsg_quantity_name(in_density > HSG_CONCLUSIVE_ODDS ? HSG_DENSITY : HSG_FIELD));
    if (!trial->options->subject)
        return;
    const int digits = hsg_printed_digits(cloud);
    check = hsg_trial_check(trial, "printed", digits, hsg_at_least(8, "significant digits"));
    if (check->verdict == HSG_VERDICT_FAIL)
        hsg_explain_lost_digits(check, cloud, pow(10, -digits));
}

static void run(hsg_trial *trial)
{
    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION)) {
        hsg_trial_skip(trial, "all", "the program works in single precision");
        return;
    }
    const bool positive = hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS);
    if (positive)
        hsg_trial_skip(trial, "cancellation", "the program takes no negative weight");
    const hsg_experiment *cloud = hsg_trial_run(trial, hsg_setup_cloud(trial, PARTICLES, PROBES));
    if (!positive)
        judge_cancellation(trial, cloud);
    judge_digits(trial, cloud);
}

const hsg_claim hsg_claim_precision = {
    .id = "precision",
    .statement = "The solver works in double precision.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 3, HSG_QUICK},
                             {HSG_SGCT, 2, 1, HSG_QUICK}, {HSG_STD, 2, 3, HSG_QUICK}),
    .run = run,
};
