/* The ratings of a table in the terminal. */
#ifndef HSG_RATING_TEXT_H
#define HSG_RATING_TEXT_H

#include "verify/tables/rating_report.h"

#include <stdio.h>

/* How the table was read, and then each row with its local order and its part in the verdict. Of
 * many series, only the first that does not pass has its rows shown, unless `verbose`. */
void hsg_ratings_print(FILE *stream, const hsg_reading *reading, const hsg_rating *ratings,
                       bool verbose);

#endif
