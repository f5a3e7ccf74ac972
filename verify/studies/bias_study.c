#include "verify/studies/bias_study.h"
#include "verify/exact/independent.h"
#include "verify/studies/bias_errors.h"
#include "verify/trial/subject.h"

#include <float.h>
#include <string.h>

/* SGCT's error is the sum of the increments that it leaves out. For two sines the first of
 * them have l_1 + l_2 = n + 2, and are each of order h^(p+1) once both of their grids see the sine,
 * from l_j = 3 on. Their number is the |log h|. */
static double logarithm(const hsg_trial *trial, int level, int power)
{
    if (trial->variant.method == HSG_SGCT && hsg_bias_factors(trial) == 2)
        return level - 3;
    return power ? pow(hsg_bias_factors(trial) == 2 ? fmax(level - 3, 1) : level, power) : 0;
}

/* The hierarchical basis magnifies round-off by 1, 2, 2, 4, 4 a level for p = 1 ... 5: the inverse
 * of the smallest value of the even half of the two-scale relation. */
double hsg_bias_round_off(const hsg_variant *variant, int level)
{
    const int doublings = variant->method == HSG_SPARSE ? variant->degree / 2 * level : 0;
    return fmax(ldexp(10 * DBL_EPSILON, doublings), 1000 * DBL_EPSILON);
}

/* On the finest level that has an independent figure and four clean digits. */
static void check_constant(hsg_trial *trial, hsg_quantity quantity, const hsg_error_curve *curve,
                           double order)
{
    for (size_t i = curve->count; i-- > 0;) {
        const hsg_scheme scheme = hsg_trial_scheme(trial, curve->first + (int)i);
        const hsg_known *known = hsg_known_find(HSG_MANUFACTURED_BIAS, &scheme);
        const double error = !known ? 0 : quantity == HSG_DENSITY ? known->density : known->field;
        if (error < 1e4 * hsg_bias_round_off(&trial->variant, scheme.level))
            continue;
        const double scale = pow(2, order * scheme.level);
        hsg_check *check = hsg_trial_check(
            trial, "constant", curve->error[i] * scale,
            hsg_near(error * scale, (scheme.box.dimension == 3 ? 0.02 : 0.005) * error * scale,
                     "an independent implementation, within the accuracy of the two norms"));
        HSG_WRITE(check->note, "error / h^%g at level %d.", order, scheme.level);
        check->drift = 1e-4;
        return;
    }
}

static hsg_axes axes_for(const hsg_variant *variant, hsg_quantity quantity, hsg_norm_kind norm)
{
    const char *name = hsg_quantity_name(quantity);
    hsg_axes axes = {0};
    HSG_WRITE(axes.id, "bias-%s%s-%s-%dd", name, norm == HSG_MAXIMUM ? "-maximum" : "",
              hsg_method_name(variant->method), variant->dimension);
    HSG_WRITE(axes.title, "Bias of the %s: %s in %dD", name, hsg_method_name(variant->method),
              variant->dimension);
    HSG_WRITE(axes.y_label, "relative error, %s norm", norm == HSG_MAXIMUM ? "maximum" : "L²");
    return axes;
}

/* Ten times the noise that a habit puts into the answer: a position rounded to 32 bits is off by
 * about FLT_EPSILON / 4 sides, and a summed weight by 0.3 of its last digit. */
static double floor_of(const hsg_trial *trial, int level)
{
    double floor = hsg_bias_round_off(&trial->variant, level);
    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        floor = ldexp(2.5 * FLT_EPSILON, level);
    if (hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        floor = fmax(floor, ldexp(10, -3 * HSG_BIAS_DIGITS));
    return floor;
}

/* A filter leaves exp(-c h^2) of a wave, and so the error 1 - exp(-c h^2), which bends on coarse
 * grids. This is the c h^2 itself; for small errors the two are the same. */
static double straightened(const hsg_trial *trial, const hsg_distance *e, hsg_quantity quantity)
{
    const double wave =
        sqrt(pow(e->exact_l2, 2) - (quantity == HSG_DENSITY && !hsg_trial_has_walls(trial)));
    const double lost = e->error_l2 / wave;
    return (lost < 0.99 ? -log1p(-lost) : lost * 4.65) * wave / e->exact_l2;
}

/* Whether declarations chose the levels or raise the floor. */
static bool is_restricted(const hsg_trial *trial)
{
    return trial->habits->finest || hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION) ||
           hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
}

/* The floor rises with the level, and ends as that which the error meets. */
static bool fill(hsg_trial *trial, hsg_quantity quantity, hsg_norm_kind norm,
                 hsg_error_curve *curve, double *floor)
{
    for (size_t i = 0; i < curve->count; i++) {
        const int level = curve->first + (int)i;
        hsg_errors errors;
        if (!hsg_bias_errors(trial, level, &errors))
            return false;
        const hsg_distance *e = quantity == HSG_DENSITY ? &errors.density : &errors.field;
        curve->error[i] = trial->variant.method == HSG_OTHER ? straightened(trial, e, quantity)
                          : norm == HSG_L2                   ? e->error_l2 / e->exact_l2
                                                             : e->error_max / e->exact_max;
        curve->logarithm[i] = logarithm(trial, level, trial->habits->logarithms);
        if (i == 0 || !is_restricted(trial) || curve->error[i - 1] > *floor)
            *floor = floor_of(trial, level);
    }
    return true;
}

void hsg_bias_judge(hsg_trial *trial, hsg_quantity quantity, hsg_norm_kind norm, double order)
{
    const hsg_variant *variant = &trial->variant;
    const hsg_subject *subject = trial->options->subject;
    hsg_error_curve curve = hsg_bias_levels(trial);
    if (curve.count < 3) {
        hsg_trial_skip(trial, "order", "an order needs three levels");
        return;
    }
    if (!hsg_bias_can_settle(trial)) {
        hsg_trial_skip(trial, "order", "between walls, these levels and particles cannot show it");
        return;
    }
    hsg_order_target target = {.order = order, .restricted = is_restricted(trial)};
    double undeclared[HSG_CURVE_LEVELS];
    if (variant->method == HSG_OTHER) {
        target.order = quantity == HSG_DENSITY ? subject->density_order : subject->field_order;
        target.at_least = target.from_above = true;
        for (size_t i = 0; i < curve.count; i++)
            undeclared[i] = logarithm(trial, curve.first + (int)i, 1);
        if (hsg_bias_factors(trial) == 2 && !trial->habits->logarithms)
            target.undeclared_logarithm = undeclared;
    }
    if (!fill(trial, quantity, norm, &curve, &target.round_off))
        return;
    hsg_check *check =
        hsg_curve_judge(trial, "order", &curve, target, axes_for(variant, quantity, norm));
    if (check->verdict == HSG_VERDICT_SKIPPED)
        return;
    if (curve.logarithm[curve.count - 1] > 0)
        HSG_APPEND(check->note, " After division by the logarithm%s.",
                   variant->method == HSG_SGCT ? ", n - 3" : "");
    if (norm == HSG_L2 && !subject)
        check_constant(trial, quantity, &curve, order);
}
