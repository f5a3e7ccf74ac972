/* Which plasma a history belongs to: the stated one, nearly, or quite another. */
#include "verify/tables/history_rule.h"

#include <math.h>

/* The length of the first window, times the ripple's fastest rate. In so short a window the fit
 * finds a frequency from a start that is 20 % off. */
static const double FIRST_HORIZON = 25;

/* The same for the scan, whose starts are 12 % apart and are not improved. */
static const double SCAN_HORIZON = 10;

/* Another explanation has to be this much better than the case's own. */
static const double FAR_BETTER = 0.5;

/* Below this misfit no other explanation is sought. */
static const double NEGLIGIBLE_MISFIT = 0.002;

/* A history that fits so well is almost free of noise. */
static const double QUIET_MISFIT = 0.01;

#define TURN (2 * HSG_PI)

const hsg_mistake hsg_mistakes[] = {
    {{{2 * TURN, 1, 1}}, "4π: Poisson's equation in Gaussian units, where the case has none"},
    {{{0.5 / TURN, 1, 1}}, "1/4π: a Green's function or a charge in the other system of units"},
    {{{TURN, 1, 1}}, "2π: a wavenumber or a Green's function with a 2π too many or too few"},
    {{{1 / TURN, 1, 1}}, "1/2π: a wavenumber or a Green's function with a 2π too many or too few"},
    {{{2, 1, 1}},
     "2: charge or force counted twice, as when each of two beams has the whole "
     "density, or a gradient over h in place of 2h"},
    {{{0.5, 1, 1}}, "1/2: half the charge or force, as when one of two half kicks is missing"},
    {{{-1, 1, 1}}, "−1: the force has the wrong sign"},
    {{{1, M_SQRT2, 1}}, "√2: a thermal speed defined as √(2T/m) and used as a standard deviation"},
    {{{1, M_SQRT1_2, 1}},
     "1/√2: a thermal speed defined with √2, as in exp(−v²/v_th²), where the "
     "case gives the standard deviation"},
    {{{TURN * TURN, TURN, TURN}}, "time in plasma periods, where the case has 1/ω_p"},
    {{{1 / TURN / TURN, 1 / TURN, 1 / TURN}},
     "time that is 2π too large, as if the case counted in periods"},
    {{{0}}, NULL}};

typedef struct {
    hsg_y_kind kind;
    double power;
    const char *cause;
} misreading;

static const misreading misreadings[] = {
    {HSG_Y_ENERGY, 2, "an amplitude given for an energy; add --y-is amplitude"},
    {HSG_Y_AMPLITUDE, 0.5, "an energy given for an amplitude; use --y-is energy"},
    {HSG_Y_LOG_AMPLITUDE, 0.5, "the logarithm of an energy, not of an amplitude; halve it"},
    {HSG_Y_LOG_AMPLITUDE, M_LN10, "a logarithm to base 10; multiply it by ln 10"},
    {HSG_Y_LOG_AMPLITUDE, M_LN10 / 2,
     "the logarithm to base 10 of an energy; multiply it by (ln 10)/2"}};

/* A floor of noise is not quite constant: its modes start unscreened, and then ring as the wave
 * does. Near the wave's own size they bias the fit in a way that no residual shows. */
bool hsg_history_fit_is_sound(const hsg_history_fit *fit)
{
    return hsg_window_suffices(&fit->window, fit->factors.on[HSG_ON_PLASMA]) &&
           fit->misfit <= HSG_WORST_MISFIT && fit->wave_misfit <= 2 * HSG_WORST_MISFIT &&
           fit->floor * fit->window.weight[fit->window.count - 1] <= fit->scale / 2;
}

static bool drift_apart(const hsg_ripple *ripple)
{
    for (const hsg_ripple_mode *mode = ripple->modes; mode < ripple->modes + ripple->count; mode++)
        for (size_t b = 1; b < mode->count; b++)
            if (mode->beams[b].drift[0] != mode->beams[0].drift[0])
                return true;
    return false;
}

/* With the drifts free as well, a fit can mimic the noise that grows in unstable beams. It is
 * believed only if the history is all but free of noise, or the factors are those of one clock. */
