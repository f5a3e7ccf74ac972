/* From cells to series. columns.c finds the errors, resolution.c finds x and how it refines,
 * groups.c finds which rows belong together, and sifting.c accounts for every other column.
 * Whatever they decide, they say. */
#include "verify/tables/columns.h"

#include <stdlib.h>

enum { MOST_SERIES = 500 };

/* The search for the series that the user named. */
typedef struct {
    bool loosely; /* a word of its title will do */
    char others[256];
} lookup;

/* ---- The name of a series ---- */

typedef struct {
    char text[128];
    bool wanted;
} label;

static bool spells(hsg_span text, const char *wanted, bool loosely)
{
    hsg_cell_number have = hsg_cell_parse(text), want = hsg_cell_parse(hsg_span_of(wanted));
    if (have.valid && want.valid)
        return have.value == want.value;
    if (hsg_cell_is_named(text, wanted) ||
        (loosely && !want.valid && hsg_names_match(text, hsg_span_of(wanted))))
        return true;
    for (hsg_span word; loosely && hsg_word_next(&text, &word);)
        if (hsg_names_match(word, hsg_span_of(wanted)))
            return true;
    return false;
}

static const hsg_part *part_of(const hsg_sheet_block *block, size_t row)
{
    size_t k = 0;
    while (k + 1 < block->part_count && block->parts[k + 1].first_row <= row)
        k++;
    return &block->parts[k];
}

/* The line above a title is needed too if another series has the same title. */
static bool shares_title(const hsg_sheet *sheet, const hsg_part *part)
{
    for (const hsg_sheet_block *block = sheet->blocks; block < sheet->blocks + sheet->count;
         block++)
        for (const hsg_part *other = block->parts; other < block->parts + block->part_count;
             other++)
            if (other != part && hsg_span_equal(other->title, part->title))
                return true;
    return false;
}

static void add_title(label *name, const hsg_columns *columns, size_t row)
{
    const hsg_sheet_block *block = columns->block;
    const hsg_part *part = part_of(block, row);
    size_t number = (size_t)(part - block->parts) + 1;
    for (const hsg_sheet_block *above = columns->sheet->blocks; above < block; above++)
        number += above->part_count;
    bool titled = hsg_span_length(part->title) > 0,
         shared = titled && shares_title(columns->sheet, part);
    if (shared && hsg_span_length(part->heading) > 0)
        HSG_WRITE(name->text, "%.*s %.*s", HSG_SHOWN(part->heading), HSG_SHOWN(part->title));
    else if (titled && !shared)
        HSG_WRITE(name->text, "%.*s", HSG_SHOWN(part->title));
    else
        HSG_WRITE(name->text, "block %zu", number);
}

static label label_of(const hsg_columns *columns, size_t row, const lookup *search)
{
    const char *wanted = columns->choice->series;
    label name = {"", !wanted};
    if (columns->by_parts || columns->sheet->count > 1)
        add_title(&name, columns, row);
    hsg_span title = name.text[0] ? hsg_span_of(name.text) : part_of(columns->block, row)->title;
    name.wanted |= wanted && spells(title, wanted, search->loosely);
    for (size_t k = 0; k < columns->table->column_count; k++) {
        if (!columns->by_column[k] && columns->role[k] != HSG_ROLE_SERIES)
            continue;
        hsg_span value = hsg_span_of("");
        for (size_t above = row + 1; above-- > 0 && value.start == value.end;)
            value = hsg_table_cell(columns->table, above, k);
        name.wanted |=
            wanted && (columns->by_column[k] || search->loosely) && spells(value, wanted, false);
        bool number = hsg_cell_parse(value).valid;
        if (columns->by_column[k])
            HSG_APPEND(name.text, "%s%s%s%.*s", name.text[0] ? ", " : "",
                       number ? hsg_columns_name(columns->table, k).text : "", number ? " " : "",
                       HSG_SHOWN(value));
    }
    name.wanted |= wanted && spells(hsg_span_of(name.text), wanted, false);
    name.wanted |= wanted && search->loosely && !hsg_cell_parse(hsg_span_of(wanted)).valid &&
                   spells(hsg_span_of(name.text), wanted, true);
    return name;
}

/* ---- Its numbers ---- */

/* Put the rows of a group into columns->rows. A dash stands for an error that was not computed, as
 * on the first grid of a study that compares each grid with the one before. */
