/* The names of the columns, and which of them hold errors. Without a header, h comes first and the
 * error second. */
#include "verify/tables/columns.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

void hsg_reading_say(hsg_reading *reading, const char *format, ...)
{
    char sentence[512];
    va_list values;
    va_start(values, format);
    vsnprintf(sentence, sizeof sentence, format, values);
    va_end(values);
    if (!strstr(reading->account, sentence))
        HSG_APPEND(reading->account, "%s\n", sentence);
}

void hsg_reading_leave_out(hsg_reading *reading, const char *what, hsg_verdict verdict,
                           const char *reason)
{
    hsg_section *list = &reading->left_out;
    hsg_check check = {
        .verdict = verdict, .measured = NAN, .expected = NAN, .low = -INFINITY, .high = INFINITY};
    HSG_WRITE(check.id, "rate/left-out/%s", what);
    HSG_WRITE(check.note, "%s", reason);
    for (size_t k = 0; k < list->check_count; k++)
        if (strcmp(list->checks[k].id, check.id) == 0 && strcmp(list->checks[k].note, reason) == 0)
            return;
    hsg_section_add(list, &check);
}

hsg_span hsg_columns_header(const hsg_columns *columns, size_t column)
{
    return columns->table->header ? columns->table->header[column] : hsg_span_of("");
}

