/* The history on a logarithmic scale, in its own units, with the theory, the fit and the window. */
#include "verify/tables/history_rule.h"

#include <math.h>

enum { MOST_POINTS = 1500 };

typedef struct {
    hsg_section *section;
    hsg_axes axes;
    double power; /* from an amplitude to what is drawn */
    double low;   /* the amplitudes between which curves are drawn */
    double high;
    double end; /* in the history's time */
    int traces;
    hsg_point points[MOST_POINTS];
} canvas;

static hsg_point point_at(const canvas *c, double time, double amplitude)
{
    const bool inside = c->low <= amplitude && amplitude <= c->high;
    return (hsg_point){.x = time, .y = inside ? pow(amplitude, c->power) : NAN};
}

static void draw(canvas *c, const char *label, hsg_style style, size_t count)
{
    hsg_curve curve = {.style = style, .method = HSG_OTHER, .count = count, .points = c->points};
    if (style == HSG_TRACE && c->traces++ > 0) /* dashed, so that the history shows through */
        curve.degree = 1 + 2 * (c->traces - 1);
    HSG_WRITE(curve.label, "%s", label);
    hsg_section_plot(c->section, &c->axes, &curve);
}

static void draw_history(canvas *c, const char *label, const hsg_history *history, double scale)
{
    const size_t rows = hsg_history_rows_until(history, c->end);
    const size_t count = rows < MOST_POINTS ? rows : MOST_POINTS;
    for (size_t i = 0; i < count; i++) {
        const size_t row = i ? i * (rows - 1) / (count - 1) : 0;
        c->points[i] = point_at(c, history->time[row], scale * history->amplitude[row]);
    }
    draw(c, label, HSG_TRACE, count);
}

/* The fit's curve, in units of its window, from `start` to `end`. */
static void draw_curve(canvas *c, const char *label, hsg_style style, const hsg_ripple *ripple,
                       const hsg_history_fit *fit, double start, double end)
{
    hsg_responses n;
    hsg_responses_plan(&n, ripple, fit->factors, end + fabs(fit->delay));
    hsg_responses_solve(&n, ripple, fit->factors);
    for (size_t i = 0; i < MOST_POINTS; i++) {
        const double t = start + (end - start) * (double)i / (MOST_POINTS - 1);
        const double size =
            hypot(fit->scale * hsg_responses_size(&n, ripple, t - fit->delay), fit->floor);
        c->points[i] = point_at(c, t / ripple->plasma_frequency, fit->window.unit * size);
    }
    draw(c, label, style, MOST_POINTS);
}

/* The peak in the first 1 / omega_p, which is before any two runs of a case have parted. */
static double early_size(const hsg_history *history, double from, double omega)
{
    const size_t first = hsg_history_rows_until(history, from - 1e-9 / omega);
    const size_t until = hsg_history_rows_until(history, from + 1 / omega);
    double peak = 0;
    for (size_t row = first; row < until; row++)
        peak = fmax(peak, history->amplitude[row]);
    return peak;
}

static void choose_range(canvas *c, const hsg_history *history)
{
    c->low = INFINITY;
    for (size_t row = 0; row < history->count && history->time[row] <= c->end; row++) {
        c->high = fmax(c->high, 3 * history->amplitude[row]);
        if (history->amplitude[row] > 0)
            c->low = fmin(c->low, history->amplitude[row] / 3);
    }
    c->low = fmax(c->low, 1e-16 * c->high);
}

static void draw_all(canvas *c, const hsg_history *history, const hsg_ripple *ripple,
                     const hsg_history_fit *fit, const hsg_history *simulated)
{
    const double omega = ripple->plasma_frequency;
    const hsg_window *window = &fit->window;
    const bool energy = history->kind == HSG_Y_ENERGY;
    c->power = energy ? 2 : 1;
    c->axes.log_y = true;
    HSG_WRITE(c->axes.x_label, "time");
    HSG_WRITE(c->axes.y_label, "%s", energy ? "field energy" : "amplitude of the field");
    choose_range(c, history);
    draw_history(c, "history", history, 1);
    if (isfinite(fit->misfit))
        draw_curve(c, hsg_history_fit_is_sound(fit) ? "fit" : "fit, not used", HSG_TRACE, ripple,
                   fit, window->start, window->end);
    if (simulated) {
        const double from = fmax(0, history->time[0]);
        draw_history(c, "hsgpic, scaled", simulated,
                     early_size(history, from, omega) / early_size(simulated, from, omega));
    }
    hsg_history_fit theory = {.window = *window, .factors = HSG_AS_STATED, .scale = fit->scale};
    if (!hsg_history_fit_is_sound(fit))
        theory.scale = window->count ? window->value[0] : history->amplitude[0] / window->unit;
    const double last = fmin(omega * c->end, hsg_response_reach(ripple, HSG_AS_STATED));
    if (last > 0)
        draw_curve(c, "theory of the case", HSG_EXPECTED, ripple, &theory, 0, last);
    c->points[0] = point_at(c, window->end / omega, c->low);
    c->points[1] = point_at(c, window->end / omega, c->high);
    draw(c, "window ends", HSG_GUIDE, 2);
}

void hsg_history_plot(hsg_section *section, const hsg_history *history, const hsg_ripple *ripple,
                      const hsg_history_fit *fit, const hsg_history *simulated)
{
    const double end = history->time[history->count - 1];
    const double near = 1.25 * fit->window.end / ripple->plasma_frequency;
    const hsg_axes whole = {.id = "history", .title = "The history against linear theory"};
    const hsg_axes close = {.id = "window", .title = "The window, close up"};
    draw_all(&(canvas){.section = section, .axes = whole, .end = end}, history, ripple, fit,
             simulated);
    if (end > 3 * near && fit->window.rows > 1)
        draw_all(&(canvas){.section = section, .axes = close, .end = near}, history, ripple, fit,
                 NULL);
}
