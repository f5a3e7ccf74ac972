#include "verify/studies/compare.h"

#include "verify/diagnosis/diagnosis.h"
#include "verify/trial/witness.h"

#include <string.h>

hsg_check *hsg_check_answer(hsg_trial *trial, const hsg_experiment *job, double measured,
                            hsg_limits limits, const char *name)
{
    hsg_check *check = hsg_trial_check(trial, name, measured, limits);
    hsg_witness_offer(trial, check, job, NULL);
    return check;
}

void hsg_plot_with_exact(hsg_trial *trial, const hsg_axes *axes, const hsg_point *measured,
                         size_t count, const hsg_point *exact, size_t exact_count)
{
    for (size_t i = 0; i < count; i++)
        hsg_trial_plot(trial, axes, HSG_MEASURED, NULL, &measured[i], 1);
    hsg_trial_plot(trial, axes, HSG_GUIDE, "exact", exact, exact_count);
}

void hsg_plot_difference(hsg_trial *trial, const char *name, const hsg_experiment *answer,
                         const hsg_experiment *expected, hsg_quantity quantity)
{
    enum { MOST = 3 * HSG_LINE_PROBES };
    size_t count = expected->probes.count < MOST ? expected->probes.count : MOST;
    const double *got = NULL, *wanted = NULL;
    double largest = -1;
    hsg_axes axes = {.x_label = "row of probes.csv"};
    for (int c = 0; c < hsg_experiment_columns(expected, quantity); c++) {
        const double *a = hsg_experiment_column(answer, quantity, c);
        const double *b = hsg_experiment_column(expected, quantity, c);
        for (size_t i = 0; i < count; i++)
            if (fabs(a[i] - b[i]) > largest) {
                largest = fabs(a[i] - b[i]);
                got = a;
                wanted = b;
                HSG_WRITE(axes.y_label, quantity == HSG_FIELD ? "e%c" : "density", 'x' + c);
            }
    }
    if (!got)
        return;
    hsg_point points[3][MOST];
    for (size_t i = 0; i < count; i++) {
        points[0][i] = (hsg_point){.x = (double)i + 1, .y = got[i]};
        points[1][i] = (hsg_point){.x = (double)i + 1, .y = wanted[i]};
        points[2][i] = (hsg_point){.x = (double)i + 1, .y = got[i] - wanted[i]};
    }
    HSG_WRITE(axes.id, "%s-%s", trial->id, name);
    for (char *slash = strchr(axes.id, '/'); slash; slash = strchr(slash, '/'))
        *slash = '-';
    HSG_WRITE(axes.title, "%s/%s: the answer and what was expected", trial->id, name);
    const char *labels[3] = {"answer", "expected", "answer − expected"};
    for (int k = 0; k < 3; k++) {
        hsg_curve curve = {.style = HSG_TRACE, .method = HSG_OTHER, .degree = 1};
        curve.count = count;
        curve.points = points[k];
        HSG_WRITE(curve.label, "%s", labels[k]);
        hsg_section_plot(&trial->section, &axes, &curve);
    }
}

static bool first_failure(const hsg_trial *trial)
{
    size_t failures = 0;
    for (size_t i = 0; i < trial->section.check_count; i++)
        failures += trial->section.checks[i].verdict == HSG_VERDICT_FAIL;
    return failures == 1;
}

hsg_check *hsg_compare_quantity(hsg_trial *trial, const char *name, const hsg_experiment *answer,
                                const hsg_experiment *expected, hsg_quantity quantity,
                                hsg_limits limits)
{
    double distance = hsg_experiment_distance(answer, expected, quantity);
    hsg_check *check = hsg_trial_check(trial, name, distance, limits);
    hsg_skip_if_blind(check, 1); /* an answer of 0 */
    if (check->verdict != HSG_VERDICT_FAIL)
        return check;
    if (trial->options->subject && !hsg_trial_has_habit(trial, HSG_HABIT_SINGLE_PRECISION))
        hsg_explain_lost_digits(check, answer, distance);
    hsg_witness_offer(trial, check, answer, expected);
    if (first_failure(trial))
        hsg_plot_difference(trial, name, answer, expected, quantity);
    return check;
}

static void compare(hsg_trial *trial, const char *name, const hsg_experiment *answer,
                    const hsg_experiment *expected, hsg_exactness exactness)
{
    if (trial->variant.method != HSG_OTHER) {
        double in_field = hsg_experiment_distance(answer, expected, HSG_FIELD);
        bool field_is_worse =
            isnan(in_field) || in_field > hsg_experiment_distance(answer, expected, HSG_DENSITY);
        hsg_quantity worse = field_is_worse ? HSG_FIELD : HSG_DENSITY;
        hsg_check *check = hsg_compare_quantity(trial, name, answer, expected, worse,
                                                hsg_round_off(trial, &expected->scheme, worse));
        if (check->verdict == HSG_VERDICT_FAIL)
            HSG_WRITE(check->note, "largest in the %s", hsg_quantity_name(worse));
        return;
    }
    hsg_quantity last = expected->no_field ? HSG_DENSITY : HSG_FIELD;
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= last; quantity++) {
        hsg_limits limits = hsg_round_off(trial, &expected->scheme, quantity);
        if (exactness == HSG_EXACT_ON_A_GRID) {
            double kh = hsg_phase_per_cell(&expected->scheme);
            limits =
                hsg_near(0, 2 * pow(kh, hsg_declared_order(trial, quantity)),
                         "two answers, each within (kh)^order; the order as declared, up to 2");
        }
        hsg_compare_quantity(trial, HSG_NAME("%s-%s", name, hsg_quantity_name(quantity)), answer,
                             expected, quantity, limits);
    }
}

void hsg_compare_run(hsg_trial *trial, const char *name, const hsg_experiment *expected,
                     hsg_exactness exactness)
{
    hsg_experiment *answer = hsg_trial_run_copy(trial, expected);
    compare(trial, name, answer, expected, exactness);
    hsg_experiment_free(answer);
}

void hsg_compare_moved(hsg_trial *trial, const char *name, const hsg_experiment *answered,
                       hsg_move move, hsg_exactness exactness)
{
    hsg_experiment *expected = hsg_trial_copy(trial, answered);
    move(trial, expected);
    hsg_compare_run(trial, name, expected, exactness);
    hsg_experiment_free(expected);
}
