/* The part that each column of one table plays. */
#ifndef HSG_COLUMNS_H
#define HSG_COLUMNS_H

#include "verify/tables/choice.h"
#include "verify/tables/names.h"

typedef struct {
    const hsg_block *block;
    const hsg_table *table;
    const hsg_reading_choice *choice;
    hsg_reading *reading; /* for its account */
    hsg_error *error;

    hsg_role role[HSG_MAX_COLUMNS];
    bool numeric[HSG_MAX_COLUMNS];
    bool judged[HSG_MAX_COLUMNS];
    bool nameless; /* there is no header, or a comment that names no resolution */
    size_t by;     /* the column of --by, or HSG_NO_COLUMN */
    size_t x;      /* HSG_NO_COLUMN with --ratio */
    hsg_refinement refinement;
    bool guessed; /* the measure */
} hsg_columns;

/* Fill the roles and `numeric`, and find the columns that the user named. */
hsg_status hsg_columns_survey(hsg_columns *columns);

/* Mark in `judged` what the names or the places of the columns suggest, once x is known. */
hsg_status hsg_columns_choose_errors(hsg_columns *columns);

/* Say which are judged in the end. It is an error if none is. */
hsg_status hsg_columns_account(const hsg_columns *columns);

/* Empty for a table without a header. */
hsg_span hsg_columns_header(const hsg_columns *columns, size_t column);

typedef struct {
    char text[64];
} hsg_column_name;

/* "column 3" for one that has no name. */
hsg_column_name hsg_columns_name(const hsg_columns *columns, size_t column);

/* Add a sentence to the account, unless it is there. */
void hsg_reading_say(hsg_reading *reading, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Enter what is not judged, unless it is there. It is skipped, or inconclusive if it may hold an
 * error. */
void hsg_reading_leave_out(hsg_reading *reading, const char *what, hsg_verdict verdict,
                           const char *reason);

#endif