static bool is_credible(const hsg_history_fit *fit)
{
    const double clock = sqrt(fabs(fit->factors.on[HSG_ON_PLASMA]));
    const bool quiet = fit->wave_misfit < QUIET_MISFIT && fit->floor < 0.04 * fit->scale;
    const bool one_clock =
        fabs(fit->factors.on[HSG_ON_DRIFT] / clock - 1) < 0.05 && fabs(log(clock)) > 0.3;
    return hsg_history_fit_is_sound(fit) && (!fit->free[HSG_ON_DRIFT] || quiet || one_clock);
}

/* From the fit's factors, in the windows of `frame`, each twice as long as the one before: at once,
 * a long oscillation would lock on to a neighbouring period. */
static void follow(hsg_history_fit *fit, const hsg_comparison *comparison, hsg_factors frame,
                   hsg_factor last)
{
    const double first = FIRST_HORIZON / hsg_ripple_pace(comparison->ripple, frame);
    hsg_window whole;
    hsg_window_find(&whole, comparison, frame, INFINITY);
    for (int doubling = 0; ldexp(1.3 * first, doubling) < whole.end; doubling++) {
        hsg_window_find(&fit->window, comparison, frame, ldexp(first, doubling));
        hsg_history_fit_all(fit, comparison, last);
        if (isfinite(fit->misfit) && fit->misfit > 3 * HSG_WORST_MISFIT)
            break;
    }
    fit->window = whole;
    hsg_history_fit_all(fit, comparison, last);
}

static void fit_near(hsg_history_fit *best, const hsg_comparison *comparison)
{
    static const double starts[] = {1, 0.7, 1.4};
    for (size_t k = 0; k < sizeof starts / sizeof *starts; k++) {
        hsg_history_fit fit = {.factors = {{starts[k], 1, 1}}};
        follow(&fit, comparison, HSG_AS_STATED, HSG_ON_THERMAL);
        if (k == 0 || fit.misfit < best->misfit)
            *best = fit;
        if (best->wave_misfit < NEGLIGIBLE_MISFIT)
            return;
    }
}

/* ---- Far from the case, where even the window is another ---- */

enum { KEPT_STARTS = 4 };

typedef struct {
    hsg_factors factors[KEPT_STARTS];
    double misfit[KEPT_STARTS]; /* increasing */
} best_starts;

static void try_start(best_starts *list, const hsg_comparison *comparison, hsg_factors factors)
{
    hsg_history_fit fit = {.factors = factors};
    hsg_window_find(&fit.window, comparison, factors,
                    SCAN_HORIZON / hsg_ripple_pace(comparison->ripple, factors));
    if (fit.window.rows < HSG_FEWEST_ROWS / 2)
        return;
    hsg_history_fit_scale(&fit, comparison->ripple);
    for (size_t k = KEPT_STARTS; k-- > 0 && fit.wave_misfit < list->misfit[k];) {
        if (k + 1 < KEPT_STARTS) {
            list->factors[k + 1] = list->factors[k];
            list->misfit[k + 1] = list->misfit[k];
        }
        list->factors[k] = factors;
        list->misfit[k] = fit.wave_misfit;
    }
}

/* The common mistakes; omega_p^2 from 1/32 to 64 times the case's, with thermal speeds from 1/2 to
 * 2 times; and units of time that are up to 128 times off. */
static best_starts scan(const hsg_comparison *comparison)
{
    best_starts list = {.misfit = {INFINITY, INFINITY, INFINITY, INFINITY}};
    for (const hsg_mistake *mistake = hsg_mistakes; mistake->cause; mistake++)
        try_start(&list, comparison, mistake->factors);
    for (int force = -15; force <= 18; force++)
        for (int heat = -2; heat <= 2; heat++)
            try_start(&list, comparison, (hsg_factors){{exp2(force / 3.0), exp2(heat / 2.0), 1}});
    for (int step = -42; step <= 42; step++) {
        const double clock = exp2(step / 6.0);
        try_start(&list, comparison, (hsg_factors){{clock * clock, clock, clock}});
    }
    return list;
}

