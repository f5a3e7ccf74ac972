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

#endif
