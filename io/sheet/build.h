/* Filling a sheet: what its two readers, of tables and of logs, have in common. */
#ifndef HSG_SHEET_BUILD_H
#define HSG_SHEET_BUILD_H

#include "io/sheet/lines.h"

typedef struct {
    hsg_sheet *sheet;
    const hsg_vocabulary *vocabulary;
    hsg_error *error;
    hsg_sheet_block *last; /* the block that is being filled, or NULL */
    hsg_span last_header;  /* its line */
} hsg_builder;

/* The lines between two rows, or above the first, or below the last. */
typedef struct {
    hsg_line_reader start;
    size_t end;       /* the number of the row below them; SIZE_MAX for none */
    size_t header[2]; /* the lines among them that name the columns; 0 for none */
    bool restarts;    /* the row below begins as the part above did */
    bool interleaved; /* the program prints words between all its rows */
} hsg_between_rows;

bool hsg_between_rows_next(const hsg_between_rows *between, hsg_line_reader *reader,
                           hsg_line *line);

/* The title that these lines give the rows below them. Words that are no title and no summary are
 * an error, as they may stand in the place of a row. */
hsg_status hsg_between_rows_read(const hsg_builder *builder, const hsg_between_rows *between,
                                 hsg_part *part);

/* `names` is NULL for no header, and `spans` for no second line of it. */
hsg_status hsg_build_block(hsg_builder *builder, const hsg_cells *names, const hsg_cells *spans);

/* Adds to the last block. */
hsg_status hsg_build_part(const hsg_builder *builder, hsg_part part);

/* Turn a table whose names stand in its first column, as in "N 10 20 40", the usual way up. */
hsg_status hsg_build_upright(hsg_builder *builder);

/* Reads the text if it is a log of `name = value`, and otherwise leaves the sheet empty. */
hsg_status hsg_build_from_log(hsg_builder *builder);

#endif