/* With so many plasmas to choose from, noise alone would fit one roughly. So it must fit well. */
static void fit_far(hsg_history_fit *best, const hsg_comparison *comparison)
{
    const best_starts list = scan(comparison);
    double to_beat = fmin(HSG_WORST_MISFIT, FAR_BETTER * best->wave_misfit);
    for (size_t k = 0;
         k < KEPT_STARTS && isfinite(list.misfit[k]) && to_beat > NEGLIGIBLE_MISFIT / 2; k++) {
        hsg_history_fit fit = {.factors = list.factors[k]};
        const bool clock = fit.factors.on[HSG_ON_DRIFT] != 1 && drift_apart(comparison->ripple);
        const hsg_factor last = clock ? HSG_ON_DRIFT : HSG_ON_THERMAL;
        hsg_window_find(&fit.window, comparison, fit.factors,
                        SCAN_HORIZON / hsg_ripple_pace(comparison->ripple, fit.factors));
        hsg_history_fit_all(&fit, comparison, last);
        if (isfinite(fit.misfit) && fit.wave_misfit > 2 * to_beat)
            continue;
        follow(&fit, comparison, fit.factors, last);
        if (is_credible(&fit) && fit.wave_misfit < to_beat) {
            *best = fit;
            to_beat = FAR_BETTER * fit.wave_misfit;
        }
    }
}

static bool is_near(const hsg_history_fit *fit, double distance)
{
    return fabs(fit->factors.on[HSG_ON_PLASMA] - 1) <= distance &&
           fabs(fit->factors.on[HSG_ON_THERMAL] - 1) <= distance;
}

static const char *find_misreading(double misfit, hsg_comparison comparison, double tolerance)
{
    const char *cause = NULL;
    double to_beat = FAR_BETTER * misfit;
    for (size_t k = 0; k < sizeof misreadings / sizeof *misreadings; k++) {
        if (misreadings[k].kind != comparison.history->kind)
            continue;
        hsg_history_fit fit = {.factors = HSG_AS_STATED};
        comparison.power = misreadings[k].power;
        follow(&fit, &comparison, HSG_AS_STATED, HSG_ON_THERMAL);
        if (hsg_history_fit_is_sound(&fit) && is_near(&fit, 2 * tolerance) &&
            fit.wave_misfit < to_beat) {
            cause = misreadings[k].cause;
            to_beat = fit.wave_misfit;
        }
    }
    return cause;
}

/* ---- Growth and decay that the theory lacks ---- */

/* A strong rate is found only from the first periods, and a field that explodes needs the weights
 * and the window of its own growth. Noise that overtakes the wave can fit those roughly, so the fit
 * must be all but exact. */
static void fit_strong_rate(hsg_history_fit *best, const hsg_comparison *comparison,
                            hsg_factor rate)
{
    hsg_factors frame = HSG_AS_STATED;
    hsg_history_fit fit = {.factors = frame};
    hsg_window_find(&fit.window, comparison, frame,
                    SCAN_HORIZON / hsg_ripple_pace(comparison->ripple, frame));
    hsg_history_fit_all(&fit, comparison, rate);
    if (!hsg_history_fit_is_sound(&fit))
        return;
    if (!hsg_history_fit_is_sound(best))
        frame.on[HSG_EXTRA_RATE] = fmax(0, fit.factors.on[HSG_EXTRA_RATE]);
    follow(&fit, comparison, frame, rate);
    if (fit.wave_misfit < QUIET_MISFIT)
        *best = fit;
}

static void fit_rates(hsg_history_fit *best, const hsg_comparison *comparison)
{
    for (hsg_factor rate = HSG_EXTRA_RATE; rate <= HSG_FRICTION_RATE; rate++) {
        hsg_history_fit fit = {.factors = HSG_AS_STATED};
        follow(&fit, comparison, HSG_AS_STATED, rate);
        if (fit.misfit < best->misfit)
            *best = fit;
    }
    for (hsg_factor rate = HSG_EXTRA_RATE; rate <= HSG_FRICTION_RATE; rate++)
        if (best->wave_misfit >= QUIET_MISFIT)
            fit_strong_rate(best, comparison, rate);
}

/* A rate g counts if it changes the amplitude by more than the tolerance within the window. Sigma
 * alone cannot confirm it: g trades against the two factors along a curved valley, where noise or
 * slight trapping can carry the fit far. So the rate must also explain nine tenths of the squared
 * misfit or leave the factors right, and a failure needs both unless the fit is close. */