static hsg_table select_rows(const hsg_columns *columns, size_t group, size_t column)
{
    const hsg_table *table = columns->table;
    hsg_table view = *table;
    view.rows = columns->rows;
    view.row_count = 0;
    for (size_t row = 0; row < table->row_count; row++)
        if (columns->group_of[row] == group)
            view.rows[view.row_count++] = table->rows[row];
    for (int end = 0; end < 2 && view.row_count > 1; end++) {
        size_t row = end ? view.row_count - 1 : 0;
        if (!hsg_word_is(hsg_table_cell(&view, row, column), "- -- --- \u2013 \u2014"))
            continue;
        char what[96];
        HSG_WRITE(what, "%s, line %zu", hsg_columns_name(columns->table, column).text,
                  view.rows[row].line);
        hsg_reading_leave_out(columns->reading, what, HSG_VERDICT_SKIPPED,
                              "A dash stands for the first or last error.");
        view.rows += !end;
        view.row_count--;
    }
    return view;
}

/* x and y are read together, as either may show how the other marks its decimals. */
static hsg_status read_pair(const hsg_columns *columns, const hsg_table *view, size_t column)
{
    size_t x = columns->x;
    const hsg_table_column both[] = {{column, columns->y_values}, {x, columns->x_values}};
    for (size_t row = 0; row < view->row_count; row++) {
        columns->x_values[row] = (double)row + 1;
        columns->lines[row] = view->rows[row].line;
    }
    if (x != HSG_NO_COLUMN && !hsg_resolution_is_spelt(view, x))
        return hsg_table_read(view, both, 2, columns->error);
    HSG_TRY(hsg_table_read(view, both, 1, columns->error));
    return x == HSG_NO_COLUMN ? HSG_OK : hsg_resolution_read(columns, view, x, columns->x_values);
}

static hsg_status too_many(const hsg_columns *columns)
{
    return HSG_FAIL(columns->error, HSG_INVALID,
                    "%s: more than the limit of %d series; --y picks one column, and --by none "
                    "takes the rows for seeds",
                    columns->table->name, MOST_SERIES);
}

static hsg_status add_series(const hsg_columns *columns, size_t group, size_t column,
                             const label *name)
{
    hsg_reading *reading = columns->reading;
    if (reading->count == MOST_SERIES)
        return too_many(columns);
    hsg_series *series = &reading->series[reading->count];
    *series = (hsg_series){.refinement = columns->refinement,
                           .guessed = columns->guessed,
                           .values = columns->choice->values};
    HSG_WRITE(series->name, "%s", name->text);
    HSG_WRITE(series->x_name, "%s",
              columns->x == HSG_NO_COLUMN ? "row"
                                          : hsg_columns_name(columns->table, columns->x).text);
    HSG_WRITE(series->y_name, "%s", hsg_columns_name(columns->table, column).text);
    hsg_table view = select_rows(columns, group, column);
    HSG_TRY(read_pair(columns, &view, column));
    hsg_error failure;
    hsg_status status = hsg_series_fill(series, columns->x_values, columns->y_values,
                                        columns->lines, view.row_count, &failure);
    if (status != HSG_OK)
        return HSG_FAIL(columns->error, status, "%s: %s", view.name, failure.message);
    if (series->count < view.row_count)
        hsg_reading_say(reading,
                        "Rows with the same '%s' are taken for seeds; --by names a column that "
                        "tells series apart.",
                        series->x_name);
    reading->count++;
    return HSG_OK;
}

static hsg_status add_groups(const hsg_columns *columns, lookup *search)
{
    if (columns->group_count > MOST_SERIES)
        return too_many(columns);
    for (size_t row = 0, group = 0; group < columns->group_count; row++) {
        if (columns->group_of[row] != group)
            continue;
        label name = label_of(columns, row, search);
        if (!name.wanted && name.text[0] && !search->loosely)
            HSG_APPEND(search->others, "%s'%s'", search->others[0] ? ", " : "", name.text);
        for (size_t k = 0; name.wanted && k < columns->table->column_count; k++)
            if (columns->judged[k])
                HSG_TRY(add_series(columns, group, k, &name));
        group++;
    }
    return HSG_OK;
}

/* ---- A whole table ---- */

/* Without a column x, rows count from the last gap, so that a gap shows as x turning back. */
static hsg_status find_groups(hsg_columns *columns)
{
    const hsg_sheet_block *block = columns->block;
    for (size_t row = 0, part = 0; row < columns->table->row_count; row++) {
        part += part + 1 < block->part_count && block->parts[part + 1].first_row == row;
        columns->x_values[row] = (double)(2 * block->part_count > columns->table->row_count
                                              ? row
                                              : row - block->parts[part].first_row);
    }
    if (columns->x != HSG_NO_COLUMN)
        HSG_TRY(hsg_resolution_read(columns, columns->table, columns->x, columns->x_values));
    HSG_TRY(hsg_groups_find(columns));
    HSG_TRY(hsg_columns_sift(columns));
    HSG_TRY(hsg_columns_account(columns));
    if (columns->by_parts)
        hsg_reading_say(columns->reading, "Each block of rows is a series; --series picks one.");
    for (size_t k = 0; k < columns->table->column_count; k++)
        if (columns->by_column[k])
            hsg_reading_say(columns->reading,
                            "Each value of '%s' is a series; --series picks one%s.",
                            hsg_columns_name(columns->table, k).text,
                            k == columns->by ? "" : ", and --by none takes them for seeds");
    return HSG_OK;
}

