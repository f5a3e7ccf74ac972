#include "io/table.h"

#include "io/format.h"

#include <stdlib.h>
#include <string.h>

/* Files joined end to end repeat their header. */
static hsg_status store_rows(hsg_table *table, hsg_line_reader reader, const hsg_line *header,
                             hsg_error *error)
{
    size_t room = 0;
    for (hsg_line line; hsg_line_next_row(&reader, &line);) {
        if (header->number > 0 && hsg_span_equal(line.text, header->text))
            continue;
        if (table->row_count == room) {
            room = 2 * room + 64;
            hsg_table_row *larger = realloc(table->rows, room * sizeof *larger);
            if (!larger)
                return hsg_text_no_memory(table->name, error);
            table->rows = larger;
        }
        table->rows[table->row_count++] = (hsg_table_row){line.text, line.number, NULL};
    }
    return HSG_OK;
}

hsg_status hsg_table_parse(hsg_table *table, const char *name, hsg_text *text,
                           const char *const *names, hsg_error *error)
{
    *table = (hsg_table){.text = *text};
    *text = (hsg_text){0};
    HSG_WRITE(table->name, "%s", name);
    hsg_text_plain_spaces(&table->text);
    hsg_line header;
    hsg_line_reader rows;
    hsg_status status = hsg_layout_find(table, names, &header, &rows, error);
    if (status == HSG_OK)
        status = store_rows(table, rows, &header, error);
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

void hsg_table_free(hsg_table *table)
{
    if (!table)
        return;
    hsg_text_free(&table->text);
    free(table->header);
    for (size_t row = 0; row < table->row_count; row++)
        free(table->rows[row].cells);
    free(table->rows);
    *table = (hsg_table){0};
}
