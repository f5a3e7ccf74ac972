/* Errors or values as a curve: one row for each resolution, from coarse to fine. A reading is all
 * the curves of one table. */
#ifndef HSG_SERIES_H
#define HSG_SERIES_H

#include "io/text.h"
#include "verify/report/order.h"

typedef enum {
    HSG_X_GUESS,
    HSG_X_SIZE,  /* h = x */
    HSG_X_COUNT, /* h = x^(-1/dimension) */
    HSG_X_LEVEL  /* h = ratio^-x */
} hsg_measure;

typedef struct {
    hsg_measure measure;
    int dimension; /* 0 for not given, which counts as 1 */
    double ratio;  /* 0 for not given, which counts as 2 */
} hsg_refinement;

double hsg_log_h(hsg_refinement refinement, double x);

typedef struct {
    /* What the caller says of it. */
    char name[128]; /* empty if the table has no other series */
    char x_name[64];
    char y_name[64];
    hsg_refinement refinement;
    bool guessed; /* the measure, as no name or option gave it */
    bool values;  /* y is a result, not an error */

    /* What hsg_series_fill finds. */
    size_t bad_line;    /* of the first y that is not finite, or a negative error; 0 for none */
    bool sweeps_differ; /* the rows that share an x fall at different orders, as seeds would not */
    size_t count;
    hsg_order_row *rows;
    double *x; /* as the table gives it */
} hsg_series;

/* Errors with the same x are seeds, and give their root mean square. Messages name `lines`, or
 * count from 1 if that is NULL. */
hsg_status hsg_series_fill(hsg_series *series, const double *x, const double *y,
                           const size_t *lines, size_t count, hsg_error *error);
void hsg_series_free(hsg_series *series);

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

/* Takes over the text, failure or not. */
hsg_status hsg_reading_parse(hsg_reading *reading, const char *name, hsg_text *text,
                             const hsg_reading_choice *choice, hsg_error *error);
void hsg_reading_free(hsg_reading *reading);

#endif
