/* The ratings of a table as a report. */
#ifndef HSG_RATING_REPORT_H
#define HSG_RATING_REPORT_H

#include "verify/tables/rating.h"
#include "verify/tables/reading.h"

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
