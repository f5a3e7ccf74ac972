/* The verdict on a history, in words. */
#include "verify/tables/history_rule.h"

#include "verify/exact/dispersion.h"

#include <math.h>

#define MORE_SIGNAL                                                                                \
    "Use more particles or a quiet start, write the energy of the wave's own mode, or make the "   \
    "ripple larger."

static const struct {
    const char *id;
    const char *name;
} factors[] = {[HSG_ON_PLASMA] = {"plasma-frequency", "ω_p²"},
               [HSG_ON_THERMAL] = {"thermal-speed", "the thermal speed"},
               [HSG_ON_DRIFT] = {"drift", "the drifts"}};

typedef struct {
    const hsg_history_finding *finding;
    double omega; /* omega_p in the case's units */
    double tolerance;
    size_t waves;
} judgement;

/* ---- Why a history cannot decide ---- */

static void explain_window(hsg_check *check, const hsg_window *window, double omega)
{
    const double needed = HSG_SHORTEST_WINDOW / omega, end = window->linear_end / omega;
    if (window->linear_end < HSG_SHORTEST_WINDOW && window->linear_reason == HSG_TRAPPED)
        HSG_WRITE(check->diagnosis,
                  "There is no linear phase: the wave traps particles by t = %.3g, and a verdict "
                  "needs %.3g (4/ω_p). Run with a smaller amplitude of the ripple, such as 0.01.",
                  end, needed);
    else if (window->linear_end < HSG_SHORTEST_WINDOW)
        HSG_WRITE(check->diagnosis,
                  "The wave streams apart by t = %.3g, and a verdict needs %.3g (4/ω_p). Run a "
                  "longer wave, with k λ_D near 0.5.",
                  end, needed);
    else if (window->reason == HSG_HISTORY_ENDS &&
             window->end - window->start < HSG_SHORTEST_WINDOW)
        HSG_WRITE(check->diagnosis,
                  "The history is too short: it covers %.3g, and a verdict needs %.3g (4/ω_p). Run "
                  "longer, to t = %.3g if you can, and see that the time is in the case's units.",
                  (window->end - window->start) / omega, needed, end);
    else if (window->end - window->start < HSG_SHORTEST_WINDOW)
        HSG_WRITE(check->diagnosis,
                  "The history has too little of the linear phase, which ends at t = %.3g. Write "
                  "it from t = 0, and see that the time is in the case's units.",
                  end);
    else
        HSG_WRITE(check->diagnosis,
                  "The window has too few rows: %zu, and a verdict needs %d. Write the energy more "
                  "often, every %.2g or less%s, and see that the time is in the case's units.",
                  window->rows, HSG_FEWEST_ROWS,
                  fmin(0.5, (window->end - window->start) / (2 * HSG_FEWEST_ROWS)) / omega,
                  window->reason == HSG_HISTORY_ENDS ? ", or run longer" : "");
}

static void explain_unsound(hsg_check *check, const hsg_history_fit *fit, double omega)
{
    if (!hsg_window_suffices(&fit->window, 1))
        explain_window(check, &fit->window, omega);
    else if (!isfinite(fit->misfit))
        HSG_WRITE(check->diagnosis, "The column is zero throughout the window. Choose another with "
                                    "--y, or see that the run starts with the case's ripple.");
    else if (fit->misfit > HSG_WORST_MISFIT)
        HSG_WRITE(
            check->diagnosis,
            "No factors make linear theory fit: it misses by %.2g of the curve, and %g is the "
            "limit. Either the run is too noisy, or it is not this case (compare the column, "
            "the length, the drifts and the unit of time). " MORE_SIGNAL,
            fit->misfit, HSG_WORST_MISFIT);
    else
        HSG_WRITE(check->diagnosis,
                  "The wave hardly stands out from a constant floor: the run is too noisy, or the "
                  "column is not the field energy. " MORE_SIGNAL);
}

/* ---- What a wrong factor matches ---- */

