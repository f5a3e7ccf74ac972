#include "verify/measure/bias.h"
#include "verify/studies/bias_study.h"
#include "verify/studies/vessel.h"

/* Up to that level the norm has Gauss points. Beyond it, quasi-random ones give it to about 1 %,
 * which is harmless to an order but not to a constant. */
enum { PROBES = 1 << 16, COMPARED_LEVEL = 5 };

static hsg_error_curve levels_of(const hsg_variant *variant)
{
    const int d = variant->dimension;
    if (variant->method == HSG_FULL || d == 1)
        return (hsg_error_curve){.first = d == 3 ? 2 : 3, .count = 4};
    return (hsg_error_curve){.first = 3, .count = d == 3 ? 5 : 6};
}

/* The square of a sparse projection's error is the sum of those of the increments that it leaves
 * out. The first of them have |l|_1 = n + 1, and their number grows as n^(d-1). */
static double logarithm(const hsg_variant *variant, hsg_quantity quantity, int level)
{
    const bool has_one = variant->method == HSG_SPARSE && quantity == HSG_DENSITY;
    return has_one ? pow(level, (variant->dimension - 1) / 2.) : 1;
}

static void judge_order(hsg_trial *trial, hsg_vessel_kind kind, hsg_quantity quantity,
                        const hsg_error_curve *curve)
{
    const hsg_variant *variant = &trial->variant;
    const char *name = hsg_quantity_name(quantity), *method = hsg_method_name(variant->method);
    hsg_axes axes = {.y_label = "relative error, L² norm"};
    HSG_WRITE(axes.id, "bias-%s-%s-%s-%dd", hsg_vessel_name(kind), name, method,
              variant->dimension);
    HSG_WRITE(axes.title, "Bias of the %s, grounded %s: %s in %dD", name, hsg_vessel_name(kind),
              method, variant->dimension);
    const hsg_order_target target = {
        .order = variant->degree + (quantity == HSG_DENSITY),
        .round_off = hsg_bias_round_off(variant, curve->first + (int)curve->count - 1)};
    char id[32];
    HSG_WRITE(id, "%s-order", name);
    hsg_check *check = hsg_curve_judge(trial, id, curve, target, axes);
    if (curve->logarithm[0] > 1)
        HSG_APPEND(check->note, " After division by the logarithm, %s.",
                   variant->dimension == 2 ? "√n" : "n");
}

static void judge_size(hsg_trial *trial, hsg_vessel_kind kind, hsg_quantity quantity,
                       const hsg_error_curve *curve)
{
    const hsg_variant *variant = &trial->variant;
    for (size_t k = 0; variant->dimension == 2 && k < hsg_vessel_bias_count; k++) {
        const hsg_vessel_bias *row = &hsg_vessel_biases[k];
        if (row->kind != kind || row->method != variant->method || row->degree != variant->degree ||
            row->level != COMPARED_LEVEL)
            continue;
        char id[32];
        HSG_WRITE(id, "%s-level-%d", hsg_quantity_name(quantity), row->level);
        hsg_trial_check(
            trial, id, curve->error[row->level - curve->first],
            hsg_near(row->error[quantity], 0.02 * row->error[quantity],
                     "an independent implementation, within 1 % for each of the two norms"))
            ->drift = 1e-4;
    }
}

void hsg_vessel_judge_bias(hsg_trial *trial, hsg_vessel_kind kind)
{
    const hsg_variant *variant = &trial->variant;
    trial->problem = hsg_grounded_problem(kind, &trial->problem.scheme);
    const hsg_solution solution = hsg_grounded_solution(&trial->problem);
    hsg_error_curve curves[] = {levels_of(variant), levels_of(variant)};
    for (size_t i = 0; i < curves->count; i++) {
        const hsg_problem problem = hsg_trial_problem(trial, curves->first + (int)i);
        hsg_errors found;
        if (!hsg_trial_record(trial,
                              hsg_bias_measure(trial->backend, &problem, &solution, 1,
                                               HSG_EXACT_LOAD, PROBES, &found, trial->error)))
            return;
        const double errors[] = {found.density.error_l2 / found.density.exact_l2,
                                 found.field.error_l2 / found.field.exact_l2};
        for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
            curves[quantity].error[i] = errors[quantity];
            curves[quantity].logarithm[i] = logarithm(variant, quantity, problem.scheme.level);
        }
    }
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        judge_order(trial, kind, quantity, &curves[quantity]);
        judge_size(trial, kind, quantity, &curves[quantity]);
    }
}
