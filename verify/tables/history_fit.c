#include "verify/tables/history_rule.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>

/* The unknowns start near 0 and change by about 1, with the free factors after these. */
enum { LOG_SCALE, FLOOR, DELAY_ANGLE, FIRST_FACTOR };

typedef struct {
    hsg_history_fit *fit; /* holds the values that were tried last */
    const hsg_ripple *ripple;
    hsg_factors start;
    double start_scale;
    double longest_delay;
    hsg_responses n;
    hsg_factors solved; /* those of n */
} fit_state;

/* Codes report the field up to a step early or late. */
static double longest_delay(const hsg_history_fit *fit, const hsg_ripple *ripple)
{
    const hsg_window *window = &fit->window;
    return fmax((window->time[window->count - 1] - window->start) / (double)(window->rows - 1),
                0.2 / hsg_ripple_pace(ripple, fit->factors));
}

static void solve(hsg_responses *n, const hsg_history_fit *fit, const hsg_ripple *ripple,
                  hsg_factors factors)
{
    hsg_responses_plan(n, ripple, fit->factors, fit->window.end + longest_delay(fit, ripple));
    hsg_responses_solve(n, ripple, factors);
}

static double curve_at(const hsg_history_fit *fit, const hsg_ripple *ripple, const hsg_responses *n,
                       double time)
{
    return hypot(fit->scale * hsg_responses_size(n, ripple, time - fit->delay), fit->floor);
}

double hsg_history_first_ratio(const hsg_history_fit *fit, const hsg_history *history,
                               const hsg_ripple *ripple, double tolerance, double margin)
{
    const hsg_window *window = &fit->window;
    const double time = history->time[0] * ripple->plasma_frequency;
    if (!isfinite(fit->misfit))
        return NAN;
    hsg_responses n;
    solve(&n, fit, ripple, fit->factors);
    double first = curve_at(fit, ripple, &n, time), worst = 0;
    for (size_t i = 0; i < window->count; i++)
        worst = fmax(worst, window->weight[i] * fabs(window->value[i] -
                                                     curve_at(fit, ripple, &n, window->time[i])));
    const double value = history->amplitude[0] / window->unit;
    const double error = window->weight[0] * fabs(value - first);
    return error > tolerance * fit->scale && error > margin * worst ? value / first : NAN;
}

hsg_factor hsg_history_fit_rate(const hsg_history_fit *fit)
{
    return fit->free[HSG_FRICTION_RATE] ? HSG_FRICTION_RATE : HSG_EXTRA_RATE;
}

static void measure_misfit(hsg_history_fit *fit, const hsg_ripple *ripple, const hsg_responses *n)
{
    const hsg_window *window = &fit->window;
    double residual = 0, whole = 0, wave = 0, shared = 0, previous = 0;
    for (size_t i = 0; i < window->count; i++) {
        const double curve = curve_at(fit, ripple, n, window->time[i]);
        const double error = window->weight[i] * (curve - window->value[i]);
        residual += error * error;
        shared += error * previous;
        previous = error;
        whole += pow(window->weight[i] * window->value[i], 2);
        wave += pow(window->weight[i] * (curve - fit->floor), 2);
    }
    fit->misfit = fmin(sqrt(residual / whole), INFINITY); /* which fmin prefers to NaN */
    fit->smooth_misfit = sqrt(fmax(shared, 0) / whole);
    fit->wave_misfit = fmin(sqrt(residual / wave), INFINITY);
}

/* The energy is linear in scale^2 and floor^2. */
static void choose_scale(hsg_history_fit *fit, const hsg_ripple *ripple, const hsg_responses *n)
{
    const hsg_window *window = &fit->window;
    double x[HSG_WINDOW_SAMPLES], y[HSG_WINDOW_SAMPLES], w[HSG_WINDOW_SAMPLES];
    for (size_t i = 0; i < window->count; i++) {
        x[i] = pow(hsg_responses_size(n, ripple, window->time[i]), 2);
        y[i] = pow(window->value[i], 2);
        w[i] = pow(window->weight[i], 4);
    }
    double floor, slope, unused;
    gsl_fit_wlinear(x, 1, w, 1, y, 1, window->count, &floor, &slope, &unused, &unused, &unused,
                    &unused);
    if (!(floor > 0 && slope > 0)) {
        floor = 0;
        gsl_fit_wmul(x, 1, w, 1, y, 1, window->count, &slope, &unused, &unused);
    }
    fit->scale = sqrt(fmax(slope, 0));
    fit->floor = sqrt(floor);
    fit->delay = 0;
    measure_misfit(fit, ripple, n);
}

