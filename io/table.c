/* Keeping a table's rows, finding its columns and reading their numbers. */
#include "io/table.h"

#include "io/format.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void *hsg_grown(void *items, size_t count, size_t size)
{
    return (count & (count - 1)) == 0 ? realloc(items, (count ? 2 * count : 1) * size) : items;
}

hsg_status hsg_table_add_row(hsg_table *table, const hsg_line *line, const hsg_span *cells,
                             hsg_error *error)
{
    hsg_table_row *rows = hsg_grown(table->rows, table->row_count, sizeof *rows);
    if (!rows)
        return hsg_text_no_memory(table->name, error);
    table->rows = rows;
    hsg_span *copy = cells ? malloc(table->column_count * sizeof *copy) : NULL;
    if (cells && !copy)
        return hsg_text_no_memory(table->name, error);
    if (cells)
        memcpy(copy, cells, table->column_count * sizeof *copy);
    rows[table->row_count++] = (hsg_table_row){line->text, line->number, copy};
    return HSG_OK;
}

void hsg_table_free(hsg_table *table)
{
    hsg_text_free(&table->text);
    free(table->header);
    for (size_t row = 0; row < table->row_count; row++)
        free(table->rows[row].cells);
    free(table->rows);
    *table = (hsg_table){0};
}

hsg_status hsg_table_find(const hsg_table *table, const char *name, size_t *column,
                          hsg_error *error)
{
    *column = HSG_NO_COLUMN;
    for (size_t k = 0; table->header && k < table->column_count; k++) {
        if (!hsg_cell_is_named(table->header[k], name))
            continue;
        if (*column != HSG_NO_COLUMN)
            return HSG_FAIL(error, HSG_INVALID,
                            "%s: line %zu: columns %zu and %zu are both named '%s'", table->name,
                            table->header_line, *column + 1, k + 1, name);
        *column = k;
    }
    return HSG_OK;
}

hsg_status hsg_table_require(const hsg_table *table, const char *name, size_t *column,
                             hsg_error *error)
{
    hsg_status status = hsg_table_find(table, name, column, error);
    if (status != HSG_OK || *column != HSG_NO_COLUMN)
        return status;
    if (!table->header)
        return HSG_FAIL(error, HSG_INVALID, "%s: no column '%s': no header fits its %zu columns",
                        table->name, name, table->column_count);
    char list[256] = "";
    for (size_t k = 0; k < table->column_count; k++)
        HSG_APPEND(list, "%s'%.*s'", k > 0 ? ", " : "", HSG_SHOWN(table->header[k]));
    return HSG_FAIL(error, HSG_INVALID, "%s: no column '%s'; line %zu has %s", table->name, name,
                    table->header_line, list);
}

/* A row may be divided otherwise than the first, unless that would cut at a decimal comma. */
static void split_row(const hsg_table *table, hsg_span row, hsg_cells *cells)
{
    hsg_cells_split(cells, row, table->separator);
    if (cells->count == table->column_count)
        return;
    hsg_separator own = hsg_separator_guess(row);
    bool cuts_numbers = own == HSG_COMMAS && !memchr(row.start, '.', (size_t)(row.end - row.start));
    const hsg_separator choices[] = {own, own == HSG_TABS ? HSG_BLANKS : own};
    for (size_t k = 0; k < 2 && !cuts_numbers; k++) {
        hsg_cells_split(cells, row, choices[k]);
        if (cells->count == table->column_count)
            return;
    }
    hsg_cells_split(cells, row, table->separator);
}

void hsg_table_cells(const hsg_table *table, size_t row, hsg_cells *cells)
{
    if (table->rows[row].cells) {
        cells->count = table->column_count;
        memcpy(cells->cell, table->rows[row].cells, cells->count * sizeof *cells->cell);
    } else {
        split_row(table, table->rows[row].text, cells);
    }
}

hsg_span hsg_table_cell(const hsg_table *table, size_t row, size_t column)
{
    hsg_cells cells;
    hsg_table_cells(table, row, &cells);
    return column < cells.count && cells.cell[column].start ? cells.cell[column] : hsg_span_of("");
}

/* Between blanks nothing shows which cell is missing, so only the first row may be short. */
static hsg_status check_width(const hsg_table *table, size_t row, size_t width, hsg_error *error)
{
    bool may_be_short =
        (table->separator != HSG_BLANKS && table->separator != HSG_WIDE_GAPS) || row == 0;
    if (width == table->column_count || (width < table->column_count && may_be_short))
        return HSG_OK;
    bool commas = table->separator == HSG_COMMAS && width > table->column_count;
    return HSG_FAIL(error, HSG_INVALID, "%s: line %zu has %zu cells for %zu columns: '%.*s'%s",
                    table->name, table->rows[row].line, width, table->column_count,
                    HSG_SHOWN(table->rows[row].text),
                    commas ? "; decimal commas need semicolons between the cells" : "");
}

