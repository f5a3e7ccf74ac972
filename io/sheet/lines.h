/* What a single line looks like: a row, or words of some kind. */
#ifndef HSG_LINES_H
#define HSG_LINES_H

#include "io/sheet/blocks.h"

typedef struct {
    hsg_separator separator;
    size_t width;
    size_t numbers;
    size_t words; /* cells that are neither numbers nor dashes nor empty */
    bool leads;   /* the first cell is a number */
} hsg_line_shape;

/* Without the bar that frames a line on its left. */
hsg_span hsg_line_inside(hsg_span line, hsg_separator separator);

hsg_line_shape hsg_line_split(hsg_cells *cells, hsg_span line, hsg_separator separator);
hsg_line_shape hsg_line_shape_of(hsg_span line);

/* "16 | 1e-2 2.0 | 4e-1 1.0": the bars only group columns that blanks divide. */
bool hsg_line_has_stray_bars(hsg_span line);

/* Whether rows begin with this line. `below` stands after it. */
bool hsg_line_starts_rows(hsg_span line, hsg_line_reader below);

/* Whether the line is one more row, sound or damaged, of rows that begin as `first` does. */
bool hsg_line_continues(hsg_span line, const hsg_line_shape *first,
                        const hsg_vocabulary *vocabulary);

/* "Cubic elements:" or "degree = 3". */
bool hsg_line_is_caption(hsg_span line);

/* "Fitted slope: 1.98", "average 3.01". */
bool hsg_line_is_summary(hsg_span line, const hsg_vocabulary *vocabulary);

/* "run crashed": never a title or a summary, wherever it stands. */
bool hsg_line_reports_failure(hsg_span line);

/* ---- markup.c: typeset text as plain text. Every row keeps its line number. ---- */

/* LaTeX and box drawing become cells between bars, Tecplot's records a header and titles, and
 * numbers plain ones. False if memory ran out; the text is then as it was. */
bool hsg_markup_remove(hsg_text *text);

/* In place: 4.8×10^-3 and 4.8(-3) become 4.8e-3, and (64, 64) becomes 64x64. What follows a number
 * in brackets or after ± is dropped. Returns the new end of the line, which ends in a NUL. */
char *hsg_markup_plain_numbers(char *line);

#endif
