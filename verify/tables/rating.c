#include "verify/tables/rating.h"

#include <math.h>

/* If only a floor that may be round-off keeps the table from passing, ask the user. */
static void weigh_doubt(hsg_rating *rating, const hsg_series *series, hsg_order_target target,
                        const hsg_floor *found)
{
    hsg_check without = {0};
    target.round_off = found->reach;
    hsg_order_fit fit = hsg_order_judge(series->rows, series->count, &target, &without);
    if (without.verdict != HSG_VERDICT_PASS)
        return;
    rating->check.verdict = HSG_VERDICT_INCONCLUSIVE;
    HSG_WRITE(rating->check.diagnosis,
              "The error falls at order %.2f to about %.2g, %.0f decades down, and no further. "
              "The table cannot tell round-off from a stall, such as a solver's tolerance or "
              "sampling noise. If it is round-off in your units, give --round-off %.2g.",
              fit.order, found->height, found->decades, found->reach);
}

static void explain_stall(hsg_rating *rating, const hsg_series *series)
{
    const hsg_richardson *estimate = &rating->richardson;
    double finest = series->rows[series->count - 1].error;
    if (estimate->trend == HSG_CONVERGING && estimate->limit > finest / 2)
        HSG_APPEND(rating->check.diagnosis,
                   " The error stalls: Richardson's estimate has it approach %.3g, not zero, at "
                   "order %.2f. Look for an error that %s does not control.",
                   estimate->limit, estimate->order, series->x_name);
    else if (rating->fit.order < 0.15)
        HSG_APPEND(rating->check.diagnosis, " The error stalls, and ends at %.3g.", finest);
    else
        return;
    HSG_APPEND(rating->check.diagnosis,
               " Nothing in the table marks this as round-off; if it is, give --round-off.");
}

static hsg_rating rate_errors(const hsg_series *series, hsg_order_target target)
{
    hsg_floor found = {HSG_NO_FLOOR, 0, 0, 0};
    size_t zero = series->count;
    if (isnan(target.round_off)) {
        found = hsg_floor_find(series->rows, series->count);
        if (found.kind != HSG_ROUND_OFF)
            zero = hsg_floor_early_zero(series->rows, series->count);
        target.round_off = found.kind == HSG_ROUND_OFF ? found.reach : 0;
    }
    hsg_rating rating = {.round_off = target.round_off};
    hsg_check *check = &rating.check;
    rating.fit = hsg_order_judge(series->rows, series->count, &target, check);
    if (series->bad_line > 0) {
        HSG_APPEND(check->diagnosis, " See line %zu.", series->bad_line);
        return rating;
    }
    /* Differences of noisy errors are mostly noise. */
    size_t end = rating.fit.end;
    if (end > 2 && series->rows[series->count - 1].spread < 1e-3 &&
        series->rows[end - 1].error < series->rows[end - 2].error)
        rating.richardson = hsg_richardson_estimate(series->rows, end);
    if (found.kind == HSG_ROUND_OFF)
        HSG_APPEND(check->note, " The floor near %.2g lies %.0f decades down.", found.height,
                   found.decades);
    if (check->verdict != HSG_VERDICT_PASS && found.kind == HSG_STALL)
        explain_stall(&rating, series);
    if (check->verdict != HSG_VERDICT_PASS && found.kind == HSG_DOUBTFUL)
        weigh_doubt(&rating, series, target, &found);
    if (check->verdict == HSG_VERDICT_PASS && zero < series->count) {
        check->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(
            check->diagnosis,
            "The error drops from %.2g to exactly 0 at %s, too early for round-off. That run "
            "may have computed nothing, or printed too few digits. If the zero is right, give "
            "--round-off 0.",
            series->rows[zero - 1].error, series->rows[zero].name);
    }
    if (check->verdict == HSG_VERDICT_PASS && series->sweeps_differ) {
        check->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check->diagnosis,
                  "The rows with the same '%s' fall at different orders, which seeds do not. If "
                  "they are several series, name their column with --by, or set them apart by "
                  "blank lines.",
                  series->x_name);
    }
    return rating;
}

