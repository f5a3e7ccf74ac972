#include "verify/tables/history_rule.h"

#include <math.h>

/* Trapped particles have then turned by about a quarter of an orbit. */
static const double BOUNCE_PHASE = 1.5;

/* Below this share of its start, a wave is lost in the errors of most codes. */
static const double FAINT = 0.01;

static double size_at_step(const hsg_responses *n, const hsg_ripple *ripple, size_t j)
{
    return hsg_responses_size(n, ripple, n->of->step * (double)j);
}

/* |n(0)|, unless the species' ripples cancel at first. */
static double first_size(const hsg_responses *n, const hsg_ripple *ripple)
{
    double size = size_at_step(n, ripple, 0);
    for (size_t j = 0; j < n->of->count && j < 60; j++)
        size = fmax(size, size_at_step(n, ripple, j) / 2);
    return fmax(size, 1e-100);
}

/* Its square is the gradient of the force, to which the modes add in quadrature. */
static double bounce_frequency(const hsg_responses *n, const hsg_ripple *ripple, double time)
{
    double square = 0;
    for (size_t m = 0; m < ripple->count; m++)
        square = hypot(square, ripple->modes[m].trapping * cabs(hsg_response_at(&n->of[m], time)));
    return sqrt(square);
}

static void find_linear_end(hsg_window *window, const hsg_responses *n, const hsg_ripple *ripple,
                            double force)
{
    const double faint = FAINT * first_size(n, ripple), step = n->of->step;
    const size_t count = n->of->count;
    size_t last_seen = count - 1;
    while (last_seen > 0 && size_at_step(n, ripple, last_seen) < faint)
        last_seen--;
    const bool decays = last_seen < count * 9 / 10; /* rather than just crosses zero */
    const size_t last = decays ? last_seen : count - 1;
    size_t j = 0;
    for (double phase = 0; j < last && phase < BOUNCE_PHASE; j++)
        phase += step * sqrt(force) * bounce_frequency(n, ripple, step * ((double)j + 0.5));
    window->linear_end = step * (double)j;
    window->linear_reason = j < last ? HSG_TRAPPED : decays ? HSG_DECAYED : HSG_HORIZON;
}

static void take_samples(hsg_window *window, const hsg_comparison *comparison, size_t first,
                         const hsg_responses *n)
{
    const hsg_history *history = comparison->history;
    const hsg_ripple *ripple = comparison->ripple;
    window->count = window->rows < HSG_WINDOW_SAMPLES ? window->rows : HSG_WINDOW_SAMPLES;
    window->unit = 1e-300;
    double peak = first_size(n, ripple);
    for (size_t i = 0, j = 0; i < window->count; i++) {
        const size_t row = first + (i ? i * (window->rows - 1) / (window->count - 1) : 0);
        window->time[i] = history->time[row] * ripple->plasma_frequency;
        for (; j < n->of->count && n->of->step * (double)j <= window->time[i]; j++)
            peak = fmax(peak, size_at_step(n, ripple, j));
        window->weight[i] = 1 / peak;
        window->value[i] = history->amplitude[row];
        window->unit = fmax(window->unit, window->value[i]);
    }
    for (size_t i = 0; i < window->count; i++)
        window->value[i] = pow(window->value[i] / window->unit, comparison->power);
}

void hsg_window_find(hsg_window *window, const hsg_comparison *comparison, hsg_factors factors,
                     double horizon)
{
    const hsg_history *history = comparison->history;
    const hsg_ripple *ripple = comparison->ripple;
    const double omega = ripple->plasma_frequency;
    hsg_responses n;
    hsg_responses_plan(&n, ripple, factors, fmin(horizon, hsg_response_reach(ripple, factors)));
    hsg_responses_solve(&n, ripple, factors);
    find_linear_end(window, &n, ripple, fabs(factors.on[HSG_ON_PLASMA]));
    const size_t first = hsg_history_rows_until(history, -1e-9 / omega);
    const size_t until = hsg_history_rows_until(history, (window->linear_end + 1e-9) / omega);
    const double last_time = omega * history->time[history->count - 1];
    window->reason = last_time < window->linear_end ? HSG_HISTORY_ENDS : window->linear_reason;
    window->end = fmax(0, fmin(last_time, window->linear_end));
    window->rows = until - first;
    window->start = window->rows ? omega * history->time[first] : window->end;
    take_samples(window, comparison, first, &n);
    if (window->rows < HSG_FEWEST_ROWS)
        return;
    const double last = window->time[window->count - 1];
    if (window->end - last >
        (last - window->start) / 4) { /* the rows break off, and resume later */
        window->end = last;
        window->reason = HSG_HISTORY_ENDS;
    }
}

bool hsg_window_suffices(const hsg_window *window, double factor)
{
    const double length = (window->end - window->start) * sqrt(fmax(1, fabs(factor)));
    return window->rows >= HSG_FEWEST_ROWS && length >= HSG_SHORTEST_WINDOW - 1e-9;
}
