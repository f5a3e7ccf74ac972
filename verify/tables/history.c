#include "verify/tables/history.h"

#include "io/format.h"

#include <gsl/gsl_interp.h>
#include <math.h>
#include <stdlib.h>

/* A restart repeats values to round-off, but they may be printed with only five digits. */
static const double SAME_VALUE = 1e-4;

/* Rows on their way into a history, whose `amplitude` holds the values as given until the end. */
typedef struct {
    hsg_history *history;
    const hsg_history_rows *rows;
    const char *unit; /* "line" or "row" */
    size_t *kept;     /* the line of each row of the history */
    size_t dropped;
    size_t first_dropped;
} row_copy;

size_t hsg_history_rows_until(const hsg_history *history, double time)
{
    return history->time[0] <= time ? gsl_interp_bsearch(history->time, time, 0, history->count) + 1
                                    : 0;
}

static hsg_status drop_repeat(row_copy *in, size_t line, double time, double value,
                              hsg_error *error)
{
    const hsg_history *history = in->history;
    const size_t last = history->count - 1;
    const double slack = last ? 1e-3 * (history->time[last] - history->time[last - 1]) : 0;
    const size_t until = hsg_history_rows_until(history, time + slack);
    if (until == 0 || history->time[until - 1] < time - slack)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s: %s %zu: the time runs backwards, from %.10g to %.10g", history->name,
                        in->unit, line, history->time[last], time);
    const double before = history->amplitude[until - 1];
    const double size = history->kind == HSG_Y_LOG_AMPLITUDE ? 1 : fabs(before);
    if (value != before && !(fabs(value - before) <= SAME_VALUE * size))
        return HSG_FAIL(
            error, HSG_INVALID,
            "%s: %s %zu repeats the time %.10g of %s %zu with another value, %.10g for "
            "%.10g; %s",
            history->name, in->unit, line, time, in->unit, in->kept[until - 1], value, before,
            until == history->count ? "keep one of them, or print the time with more digits"
                                    : "the time runs backwards there, so keep the rows of one run");
    if (in->dropped++ == 0)
        in->first_dropped = line;
    return HSG_OK;
}

static hsg_status take_row(row_copy *in, size_t row, hsg_error *error)
{
    hsg_history *history = in->history;
    const size_t line = in->rows->line ? in->rows->line[row] : row + 1;
    const double time = in->rows->time[row], value = in->rows->value[row];
    const bool log_of_zero = history->kind == HSG_Y_LOG_AMPLITUDE && value == -INFINITY;
    if (!isfinite(time) || !(isfinite(value) || log_of_zero))
        return HSG_FAIL(error, HSG_INVALID, "%s: %s %zu: the %s is %s", history->name, in->unit,
                        line, isfinite(time) ? "value" : "time",
                        isnan(isfinite(time) ? value : time) ? "NaN" : "infinite");
    if (history->kind == HSG_Y_ENERGY && value < 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s: %s %zu: an energy cannot be %g; for a logarithm give --y-is "
                        "log-amplitude, and for a signed mode --y-is amplitude",
                        history->name, in->unit, line, value);
    if (history->count > 0 && time <= history->time[history->count - 1])
        return drop_repeat(in, line, time, value, error);
    in->kept[history->count] = line;
    history->time[history->count] = time;
    history->amplitude[history->count++] = value;
    return HSG_OK;
}

static void make_amplitudes(hsg_history *history)
{
    double *y = history->amplitude, top = -1e300;
    for (size_t k = 0; k < history->count; k++)
        top = fmax(top, y[k]);
    for (size_t k = 0; k < history->count; k++)
        y[k] = history->kind == HSG_Y_ENERGY      ? sqrt(y[k])
               : history->kind == HSG_Y_AMPLITUDE ? fabs(y[k])
                                                  : exp(y[k] - top);
}

hsg_status hsg_history_alloc(hsg_history *history, const char *name, const hsg_history_rows *rows,
                             hsg_y_kind kind, hsg_error *error)
{
    *history = (hsg_history){.kind = kind == HSG_Y_BY_NAME ? HSG_Y_ENERGY : kind};
    if (rows->count == 0 || !rows->time || !rows->value)
        return HSG_FAIL(error, HSG_INVALID, "%s: no rows of numbers", name);
    HSG_WRITE(history->name, "%s", name);
    history->time = calloc(rows->count, sizeof *history->time);
    history->amplitude = calloc(rows->count, sizeof *history->amplitude);
    row_copy in = {.history = history, .rows = rows, .unit = rows->line ? "line" : "row"};
    in.kept = calloc(rows->count, sizeof *in.kept);
    hsg_status status =
        history->time && history->amplitude && in.kept ? HSG_OK : hsg_text_no_memory(name, error);
    for (size_t row = 0; status == HSG_OK && row < rows->count; row++)
        status = take_row(&in, row, error);
    free(in.kept);
    if (in.dropped > 0)
        HSG_WRITE(history->repeats,
                  "dropped %zu repeated row%s that agreed with earlier ones, the first at %s %zu",
                  in.dropped, in.dropped == 1 ? "" : "s", in.unit, in.first_dropped);
    if (status == HSG_OK)
        make_amplitudes(history);
    else
        hsg_history_free(history);
    return status;
}

void hsg_history_free(hsg_history *history)
{
    free(history->time);
    free(history->amplitude);
    *history = (hsg_history){0};
}