static hsg_verdict weigh_rate(const hsg_history_fit *with, const hsg_history_fit *without,
                              double tolerance)
{
    const hsg_factor f = hsg_history_fit_rate(with);
    const double rate = fabs(with->factors.on[f]), sigma = with->sigma[f];
    if (!hsg_history_fit_is_sound(with) || rate <= 3 * sigma ||
        rate * (with->window.end - with->window.start) <= tolerance)
        return HSG_VERDICT_PASS;
    const bool explains = pow(with->misfit / without->misfit, 2) < 0.1;
    const bool right = is_near(with, tolerance);
    if (explains && rate > 4 * sigma && (right || with->wave_misfit <= HSG_CLOSE_MISFIT))
        return HSG_VERDICT_FAIL;
    return explains || right ? HSG_VERDICT_INCONCLUSIVE : HSG_VERDICT_PASS;
}

/* Waves whose wave vectors add up, as k + k = 2k, exchange energy at first order in their
 * amplitude alpha, at a rate of up to about alpha omega_p. */
static bool exchange_explains(const hsg_history_fit *with, const hsg_ripple *ripple)
{
    double amplitude = 0;
    for (size_t m = 0; m < ripple->count && ripple->count > 1; m++)
        amplitude = fmax(amplitude, ripple->modes[m].trapping);
    return fabs(with->factors.on[hsg_history_fit_rate(with)]) < amplitude;
}

/* ---- The whole search ---- */

static void search(hsg_history_finding *finding, const hsg_history *history,
                   const hsg_ripple *ripple, double tolerance)
{
    const hsg_comparison comparison = {history, ripple, 1, &finding->out_of_memory};
    hsg_history_fit *fit = &finding->fit, *with_rate = &finding->with_rate;
    *finding = (hsg_history_finding){.with_rate = {.misfit = INFINITY, .wave_misfit = INFINITY},
                                     .growth = HSG_VERDICT_PASS};
    fit_near(fit, &comparison);
    if (fit->window.linear_end < HSG_SHORTEST_WINDOW)
        return;
    if (!(hsg_history_fit_is_sound(fit) && fit->wave_misfit < NEGLIGIBLE_MISFIT)) {
        fit_rates(with_rate, &comparison);
        finding->misreading =
            find_misreading(fmin(fit->wave_misfit, with_rate->wave_misfit), comparison, tolerance);
        if (finding->misreading)
            return;
        if (!(hsg_history_fit_is_sound(fit) && is_near(fit, 2 * tolerance)))
            fit_far(fit, &comparison);
    }
    finding->with_drifts = *fit;
    if (!fit->free[HSG_ON_DRIFT] && drift_apart(ripple))
        hsg_history_fit_all(&finding->with_drifts, &comparison, HSG_ON_DRIFT);
    if (is_credible(&finding->with_drifts) &&
        finding->with_drifts.wave_misfit < FAR_BETTER * fit->wave_misfit &&
        fabs(finding->with_drifts.factors.on[HSG_ON_DRIFT] - 1) > tolerance)
        *fit = finding->with_drifts;
    finding->growth = weigh_rate(with_rate, fit, tolerance);
    if (finding->growth == HSG_VERDICT_FAIL && exchange_explains(with_rate, ripple))
        finding->growth = HSG_VERDICT_INCONCLUSIVE;
    if (finding->growth == HSG_VERDICT_FAIL)
        *fit = finding->with_drifts = *with_rate;
}

/* A first row is left out if the fit of the other rows misses it by more than the tolerance, and by
 * three times as much as it misses any of them. */
void hsg_history_search(hsg_history_finding *finding, const hsg_history *history,
                        const hsg_ripple *ripple, double tolerance)
{
    search(finding, history, ripple, tolerance);
    if (finding->out_of_memory || history->count <= HSG_FEWEST_ROWS || history->time[0] < 0)
        return;
    /* Across a gap, a first row off the curve may be all that shows what happened in between. */
    if ((history->time[1] - history->time[0]) * ripple->plasma_frequency > 1)
        return;
    /* A first row close to the curve needs no second search, though it has drawn the fit to it. */
    if (hsg_history_fit_is_sound(&finding->fit) &&
        isnan(hsg_history_first_ratio(&finding->fit, history, ripple, tolerance / 2, 0)))
        return;
    hsg_history rest = *history;
    rest.count--;
    rest.time++;
    rest.amplitude++;
    hsg_history_finding other;
    search(&other, &rest, ripple, tolerance);
    other.first_ratio = hsg_history_first_ratio(&other.fit, history, ripple, tolerance, 3);
    other.first_left_out = !isnan(other.first_ratio);
    if (other.first_left_out || other.out_of_memory)
        *finding = other;
}