static hsg_status find_series(hsg_columns *columns, lookup *search)
{
    columns->y_values = columns->x_values + columns->table->row_count;
    columns->rival_values = columns->y_values + columns->table->row_count;
    HSG_TRY(hsg_columns_survey(columns));
    HSG_TRY(hsg_resolution_choose(columns));
    HSG_TRY(hsg_columns_choose_errors(columns));
    HSG_TRY(find_groups(columns));
    return add_groups(columns, search);
}

static hsg_status read_table(hsg_columns *columns, lookup *search)
{
    size_t rows = columns->table->row_count;
    columns->group_of = calloc(rows, sizeof *columns->group_of);
    columns->x_values = calloc(rows, 3 * sizeof *columns->x_values);
    columns->rows = calloc(rows, sizeof *columns->rows);
    columns->lines = calloc(rows, sizeof *columns->lines);
    hsg_status status = columns->group_of && columns->x_values && columns->rows && columns->lines
                            ? find_series(columns, search)
                            : hsg_text_no_memory(columns->table->name, columns->error);
    free(columns->group_of);
    free(columns->x_values);
    free(columns->rows);
    free(columns->lines);
    return status;
}

static hsg_status read_sheet(hsg_reading *reading, const hsg_sheet *sheet,
                             const hsg_reading_choice *choice, hsg_error *error)
{
    lookup search = {0};
    for (int pass = 0; pass < 2 && reading->count == 0; pass++) {
        search.loosely = pass > 0;
        for (const hsg_sheet_block *block = sheet->blocks; block < sheet->blocks + sheet->count;
             block++) {
            hsg_columns columns = {.sheet = sheet,
                                   .block = block,
                                   .table = &block->table,
                                   .choice = choice,
                                   .reading = reading,
                                   .error = error};
            size_t series = reading->count, left_out = reading->left_out.check_count;
            HSG_TRY(read_table(&columns, &search));
            if (reading->count == series) /* --series passes over this table */
                reading->left_out.check_count = left_out;
        }
    }
    if (reading->count == 0)
        return HSG_FAIL(
            error, HSG_INVALID, "%s: no series '%s'; it has %s", sheet->name, choice->series,
            search.others[0] ? search.others
                             : "only one, and --by names a column that tells series apart");
    char what[32], reason[256];
    if (choice->series) {
        HSG_WRITE(reason, "--series picks '%s'.", choice->series);
        hsg_reading_leave_out(reading, "other series", HSG_VERDICT_SKIPPED, reason);
    }
    if (sheet->summary.number > 0) {
        HSG_WRITE(what, "line %zu", sheet->summary.number);
        HSG_WRITE(reason, "It is no row, and is passed over: '%.*s'.",
                  HSG_SHOWN(hsg_span_trim(sheet->summary.text)));
        hsg_reading_leave_out(reading, what, HSG_VERDICT_SKIPPED, reason);
    }
    return reading->left_out.incomplete ? hsg_text_no_memory(sheet->name, error) : HSG_OK;
}

hsg_status hsg_reading_parse(hsg_reading *reading, const char *name, hsg_text *text,
                             const hsg_reading_choice *choice, hsg_error *error)
{
    *reading = (hsg_reading){0};
    const char *const asked[] = {choice->x, choice->y, choice->by};
    const hsg_vocabulary vocabulary = hsg_names_vocabulary(asked);
    hsg_sheet sheet;
    HSG_TRY(hsg_sheet_parse(&sheet, name, text, &vocabulary, error));
    reading->series = malloc(MOST_SERIES * sizeof *reading->series);
    hsg_status status = reading->series ? read_sheet(reading, &sheet, choice, error)
                                        : hsg_text_no_memory(name, error);
    hsg_sheet_free(&sheet);
    if (status != HSG_OK)
        hsg_reading_free(reading);
    return status;
}

void hsg_reading_free(hsg_reading *reading)
{
    for (size_t k = 0; k < reading->count; k++)
        hsg_series_free(&reading->series[k]);
    free(reading->series);
    hsg_section_free(&reading->left_out);
    *reading = (hsg_reading){0};
}
