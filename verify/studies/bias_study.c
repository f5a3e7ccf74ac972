#include "verify/studies/bias_study.h"
#include "verify/trial/memo.h"
#include "verify/trial/subject.h"
#include "verify/trial/translator.h"

#include <float.h>

/* Where all weights must be equal, a job is the sum of one for each of so many octal digits. */
enum { WEIGHT_DIGITS = 7 };

/* Once in a run. Large factorisations take turns, so that memory does not grow with the threads. */
static void measure(hsg_trial *trial, const hsg_bias_setup *setup, int level, hsg_errors *errors)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    const bool large = hsg_backend_memory(trial->backend, &problem) > 2e9;
    const char *name = HSG_NAME("bias %d", level);
    if (large)
        omp_set_lock(&trial->memo->large);
    hsg_status status = HSG_OK;
    if (!hsg_memo_recall(trial, name, errors, sizeof *errors)) {
        hsg_translator translator;
        status = hsg_bias_measure(hsg_translator_start(&translator, trial, WEIGHT_DIGITS), &problem,
                                  &setup->solution, setup->charge, setup->loading, setup->probes,
                                  errors, trial->error);
        if (status == HSG_OK)
            status = hsg_memo_keep(trial, name, errors, sizeof *errors);
    }
    if (large)
        omp_unset_lock(&trial->memo->large);
    hsg_trial_require(trial, status);
}

/* The hierarchical basis magnifies round-off by 1, 2, 2, 4, 4 a level for p = 1 ... 5: the inverse
 * of the smallest value of the even half of the two-scale relation. */
double hsg_bias_round_off(const hsg_variant *variant, int level)
{
    const int doublings = variant->method == HSG_SPARSE ? variant->degree / 2 * level : 0;
    return fmax(ldexp(10 * DBL_EPSILON, doublings), 1000 * DBL_EPSILON);
}

/* Ten times the noise that a habit puts into the answer: a position rounded to 32 bits is off by
 * about FLT_EPSILON / 4 sides, and a summed weight by 0.3 of its last digit. */
static double round_off_at(const hsg_trial *trial, int level)
{
    double floor = hsg_bias_round_off(&trial->variant, level);
    if (hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        floor = ldexp(2.5 * FLT_EPSILON, level);
    if (hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS))
        floor = fmax(floor, ldexp(10, -3 * WEIGHT_DIGITS));
    return floor;
}

/* A filter leaves exp(-c h^2) of a wave, and so the error 1 - exp(-c h^2), which is no power of h
 * on coarse grids. This returns the c h^2 itself; for small errors the two are the same. */
static double filter_exponent(const hsg_trial *trial, const hsg_distance *e, hsg_quantity quantity)
{
    /* The mean density, 1 in a periodic box, is no part of the wave. */
    const double wave =
        sqrt(pow(e->exact_l2, 2) - (quantity == HSG_DENSITY && !hsg_trial_has_walls(trial)));
    const double lost = e->error_l2 / wave;
    /* From 0.99 on, a straight line continues the logarithm. */
    return (lost < 0.99 ? -log1p(-lost) : lost * 4.65) * wave / e->exact_l2;
}

/* Whether declarations chose the levels or raise the floor. */
static bool is_restricted(const hsg_trial *trial)
{
    return trial->habits->finest || hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION) ||
           hsg_trial_has_habit(trial, HSG_HABIT_EQUAL_WEIGHTS);
}

static hsg_axes axes_for(const hsg_variant *variant, const char *domain, hsg_quantity quantity,
                         hsg_norm_kind norm)
{
    const char *name = hsg_quantity_name(quantity), *method = hsg_method_name(variant->method);
    hsg_axes axes = {.id = "bias"};
    HSG_WRITE(axes.title, "Bias of the %s", name);
    if (domain) {
        HSG_APPEND(axes.id, "-%s", domain);
        HSG_APPEND(axes.title, ", grounded %s", domain);
    }
    HSG_APPEND(axes.id, "-%s%s-%s-%dd", name, norm == HSG_MAXIMUM ? "-maximum" : "", method,
               variant->dimension);
    HSG_APPEND(axes.title, ": %s in %dD", method, variant->dimension);
    HSG_WRITE(axes.y_label, "relative error, %s norm", norm == HSG_MAXIMUM ? "maximum" : "L²");
    return axes;
}

hsg_check *hsg_bias_study(hsg_trial *trial, const hsg_bias_setup *setup, hsg_quantity quantity,
                          hsg_norm_kind norm, hsg_error_curve *curve, hsg_order_target target)
{
    target.restricted = is_restricted(trial);
    for (size_t i = 0; i < curve->count; i++) {
        const int level = curve->first + (int)i;
        hsg_errors errors;
        measure(trial, setup, level, &errors);
        const hsg_distance *e = quantity == HSG_DENSITY ? &errors.density : &errors.field;
        curve->error[i] = trial->variant.method == HSG_OTHER ? filter_exponent(trial, e, quantity)
                          : norm == HSG_L2                   ? e->error_l2 / e->exact_l2
                                                             : e->error_max / e->exact_max;
        /* Round-off grows with the level. Under declarations, keep that which the error reaches. */
        if (i == 0 || !target.restricted || curve->error[i - 1] > target.round_off)
            target.round_off = round_off_at(trial, level);
    }
    char name[32] = "order";
    if (setup->domain)
        HSG_WRITE(name, "%s-order", hsg_quantity_name(quantity));
    return hsg_curve_judge(trial, name, curve, target,
                           axes_for(&trial->variant, setup->domain, quantity, norm));
}
