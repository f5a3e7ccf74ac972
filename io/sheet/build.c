#include "io/sheet/build.h"

#include "io/format.h"

#include <stdlib.h>

enum { MOST_BLOCKS = 500 };

/* The spans and their letters, in one allocation. */
static hsg_span *join_names(const hsg_cells *names, const hsg_cells *spans)
{
    size_t size = (names->count + 1) * sizeof(hsg_span);
    for (size_t k = 0; k < names->count; k++)
        size += hsg_span_length(names->cell[k]) + (spans ? hsg_span_length(spans->cell[k]) + 1 : 0);
    hsg_span *header = malloc(size);
    char *out = header ? (char *)(header + names->count) : NULL;
    for (size_t k = 0; header && k < names->count; k++) {
        header[k].start = out;
        for (const char *in = spans ? spans->cell[k].start : NULL;
             spans && in <= spans->cell[k].end; in++)
            *out++ = (char)(in < spans->cell[k].end ? *in : ' ');
        for (const char *in = names->cell[k].start; in < names->cell[k].end; in++)
            *out++ = *in;
        header[k] = hsg_span_trim((hsg_span){header[k].start, out});
    }
    return header;
}

hsg_status hsg_build_block(hsg_builder *builder, const hsg_cells *names, const hsg_cells *spans)
{
    hsg_sheet *sheet = builder->sheet;
    if (sheet->count == MOST_BLOCKS)
        return HSG_FAIL(builder->error, HSG_INVALID, "%s: more than the limit of %d tables",
                        sheet->name, MOST_BLOCKS);
    hsg_sheet_block *blocks = hsg_grown(sheet->blocks, sheet->count, sizeof *blocks);
    if (!blocks)
        return hsg_text_no_memory(builder->sheet->name, builder->error);
    sheet->blocks = blocks;
    hsg_sheet_block *block = builder->last = &blocks[sheet->count++];
    *block = (hsg_sheet_block){0};
    HSG_WRITE(block->table.name, "%s", sheet->name);
    if (!names)
        return HSG_OK;
    block->table.column_count = names->count;
    block->table.header = join_names(names, spans);
    return block->table.header ? HSG_OK : hsg_text_no_memory(builder->sheet->name, builder->error);
}

hsg_status hsg_build_part(const hsg_builder *builder, hsg_part part)
{
    hsg_sheet_block *block = builder->last;
    hsg_part *parts = hsg_grown(block->parts, block->part_count, sizeof *parts);
    if (!parts)
        return hsg_text_no_memory(builder->sheet->name, builder->error);
    part.first_row = block->table.row_count;
    block->parts = parts;
    parts[block->part_count++] = part;
    return HSG_OK;
}

/* Whether the first cell of the first row is a name of x, and that of the second another name. */
static bool lies_on_its_side(const hsg_builder *builder, const hsg_table *table)
{
    hsg_cells first, second;
    if (table->header || table->row_count < 2 || table->row_count > HSG_MAX_COLUMNS ||
        table->column_count < 3)
        return false;
    hsg_table_cells(table, 0, &first);
    hsg_table_cells(table, 1, &second);
    return first.count == table->column_count && second.count > 0 &&
           !hsg_span_equal(first.cell[0], second.cell[0]) &&
           !hsg_cell_parse(second.cell[0]).valid &&
           hsg_kind_of(builder->vocabulary, first.cell[0]) == HSG_VARIED_NAME;
}

