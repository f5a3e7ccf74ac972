/* The part that each column and each row of one table plays. */
#ifndef HSG_COLUMNS_H
#define HSG_COLUMNS_H

#include "verify/tables/names.h"
#include "verify/tables/series.h"

typedef struct {
    const hsg_sheet *sheet;
    const hsg_sheet_block *block;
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

    /* Which rows belong to one series. Groups are numbered in the order of their first rows. */
    size_t group_count;
    bool by_parts; /* titles or gaps divide them */
    bool by_column[HSG_MAX_COLUMNS];

    /* These have one item for each row. */
    size_t *group_of;
    double *x_values; /* allocated together with the next two */
    double *y_values;
    double *rival_values; /* of another column that could be x */
    hsg_table_row *rows;  /* those of one series */
    size_t *lines;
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
hsg_column_name hsg_columns_name(const hsg_table *table, size_t column);

/* Add a sentence to the account, unless it is there. */
void hsg_reading_say(hsg_reading *reading, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Enter what is not judged, unless it is there. It is skipped, or inconclusive if it may hold an
 * error. */
void hsg_reading_leave_out(hsg_reading *reading, const char *what, hsg_verdict verdict,
                           const char *reason);

/* ---- resolution.c: which column holds the resolution, and how it refines ---- */

/* Fill `x`, unless the user has, `refinement` and `guessed`. */
hsg_status hsg_resolution_choose(hsg_columns *columns);

/* Whether the column is written as grids or powers, such as 20x20 or 2^-5. */
bool hsg_resolution_is_spelt(const hsg_table *table, size_t column);

/* One value for each row of the table, which may be some rows of the whole. A grid gives the side
 * that is refined. */
hsg_status hsg_resolution_read(const hsg_columns *columns, const hsg_table *table, size_t column,
                               double *x);

/* ---- groups.c: which rows belong to one series ---- */

/* From `x_values`. */
hsg_status hsg_groups_find(hsg_columns *columns);

/* ---- sifting.c: which columns hold no error ---- */

/* Settle `judged`, and enter each column that is left out in the reading, with its reason. */
hsg_status hsg_columns_sift(hsg_columns *columns);

#endif
