/* What the user says of a table, and what is then read from it. */
#ifndef HSG_CHOICE_H
#define HSG_CHOICE_H

#include "verify/tables/series.h"

/* What the user says of the table; zeroes leave it to the table. Columns go by name, or by number
 * from 1. With a ratio there is no x, and each row refines the one above. */
typedef struct {
    const char *x;
    const char *y;
    const char *by;
    const char *series;
    hsg_refinement refinement;
    bool values;
} hsg_reading_choice;

typedef struct {
    size_t count;         /* at least 1 */
    hsg_series *series;   /* in the table's order, and then in that of its columns */
    char account[2048];   /* how the table was read, a sentence a line */
    hsg_section left_out; /* a check for each column or line that no series holds */
} hsg_reading;

#endif
