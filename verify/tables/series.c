#include "verify/tables/series.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>
#include <math.h>
#include <stdlib.h>

/* Values of x that differ by less were rounded differently. */
static const double same_resolution = 1e-6;

typedef struct {
    double log_h;
    double x;
    double error;
    size_t line;
} sample;

double hsg_log_h(hsg_refinement refinement, double x)
{
    switch (refinement.measure) {
    case HSG_X_LEVEL:
        return -x * log(refinement.ratio > 0 ? refinement.ratio : 2);
    case HSG_X_COUNT:
        return -log(x) / fmax(refinement.dimension, 1);
    default:
        return log(x);
    }
}

static int coarse_first(const void *left, const void *right)
{
    const sample *a = left, *b = right;
    if (a->log_h != b->log_h)
        return a->log_h > b->log_h ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

/* ln(error) = ln(mean e^2) / 2 has the standard error se(e^2) / (2 mean e^2). */
static void combine_seeds(hsg_order_row *row, const sample *seeds, size_t count)
{
    double n = (double)count, largest = 0, mean = 0, squares = 0;
    for (size_t i = 0; i < count; i++)
        largest = fmax(largest, seeds[i].error);
    if (largest == 0)
        return;
    for (size_t i = 0; i < count; i++)
        mean += gsl_pow_2(seeds[i].error / largest);
    mean /= n;
    for (size_t i = 0; i < count; i++)
        squares += gsl_pow_2(gsl_pow_2(seeds[i].error / largest) - mean);
    row->error = largest * sqrt(mean);
    row->spread = count > 1 ? sqrt(squares / (n - 1) / n) / (2 * mean) : 0;
}

static void add_row(hsg_series *series, const sample *seeds, size_t count)
{
    hsg_order_row *row = &series->rows[series->count];
    series->x[series->count++] = seeds->x;
    *row = (hsg_order_row){.h = exp(seeds->log_h), .samples = count};
    HSG_WRITE(row->name, "%.16s%s%.8g", series->x_name,
              series->refinement.measure == HSG_X_LEVEL ? " " : " = ", seeds->x);
    for (size_t i = 0; i < count; i++)
        if (!isfinite(seeds[i].error) || (seeds[i].error < 0 && !series->values)) {
            row->error = seeds[i].error;
            series->bad_line = series->bad_line ? series->bad_line : seeds[i].line;
            return;
        }
    if (series->values)
        row->error = seeds->error;
    else
        combine_seeds(row, seeds, count);
}

/* A row with one seed gets the spread that one seed has in the rows with several. */
static void fill_missing_spread(hsg_series *series)
{
    double variance = 0, ensembles = 0;
    for (size_t i = 0; i < series->count; i++) {
        variance += (double)series->rows[i].samples * gsl_pow_2(series->rows[i].spread);
        ensembles += series->rows[i].samples > 1;
    }
    for (size_t i = 0; i < series->count && ensembles > 0; i++)
        if (series->rows[i].samples == 1)
            series->rows[i].spread = sqrt(variance / ensembles);
}

/* Call the k-th error of every row a sweep, and fit a line to how each sweep departs from the rows.
 * Between seeds, the scatter about the lines explains how the slopes differ: an F test. */
static bool sweeps_differ(const hsg_series *series, const sample *samples, size_t count)
{
    const double chance = 1e-5, least_slope = 0.05;
    size_t rows = series->count, sweeps = count / rows;
    double mean = 0, xx = 0, between = 0, within = 0, steepest = 0;
    for (size_t i = 0; i < rows; i++) {
        if (rows < 3 || sweeps < 2 || series->rows[i].samples != sweeps)
            return false;
        mean += log(series->rows[i].h) / (double)rows;
    }
    for (size_t i = 0; i < rows; i++)
        xx += gsl_pow_2(log(series->rows[i].h) - mean);
    for (size_t k = 0; k < sweeps; k++) {
        double y_sum = 0, xy = 0, yy = 0;
        for (size_t i = 0; i < rows; i++) {
            double y = log(samples[i * sweeps + k].error / series->rows[i].error);
            y_sum += y;
            xy += (log(series->rows[i].h) - mean) * y;
            yy += y * y;
        }
        between += xy * xy / xx;
        within += yy - y_sum * y_sum / (double)rows - xy * xy / xx;
        steepest = fmax(steepest, fabs(xy / xx));
    }
    double free_between = (double)(sweeps - 1), free_within = free_between * (double)(rows - 2);
    double ratio = between / free_between / fmax(within / free_within, 1e-30);
    /* GSL's series may not converge for thousands of sweeps; fewer only ask for more evidence. */
    return steepest > least_slope && isfinite(ratio) &&
           gsl_cdf_fdist_Q(ratio, fmin(free_between, 100), fmin(free_within, 100)) < chance;
}

static hsg_status gather(hsg_series *series, sample *samples, size_t count, hsg_error *error)
{
    for (size_t i = 0; i < count; i++)
        if (!isnormal(exp(samples[i].log_h)))
            return HSG_FAIL(error, HSG_INVALID, "line %zu: '%s' is %g, but must be %s",
                            samples[i].line, series->x_name, samples[i].x,
                            series->refinement.measure == HSG_X_LEVEL ? "between -1000 and 1000"
                                                                      : "positive and finite");
    qsort(samples, count, sizeof *samples, coarse_first);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && samples[first].log_h - samples[end].log_h <= same_resolution)
            end++;
        if (series->values && end > first + 1)
            return HSG_FAIL(
                error, HSG_INVALID,
                "lines %zu and %zu have the same '%s', but --values needs one value for "
                "each; --by names a column that tells them apart",
                samples[first].line, samples[first + 1].line, series->x_name);
        add_row(series, samples + first, end - first);
    }
    fill_missing_spread(series);
    series->sweeps_differ = sweeps_differ(series, samples, count);
    return HSG_OK;
}

hsg_status hsg_series_fill(hsg_series *series, const double *x, const double *y,
                           const size_t *lines, size_t count, hsg_error *error)
{
    if (count == 0)
        return HSG_FAIL(error, HSG_INVALID, "'%s' has no values", series->y_name);
    series->rows = malloc(count * sizeof *series->rows);
    series->x = malloc(count * sizeof *series->x);
    sample *samples = malloc(count * sizeof *samples);
    hsg_status status = series->rows && series->x && samples
                            ? HSG_OK
                            : HSG_FAIL(error, HSG_NO_MEMORY, "out of memory");
    for (size_t i = 0; status == HSG_OK && i < count; i++)
        samples[i] =
            (sample){hsg_log_h(series->refinement, x[i]), x[i], y[i], lines ? lines[i] : i + 1};
    if (status == HSG_OK)
        status = gather(series, samples, count, error);
    free(samples);
    if (status != HSG_OK)
        hsg_series_free(series);
    return status;
}

void hsg_series_free(hsg_series *series)
{
    free(series->rows);
    free(series->x);
    *series = (hsg_series){0};
}
