#include "verify/studies/bias_study.h"
#include "verify/exact/independent.h"
#include "verify/exact/profiles.h"
#include "verify/harness/memo.h"
#include "verify/measure/bias.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { PROBES = 1 << 14 };

static const double subject_charge = -1.5;

/* What an outside program is given: unequal sides, another charge, and phases that no node shares.
 * rho = 1 + prod_j sin(k_j x_j + phase_j); in 3D the sum instead, which needs no fine levels. */
static double subject_waves(const hsg_box *box, const double *x, double *field)
{
    double sine[3] = {1, 1, 1}, slope[3] = {0}, k_squared[3] = {0};
    for (int j = 0; j < box->dimension; j++) {
        const double k = 2 * HSG_PI / box->length[j], phase = k * x[j] + 0.3 + 0.5 * j;
        sine[j] = sin(phase);
        slope[j] = k * cos(phase);
        k_squared[j] = k * k;
    }
    const bool sum = box->dimension == 3;
    for (int j = 0; j < box->dimension; j++)
        field[j] = -subject_charge * slope[j] *
                   (sum ? 1 / k_squared[j] : sine[1 - j] / (k_squared[0] + k_squared[1]));
    return 1 + (sum ? sine[0] + sine[1] + sine[2] : sine[0] * sine[1]);
}

static double subject_density(const void *box, const double *x)
{
    return subject_waves(box, x, (double[HSG_MAX_DIMENSION]){0});
}

static void subject_field(const void *box, const double *x, double *field)
{
    subject_waves(box, x, field);
}

static hsg_status measure(hsg_trial *trial, int level, hsg_errors *errors)
{
    char name[32];
    HSG_WRITE(name, "bias %d", level);
    if (hsg_memo_recall(trial, name, errors, sizeof *errors))
        return HSG_OK;
    const hsg_subject *subject = trial->options->subject;
    hsg_scheme scheme = hsg_trial_scheme(trial, level);
    const hsg_moment moment = hsg_paper_moment(scheme.box.dimension);
    hsg_solution solution = hsg_solution_manufactured(&moment);
    if (subject) {
        solution.density = (hsg_function){subject_density, &scheme.box};
        solution.field = subject->no_field ? NULL : subject_field;
    } else {
        scheme.box = moment.solution.box;
    }
    const size_t budget = !subject && scheme.box.dimension == 3 ? 8 * PROBES : PROBES;
    const hsg_status status =
        hsg_bias_measure(trial->options->engine, &scheme, &solution, subject ? subject_charge : -1,
                         budget, errors, trial->error);
    return status ? status : hsg_memo_keep(trial, name, errors, sizeof *errors);
}

/* A sparse space sees a product of d sines from level 2d on. */
static hsg_error_curve levels_of(const hsg_trial *trial)
{
    const hsg_variant *variant = &trial->variant;
    const bool sparse = variant->method == HSG_SPARSE || variant->method == HSG_SGCT;
    if (variant->dimension == 1)
        return (hsg_error_curve){.first = 3, .count = 4};
    if (variant->dimension == 2)
        return (hsg_error_curve){.first = sparse ? 4 : 3,
                                 .count = variant->method == HSG_SGCT && !trial->options->subject
                                              ? 6
                                          : sparse ? 5
                                                   : 4};
    if (sparse && !trial->options->subject)
        return (hsg_error_curve){.first = variant->method == HSG_SGCT ? 7 : 6, .count = 4};
    const bool costly = variant->method == HSG_OTHER || sparse ||
                        (variant->method == HSG_FULL && variant->degree > 1);
    return (hsg_error_curve){.first = 2, .count = costly ? 3 : 4};
}

/* SGCT's error is the sum of the increments that it leaves out. The first of them have
 * |l|_1 = n + d, and are each of order h^(p+1) once both of their grids see the sine, from
 * l_j = 3 on. Their number, C(n - d - 1, d - 1), is the |log h|^(d-1). */
static double logarithm(const hsg_trial *trial, int level)
{
    const int d = trial->variant.dimension;
    if (trial->variant.method != HSG_SGCT || d == 1 || (d == 3 && trial->options->subject))
        return 0;
    return d == 2 ? level - 3 : (level - 4) * (level - 5) / 2.;
}

/* The hierarchical basis magnifies round-off by 1, 2, 2, 4, 4 a level for p = 1 ... 5: the inverse
 * of the smallest value of the even half of the two-scale relation. */
static double round_off(const hsg_variant *variant, int level)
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
        if (error < 1e4 * round_off(&trial->variant, scheme.level))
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

hsg_status hsg_bias_judge(hsg_trial *trial, hsg_quantity quantity, hsg_norm_kind norm, double order)
{
    const hsg_variant *variant = &trial->variant;
    const hsg_subject *subject = trial->options->subject;
    hsg_error_curve curve = levels_of(trial);
    hsg_order_target target = {.order = order, .at_least = variant->method == HSG_OTHER};
    if (target.at_least)
        target.order = quantity == HSG_DENSITY ? subject->density_order : subject->field_order;
    for (size_t i = 0; i < curve.count; i++) {
        const int level = curve.first + (int)i;
        hsg_errors errors;
        const hsg_status status = measure(trial, level, &errors);
        if (status)
            return status;
        const hsg_distance *e = quantity == HSG_DENSITY ? &errors.density : &errors.field;
        curve.error[i] = norm == HSG_L2 ? e->error_l2 / e->exact_l2 : e->error_max / e->exact_max;
        curve.logarithm[i] = logarithm(trial, level);
        target.round_off = round_off(variant, level);
    }
    hsg_check *check =
        hsg_curve_judge(trial, "order", &curve, target, axes_for(variant, quantity, norm));
    if (curve.logarithm[curve.count - 1] > 0)
        hsg_format(check->note + strlen(check->note), sizeof check->note - strlen(check->note),
                   " After division by the logarithm, %s.",
                   variant->dimension == 2 ? "n - 3" : "(n - 4)(n - 5) / 2");
    if (norm == HSG_L2 && !subject)
        check_constant(trial, quantity, &curve, order);
    return HSG_OK;
}