/* In the factors that the mistake changes. A grid's own error of some per cent comes on top. */
static bool matches(const hsg_history_fit *fit, hsg_factors mistake)
{
    for (size_t f = 0; f <= HSG_ON_DRIFT; f++)
        if (fit->free[f] && mistake.on[f] != 1 &&
            fabs(fit->factors.on[f] - mistake.on[f]) >
                fabs(mistake.on[f]) * 0.06 + 2 * fit->sigma[f])
            return false;
    return true;
}

static void name_cause(hsg_check *check, const hsg_history_fit *fit, hsg_factor f)
{
    const hsg_mistake *mistake = hsg_mistakes;
    while (mistake->cause && (mistake->factors.on[f] == 1 || !matches(fit, mistake->factors)))
        mistake++;
    if (mistake->cause)
        HSG_APPEND(check->diagnosis, " That matches %s.", mistake->cause);
    const double clock = sqrt(fabs(fit->factors.on[HSG_ON_PLASMA]));
    if (fit->free[HSG_ON_THERMAL] && fabs(clock - 1) > 0.08 &&
        fabs(fit->factors.on[HSG_ON_THERMAL] / clock - 1) < 0.03 &&
        !(mistake->cause && mistake->factors.on[HSG_ON_DRIFT] != 1))
        HSG_APPEND(check->diagnosis,
                   " Everything happens %.3g times as fast as it should: see the unit of time, and "
                   "that the column does not count steps.",
                   clock);
}

/* ---- The checks ---- */

static hsg_check judge_factor(const judgement *j, const hsg_history_fit *fit, hsg_factor f)
{
    const double value = fit->factors.on[f], sigma = fit->sigma[f], off = fabs(value - 1);
    hsg_check check = {.measured = fit->free[f] ? value : NAN,
                       .expected = 1,
                       .low = 1 - j->tolerance,
                       .high = 1 + j->tolerance};
    HSG_WRITE(check.id, "%s", factors[f].id);
    HSG_WRITE(check.tolerance, "Pass: within the tolerance, and within twice that with 2σ added. "
                               "Fail: off by more than the tolerance and by 4σ.");
    if (j->finding->misreading) {
        check.verdict = fit->free[f] ? HSG_VERDICT_FAIL : HSG_VERDICT_SKIPPED;
        HSG_WRITE(check.diagnosis,
                  "The curve does not have the shape of this case, but it matches %s.",
                  j->finding->misreading);
        return check;
    }
    if (!hsg_history_fit_is_sound(fit)) {
        check.measured = NAN;
        explain_unsound(&check, fit, j->omega);
        return check;
    }
    if (!fit->free[f]) {
        check.verdict = HSG_VERDICT_SKIPPED;
        HSG_WRITE(check.note, "The thermal speed was not tested: 10 %% in it changes the curve by "
                              "under 0.5 %%. Landau damping at k λ_D = 0.5 tests it.");
        return check;
    }
    HSG_WRITE(check.note, "The factor on %s is %.4f ± %.2g (1σ).", factors[f].name, value, sigma);
    /* Noise changes the energy of each wave by twice the floor's share of the amplitude. The
     * fit holds the ratio of several at the case's, so it can move a factor as much instead. */
    const bool trusted = j->waves == 1 || (fit->misfit <= HSG_CLOSE_MISFIT &&
                                           off > 4 * hypot(sigma, 2 * fit->floor / fit->scale));
    if (off > j->tolerance && off > 4 * sigma && trusted) {
        check.verdict = HSG_VERDICT_FAIL;
        HSG_WRITE(check.diagnosis, "The run behaves as if %s were %.4g times the case's.",
                  factors[f].name, value);
        name_cause(&check, fit, f);
        HSG_APPEND(
            check.diagnosis,
            " An under-resolved run looks like a wrong one: halve the cell size and the time "
            "step, and see whether the factor moves toward 1.");
    } else if (off <= j->tolerance && off + 2 * sigma <= 2 * j->tolerance) {
        check.verdict = HSG_VERDICT_PASS;
    } else {
        HSG_WRITE(
            check.diagnosis,
            "The history is too noisy to tell whether the factor is within %g of 1. %s" MORE_SIGNAL,
            j->tolerance, fit->window.reason == HSG_HISTORY_ENDS ? "Run longer. " : "");
        if (fit->window.reason == HSG_TRAPPED)
            HSG_APPEND(check.diagnosis, " If the run has no noise, what is left over may be "
                                        "nonlinear: then make the ripple smaller.");
    }
    return check;
}

