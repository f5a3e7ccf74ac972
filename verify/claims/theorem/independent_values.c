/* Errors and variances beside those of an implementation that shares no code or basis with ours. */
#include "verify/exact/independent.h"
#include "verify/exact/noise.h"
#include "verify/exact/profiles.h"
#include "verify/measure/bias.h"
#include "verify/trial/claim.h"

typedef struct {
    double density;
    double field;
} figures;

static hsg_status measure(const hsg_trial *trial, const hsg_known *row, figures *found)
{
    const hsg_moment moment = hsg_paper_moment(row->dimension);
    hsg_scheme scheme = {row->method, moment.solution.box, row->level, row->degree};
    if (row->kind == HSG_FIELD_NOISE) {
        scheme.box = (hsg_box){row->dimension, {1, 1, 1}};
        return hsg_noise_of_field(&scheme, &found->field, trial->error);
    }
    const hsg_solution solution =
        row->kind == HSG_RING_BIAS ? hsg_paper_ring() : hsg_solution_manufactured(&moment);
    hsg_errors errors;
    const hsg_problem problem = hsg_problem_in_box(&scheme, NULL);
    HSG_TRY(hsg_bias_measure(trial->backend, &problem, &solution, -1, HSG_EXACT_LOAD, 1 << 18,
                             &errors, trial->error));
    const hsg_distance *density = &errors.density;
    *found = (figures){density->error_l2 / density->exact_l2,
                       errors.field.error_l2 / errors.field.exact_l2};
    if (row->kind == HSG_WEIGHTED_NOISE) {
        double second_moment;
        HSG_TRY(hsg_noise_second_moment(&scheme, solution.density, HSG_UNIFORM_POSITIONS,
                                        &second_moment, trial->error));
        found->density = (second_moment - pow(density->found_l2, 2)) / pow(density->exact_l2, 2);
    }
    return HSG_OK;
}

static void compare(hsg_trial *trial, const hsg_known *row, const char *quantity, double found,
                    double known)
{
    static const char *const kinds[] = {[HSG_MANUFACTURED_BIAS] = "bias",
                                        [HSG_RING_BIAS] = "ring-bias",
                                        [HSG_WEIGHTED_NOISE] = "variance",
                                        [HSG_FIELD_NOISE] = "variance"};
    if (known == 0)
        return;
    const double share = row->kind == HSG_RING_BIAS || row->dimension == 3 ? 0.02 : 0.005;
    hsg_trial_check(
        trial, HSG_NAME("%s-%s-level-%d", quantity, kinds[row->kind], row->level), found,
        hsg_near(known, share * known, "the accuracy of the two implementations' norms"));
}

static void run(hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    for (const hsg_known *row = hsg_known_values; row < hsg_known_values + hsg_known_count; row++) {
        if (row->method != variant->method || row->dimension != variant->dimension ||
            row->degree != variant->degree ||
            (trial->options->profile == HSG_QUICK && row->level > 4))
            continue;
        figures found = {NAN, NAN};
        hsg_trial_require(trial, measure(trial, row, &found));
        compare(trial, row, "density", found.density, row->density);
        compare(trial, row, "field", found.field, row->field);
    }
}

const hsg_claim hsg_claim_independent_values = {
    .id = "independent.values",
    .statement = "The bias, and the exact variances that the noise claims expect, agree with an "
                 "independent implementation: at level 4, and in the full profile up to level 10.",
    .group = HSG_THEOREM,
    .variants = HSG_VARIANTS(HSG_EACH_METHOD(HSG_P1_P3_P5, 2, HSG_QUICK),
                             HSG_GALERKIN(HSG_P1_P3, 3, HSG_FULL_PROFILE)),
    .run = run};