void hsg_history_fit_scale(hsg_history_fit *fit, const hsg_ripple *ripple)
{
    hsg_responses n;
    solve(&n, fit, ripple, fit->factors);
    choose_scale(fit, ripple, &n);
}

/* Whether 10 % in the factor changes the weighted curve by 0.5 % or more. */
static bool matters(const hsg_history_fit *fit, const hsg_ripple *ripple, hsg_factors factors,
                    hsg_factor factor)
{
    const hsg_window *window = &fit->window;
    hsg_responses n, other;
    solve(&n, fit, ripple, factors);
    factors.on[factor] *= 1.1;
    solve(&other, fit, ripple, factors);
    double change = 0, whole = 0;
    for (size_t i = 0; i < window->count; i++) {
        const double size = hsg_responses_size(&n, ripple, window->time[i]);
        const double other_size = hsg_responses_size(&other, ripple, window->time[i]);
        change += pow(window->weight[i] * (other_size - size), 2);
        whole += pow(window->weight[i] * size, 2);
    }
    return sqrt(change / whole) >= 0.005;
}

/* A factor is held only at 1: a warm case must not pass because a cold plasma fits it. */
static void free_or_hold(hsg_history_fit *fit, const hsg_ripple *ripple, hsg_factor factor)
{
    hsg_factors held = fit->factors;
    held.on[factor] = 1;
    fit->free[factor] = matters(fit, ripple, fit->factors, factor) ||
                        (fit->factors.on[factor] != 1 && matters(fit, ripple, held, factor));
    if (!fit->free[factor])
        fit->factors = held;
}

/* The curve depends on the square of the thermal speed, so that is the unknown: it can leave 0. */
static double factor_at(const fit_state *p, size_t factor, double x)
{
    const double start = p->start.on[factor];
    if (factor >= HSG_EXTRA_RATE)
        return start + x / p->fit->window.end;
    if (factor != HSG_ON_THERMAL)
        return start * fabs(1 + x);
    return sqrt(fabs(start * start + x * fmax(start * start, fabs(p->start.on[HSG_ON_PLASMA]))));
}

static void adopt(fit_state *p, const gsl_vector *x)
{
    hsg_history_fit *fit = p->fit;
    fit->scale = p->start_scale * exp(gsl_vector_get(x, LOG_SCALE));
    fit->floor = p->start_scale * fabs(gsl_vector_get(x, FLOOR));
    fit->delay = p->longest_delay * sin(gsl_vector_get(x, DELAY_ANGLE));
    bool solved = true;
    for (size_t f = 0, k = FIRST_FACTOR; f < HSG_FACTOR_COUNT; f++) {
        if (fit->free[f])
            fit->factors.on[f] = factor_at(p, f, gsl_vector_get(x, k++));
        solved &= fit->factors.on[f] == p->solved.on[f];
    }
    if (!solved)
        hsg_responses_solve(&p->n, p->ripple, fit->factors);
    p->solved = fit->factors;
}

/* GSL must see finite numbers, however wild the trial. */
static int residuals(const gsl_vector *x, void *context, gsl_vector *r)
{
    fit_state *p = context;
    adopt(p, x);
    const hsg_window *window = &p->fit->window;
    for (size_t i = 0; i < window->count; i++) {
        const double error = curve_at(p->fit, p->ripple, &p->n, window->time[i]) - window->value[i];
        gsl_vector_set(r, i, fmin(window->weight[i] * error / p->start_scale, 1e30));
    }
    return GSL_SUCCESS;
}