static hsg_status not_a_number(const hsg_table *table, size_t row, size_t column, hsg_span cell,
                               hsg_error *error)
{
    char name[80];
    if (table->header && hsg_span_length(table->header[column]) > 0)
        HSG_WRITE(name, "'%.*s'", HSG_SHOWN(table->header[column]));
    else
        HSG_WRITE(name, "%zu", column + 1);
    size_t line = table->rows[row].line;
    if (cell.start == cell.end)
        return HSG_FAIL(error, HSG_INVALID, "%s: line %zu has nothing in column %s: '%.*s'",
                        table->name, line, name, HSG_SHOWN(table->rows[row].text));
    return HSG_FAIL(error, HSG_INVALID, "%s: line %zu, column %s: '%.*s' is not a number",
                    table->name, line, name, HSG_SHOWN(cell));
}

/* How a column uses the point, or the comma. */
typedef struct {
    bool decimal;        /* in a number such as 0,5 it can be nothing else */
    size_t doubtful;     /* the line of the first number such as 1,250; 0 for none */
    hsg_span doubt_cell; /* that number */
} mark_use;

typedef struct {
    mark_use mark[2]; /* the point, the comma */
    char grouping;    /* the mark found to group thousands, or 0 */
} notation;

static hsg_status read_cells(const hsg_table *table, const hsg_table_column *columns, size_t count,
                             notation *notations, hsg_error *error)
{
    hsg_cells cells;
    for (size_t row = 0; row < table->row_count; row++) {
        hsg_table_cells(table, row, &cells);
        HSG_TRY(check_width(table, row, cells.count, error));
        for (size_t k = 0; k < count; k++) {
            size_t column = columns[k].column;
            hsg_span cell = column < cells.count ? cells.cell[column] : (hsg_span){0};
            hsg_cell_number number = hsg_cell_parse(cell);
            if (!number.valid)
                return not_a_number(table, row, column, cell, error);
            bool thousands = number.groupable && number.mark == notations[k].grouping;
            columns[k].values[row] = thousands ? round(1000 * number.value) : number.value;
            mark_use *use = &notations[k].mark[number.mark == ','];
            if (number.groupable && use->doubtful == 0)
                *use = (mark_use){use->decimal, table->rows[row].line, cell};
            use->decimal |= number.mark && !number.groupable;
        }
    }
    return HSG_OK;
}

/* 1,250 is a fraction where its column or the table has decimal commas, and a whole number where
 * the table has decimal points; 1.250 likewise. With both or neither, a comma is in doubt. */
static hsg_status settle_marks(const hsg_table *table, notation *notations, size_t count,
                               bool *regroup, hsg_error *error)
{
    bool decimal[2] = {false, false};
    for (size_t k = 0; k < 2 * count; k++)
        decimal[k % 2] |= notations[k / 2].mark[k % 2].decimal;
    for (size_t k = 0; k < 2 * count; k++) {
        size_t comma = k % 2;
        const mark_use *use = &notations[k / 2].mark[comma],
                       *other = &notations[k / 2].mark[!comma];
        bool usual = !comma || decimal[comma] || table->separator == HSG_SEMICOLONS;
        if (use->doubtful == 0 || use->decimal || (usual && !decimal[!comma]))
            continue;
        if (decimal[comma] || !decimal[!comma] || other->decimal || other->doubtful)
            return HSG_FAIL(error, HSG_INVALID,
                            "%s: line %zu: '%.*s' is ambiguous, as its %s could mark decimals or "
                            "thousands; use one decimal mark throughout and no grouping",
                            table->name, use->doubtful, HSG_SHOWN(use->doubt_cell),
                            comma ? "comma" : "point");
        notations[k / 2].grouping = comma ? ',' : '.';
        *regroup = true;
    }
    return HSG_OK;
}

hsg_status hsg_table_read(const hsg_table *table, const hsg_table_column *columns, size_t count,
                          hsg_error *error)
{
    for (size_t k = 0; k < count; k++)
        if (columns[k].column >= table->column_count)
            return HSG_FAIL(error, HSG_INVALID, "%s: no column %zu; it has %zu", table->name,
                            columns[k].column + 1, table->column_count);
    notation *notations = calloc(count + 1, sizeof *notations);
    if (!notations)
        return hsg_text_no_memory(table->name, error);
    bool regroup = false;
    hsg_status status = read_cells(table, columns, count, notations, error);
    if (status == HSG_OK)
        status = settle_marks(table, notations, count, &regroup, error);
    if (status == HSG_OK && regroup)
        status = read_cells(table, columns, count, notations, error);
    free(notations);
    return status;
}
