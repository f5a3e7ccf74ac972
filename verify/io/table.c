/* The layout of a table: titles and comments, perhaps a header, then rows to the end. */
#include "verify/io/table.h"

#include "verify/report/report.h"

#include <stdlib.h>
#include <string.h>

enum { KEPT_LINES = 16 };

/* The lines above the first row that could be the header. */
typedef struct {
    const char *const *names;
    size_t named_count; /* those that hold a known name; the last KEPT_LINES are kept */
    hsg_line named[KEPT_LINES];
    hsg_line plain; /* the last other line that is no comment */
} preamble;

static size_t count_numbers(const hsg_cells *cells)
{
    size_t numbers = 0;
    for (size_t k = 0; k < cells->count; k++)
        numbers += hsg_cell_parse(cells->cell[k]).valid;
    return numbers;
}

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

static bool next_row(hsg_line_reader *reader, hsg_line *line)
{
    while (hsg_line_next(reader, line))
        if (!line->comment)
            return true;
    return false;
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
    if ((width > 1 && count_numbers(&cells) == width) || continues_header(above, &cells, separator))
        return true;
    hsg_line next;
    if (!next_row(&below, &next) || split_freely(&cells, next.text) != separator)
        return false;
    bool is_header = count_known(&cells, above->names) > 0 || count_numbers(&cells) == 0;
    return !is_header && cells.count == width && 2 * count_numbers(&cells) >= width &&
           (above->named_count == 0 || count_numbers(&cells) == width);
}

/* Leaves the reader at the first row. */
static bool read_preamble(preamble *above, hsg_line_reader *reader)
{
    hsg_cells cells;
    hsg_line line;
    for (hsg_line_reader below = *reader; hsg_line_next(&below, &line); *reader = below) {
        split_freely(&cells, line.text);
        bool has_number = count_numbers(&cells) > 0;
        if (has_number && !line.comment && is_first_row(above, &line, below))
            return true;
        if (!has_number && count_known(&cells, above->names) > 0)
            above->named[above->named_count++ % KEPT_LINES] = line;
        else if (!has_number && !line.comment)
            above->plain = line;
    }
    return false;
}

static bool same_text(hsg_span a, hsg_span b)
{
    return a.end - a.start == b.end - b.start &&
           memcmp(a.start, b.start, (size_t)(a.end - a.start)) == 0;
}

/* The first row may lack what needs two rows, such as a column of orders. */
static void measure_rows(hsg_table *table, hsg_line_reader reader)
{
    hsg_cells cells;
    hsg_line line;
    for (size_t k = 0; k < 2 && next_row(&reader, &line); k++) {
        hsg_separator separator = split_freely(&cells, line.text);
        if (k == 0)
            table->separator = separator;
        if (cells.count > table->column_count && count_numbers(&cells) > 0)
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
        return HSG_FAIL(error, HSG_NO_MEMORY, "%s: out of memory", table->name);
    memcpy(table->header, cells.cell, cells.count * sizeof *table->header);
    return HSG_OK;
}

/* Files joined end to end repeat their header. */
static hsg_status store_rows(hsg_table *table, hsg_line_reader reader, const hsg_line *header,
                             hsg_error *error)
{
    size_t room = 0;
    for (hsg_line line; next_row(&reader, &line);) {
        if (header->number > 0 && same_text(line.text, header->text))
            continue;
        if (table->row_count == room) {
            room = 2 * room + 64;
            hsg_table_row *larger = realloc(table->rows, room * sizeof *larger);
            if (!larger)
                return HSG_FAIL(error, HSG_NO_MEMORY, "%s: out of memory", table->name);
            table->rows = larger;
        }
        table->rows[table->row_count++] = (hsg_table_row){line.text, line.number};
    }
    return HSG_OK;
}

/* Spreadsheets and web pages pad and group with no-break and thin spaces. */
static void plain_spaces(hsg_text *text)
{
    char *out = strpbrk(text->data, "\xC2\xE2");
    if (!out)
        return;
    for (const char *in = out; *in;) {
        bool thin = strncmp(in, "\u202F", 3) == 0 || strncmp(in, "\u2009", 3) == 0;
        size_t space = thin ? 3 : strncmp(in, "\u00A0", 2) == 0 ? 2 : 0;
        *out++ = (char)(space ? ' ' : *in);
        in += space ? space : 1;
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
}

static hsg_status find_layout(hsg_table *table, const char *const *names, hsg_error *error)
{
    plain_spaces(&table->text);
    hsg_line_reader reader = {.rest = {table->text.data, table->text.data + table->text.size}};
    preamble above = {.names = names};
    if (!read_preamble(&above, &reader))
        return HSG_FAIL(error, HSG_INVALID, "%s: no rows of numbers", table->name);
    measure_rows(table, reader);
    hsg_line header = choose_header(table, &above);
    hsg_status status = header.number > 0 ? store_header(table, &header, error) : HSG_OK;
    if (status == HSG_OK && table->column_count > HSG_MAX_COLUMNS)
        return HSG_FAIL(error, HSG_INVALID, "%s: more than the limit of %d columns", table->name,
                        HSG_MAX_COLUMNS);
    return status == HSG_OK ? store_rows(table, reader, &header, error) : status;
}

hsg_status hsg_table_parse(hsg_table *table, const char *name, hsg_text *text,
                           const char *const *names, hsg_error *error)
{
    *table = (hsg_table){.text = *text};
    *text = (hsg_text){0};
    HSG_WRITE(table->name, "%s", name);
    hsg_status status = find_layout(table, names, error);
    if (status != HSG_OK)
        hsg_table_free(table);
    return status;
}

hsg_status hsg_table_load(hsg_table *table, const char *path, size_t limit,
                          const char *const *names, hsg_error *error)
{
    *table = (hsg_table){0};
    hsg_text text;
    hsg_status status = hsg_text_load(&text, path, limit, error);
    if (status != HSG_OK)
        return status;
    return hsg_table_parse(table, strcmp(path, "-") == 0 ? "standard input" : path, &text, names,
                           error);
}

void hsg_table_free(hsg_table *table)
{
    if (!table)
        return;
    hsg_text_free(&table->text);
    free(table->header);
    free(table->rows);
    *table = (hsg_table){0};
}
