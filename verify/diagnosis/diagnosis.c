#include "verify/diagnosis/diagnosis.h"

#include "verify/diagnosis/faults.h"

#include <math.h>

void hsg_line_wave_add(hsg_products *sum, const double *a, const double *m, int line)
{
    double amplitudes[2][2] = {{0}}; /* of a, and of m */
    for (int k = 0; k < 2; k++)
        for (int i = 0; i < HSG_LINE_PROBES; i++) {
            const double angle = 2 * HSG_PI * i / HSG_LINE_PROBES;
            const double value = (k == 0 ? a : m)[line * HSG_LINE_PROBES + i];
            amplitudes[k][0] += 2 * value * cos(angle) / HSG_LINE_PROBES;
            amplitudes[k][1] += 2 * value * sin(angle) / HSG_LINE_PROBES;
        }
    hsg_products_add(sum, amplitudes[0], amplitudes[1], 2);
}

/* |a - factor m| / |a| */
static double misfit(hsg_products sum, double factor)
{
    return hsg_products_rest(sum, factor) / sqrt(sum.aa);
}

typedef struct {
    double factor;
    double misfit; /* what the factor leaves unexplained */
} factor_fit;

/* Waves are fitted by their amplitudes and phases, which leaves out the ripple of the grid; the
 * values themselves need then only be roughly alike. */
static factor_fit fit_imitation(const hsg_evidence *evidence, const hsg_experiment *imitation)
{
    const hsg_experiment *answer = evidence->answer;
    hsg_products values = {0}, waves = {0};
    for (int c = 0; c < hsg_experiment_columns(answer, evidence->quantity); c++) {
        const double *a = hsg_experiment_column(answer, evidence->quantity, c);
        const double *m = hsg_experiment_column(imitation, evidence->quantity, c);
        hsg_products_add(&values, a, m, answer->probes.count);
        for (int j = 0; evidence->matching == HSG_BY_WAVES && j < answer->scheme.box.dimension; j++)
            hsg_line_wave_add(&waves, a, m, j);
    }
    hsg_products fitted = evidence->matching == HSG_BY_WAVES ? waves : values;
    double factor = fitted.am / fitted.mm;
    return (factor_fit){factor, misfit(values, factor) < 0.25 ? misfit(fitted, factor) : INFINITY};
}

/* The misfit up to which an imitation counts as the answer. On waves, a shift of half a cell along
 * the axis of the weakest wave gives kh / 6, and a second-order scheme next to nothing. A
 * first-order one may itself be a quarter of a cell off. */
static double tolerance(const hsg_trial *trial, const hsg_evidence *evidence)
{
    if (evidence->matching == HSG_POINT_BY_POINT)
        return 1e-4;
    double kh = hsg_phase_per_cell(&evidence->answer->scheme);
    return hsg_declared_order(trial, evidence->quantity) < 2 ? 0.6 * kh : 0.1 * kh;
}

/* Two waves have only two amplitudes. A swap changes their ratio and a factor their size, so
 * together they would fit errors that are neither. */
static bool is_overfitted(const hsg_evidence *evidence, const hsg_fault *fault, double factor)
{
    double kh = hsg_phase_per_cell(&evidence->answer->scheme);
    return evidence->matching == HSG_BY_WAVES && fault->swap_particles && fault->swap_probes &&
           fabs(fabs(factor) - 1) > kh * kh;
}

/* The fault that fits best, and the simplest of those that fit alike. It is no fault at all if a
 * constant factor explains the answer. */
static factor_fit best_fault(hsg_trial *trial, const hsg_evidence *evidence, hsg_fault *fault)
{
    bool exact = evidence->matching == HSG_POINT_BY_POINT;
    hsg_scheme scheme = evidence->answer->scheme;
    if (!exact) {
        scheme.method = HSG_STD;
        scheme.degree = 3;
    }
    hsg_fault faults[HSG_MAX_FAULTS];
    size_t count = hsg_faults_list(&scheme, exact, faults);
    factor_fit best = {1, INFINITY};
    for (size_t i = 0; i < count; i++) {
        if (faults[i].degree > 0 && !hsg_method_is_galerkin(faults[i].method) &&
            hsg_trial_has_walls(trial))
            continue;
        hsg_experiment *imitation = hsg_fault_imitate(trial, &faults[i], evidence->answer, &scheme);
        const factor_fit found = fit_imitation(evidence, imitation);
        hsg_experiment_free(imitation);
        if (found.misfit < 0.9 * best.misfit &&
            !is_overfitted(evidence, &faults[i], found.factor)) {
            best = found;
            *fault = faults[i];
        }
        if ((i == 0 || exact) && best.misfit <= tolerance(trial, evidence))
            break;
    }
    return best;
}

static void append(hsg_check *check, const char *sentence)
{
    if (sentence[0])
        HSG_APPEND(check->diagnosis, "%s%s", check->diagnosis[0] ? " " : "", sentence);
}

void hsg_diagnose(hsg_trial *trial, const hsg_evidence *evidence, hsg_check *check)
{
    if (check->diagnosis[0] || hsg_controls_explain(evidence->controls, evidence->quantity, check))
        return;
    const hsg_experiment *answer = evidence->answer;
    char sentence[512];
    hsg_fault fault = {0};
    const factor_fit best = best_fault(trial, evidence, &fault);
    if (best.misfit <= tolerance(trial, evidence)) {
        hsg_fault_describe(&fault, evidence->quantity, answer->scheme.box.dimension, sentence,
                           sizeof sentence);
        append(check, sentence);
        /* Smoothing by the shapes takes up to (kh)^2 off a wave. */
        double uncertainty = evidence->matching == HSG_POINT_BY_POINT
                                 ? 1e-4
                                 : pow(hsg_phase_per_cell(&answer->scheme), 2);
        hsg_factor_describe(answer, evidence->quantity, best.factor, uncertainty, sentence,
                            sizeof sentence);
        append(check, sentence);
    }
    if (evidence->square_error <= fmin(check->high, check->measured / 3)) {
        HSG_WRITE(sentence,
                  "The %s is right in a square box and wrong where the sides differ, as if a "
                  "square box were assumed or one side taken for another. If the cells must be "
                  "square, declare --square-cells.",
                  hsg_quantity_name(evidence->quantity));
        append(check, sentence);
    }
}
