/* One table, read strictly however it was saved: jobs and answers. io/sheet/ finds such tables in
 * what a program prints. */
#ifndef HSG_TABLE_H
#define HSG_TABLE_H

#include "io/cells.h"

#define HSG_NO_COLUMN SIZE_MAX

typedef struct {
    hsg_span text;
    size_t line;
    hsg_span *cells; /* one for each column, where splitting the text would not give them */
} hsg_table_row;

typedef struct {
    char name[512]; /* as messages call it */
    hsg_text text;
    hsg_separator separator;
    size_t column_count;
    hsg_span *header; /* NULL without one */
    size_t header_line;
    size_t row_count; /* at least 1 */
    hsg_table_row *rows;
} hsg_table;

/* `names`, up to a NULL, are columns that the caller knows: they tell a header from a title. The
 * table takes over the text, failure or not. */
hsg_status hsg_table_parse(hsg_table *table, const char *name, hsg_text *text,
                           const char *const *names, hsg_error *error);

/* The path and the limit are those of hsg_text_load. */
hsg_status hsg_table_load(hsg_table *table, const char *path, size_t limit,
                          const char *const *names, hsg_error *error);
void hsg_table_free(hsg_table *table);

/* With `cells` NULL, the row is split when it is read. */
hsg_status hsg_table_add_row(hsg_table *table, const hsg_line *line, const hsg_span *cells,
                             hsg_error *error);

/* Room for one more item. The capacity is `count` rounded up to a power of two. */
void *hsg_grown(void *items, size_t count, size_t size);

/* The column of this name, or HSG_NO_COLUMN. Two of one name are an error. */
hsg_status hsg_table_find(const hsg_table *table, const char *name, size_t *column,
                          hsg_error *error);

/* The same, but a missing column is an error that lists the columns there are. */
hsg_status hsg_table_require(const hsg_table *table, const char *name, size_t *column,
                             hsg_error *error);

/* A short row gives fewer cells than the table has columns. */
void hsg_table_cells(const hsg_table *table, size_t row, hsg_cells *cells);
hsg_span hsg_table_cell(const hsg_table *table, size_t row, size_t column); /* empty if missing */

typedef struct {
    size_t column;
    double *values; /* room for row_count */
} hsg_table_column;

/* Every cell of these columns must be a number; NaN and infinities are left to the caller. */
hsg_status hsg_table_read(const hsg_table *table, const hsg_table_column *columns, size_t count,
                          hsg_error *error);

#endif
