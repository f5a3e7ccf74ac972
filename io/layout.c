/* The layout of a table: titles and comments, perhaps a header, then rows to the end. */
#include "io/table.h"

#include "io/format.h"

#include <stdlib.h>

enum { KEPT_LINES = 16 };

/* The lines above the first row that could be the header. */
typedef struct {
    const char *const *names;
    size_t named_count; /* those that hold a known name; the last KEPT_LINES are kept */
    hsg_line named[KEPT_LINES];
    hsg_line plain; /* the last other line that is no comment */
} preamble;

static bool is_known(hsg_span cell, const char *const *names)
{
    while (*names && !hsg_cell_is_named(cell, *names))
        names++;
    return *names != NULL;
}

static size_t count_known(const hsg_cells *cells, const char *const *names)
{
    size_t known = 0;
    for (size_t k = 0; k < cells->count; k++)
        known += is_known(cells->cell[k], names);
    return known;
}

static hsg_separator split_freely(hsg_cells *cells, hsg_span line)
{
    hsg_separator separator = hsg_separator_guess(line);
    hsg_cells_split(cells, line, separator);
    return separator;
}

/* Split a header into `width` names if any separator does, and else by the likeliest. */
static void split_header(hsg_cells *cells, hsg_span line, hsg_separator of_rows, size_t width)
{
    hsg_separator own = hsg_separator_guess(line);
    const hsg_separator choices[] = {of_rows, own, HSG_WIDE_GAPS, HSG_BLANKS};
    bool blank = own == HSG_BLANKS || own == HSG_TABS;
    for (size_t k = of_rows == HSG_BLANKS ? 1 : 0; k < (blank ? 4U : 2U); k++) {
        hsg_cells_split(cells, line, choices[k]);
        if (cells->count == width)
            return;
    }
    hsg_cells_split(cells, line, own);
}

static size_t kept(const preamble *above)
{
    return above->named_count < KEPT_LINES ? above->named_count : KEPT_LINES;
}

/* Whether a number stands under a known name, in a header that is no mere title. */
static bool continues_header(const preamble *above, const hsg_cells *row, hsg_separator separator)
{
    hsg_cells header;
    for (size_t h = 0; h < kept(above); h++) {
        split_header(&header, above->named[h].text, separator, row->count);
        size_t known = count_known(&header, above->names);
        if (header.count != row->count && known < 2 && known < header.count)
            continue;
        for (size_t k = 0; k < header.count && k < row->count; k++)
            if (is_known(header.cell[k], above->names) && hsg_cell_parse(row->cell[k]).valid)
                return true;
    }
    return false;
}

/* A title may hold a number too, but a damaged first row must not be dropped as a title. */
static bool is_first_row(const preamble *above, const hsg_line *line, hsg_line_reader below)
{
    hsg_cells cells;
    hsg_separator separator = split_freely(&cells, line->text);
    size_t width = cells.count;
    if ((width > 1 && hsg_cells_count_numbers(&cells) == width) ||
        continues_header(above, &cells, separator))
        return true;
    hsg_line next;
    if (!hsg_line_next_row(&below, &next) || split_freely(&cells, next.text) != separator)
        return false;
    bool is_header = count_known(&cells, above->names) > 0 || hsg_cells_count_numbers(&cells) == 0;
    return !is_header && cells.count == width && 2 * hsg_cells_count_numbers(&cells) >= width &&
           (above->named_count == 0 || hsg_cells_count_numbers(&cells) == width);
}

/* Leaves the reader at the first row. */
static bool read_preamble(preamble *above, hsg_line_reader *reader)
{
    hsg_cells cells;
    hsg_line line;
    for (hsg_line_reader below = *reader; hsg_line_next(&below, &line); *reader = below) {
        split_freely(&cells, line.text);
        bool has_number = hsg_cells_count_numbers(&cells) > 0;
        if (has_number && !line.comment && is_first_row(above, &line, below))
            return true;
        if (!has_number && count_known(&cells, above->names) > 0)
            above->named[above->named_count++ % KEPT_LINES] = line;
        else if (!has_number && !line.comment)
            above->plain = line;
    }
    return false;
}

/* The first row may lack what needs two rows, such as a column of orders. */
static void measure_rows(hsg_table *table, hsg_line_reader reader)
{
    hsg_cells cells;
    hsg_line line;
    for (size_t k = 0; k < 2 && hsg_line_next_row(&reader, &line); k++) {
        hsg_separator separator = split_freely(&cells, line.text);
        if (k == 0)
            table->separator = separator;
        if (cells.count > table->column_count && hsg_cells_count_numbers(&cells) > 0)
            table->column_count = cells.count;
    }
}