/* GSL's own differences are relative, and so useless for unknowns near 0. */
static int derivatives(const gsl_vector *x, void *context, gsl_matrix *jacobian)
{
    const double step = 1e-6;
    double moved_values[HSG_FIT_PARAMETERS], here_values[HSG_WINDOW_SAMPLES];
    gsl_vector_view moved = gsl_vector_view_array(moved_values, x->size);
    gsl_vector_view here = gsl_vector_view_array(here_values, jacobian->size1);
    residuals(x, context, &here.vector);
    for (size_t k = 0; k < x->size; k++) {
        gsl_vector_view column = gsl_matrix_column(jacobian, k);
        gsl_vector_memcpy(&moved.vector, x);
        moved_values[k] += step;
        residuals(&moved.vector, context, &column.vector);
        gsl_vector_sub(&column.vector, &here.vector);
        gsl_vector_scale(&column.vector, 1 / step);
    }
    return GSL_SUCCESS;
}

/* False if there is no memory. */
static bool minimise(fit_state *p, size_t unknowns)
{
    hsg_history_fit *fit = p->fit;
    double first[HSG_FIT_PARAMETERS] = {0, fmax(fit->floor / fit->scale, 0.01)};
    gsl_vector_view start = gsl_vector_view_array(first, unknowns);
    gsl_multifit_nlinear_fdf system = {
        .f = residuals, .df = derivatives, .n = fit->window.count, .p = unknowns, .params = p};
    gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    settings.scale = gsl_multifit_nlinear_scale_levenberg;
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, system.n, system.p);
    if (!work)
        return false;
    int reason;
    gsl_multifit_nlinear_init(&start.vector, &system, work);
    gsl_multifit_nlinear_driver(40, 1e-3, 1e-9, 0, NULL, NULL, &reason, work);
    const gsl_vector *best = gsl_multifit_nlinear_position(work);
    adopt(p, best);
    measure_misfit(fit, p->ripple, &p->n);
    double sigma[HSG_FIT_PARAMETERS];
    hsg_history_fit_spread(fit, p->ripple, &p->n, gsl_multifit_nlinear_jac(work)->data, unknowns,
                           pow(gsl_blas_dnrm2(gsl_multifit_nlinear_residual(work)), 2), sigma);
    for (size_t f = 0, k = FIRST_FACTOR; f < HSG_FACTOR_COUNT; f++)
        if (fit->free[f]) {
            const double x = gsl_vector_get(best, k), error = sigma[k++];
            fit->sigma[f] = fmax(fabs(factor_at(p, f, x + error) - fit->factors.on[f]),
                                 fabs(factor_at(p, f, x - error) - fit->factors.on[f]));
        }
    gsl_multifit_nlinear_free(work);
    return true;
}

void hsg_history_fit_all(hsg_history_fit *fit, const hsg_comparison *comparison, hsg_factor last)
{
    const hsg_ripple *ripple = comparison->ripple;
    fit->misfit = fit->wave_misfit = INFINITY;
    for (size_t f = 0; f < HSG_FACTOR_COUNT; f++) {
        fit->free[f] = false;
        fit->sigma[f] = INFINITY;
    }
    if (fit->window.count < 2 * HSG_FIT_PARAMETERS)
        return;
    fit->free[HSG_ON_PLASMA] = true;
    free_or_hold(fit, ripple, HSG_ON_THERMAL);
    if (last >= HSG_EXTRA_RATE)
        fit->free[last] = true;
    if (last == HSG_ON_DRIFT)
        free_or_hold(fit, ripple, HSG_ON_DRIFT);
    fit_state p = {.fit = fit, .ripple = ripple, .start = fit->factors, .solved = fit->factors};
    solve(&p.n, fit, ripple, p.start);
    choose_scale(fit, ripple, &p.n);
    if (!isfinite(fit->wave_misfit))
        return;
    p.start_scale = fit->scale;
    p.longest_delay = longest_delay(fit, ripple);
    size_t unknowns = FIRST_FACTOR;
    for (size_t f = 0; f < HSG_FACTOR_COUNT; f++)
        unknowns += fit->free[f];
    *comparison->out_of_memory |= !minimise(&p, unknowns);
}
