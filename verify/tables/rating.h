/* The verdict on each series of a table, and its forms: a report, and text for the terminal. */
#ifndef HSG_RATING_H
#define HSG_RATING_H

#include "verify/measure/convergence.h"
#include "verify/tables/series.h"

#include <stdio.h>

typedef struct {
    hsg_check check;
    hsg_order_fit fit;
    double round_off; /* as given or as found */
    hsg_richardson richardson;
} hsg_rating;

/* A target whose order is NaN has the order measured and the check skipped. One whose round_off is
 * NaN leaves it to the series to show what is round-off. */
hsg_rating hsg_rate(const hsg_series *series, hsg_order_target target);

/* The same for results that have no exact solution. The check measures the observed order of the
 * three finest values. */
hsg_rating hsg_rate_values(const hsg_series *series, hsg_order_target target);

typedef struct {
    char text[108];
} hsg_rating_label;

/* What tells one series from the others: its name, its column or both. */
hsg_rating_label hsg_rating_name(const hsg_reading *reading, size_t index);

/* `ratings` has one for each series, and each becomes a check. What was left out follows. */
hsg_status hsg_rating_report(hsg_report **report, const hsg_reading *reading,
                             const hsg_rating *ratings, const char *table, hsg_error *error);

/* Rate each series and make that report. The stream gets how the table was read, and then each row
 * with its local order and its part in the verdict. Of many series, only the first that does not
 * pass has its rows shown, unless `verbose`. */
hsg_status hsg_rate_all(hsg_report **report, const hsg_reading *reading, const char *table,
                        hsg_order_target target, FILE *stream, bool verbose, hsg_error *error);

#endif
