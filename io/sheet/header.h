/* The names of the columns, from the lines above the first row. */
#ifndef HSG_HEADER_H
#define HSG_HEADER_H

#include "io/sheet/build.h"

/* Up to this many columns, a header need not have one word for each. */
enum { HSG_FITTED_COLUMNS = 64 };

/* Words that mark a title, and name no column. */
#define HSG_PROSE "vs versus against the for as with is are on in"

/* The first rows of a table, which its header has to fit. */
typedef struct {
    const char *text;     /* the start of the whole text */
    hsg_line_shape shape; /* of the fullest of them */
    hsg_span fullest;
    bool indexed; /* the first column counts or labels the rows, and needs no name */
    bool late[HSG_FITTED_COLUMNS]; /* the first row has nothing in this column */
} hsg_first_rows;

/* `below` stands after the first row. */
hsg_first_rows hsg_first_rows_measure(const char *text, hsg_span first, hsg_line_reader below,
                                      hsg_separator separator);

/* Give each cell of a short row the column that it stands in. False if they are not aligned. */
bool hsg_cells_align(hsg_cells *cells, hsg_span row, const hsg_first_rows *rows);

/* One name, perhaps empty, for each column. False if the line has no one such reading. */
bool hsg_header_fit(hsg_cells *names, const hsg_line *line, const hsg_first_rows *rows,
                    const hsg_vocabulary *vocabulary);

/* The names of a second line that each span several columns, as "L2" does above "error rate". False
 * if `names` needs none, or the line has none. */
bool hsg_header_spans(hsg_cells *spans, const hsg_line *line, const hsg_cells *names,
                      const hsg_first_rows *rows);

/* The same for a line that names only columns which have no name, as pandas names its index. */
bool hsg_header_completes(hsg_cells *spans, const hsg_line *line, const hsg_cells *names,
                          const hsg_first_rows *rows);

/* ---- choice.c: which of the lines above some rows is their header ---- */

typedef struct {
    hsg_first_rows rows;
    hsg_line line; /* number 0 for none */
    hsg_cells names;
    size_t score;       /* 0 for none */
    size_t second_line; /* that of the spans; 0 for none */
    hsg_cells spans;
    hsg_line unfit; /* looks more like the header than any other, but does not fit; or number 0 */
} hsg_header;

/* `below` stands after the first row. */
void hsg_header_choose(hsg_header *header, const hsg_builder *builder,
                       const hsg_between_rows *above, hsg_span first, hsg_line_reader below);

#endif
