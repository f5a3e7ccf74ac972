/* The lines of a table, their cells and the numbers in them. */
#ifndef HSG_CELLS_H
#define HSG_CELLS_H

#include "io/span.h"
#include "io/text.h"

enum { HSG_MAX_COLUMNS = 1024 };

typedef enum {
    HSG_BLANKS = ' ',    /* any run of spaces and tabs */
    HSG_WIDE_GAPS = 'w', /* a tab or two spaces: for aligned names such as "L2 error" */
    HSG_TABS = '\t',
    HSG_COMMAS = ',',
    HSG_SEMICOLONS = ';',
    HSG_BARS = '|',
    HSG_UNDIVIDED = '\n'
} hsg_separator;

typedef struct {
    hsg_span text; /* without the marks of a comment, or a comment at its end */
    size_t number;
    bool comment;
} hsg_line;

typedef struct {
    hsg_span rest;
    size_t lines_read;
} hsg_line_reader;

/* The next line that holds more than separators and rules. A quoted cell may span lines. */
bool hsg_line_next(hsg_line_reader *reader, hsg_line *line);

/* The next such line that is no comment. */
bool hsg_line_next_row(hsg_line_reader *reader, hsg_line *line);

hsg_separator hsg_separator_guess(hsg_span line);

typedef struct {
    size_t count; /* without empty cells at the end; HSG_MAX_COLUMNS + 1 for too many */
    hsg_span cell[HSG_MAX_COLUMNS + 1]; /* without blanks and quotes around them */
} hsg_cells;

void hsg_cells_split(hsg_cells *cells, hsg_span line, hsg_separator separator);
size_t hsg_cells_count_numbers(const hsg_cells *cells);

/* A name without the number of its column, as in "[1]time(s)" or "[1]=time". */
hsg_span hsg_cell_unnumbered(hsg_span cell);

/* Whether the cell is this name, apart from letter case, such a number and a unit in brackets. */
bool hsg_cell_is_named(hsg_span cell, const char *name);

typedef struct {
    bool valid;
    double value;
    char mark;      /* the decimal point or comma that `value` assumes, or 0 */
    bool groupable; /* the mark could also group thousands, as in 1,250 */
} hsg_cell_number;

/* Also with a decimal comma, grouped digits, as 1/8 or 5%. A spreadsheet's #NUM! and Fortran's
 * ***** are NaN. */
hsg_cell_number hsg_cell_parse(hsg_span cell);

/* A dash or "n/a": the writer had nothing to put there. */
bool hsg_cell_is_dash(hsg_span cell);

enum { HSG_MAX_SIDES = 6 };

/* The sides of a grid written as 20x40 or 32^3, and their number; 0 for any other cell. */
size_t hsg_cell_sides(hsg_span cell, double sides[static HSG_MAX_SIDES]);

/* The value of a power such as 2^-5, or NaN. */
double hsg_cell_power(hsg_span cell);

bool hsg_cell_is_numeric(hsg_span cell); /* a number, a grid or a power */

/* The length of the spreadsheet's error value that the text starts with, or 0. */
size_t hsg_spreadsheet_error(hsg_span text);

#endif