hsg_column_name hsg_columns_name(const hsg_table *table, size_t column)
{
    hsg_column_name name;
    if (!table->header || hsg_span_length(table->header[column]) == 0)
        HSG_WRITE(name.text, "column %zu", column + 1);
    else if (hsg_span_count(table->header, table->column_count, table->header[column]) > 1)
        HSG_WRITE(name.text, "%.*s (column %zu)", HSG_SHOWN(table->header[column]), column + 1);
    else
        HSG_WRITE(name.text, "%.*s", HSG_SHOWN(table->header[column]));
    for (char *at = name.text; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
    return name;
}

/* ---- The columns that the user names ---- */

/* "L2" stands for "L^2 error" and "err_L2", if no column is called just that. */
static bool is_short_for(const char *name, hsg_span header)
{
    char longer[2][128];
    HSG_WRITE(longer[0], "%s error", name);
    HSG_WRITE(longer[1], "error %s", name);
    return hsg_names_match(hsg_span_of(longer[0]), header) ||
           hsg_names_match(hsg_span_of(longer[1]), header);
}

static size_t find_loosely(const hsg_table *table, const char *name)
{
    for (int pass = 0; table->header && pass < 2; pass++) {
        size_t found = HSG_NO_COLUMN, count = 0;
        for (size_t k = 0; k < table->column_count; k++)
            if (pass ? is_short_for(name, table->header[k])
                     : hsg_names_match(hsg_span_of(name), table->header[k])) {
                found = k;
                count++;
            }
        if (count == 1)
            return found;
    }
    return HSG_NO_COLUMN;
}

static hsg_status find_named(const hsg_columns *columns, const char *name, const char *option,
                             size_t *column)
{
    const hsg_table *table = columns->table;
    double number = 0;
    *column = HSG_NO_COLUMN;
    if (!name)
        return HSG_OK;
    if (hsg_number_parse(name, &number) && number >= 1 && number <= HSG_MAX_COLUMNS &&
        number == floor(number)) {
        *column = (size_t)number - 1;
        return *column < table->column_count
                   ? HSG_OK
                   : HSG_FAIL(columns->error, HSG_INVALID, "%s: no column %zu; it has %zu",
                              table->name, *column + 1, table->column_count);
    }
    /* Letter case may be all that tells N from n. */
    for (size_t k = 0; table->header && k < table->column_count; k++)
        if (hsg_span_equal(table->header[k], hsg_span_of(name)) &&
            hsg_span_count(table->header, table->column_count, table->header[k]) == 1)
            *column = k;
    if (*column != HSG_NO_COLUMN)
        return HSG_OK;
    hsg_status status = hsg_table_require(table, name, column, columns->error);
    if (status != HSG_OK && (*column = find_loosely(table, name)) != HSG_NO_COLUMN)
        return HSG_OK;
    if (status != HSG_OK && columns->error)
        HSG_APPEND(columns->error->message, "; %s takes a name or a number", option);
    return status;
}

/* ---- What the header and the first rows show ---- */

static void find_numeric(hsg_columns *columns)
{
    hsg_cells cells;
    for (size_t row = 0; row < 3 && row < columns->table->row_count; row++) {
        hsg_table_cells(columns->table, row, &cells);
        for (size_t k = 0; k < cells.count && k < columns->table->column_count; k++)
            columns->numeric[k] |= hsg_cell_is_numeric(cells.cell[k]);
    }
}

/* Two words above two columns may be a title: "# L2 convergence". */
static bool names_no_resolution(const hsg_columns *columns)
{
    const hsg_role *role = columns->role;
    for (size_t k = 0; k < columns->table->column_count; k++)
        if (hsg_role_is_resolution(role[k]))
            return false;
    return columns->table->column_count > 1 &&
           (role[0] != HSG_ROLE_ERROR || role[1] == HSG_ROLE_NONE ||
            hsg_word_is(columns->table->header[1], "errors convergence"));
}

hsg_status hsg_columns_survey(hsg_columns *columns)
{
    const hsg_table *table = columns->table;
    const hsg_reading_choice *choice = columns->choice;
    for (size_t k = 0; table->header && k < table->column_count; k++) {
        bool follows_error = k > 0 && columns->role[k - 1] == HSG_ROLE_ERROR;
        columns->role[k] = follows_error && hsg_word_is(table->header[k], "p q r")
                               ? HSG_ROLE_RATE
                               : hsg_role_of(table->header[k]);
    }
    find_numeric(columns);
    columns->nameless =
        !table->header || (columns->block->commented && names_no_resolution(columns));
    size_t y = HSG_NO_COLUMN;
    bool by_none = choice->by && strcmp(choice->by, "none") == 0;
    HSG_TRY(find_named(columns, choice->y, "--y", &y));
    HSG_TRY(find_named(columns, choice->x, "--x", &columns->x));
    HSG_TRY(find_named(columns, by_none ? NULL : choice->by, "--by", &columns->by));
    if (y != HSG_NO_COLUMN)
        columns->judged[y] = true;
    return HSG_OK;
}

/* ---- The errors ---- */

static bool is_free(const hsg_columns *columns, size_t k)
{
    return k != columns->x && k != columns->by;
}

static size_t judge_role(hsg_columns *columns, hsg_role role)
{
    const hsg_table *table = columns->table;
    size_t count = 0;
    for (size_t k = 0; table->header && k < table->column_count; k++) {
        /* A column of errors that holds words is damaged, and reading it will say where. */
        bool usable = role == HSG_ROLE_ERROR
                          ? columns->numeric[k] || !hsg_word_is(table->header[k], "norm")
                          : columns->numeric[k] && hsg_span_length(table->header[k]) > 0;
        columns->judged[k] = columns->role[k] == role && is_free(columns, k) && usable;
        count += columns->judged[k];
    }
    return count;
}

/* A second resolution beside the first would pass for an error of order 1. It may be one if it
 * holds whole numbers, halves from row to row, or keeps its product or quotient with the first
 * column. */
static bool may_be_resolution(const hsg_columns *columns, size_t column)
{
    const double rounding = 2e-3;
    hsg_cells cells;
    bool whole = true, halves = true, same_product = true, same_quotient = true;
    double x0 = NAN, y0 = NAN;
    for (size_t row = 0; row < columns->table->row_count; row++) {
        hsg_table_cells(columns->table, row, &cells);
        if (column >= cells.count)
            return false;
        double x = hsg_cell_parse(cells.cell[0]).value,
               y = hsg_cell_parse(cells.cell[column]).value;
        x0 = row ? x0 : x;
        y0 = row ? y0 : y;
        whole &= y == floor(y);
        halves &= fabs(y / y0 * exp2((double)row) - 1) < rounding;
        same_product &= fabs(y / y0 * x / x0 - 1) < rounding;
        same_quotient &= fabs(y / y0 * x0 / x - 1) < rounding;
    }
    return whole || halves || same_product || same_quotient;
}

static hsg_status judge_by_position(hsg_columns *columns)
{
    const hsg_table *table = columns->table;
    size_t y = columns->x == HSG_NO_COLUMN ? 0 : 1, spare = table->column_count - y - 1;
    if (y >= table->column_count)
        return HSG_FAIL(
            columns->error, HSG_INVALID,
            "%s: has one column; --ratio R says that each row refines the one above by R",
            table->name);
    if (spare > 0 && (y == 0 || (y != columns->x && may_be_resolution(columns, y))))
        return HSG_FAIL(columns->error, HSG_INVALID,
                        "%s: ambiguous: no header names the %zu columns, and column %zu may be a "
                        "resolution as well as an error; --x and --y pick the columns by number",
                        table->name, table->column_count, y + 1);
    columns->judged[y] = true;
    return HSG_OK;
}

static hsg_status judge_by_name(hsg_columns *columns)
{
    if (columns->choice->values && !columns->nameless && judge_role(columns, HSG_ROLE_NONE) > 0)
        return HSG_OK;
    if (judge_role(columns, HSG_ROLE_ERROR) > 0)
        return HSG_OK;
    if (columns->nameless)
        return judge_by_position(columns);
    bool named = false;
    for (size_t k = 0; k < columns->table->column_count; k++)
        named |= hsg_names_error(columns->table->header[k]);
    if (!named)
        judge_role(columns, HSG_ROLE_NONE);
    return HSG_OK;
}

hsg_status hsg_columns_choose_errors(hsg_columns *columns)
{
    if (!columns->choice->y)
        HSG_TRY(judge_by_name(columns));
    if (columns->x != HSG_NO_COLUMN && columns->judged[columns->x])
        return HSG_FAIL(columns->error, HSG_INVALID,
                        "%s: column %zu cannot be both x and the error", columns->table->name,
                        columns->x + 1);
    return HSG_OK;
}

hsg_status hsg_columns_account(const hsg_columns *columns)
{
    const char *kind = columns->choice->values ? "values" : "errors";
    const hsg_table *table = columns->table;
    const bool any = memchr(columns->judged, true, sizeof columns->judged) != NULL;
    char list[256] = "";
    for (size_t k = 0; k < table->column_count; k++)
        if (columns->judged[k] || !any)
            HSG_APPEND(list, "%s'%s'", list[0] ? ", " : "", hsg_columns_name(table, k).text);
    if (!any)
        return HSG_FAIL(columns->error, HSG_INVALID,
                        "%s: no column of %s; line %zu has %s; --y picks one by name or number",
                        table->name, kind, table->header_line, list);
    hsg_reading_say(columns->reading, "The %s are %s.", kind, list);
    return HSG_OK;
}