/* Wrong drifts can leave the other two factors near 1. They get a check where they are in doubt. */
static void add_checks(hsg_section *section, const judgement *j)
{
    const hsg_history_fit *with_drifts = &j->finding->with_drifts;
    for (hsg_factor f = HSG_ON_PLASMA; f <= HSG_ON_THERMAL; f++) {
        const hsg_check check = judge_factor(j, &j->finding->fit, f);
        hsg_section_add(section, &check);
    }
    const double off = fabs(with_drifts->factors.on[HSG_ON_DRIFT] - 1);
    if (!with_drifts->free[HSG_ON_DRIFT] || !hsg_history_fit_is_sound(with_drifts) ||
        off <= j->tolerance || off <= with_drifts->sigma[HSG_ON_DRIFT])
        return;
    hsg_check check = judge_factor(j, with_drifts, HSG_ON_DRIFT);
    if (!j->finding->fit.free[HSG_ON_DRIFT]) {
        check.verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check.diagnosis, "Other drifts fit better, but noise can look like that. Compare "
                                   "the drifts with the case's. " MORE_SIGNAL);
    }
    hsg_section_add(section, &check);
}

static void add_growth(hsg_section *section, const judgement *j)
{
    if (j->finding->growth == HSG_VERDICT_PASS)
        return;
    const hsg_history_fit *fit = &j->finding->with_rate;
    const hsg_factor f = hsg_history_fit_rate(fit);
    const double rate = j->omega * fit->factors.on[f];
    const double length = (fit->window.end - fit->window.start) / j->omega;
    hsg_check check = {.id = "growth",
                       .verdict = j->finding->growth,
                       .measured = rate,
                       .low = -j->tolerance / length,
                       .high = j->tolerance / length,
                       .tolerance =
                           "The rate that changes the amplitude by the tolerance within "
                           "the window. Fail: beyond that and 4σ, if it explains the misfit."};
    HSG_WRITE(check.note, "The amplitude has an extra rate of %.3g ± %.2g (1σ).", rate,
              j->omega * fit->sigma[f]);
    HSG_WRITE(check.diagnosis,
              "Against linear theory the field %s, by a factor of %.3g in energy within the "
              "window. %s Halve the time step and the cell size, and see whether the rate falls.",
              rate > 0 ? "grows" : "decays", exp(2 * rate * length),
              rate > 0 ? "Forward Euler does that, at the rate ω² dt/2, and so does a force that "
                         "comes a step late."
                       : "Friction, collisions and numerical diffusion damp a wave, and so does "
                         "backward Euler, at the rate ω² dt/2.");
    if (check.verdict == HSG_VERDICT_INCONCLUSIVE)
        HSG_APPEND(check.diagnosis, " But noise can look like that%s. " MORE_SIGNAL,
                   j->waves > 1 ? ", and so can large waves that exchange energy" : "");
    hsg_section_add(section, &check);
}

/* Noise that leaves a smooth misfit also fills the curve's minima, to about the same height. Beside
 * that floor, the amplitude may vary by the tolerance, and no more. */
static void add_shape(hsg_section *section, const judgement *j)
{
    const hsg_history_fit *fit = &j->finding->fit;
    const double limit = hypot(fit->floor / fit->scale, j->tolerance * M_SQRT1_2);
    if (j->finding->misreading || !hsg_history_fit_is_sound(fit) || fit->smooth_misfit <= limit)
        return;
    const hsg_check check = {
        .id = "shape",
        .verdict = HSG_VERDICT_INCONCLUSIVE,
        .measured = fit->smooth_misfit,
        .low = -INFINITY,
        .high = limit,
        .tolerance = "The root mean square of the floor of noise and of a change by the tolerance.",
        .diagnosis =
            "The history departs smoothly from the best fit, by more than its floor of "
            "noise explains. See in the plot where, and compare the case with the run. "
            "If the column has only the sine or cosine of a mode, write the energy of both."};
    hsg_section_add(section, &check);
}

