/* The ratings of a table as text. */
#include "io/utf8.h"
#include "verify/tables/rating.h"

#include <math.h>
#include <stdlib.h>

enum { PRINTED_ROWS = 40, PRINTED_SERIES = 4 };

static void print_clean(FILE *stream, const char *text)
{
    char clean[sizeof(hsg_reading){0}.account];
    HSG_WRITE(clean, "%s", text);
    hsg_utf8_clean(clean);
    fprintf(stream, "%s\n", clean);
}

static const char *part_played(const hsg_rating *rating, const hsg_series *series, size_t i)
{
    double y = series->rows[i].error;
    if (!isfinite(y) || (y < 0 && !series->values))
        return series->values ? "not a value" : "not an error";
    if (i >= rating->fit.first && i < rating->fit.end)
        return isfinite(rating->fit.order) ? "used" : "";
    bool rounded = series->values ? i >= rating->fit.end : y <= rating->round_off;
    return rounded ? "left out: round-off" : "left out: too coarse";
}

static void print_row(FILE *stream, const hsg_rating *rating, const hsg_series *series, size_t i)
{
    const hsg_order_row *row = &series->rows[i];
    double local = series->values ? hsg_richardson_estimate(series->rows, i + 1).order
                   : i > 0        ? hsg_order_between(row - 1, row)
                                  : NAN;
    char order[32] = "";
    if (isfinite(local))
        HSG_WRITE(order, "%.3f", local);
    if (series->values)
        fprintf(stream, "%14.8g  %19.12g", series->x[i], row->error);
    else
        fprintf(stream, "%14.8g  %12.5e  %5zu", series->x[i], row->error, row->samples);
    fprintf(stream, "  %11s  %s\n", order, part_played(rating, series, i));
}

static void print_series(FILE *stream, const hsg_rating *rating, const hsg_series *series,
                         bool verbose)
{
    char head[256];
    if (series->name[0])
        print_clean(stream, series->name);
    HSG_WRITE(head, "%14s  %*s%s  local order", series->x_name, series->values ? 19 : 12,
              series->y_name, series->values ? "" : "  seeds");
    print_clean(stream, head);
    size_t first = series->count > PRINTED_ROWS && !verbose ? series->count - PRINTED_ROWS : 0;
    if (first > 0)
        fprintf(stream, "(%zu coarser rows)\n", first);
    for (size_t i = first; i < series->count; i++)
        print_row(stream, rating, series, i);
    const hsg_richardson *estimate = &rating->richardson;
    if (series->values && isfinite(estimate->order))
        fprintf(stream, "\nObserved order %.3f. %s\n", estimate->order, rating->check.note);
    if (!series->values && isfinite(rating->fit.low))
        fprintf(stream, "\nOrder %.3f, 95 %% confidence interval %.3f to %.3f\n", rating->fit.order,
                rating->fit.low, rating->fit.high);
    if (!series->values && estimate->trend == HSG_CONVERGING)
        fprintf(stream,
                "Richardson's estimate from the last three rows used: order %.3f, limit %.3g\n",
                estimate->order, estimate->limit);
    fputc('\n', stream);
}

static void print_ratings(FILE *stream, const hsg_reading *reading, const hsg_rating *ratings,
                          bool verbose)
{
    print_clean(stream, reading->account);
    bool all = verbose || reading->count <= PRINTED_SERIES, trouble_shown = false;
    for (size_t k = 0; k < reading->count; k++) {
        hsg_verdict verdict = ratings[k].check.verdict;
        bool trouble = verdict == HSG_VERDICT_FAIL || verdict == HSG_VERDICT_INCONCLUSIVE;
        if (all || (trouble && !trouble_shown))
            print_series(stream, &ratings[k], &reading->series[k], verbose);
        trouble_shown |= trouble;
    }
    if (!all)
        fprintf(stream, "--verbose prints the rows of all %zu series.\n\n", reading->count);
}

hsg_status hsg_rate_all(hsg_report **report, const hsg_reading *reading, const char *table,
                        hsg_order_target target, FILE *stream, bool verbose, hsg_error *error)
{
    hsg_rating *ratings = malloc(reading->count * sizeof *ratings);
    if (!ratings)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the ratings");
    for (size_t k = 0; k < reading->count; k++)
        ratings[k] = hsg_rate(&reading->series[k], target);
    print_ratings(stream, reading, ratings, verbose);
    const hsg_status status = hsg_rating_report(report, reading, ratings, table, error);
    free(ratings);
    return status;
}
