/* Every method is a linear map T of the weights: T(a w + b w') = a T(w) + b T(w'). */
#include "verify/studies/compare.h"

/* a + b is not 1, or an answer that ignores the weights would pass. */
static const double a = 0.7;

static void combine(double *first, const double *second, double b, size_t count)
{
    for (size_t i = 0; i < count; i++)
        first[i] = a * first[i] + b * second[i];
}

/* Choose w and w', and return b. Where the weights must be equal, each of the two has every other
 * particle, and b = a. */
static double choose_weights(const hsg_trial *trial, double *first, double *second, size_t count)
{
    const bool equal = hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
    const bool positive = hsg_trial_has_habit(trial, HSG_HABIT_POSITIVE_WEIGHTS);
    for (size_t s = 0; s < count; s++)
        if (equal)
            (s % 2 ? first : second)[s] = 0;
        else
            second[s] = (s % 2 || positive ? 1 : -1) * first[count - 1 - s];
    return equal ? a : positive ? 0.4 : -0.4;
}

static void run(hsg_trial *trial)
{
    hsg_experiment *first = hsg_setup_cloud(trial, 37, 101);
    hsg_experiment *second = hsg_trial_copy(trial, first);
    const size_t count = first->start.count;
    const double b = choose_weights(trial, first->start.weight, second->start.weight, count);
    hsg_trial_run(trial, first);
    hsg_trial_run(trial, second);
    combine(first->start.weight, second->start.weight, b, count);
    combine(first->probes.density, second->probes.density, b, first->probes.count);
    for (int j = 0; j < hsg_experiment_columns(first, HSG_FIELD); j++)
        combine(first->probes.field[j], second->probes.field[j], b, first->probes.count);
    hsg_compare_run(trial, "superposition", first, HSG_EXACT);
}

const hsg_claim hsg_claim_linearity = {
    .id = "linearity",
    .statement = "Density and field are linear in the weights, negative ones included.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .variants = hsg_static_variants,
    .run = run,
};