/* Best is the line that fits the rows and has the most known names; a comment must fit. */
static hsg_line choose_header(const hsg_table *table, const preamble *above)
{
    hsg_cells cells;
    hsg_line best = {0};
    size_t best_score = 0;
    for (size_t h = 0; h <= kept(above); h++) {
        hsg_line line = h < kept(above) ? above->named[h] : above->plain;
        if (line.number == 0)
            continue;
        split_header(&cells, line.text, table->separator, table->column_count);
        size_t known = count_known(&cells, above->names);
        bool fits = cells.count == table->column_count;
        bool only_names = known == cells.count && !line.comment;
        if (!fits && (line.comment || (known < 2 && !only_names)))
            continue;
        size_t score = 1 + 4 * known + (fits ? 2 : 0) + !line.comment;
        if (score > best_score || (score == best_score && line.number > best.number)) {
            best = line;
            best_score = score;
        }
    }
    return best;
}

/* A nameless column between names: the tabs only align the columns. */
static bool has_gap(const hsg_cells *header)
{
    for (size_t k = 1; k < header->count; k++)
        if (header->cell[k].start == header->cell[k].end &&
            header->cell[k - 1].start != header->cell[k - 1].end)
            return true;
    return false;
}

static hsg_status store_header(hsg_table *table, const hsg_line *line, hsg_error *error)
{
    hsg_cells cells;
    split_header(&cells, line->text, table->separator, table->column_count);
    if (table->separator == HSG_TABS && has_gap(&cells)) {
        table->separator = HSG_WIDE_GAPS;
        hsg_cells_split(&cells, line->text, HSG_WIDE_GAPS);
    }
    if (cells.count == 1)
        table->separator = HSG_UNDIVIDED;
    if (cells.count > table->column_count && table->separator == HSG_BLANKS &&
        hsg_separator_guess(line->text) == HSG_BLANKS)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s: line %zu has %zu names for %zu columns; put a name that has a space "
                        "in quotes, or a # before a title",
                        table->name, line->number, cells.count, table->column_count);
    table->column_count = cells.count;
    table->header_line = line->number;
    table->header = malloc((cells.count + 1) * sizeof *table->header);
    if (!table->header)
        return hsg_text_no_memory(table->name, error);
    memcpy(table->header, cells.cell, cells.count * sizeof *table->header);
    return HSG_OK;
}

/* Below the header only words, such as units, are passed over: a line with a number is a row, and
 * one that cannot be read must be named rather than lost. */
static hsg_line_reader below_header(const hsg_table *table, hsg_line_reader reader, size_t last)
{
    hsg_cells cells;
    hsg_line line;
    for (hsg_line_reader below = reader;
         reader.lines_read < last && hsg_line_next_row(&below, &line); reader = below) {
        hsg_cells_split(&cells, line.text, table->separator);
        if (line.number > last ||
            (line.number > table->header_line && hsg_cells_count_numbers(&cells) > 0))
            break;
    }
    return reader;
}

static hsg_status find_rows(hsg_table *table, const char *const *names, hsg_error *error)
{
    const hsg_line_reader top = {.rest = {table->text.data, table->text.data + table->text.size}};
    hsg_line_reader rows = top;
    preamble above = {.names = names};
    if (!read_preamble(&above, &rows))
        return HSG_OK;
    measure_rows(table, rows);
    const hsg_line header = choose_header(table, &above);
    if (header.number > 0) {
        HSG_TRY(store_header(table, &header, error));
        rows = below_header(table, top, rows.lines_read);
    }
    if (table->column_count > HSG_MAX_COLUMNS)
        return HSG_FAIL(error, HSG_INVALID, "%s: more than the limit of %d columns", table->name,
                        HSG_MAX_COLUMNS);
    /* Files joined end to end repeat their header. */
    for (hsg_line line; hsg_line_next_row(&rows, &line);)
        if (header.number == 0 || !hsg_span_equal(line.text, header.text))
            HSG_TRY(hsg_table_add_row(table, &line, NULL, error));
    return HSG_OK;
}

hsg_status hsg_table_parse(hsg_table *table, const char *name, hsg_text *text,
                           const char *const *names, hsg_error *error)
{
    *table = (hsg_table){.text = *text};
    *text = (hsg_text){0};
    HSG_WRITE(table->name, "%s", name);
    hsg_text_plain_spaces(&table->text);
    hsg_status status = find_rows(table, names, error);
    if (status == HSG_OK && table->row_count == 0)
        status = HSG_FAIL(error, HSG_INVALID, "%s: no rows of numbers", table->name);
    if (status != HSG_OK)
        hsg_table_free(table);
    return status;
}

hsg_status hsg_table_load(hsg_table *table, const char *path, size_t limit,
                          const char *const *names, hsg_error *error)
{
    *table = (hsg_table){0};
    hsg_text text;
    HSG_TRY(hsg_text_load(&text, path, limit, error));
    return hsg_table_parse(table, strcmp(path, "-") == 0 ? "standard input" : path, &text, names,
                           error);
}