static void add_first_row(hsg_section *section, const hsg_history *history, double ratio)
{
    hsg_check check = {.id = "first-row",
                       .verdict = HSG_VERDICT_SKIPPED,
                       .measured = NAN,
                       .expected = NAN,
                       .low = NAN,
                       .high = NAN};
    HSG_WRITE(check.note,
              "The first row, at t = %.4g, was left out: its amplitude is %.3g times the curve's. "
              "%s",
              history->time[0], ratio,
              ratio < 0.01 ? "Was the field written before the first solve?"
                           : "See why the field jumps in the first step.");
    hsg_section_add(section, &check);
}

/* ---- The facts ---- */

static double without_round_off(double value)
{
    return fabs(value) < 1e-9 ? 0 : value;
}

static void add_roots(hsg_fact *fact, const hsg_ripple *ripple)
{
    const double omega = ripple->plasma_frequency;
    for (size_t m = 0; m < ripple->count; m++) {
        const hsg_ripple_mode *mode = &ripple->modes[m];
        const hsg_wave root =
            hsg_dispersion_leading_root(mode->beams, mode->source, mode->count, 1, 30);
        HSG_APPEND(fact->value, "%s", m ? "; " : "");
        if (isfinite(root.rate))
            HSG_APPEND(fact->value, "frequency %.6g and rate %.6g%s",
                       omega * without_round_off(root.frequency),
                       omega * without_round_off(root.rate), m ? "" : ", of the amplitude");
        else
            HSG_APPEND(fact->value, "none found");
    }
}

static void add_facts(hsg_report *report, const hsg_history *history, const hsg_ripple *ripple,
                      const hsg_history_fit *fit)
{
    static const char *const reasons[] = {
        [HSG_TRAPPED] = "the wave begins to trap particles (bounce phase 1.5)",
        [HSG_DECAYED] = "the wave has decayed below 1 % of its start",
        [HSG_HISTORY_ENDS] = "the history ends",
        [HSG_HORIZON] = "no more is needed: the theory is solved for 10 periods"};
    const double omega = ripple->plasma_frequency;
    const hsg_window *window = &fit->window;
    if (history->columns[0])
        HSG_FACT(report, "columns", "%s", history->columns);
    if (history->repeats[0])
        HSG_FACT(report, "note", "%s", history->repeats);
    if (ripple->count > 1)
        HSG_FACT(report, "sum", "the column is taken for the field of %zu waves together",
                 ripple->count);
    add_roots(hsg_report_fact(report, "root"), ripple);
    HSG_FACT(report, "window", "t = %.4g to %.4g, %zu rows; it ends where %s",
             window->start / omega, window->end / omega, window->rows, reasons[window->reason]);
    if (isfinite(fit->misfit))
        HSG_FACT(report, "fit", "misfit %.2g, delay %.2g, floor %.2g of the wave's amplitude",
                 fit->misfit, fit->delay / omega, fit->floor / fit->scale);
}

hsg_status hsg_history_judge(hsg_report *report, const hsg_history *history,
                             const hsg_ripple *ripple, double tolerance,
                             const hsg_history *simulated, hsg_error *error)
{
    hsg_history_finding finding;
    hsg_history_search(&finding, history, ripple, tolerance);
    if (finding.out_of_memory)
        return hsg_text_no_memory(history->name, error);
    add_facts(report, history, ripple, &finding.fit);
    hsg_section section = {.id = "history",
                           .statement =
                               "The field obeys linear theory. Measured are the "
                               "factors on ω_p² and on the thermal speed that fit it best."};
    const judgement j = {&finding, ripple->plasma_frequency, tolerance, ripple->count};
    add_checks(&section, &j);
    add_growth(&section, &j);
    add_shape(&section, &j);
    if (finding.first_left_out)
        add_first_row(&section, history, finding.first_ratio);
    hsg_history_plot(&section, history, ripple, &finding.fit, simulated);
    return hsg_report_add(report, &section, error);
}