hsg_status hsg_build_upright(hsg_builder *builder)
{
    hsg_sheet *sheet = builder->sheet;
    if (sheet->count != 1 || !lies_on_its_side(builder, &sheet->blocks->table))
        return HSG_OK;
    hsg_sheet_block lying = sheet->blocks[--sheet->count];
    const hsg_table *table = &lying.table;
    hsg_line line = {.text = table->rows->text, .number = table->rows->line};
    hsg_status status = HSG_OK;
    hsg_cells row, column = {.count = table->row_count};
    for (size_t k = 0; status == HSG_OK && k < table->column_count; k++) {
        for (size_t i = 0; i < table->row_count; i++) {
            hsg_table_cells(table, i, &row);
            /* Between blanks, a short row does not show which cell it lacks. */
            bool sure =
                row.count == table->column_count || k == 0 || table->separator != HSG_BLANKS;
            column.cell[i] = k < row.count && sure ? row.cell[k] : hsg_span_of("");
        }
        status = k == 0
                     ? hsg_build_block(builder, &column, NULL)
                     : hsg_table_add_row(&sheet->blocks->table, &line, column.cell, builder->error);
        if (status == HSG_OK && k == 0)
            status = hsg_build_part(builder, lying.parts[0]);
    }
    hsg_table_free(&lying.table);
    free(lying.parts);
    return status;
}

/* ---- The lines between rows ---- */

bool hsg_between_rows_next(const hsg_between_rows *between, hsg_line_reader *reader, hsg_line *line)
{
    while (hsg_line_next(reader, line) && line->number < between->end)
        if (line->number != between->header[0] && line->number != between->header[1])
            return true;
    return false;
}

static hsg_span bare_title(hsg_span line)
{
    while (line.start < line.end && strchr(" \t|,;\"=-*", *line.start))
        line.start++;
    while (line.start < line.end && strchr(" \t|,;\"=-*:", line.end[-1]))
        line.end--;
    return line;
}

/* Below a header, a line with a cell for each column holds units or types. */
static bool holds_units(const hsg_between_rows *between, const hsg_line *line)
{
    return between->header[0] > 0 && line->number == between->header[0] + 1 && !line->comment &&
           !hsg_line_is_caption(line->text) && hsg_line_shape_of(line->text).width > 1 &&
           hsg_line_shape_of(line->text).numbers == 0;
}

typedef enum { TITLE, PASSED_OVER, MISPLACED } line_role;

/* What a line of words below a row is. `apart` says that a blank line or a rule lies between the
 * two. */
static line_role role_of(const hsg_builder *builder, const hsg_between_rows *between,
                         const hsg_line *line, bool apart)
{
    if (hsg_line_reports_failure(line->text))
        return MISPLACED;
    bool summary = hsg_line_is_summary(line->text, builder->vocabulary);
    if (between->end == SIZE_MAX) { /* a typeset table may have prose below it */
        bool prose = apart && builder->last->table.separator == HSG_BARS;
        return summary || prose || between->interleaved ? PASSED_OVER : MISPLACED;
    }
    if (!between->header[0] && !between->restarts && !between->interleaved &&
        line->text.end[-1] != ':' && !(apart && hsg_line_is_caption(line->text)))
        return MISPLACED;
    /* "Fitted order: 1.98" sums up the rows above, and "Order 2" heads those below. */
    return summary && memchr(line->text.start, '.', hsg_span_length(line->text)) ? PASSED_OVER
                                                                                 : TITLE;
}

hsg_status hsg_between_rows_read(const hsg_builder *builder, const hsg_between_rows *between,
                                 hsg_part *part)
{
    hsg_sheet *sheet = builder->sheet;
    bool below_rows = sheet->count > 0 && sheet->blocks[0].table.row_count > 0, apart = false;
    hsg_line_reader reader = between->start;
    *part = (hsg_part){0};
    hsg_line line;
    for (size_t above = reader.lines_read; hsg_between_rows_next(between, &reader, &line);
         above = line.number) {
        apart |= line.number > above + 1;
        line_role found =
            below_rows && !line.comment ? role_of(builder, between, &line, apart) : TITLE;
        if (found == MISPLACED)
            return HSG_FAIL(
                builder->error, HSG_INVALID,
                "%s: line %zu is no row of the table: '%.*s'; put a # before it if it is a remark",
                sheet->name, line.number, HSG_SHOWN(line.text));
        if (found == PASSED_OVER && sheet->summary.number == 0)
            sheet->summary = line;
        part->announced |= !line.comment && !between->interleaved;
        if (found == TITLE && !holds_units(between, &line)) {
            part->heading = part->title;
            part->title = bare_title(line.text);
        }
    }
    return HSG_OK;
}
