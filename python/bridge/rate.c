#include "python/bridge/bridge.h"
#include "verify/tables/rating.h"

#include <stdlib.h>

struct hsgpy_table {
    hsg_series common; /* what all its series share */
    hsg_reading reading;
};

hsg_status hsgpy_table_alloc(hsgpy_table **table, const char *x_name, hsg_measure measure,
                             int dimension, double ratio, bool values, hsg_error *error)
{
    *table = calloc(1, sizeof **table);
    if (!*table)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a table");
    (*table)->common = (hsg_series){.refinement = {measure, dimension, ratio}, .values = values};
    HSG_WRITE((*table)->common.x_name, "%s", x_name);
    HSG_WRITE((*table)->reading.account, "x is '%s'.\n", x_name);
    return HSG_OK;
}

hsg_status hsgpy_table_add(hsgpy_table *table, const char *name, const char *y_name,
                           const double *x, const double *y, const size_t *rows, size_t count,
                           hsg_error *error)
{
    hsg_reading *reading = &table->reading;
    hsg_series *all = realloc(reading->series, (reading->count + 1) * sizeof *all);
    if (!all)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a series");
    reading->series = all;
    hsg_series *series = &all[reading->count++];
    *series = table->common;
    HSG_WRITE(series->name, "%s", name);
    HSG_WRITE(series->y_name, "%s", y_name);
    return hsg_series_fill(series, x, y, rows, count, error);
}

void hsgpy_table_free(hsgpy_table *table)
{
    if (table)
        hsg_reading_free(&table->reading);
    free(table);
}

hsg_status hsgpy_table_rate(const hsgpy_table *table, double order, bool at_least, double round_off,
                            bool verbose, hsg_report **report, char **text, hsg_error *error)
{
    if (table->reading.count == 0)
        return HSG_FAIL(error, HSG_INVALID, "there are no errors to rate");
    const hsg_order_target target = {.order = order, .at_least = at_least, .round_off = round_off};
    hsg_buffer output;
    hsg_status status = HSG_OK;
    if (hsg_buffer_open(&output))
        status =
            hsg_rate_all(report, &table->reading, "arrays", target, output.stream, verbose, error);
    return hsgpy_text_finish(&output, text, status, error);
}
