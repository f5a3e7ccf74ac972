/* A text is rows of numbers, with lines of words between them. Those may hold a header, which
 * begins a block, and a title, which begins a part. */
#include "io/sheet/sheet.h"

#include "io/format.h"
#include "io/sheet/header.h"

#include <stdlib.h>

typedef struct {
    hsg_builder builder;
    hsg_first_rows rows; /* of the last block */
    hsg_span opening;    /* the first cell of the last part */
    bool stray_bars;     /* its bars only group columns that blanks divide */
    bool derived[HSG_FITTED_COLUMNS];
    size_t derived_count;
} walk;

/* ---- Blocks and parts ---- */

static void blank_bars(const walk *w, hsg_span lines)
{
    char *text = w->builder.sheet->text.data;
    for (char *at = text + (lines.start - text); at < lines.end; at++)
        if (*at == '|' && (at == lines.start || strchr(" \n", at[-1])) && strchr(" \n", at[1]))
            *at = ' ';
}

static hsg_status begin_block(walk *w, const hsg_header *header)
{
    const hsg_first_rows *rows = &header->rows;
    bool named = header->line.number > 0;
    HSG_TRY(hsg_build_block(&w->builder, named ? &header->names : NULL,
                            header->second_line ? &header->spans : NULL));
    hsg_table *table = &w->builder.last->table;
    w->builder.last->commented = header->line.comment;
    table->header_line = header->line.number;
    table->column_count = named ? header->names.count : rows->shape.width;
    table->separator = rows->shape.separator;
    if (table->column_count > HSG_MAX_COLUMNS)
        return HSG_FAIL(w->builder.error, HSG_INVALID, "%s: more than the limit of %d columns",
                        table->name, HSG_MAX_COLUMNS);
    w->rows = *rows;
    w->builder.last_header = header->line.text;
    w->derived_count = 0;
    for (size_t k = 0; k < table->column_count && k < HSG_FITTED_COLUMNS; k++) {
        w->derived[k] =
            named && hsg_kind_of(w->builder.vocabulary, table->header[k]) == HSG_DERIVED_NAME;
        w->derived_count += w->derived[k];
    }
    return HSG_OK;
}

static hsg_status read_header(walk *w, hsg_between_rows *above, const hsg_line *first,
                              hsg_line_reader below)
{
    w->stray_bars = hsg_line_has_stray_bars(first->text);
    if (w->stray_bars) {
        hsg_line_reader ahead = below;
        hsg_line line;
        for (int k = 0; k < 2; k++)
            hsg_line_next_row(&ahead, &line);
        blank_bars(w, (hsg_span){above->start.rest.start, ahead.rest.start});
    }
    hsg_header header;
    hsg_header_choose(&header, &w->builder, above, first->text, below);
    if (header.unfit.number > 0)
        return HSG_FAIL(w->builder.error, HSG_INVALID,
                        "%s: the names of line %zu do not fit the %zu columns of line %zu; put a "
                        "name that has a space in quotes, or a # before a title%s",
                        w->builder.sheet->name, header.unfit.number, header.rows.shape.width,
                        first->number,
                        header.rows.shape.separator == HSG_COMMAS
                            ? "; decimal commas need semicolons between the cells"
                            : "");
    above->header[0] = header.line.number;
    above->header[1] = header.second_line;
    bool again = !header.second_line && hsg_span_equal(header.line.text, w->builder.last_header);
    return w->builder.last && (!header.score || again) ? HSG_OK : begin_block(w, &header);
}

/* Between a header and the first sound row, a line of the rows' width with a number in it is a
 * damaged row, which must be named rather than lost. */
static hsg_status refuse_damaged(const walk *w, const hsg_between_rows *above)
{
    hsg_line_reader reader = above->start;
    hsg_cells cells;
    for (hsg_line line; above->header[0] && hsg_between_rows_next(above, &reader, &line);) {
        if (line.comment || line.number < above->header[0] || hsg_line_is_caption(line.text))
            continue;
        hsg_line_shape shape = hsg_line_split(&cells, line.text, w->rows.shape.separator);
        if (shape.leads || (shape.numbers > 0 && shape.width == w->rows.shape.width) ||
            hsg_line_reports_failure(line.text))
            return HSG_FAIL(w->builder.error, HSG_INVALID,
                            "%s: line %zu is no row of the table: '%.*s'", w->builder.sheet->name,
                            line.number, HSG_SHOWN(line.text));
    }
    return HSG_OK;
}

/* Below the first rows, a comment is a header only if theirs was one. */
static bool may_hold_header(const walk *w, const hsg_between_rows *above)
{
    hsg_line_reader reader = above->start;
    for (hsg_line line; hsg_between_rows_next(above, &reader, &line);)
        if (!line.comment || w->builder.last->commented)
            return true;
    return false;
}

static hsg_status begin_part(walk *w, hsg_between_rows *above, const hsg_line *first,
                             hsg_line_reader below)
{
    if (!w->builder.last || may_hold_header(w, above))
        HSG_TRY(read_header(w, above, first, below));
    hsg_cells cells;
    hsg_cells_split(&cells, hsg_line_inside(first->text, w->rows.shape.separator),
                    w->rows.shape.separator);
    hsg_span opening = cells.count ? cells.cell[0] : first->text;
    above->restarts = hsg_span_equal(opening, w->opening);
    hsg_part part;
    HSG_TRY(refuse_damaged(w, above));
    HSG_TRY(hsg_between_rows_read(&w->builder, above, &part));
    if (part.announced || w->builder.last->part_count == 0)
        w->opening = opening;
    return hsg_build_part(&w->builder, part);
}

