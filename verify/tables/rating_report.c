/* Ratings as a report. */
#include "verify/tables/rating.h"

#include "io/span.h"
#include "io/utf8.h"

#include <math.h>

enum { CURVES_A_FIGURE = 4 };

static void plot_limit(hsg_section *section, const hsg_axes *axes, const hsg_rating *rating,
                       const hsg_series *series)
{
    double limit = rating->richardson.limit;
    const hsg_point ends[] = {{series->x[0], limit, 0, 0},
                              {series->x[series->count - 1], limit, 0, 0}};
    hsg_curve line = {.label = "extrapolated",
                      .style = HSG_EXPECTED,
                      .method = HSG_OTHER,
                      .count = 2,
                      .points = ends};
    if (rating->richardson.trend == HSG_CONVERGING && isfinite(limit))
        hsg_section_plot(section, axes, &line);
}

static void plot(hsg_section *section, const hsg_axes *axes, const hsg_rating *rating,
                 const hsg_series *series, const char *name, bool with_guide)
{
    const hsg_fitted_rows fitted = {series->rows, series->count, rating->fit, series->x};
    hsg_curve used = {.style = HSG_MEASURED, .method = HSG_OTHER};
    HSG_WRITE(used.label, "%.*s", hsg_span_shown(hsg_span_of(name)), name);
    if (isfinite(rating->fit.order))
        HSG_APPEND(used.label, ": order %.2f", rating->fit.order);
    hsg_order_plot(section, axes, &fitted, used);
    if (series->values)
        plot_limit(section, axes, rating, series);
    else if (with_guide)
        hsg_order_plot_guide(section, axes, &fitted, series->count, rating->check.expected);
}

static bool same_axes(const hsg_series *a, const hsg_series *b)
{
    return !a->values && a->refinement.measure == b->refinement.measure &&
           strcmp(a->x_name, b->x_name) == 0;
}

/* A few curves of errors share a figure, and one guide. */
static void plot_all(hsg_section *section, const hsg_reading *reading, const hsg_rating *ratings)
{
    const hsg_series *series = reading->series;
    for (size_t first = 0, end = 0, figure = 1; first < reading->count; first = end, figure++) {
        const char *y_name = series[first].y_name;
        for (end = first + 1; end < reading->count && end < first + CURVES_A_FIGURE &&
                              same_axes(&series[first], &series[end]);
             end++)
            y_name = strcmp(y_name, series[end].y_name) == 0 ? y_name : "error";
        hsg_axes axes = {.id = "rate",
                         .log_x = series[first].refinement.measure != HSG_X_LEVEL,
                         .log_y = !series[first].values};
        if (figure > 1)
            HSG_APPEND(axes.id, "-%zu", figure);
        HSG_WRITE(axes.title, "%s against %s", y_name, series[first].x_name);
        HSG_WRITE(axes.x_label, "%s", series[first].x_name);
        HSG_WRITE(axes.y_label, "%s", y_name);
        for (size_t k = first; k < end; k++)
            plot(section, &axes, &ratings[k], &series[k],
                 reading->count > 1 ? hsg_rating_name(reading, k).text : "measured", k == first);
    }
}

hsg_rating_label hsg_rating_name(const hsg_reading *reading, size_t index)
{
    const hsg_series *series = &reading->series[index];
    bool other_columns = false;
    for (size_t k = 0; k < reading->count; k++)
        other_columns |= strcmp(reading->series[k].y_name, series->y_name) != 0;
    hsg_rating_label name;
    if (series->name[0] && other_columns)
        HSG_WRITE(name.text, "%.*s/%s", HSG_SHOWN(hsg_span_of(series->name)), series->y_name);
    else
        HSG_WRITE(name.text, "%s", series->name[0] ? series->name : series->y_name);
    hsg_utf8_clean(name.text);
    return name;
}

static bool has_id(const hsg_section *section, const char *id)
{
    for (size_t k = 0; k < section->check_count; k++)
        if (strcmp(section->checks[k].id, id) == 0)
            return true;
    return false;
}

static void add_checks(hsg_section *section, const hsg_reading *reading, const hsg_rating *ratings)
{
    for (size_t k = 0; k < reading->count + reading->left_out.check_count; k++) {
        hsg_check check =
            k < reading->count ? ratings[k].check : reading->left_out.checks[k - reading->count];
        if (k < reading->count && reading->count > 1)
            HSG_WRITE(check.id, "rate/%s/order", hsg_rating_name(reading, k).text);
        if (isnan(ratings->check.expected)) /* nothing is judged, so nothing is in doubt */
            check.verdict = HSG_VERDICT_SKIPPED;
        if (has_id(section, check.id))
            HSG_APPEND(check.id, "-%zu", k + 1);
        hsg_section_add(section, &check);
    }
}

static void write_statement(hsg_section *section, const hsg_reading *reading,
                            const hsg_check *check)
{
    const hsg_series *series = reading->series;
    if (reading->count > 1)
        HSG_WRITE(section->statement, "Each %s", series->values ? "value" : "error");
    else
        HSG_WRITE(section->statement, "'%s'", series->y_name);
    if (isnan(check->expected))
        HSG_APPEND(section->statement,
                   " has its order measured; --expect or --at-least would judge it.");
    else
        HSG_APPEND(section->statement, " %s with '%s' at order %s%g.",
                   series->values ? "converges" : "falls", series->x_name,
                   isinf(check->high) ? "at least " : "", check->expected);
}

/* Those of a lone check; each of several has them in its note. */
static void add_facts(hsg_report *report, const hsg_rating *rating, bool values)
{
    const hsg_richardson *estimate = &rating->richardson;
    if (isfinite(rating->fit.low))
        HSG_FACT(report, "confidence_interval", "%.4f to %.4f", rating->fit.low, rating->fit.high);
    if (estimate->trend == HSG_CONVERGING)
        HSG_FACT(report, "richardson", "order %.4f, limit %.*g", estimate->order, values ? 10 : 4,
                 estimate->limit);
    if (estimate->trend == HSG_CONVERGING && values)
        HSG_FACT(report, "grid_convergence_index", "%.4g", estimate->index);
}

hsg_status hsg_rating_report(hsg_report **report, const hsg_reading *reading,
                             const hsg_rating *ratings, const char *table, hsg_error *error)
{
    HSG_TRY(hsg_report_alloc(report, "Order of convergence", error));
    hsg_section section = {.id = "rate"};
    write_statement(&section, reading, &ratings->check);
    add_checks(&section, reading, ratings);
    plot_all(&section, reading, ratings);
    HSG_FACT(*report, "table", "%s", table);
    HSG_FACT(*report, "reading", "%s", reading->account);
    if (reading->count == 1)
        add_facts(*report, ratings, reading->series->values);
    return hsg_report_finish(report, hsg_report_add(*report, &section, error));
}