/* ---- Likely causes: the table may mean something else than it was taken to ---- */

static bool is_whole(const hsg_series *series)
{
    for (size_t i = 0; i < series->count; i++)
        if (series->x[i] != floor(series->x[i]))
            return false;
    return true;
}

/* The last three errors close in on a limit that is over half the last of them. */
static bool tends_to_limit(const hsg_series *series, double *limit)
{
    const hsg_order_row *last = &series->rows[series->count - 1];
    hsg_richardson estimate = hsg_richardson_estimate(series->rows, series->count);
    *limit = estimate.limit;
    return !series->values && last->spread < 1e-3 && estimate.trend == HSG_CONVERGING &&
           estimate.limit / last->error > 0.5;
}

static void suggest_cause(char *text, size_t size, const hsg_rating *rating,
                          const hsg_series *series, double expected)
{
    const double clearly = 0.3, tolerance = 0.15;
    hsg_refinement refinement = series->refinement;
    double order = rating->check.measured, limit = 0;
    bool by_ones = series->count > 1 && fabs(series->x[1] - series->x[0]) == 1 &&
                   fabs(series->x[series->count - 1] - series->x[0]) == (double)series->count - 1;
    text[0] = '\0';
    for (int d = 2; d <= 3 && refinement.measure == HSG_X_COUNT && !refinement.dimension; d++)
        if (fabs(d * order - expected) <= tolerance * d / 2)
            hsg_format(text, size,
                       " That is %s of the expected order. If '%s' counts the whole grid, give "
                       "--dimension %d.",
                       d == 2 ? "half" : "a third", series->x_name, d);
    if (tends_to_limit(series, &limit))
        hsg_format(
            text, size,
            " '%s' tends to %.6g, not to 0. If it is a result rather than an error, give --values.",
            series->y_name, limit);
    else if (order < -clearly && refinement.measure == HSG_X_SIZE && is_whole(series))
        hsg_format(text, size,
                   " The order is negative. If '%s' grows with refinement, give --x-is %s.",
                   series->x_name, by_ones ? "level or --x-is count" : "count");
    else if (order < -clearly && refinement.measure == HSG_X_COUNT && series->guessed)
        hsg_format(text, size,
                   " The order is negative. If '%s' shrinks with refinement, give --x-is size.",
                   series->x_name);
}

/* No order is expected: keep the measured one, and the remarks that need no expectation. */
static void withdraw_verdict(hsg_check *check, const hsg_series *series)
{
    if (series->bad_line > 0 || (series->count < 3 && !series->values))
        HSG_APPEND(check->note, "%s%s", check->note[0] ? " " : "", check->diagnosis);
    if (series->sweeps_differ)
        HSG_APPEND(check->note, " The seeds fall at different orders: see --by.");
    check->verdict = HSG_VERDICT_SKIPPED;
    check->expected = NAN;
    check->low = -INFINITY;
    check->high = INFINITY;
    check->diagnosis[0] = '\0';
    HSG_WRITE(check->tolerance, "Not judged, as no order was expected.");
}

hsg_rating hsg_rate(const hsg_series *series, hsg_order_target target)
{
    bool judged = !isnan(target.order);
    hsg_order_target aim = {.order = judged ? target.order : 0,
                            .at_least = target.at_least,
                            .round_off = target.round_off};
    hsg_rating rating = series->values ? hsg_rate_values(series, aim) : rate_errors(series, aim);
    hsg_check *check = &rating.check;
    HSG_WRITE(check->id, "rate/order");
    char cause[256];
    suggest_cause(cause, sizeof cause, &rating, series, target.order);
    if (!judged) {
        withdraw_verdict(check, series);
        HSG_APPEND(check->note, "%s", cause);
    } else if (check->verdict != HSG_VERDICT_PASS) {
        HSG_APPEND(check->diagnosis, "%s", cause);
    }
    if (series->guessed)
        HSG_APPEND(check->note, " '%s' was taken for a %s; --x-is says otherwise.", series->x_name,
                   series->refinement.measure == HSG_X_COUNT ? "count" : "size");
    return rating;
}