/* ---- Rows ---- */

/* The number of words in a line of nothing but numbers, or 0. Long tables need no closer look. */
static size_t count_plain_words(hsg_span line)
{
    size_t words = 0;
    bool inside = false, digit = false;
    for (const char *at = line.start; at < line.end; at++) {
        char c = *at;
        bool blank = c == ' ' || c == '\t';
        if (c >= '0' && c <= '9')
            digit = true;
        else if (!blank && !(c >= '+' && c <= '.') && c != ';' && !(inside && strchr("eEdD", c)))
            return 0;
        words += !blank && !inside;
        inside = !blank;
    }
    return digit ? words : 0;
}

/* Blanks do not mark an empty cell. So a short row is placed by how its cells are aligned, or is
 * taken to lack the derived columns if it lacks just that many. */
static bool place_cells(const walk *w, hsg_cells *cells, hsg_span row, bool opens)
{
    hsg_cells_split(cells, row, w->rows.shape.separator);
    size_t width = w->rows.shape.width, given = cells->count;
    if (given >= width || width > HSG_FITTED_COLUMNS)
        return false;
    bool restarts = opens || (given > 0 && hsg_span_equal(cells->cell[0], w->opening));
    if (!(restarts && given + w->derived_count == width) && hsg_cells_align(cells, row, &w->rows))
        return true;
    if (given + w->derived_count != width)
        return false;
    for (size_t k = width; k-- > 0;)
        cells->cell[k] = w->derived[k] ? hsg_span_of("") : cells->cell[--given];
    return true;
}

static hsg_status add_row(const walk *w, hsg_line line, size_t plain_words, bool opens)
{
    hsg_separator separator = w->rows.shape.separator;
    if (w->stray_bars)
        blank_bars(w, line.text);
    line.text = hsg_line_inside(line.text, separator);
    hsg_table *table = &w->builder.last->table;
    hsg_cells cells;
    bool placed = (separator == HSG_BLANKS || separator == HSG_WIDE_GAPS) &&
                  plain_words != w->rows.shape.width &&
                  table->column_count == w->rows.shape.width &&
                  place_cells(w, &cells, line.text, opens);
    return hsg_table_add_row(table, &line, placed ? cells.cell : NULL, w->builder.error);
}

static bool is_row(const walk *w, const hsg_line *line, size_t plain_words, bool after_words,
                   hsg_line_reader below)
{
    if (line->comment)
        return false;
    if (!w->builder.last)
        return hsg_line_starts_rows(line->text, below);
    if (plain_words > 0 || hsg_line_continues(line->text, &w->rows.shape, w->builder.vocabulary))
        return true;
    hsg_line_shape shape = hsg_line_shape_of(line->text);
    return (shape.words == 0 && shape.numbers > 1) ||
           (after_words && !hsg_line_is_summary(line->text, w->builder.vocabulary) &&
            hsg_line_starts_rows(line->text, below));
}

static hsg_status read_tables(walk *w)
{
    const hsg_text *text = &w->builder.sheet->text;
    hsg_line_reader reader = {.rest = {text->data, text->data + text->size}}, after_row = reader;
    bool after_words = false;
    for (hsg_line line; hsg_line_next(&reader, &line);) {
        size_t plain_words = count_plain_words(line.text);
        if (!is_row(w, &line, plain_words, after_words, reader)) {
            after_words = true;
            continue;
        }
        bool opens = !w->builder.last || line.number > after_row.lines_read + 1;
        if (opens)
            HSG_TRY(begin_part(w, &(hsg_between_rows){.start = after_row, .end = line.number},
                               &line, reader));
        HSG_TRY(add_row(w, line, plain_words, opens));
        after_row = reader;
        after_words = false;
    }
    hsg_part unused;
    return hsg_between_rows_read(&w->builder,
                                 &(hsg_between_rows){.start = after_row, .end = SIZE_MAX}, &unused);
}

hsg_status hsg_sheet_parse(hsg_sheet *sheet, const char *name, hsg_text *text,
                           const hsg_vocabulary *vocabulary, hsg_error *error)
{
    *sheet = (hsg_sheet){.text = *text};
    *text = (hsg_text){0};
    HSG_WRITE(sheet->name, "%s", name);
    walk w = {.builder = {.sheet = sheet, .vocabulary = vocabulary, .error = error}};
    hsg_status status = hsg_markup_remove(&sheet->text) ? hsg_build_from_log(&w.builder)
                                                        : hsg_text_no_memory(name, error);
    if (status == HSG_OK && sheet->count == 0)
        status = read_tables(&w);
    if (status == HSG_OK)
        status = hsg_build_upright(&w.builder);
    if (status == HSG_OK && (sheet->count == 0 || sheet->blocks->table.row_count == 0))
        status = HSG_FAIL(error, HSG_INVALID, "%s: no rows of numbers", name);
    if (status != HSG_OK)
        hsg_sheet_free(sheet);
    return status;
}

void hsg_sheet_free(hsg_sheet *sheet)
{
    for (size_t k = 0; k < sheet->count; k++) {
        hsg_table_free(&sheet->blocks[k].table);
        free(sheet->blocks[k].parts);
    }
    free(sheet->blocks);
    hsg_text_free(&sheet->text);
    *sheet = (hsg_sheet){0};
}
