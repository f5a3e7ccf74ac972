/* Finding the time and the field energy in a table. */
#include "io/format.h"
#include "verify/tables/columns.h"
#include "verify/tables/history.h"

#include <math.h>
#include <stdlib.h>

/* ---- Names. Each test says how sure it is; the surest columns are the candidates. ---- */

typedef enum { NO, PERHAPS, YES } sureness;

static const char energies[] = "energ* *energy nrj en ener w u";
static const char other_energies[] = "kin* ke ek ekin wk mag* b bx by bz b1 b2 b3 bfield* "
                                     "thermal internal err* *error drift rel* mom* flux";
static const char totals[] = "tot* etot* wtot* sum global";
static const char amplitudes[] = "amplitude* *amplitude amp ampl";

/* Without its number and its unit. */
static hsg_span bare(hsg_span name)
{
    name = hsg_cell_unnumbered(name);
    for (const char *at = name.start; at < name.end; at++)
        if (at > name.start && (*at == '[' || (*at == '(' && at[-1] == ' ')))
            return hsg_span_trim((hsg_span){name.start, at});
    return name;
}

static sureness is_time(hsg_span name)
{
    if (hsg_cell_is_named(name, "t") || hsg_cell_is_named(name, "time"))
        return YES;
    name = bare(name);
    return hsg_span_has_word(name, "*time times t tau wpt wpet") &&
                   !hsg_span_has_word(name, "elapsed* wall* cpu* run* step* e w energ* *energy")
               ? PERHAPS
               : NO;
}

static sureness is_energy(hsg_span name)
{
    name = bare(name);
    if (hsg_span_has_word(name, other_energies))
        return NO;
    const bool energy = hsg_span_has_word(name, energies);
    if (hsg_span_has_word(name, "fielden* electricen* electricfielden* electrostatic* potentialen* "
                                "efielden* ee pe we ue ef wf ese epot wpot eel wel e2 ex2") ||
        (energy && hsg_span_has_word(name, "field* electric* elec el es pot* e ex ey ez efield")) ||
        (hsg_span_has_word(name, "e") &&
         hsg_span_has_word(name, "field electric elec el pot* lev* 2")))
        return YES;
    return (energy || hsg_span_has_word(name, "field electric potential pot efield")) &&
                   !hsg_span_has_word(name, totals) && !hsg_span_has_word(name, "electron* ion*")
               ? PERHAPS
               : NO;
}

static sureness is_amplitude(hsg_span name)
{
    if (hsg_span_has_word(name, "energ* *energy") || hsg_span_has_word(name, other_energies))
        return NO;
    return hsg_span_has_word(name, amplitudes)                                 ? YES
           : hsg_span_has_word(name, "e ex e1 ek efield field *norm mode* l2") ? PERHAPS
                                                                               : NO;
}

/* Without --y-is, an amplitude will do where there is no energy. */
static sureness is_energy_or_amplitude(hsg_span name)
{
    return hsg_span_has_word(name, amplitudes) ? is_amplitude(name) ? PERHAPS : NO
                                               : is_energy(name);
}

static hsg_y_kind kind_by_name(hsg_span name)
{
    name = hsg_cell_unnumbered(name);
    if (!hsg_span_has_word(name, amplitudes) ||
        hsg_span_has_word(name, "energ* *energy squared sq 2"))
        return HSG_Y_ENERGY;
    return hsg_span_has_word(name, "log* ln") ? HSG_Y_LOG_AMPLITUDE : HSG_Y_AMPLITUDE;
}

static bool is_asked(hsg_span name, const char *asked)
{
    return asked && !hsg_cell_parse(name).valid && hsg_names_match(name, hsg_span_of(asked));
}

static hsg_name_kind kind_of(hsg_span name, const void *context)
{
    const hsg_history_choice *choice = context;
    if (is_asked(name, choice->time) || is_time(name))
        return HSG_VARIED_NAME;
    if (is_asked(name, choice->y) || is_energy(name) || is_amplitude(name))
        return HSG_RESULT_NAME;
    return hsg_span_has_word(name, other_energies) || hsg_span_has_word(name, totals) ||
                   hsg_span_has_word(name, "step* iter* it cycle mass charge")
               ? HSG_OTHER_NAME
               : HSG_UNKNOWN_NAME;
}

/* ---- Columns ---- */

typedef struct {
    const char *what;
    const char *option;
    const char *asked;
    sureness (*test)(hsg_span name);
} wanted;

static hsg_status find_asked(const hsg_table *table, const wanted *want, size_t *column,
                             hsg_error *error)
{
    const hsg_cell_number number = hsg_cell_parse(hsg_span_of(want->asked));
    if (number.valid && !number.mark && number.value >= 1 && number.value <= HSG_MAX_COLUMNS) {
        *column = (size_t)number.value - 1;
        return HSG_OK; /* hsg_table_read refuses one that is not there */
    }
    const hsg_status status = hsg_table_require(table, want->asked, column, error);
    if (status != HSG_OK && error)
        HSG_APPEND(error->message, "; %s takes a name or a number from 1", want->option);
    return status;
}

/* `fallback` is taken if no name is even a candidate. */
static hsg_status find_column(const hsg_table *table, const wanted *want, size_t fallback,
                              size_t *column, hsg_error *error)
{
    if (want->asked)
        return find_asked(table, want, column, error);
    sureness surest = NO;
    size_t count = 0;
    char list[512] = "";
    for (size_t k = 0; table->header && k < table->column_count; k++) {
        const sureness sure = want->test(table->header[k]);
        if (sure > surest)
            count = 0, list[0] = '\0', surest = sure;
        if (sure == surest) {
            HSG_APPEND(list, "%s'%s'", count++ ? ", " : "", hsg_columns_name(table, k).text);
            *column = k;
        }
    }
    if (surest == NO)
        *column = fallback;
    if (surest == NO ? fallback != HSG_NO_COLUMN : count == 1)
        return HSG_OK;
    if (!table->header)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s: no header names its %zu columns; give the number of the %s with %s",
                        table->name, table->column_count, want->what, want->option);
    return HSG_FAIL(error, HSG_INVALID, "%s: %s the %s: %s; choose with %s", table->name,
                    surest == NO ? "none of the columns is named as" : "several columns could be",
                    want->what, list, want->option);
}

/* Whole numbers in the first column of several are more likely steps than times. */
static bool may_open_with_time(const hsg_table *table)
{
    bool fractions = table->column_count == 2;
    for (size_t row = 0; row < table->row_count && row < 3; row++) {
        const double value = hsg_cell_parse(hsg_table_cell(table, row, 0)).value;
        fractions |= value != floor(value);
    }
    return fractions;
}

static hsg_status find_columns(const hsg_sheet_block *block, const hsg_history_choice *choice,
                               hsg_table_column columns[static 2], hsg_error *error)
{
    const hsg_table *table = &block->table;
    if (table->column_count == 1)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s has only one column; put the time before it, for rows 0.1 apart with "
                        "awk '{print 0.1 * (NR - 1), $1}'",
                        table->name);
    const bool amplitude = choice->kind >= HSG_Y_AMPLITUDE;
    const wanted time = {"time", "--time", choice->time, is_time};
    const wanted y = {amplitude ? "amplitude" : "field energy", "--y", choice->y,
                      amplitude                      ? is_amplitude
                      : choice->kind == HSG_Y_ENERGY ? is_energy
                                                     : is_energy_or_amplitude};
    const bool first = (!table->header || block->commented) && may_open_with_time(table);
    HSG_TRY(find_column(table, &time, first ? 0 : HSG_NO_COLUMN, &columns[0].column, error));
    const size_t other = columns[0].column == 0;
    const bool lone = table->column_count == 2 &&
                      !(table->header && kind_of(table->header[other], choice) == HSG_OTHER_NAME);
    HSG_TRY(find_column(table, &y, lone ? other : HSG_NO_COLUMN, &columns[1].column, error));
    if (columns[0].column == columns[1].column)
        return HSG_FAIL(error, HSG_INVALID, "%s: column %zu cannot be both the time and the %s",
                        table->name, columns[0].column + 1, y.what);
    return HSG_OK;
}

/* The one table that has both columns. If none has, the longest explains why. */
static hsg_status find_block(const hsg_sheet *sheet, const hsg_history_choice *choice,
                             const hsg_sheet_block **found, hsg_error *error)
{
    const hsg_sheet_block *longest = sheet->blocks;
    *found = NULL;
    for (const hsg_sheet_block *block = sheet->blocks; block < sheet->blocks + sheet->count;
         block++) {
        hsg_table_column columns[2];
        if (block->table.row_count > longest->table.row_count)
            longest = block;
        if (block->table.row_count == 0 || find_columns(block, choice, columns, NULL) != HSG_OK)
            continue;
        if (*found)
            return HSG_FAIL(error, HSG_INVALID,
                            "%s: a second history begins at line %zu, under another header; keep "
                            "one in the file",
                            sheet->name, block->table.rows->line);
        *found = block;
    }
    *found = *found ? *found : longest;
    return HSG_OK;
}

static hsg_status read_block(hsg_history *history, const hsg_sheet_block *block,
                             const hsg_history_choice *choice, hsg_error *error)
{
    static const char *const kinds[] = {[HSG_Y_ENERGY] = "an energy",
                                        [HSG_Y_AMPLITUDE] = "an amplitude",
                                        [HSG_Y_LOG_AMPLITUDE] = "the logarithm of an amplitude"};
    const hsg_table *table = &block->table;
    const size_t count = table->row_count;
    hsg_table_column columns[2] = {{.values = calloc(count, sizeof(double))},
                                   {.values = calloc(count, sizeof(double))}};
    size_t *lines = calloc(count, sizeof *lines);
    hsg_status status = columns[0].values && columns[1].values && lines
                            ? find_columns(block, choice, columns, error)
                            : hsg_text_no_memory(table->name, error);
    if (status == HSG_OK)
        status = hsg_table_read(table, columns, 2, error);
    if (status == HSG_OK) {
        for (size_t row = 0; row < count; row++)
            lines[row] = table->rows[row].line;
        const hsg_history_rows rows = {count, columns[0].values, columns[1].values, lines};
        const hsg_y_kind kind = choice->kind == HSG_Y_BY_NAME && table->header
                                    ? kind_by_name(table->header[columns[1].column])
                                    : choice->kind;
        status = hsg_history_alloc(history, table->name, &rows, kind, error);
    }
    if (status == HSG_OK)
        HSG_WRITE(history->columns, "%s as the time, and %s as %s",
                  hsg_columns_name(table, columns[0].column).text,
                  hsg_columns_name(table, columns[1].column).text, kinds[history->kind]);
    free(columns[0].values);
    free(columns[1].values);
    free(lines);
    return status;
}

hsg_status hsg_history_parse(hsg_history *history, const char *name, hsg_text *text,
                             const hsg_history_choice *choice, hsg_error *error)
{
    const hsg_vocabulary vocabulary = {kind_of, choice, "energy amplitude norm field"};
    hsg_sheet sheet;
    const hsg_sheet_block *block;
    HSG_TRY(hsg_sheet_parse(&sheet, name, text, &vocabulary, error));
    hsg_status status = find_block(&sheet, choice, &block, error);
    if (status == HSG_OK)
        status = read_block(history, block, choice, error);
    hsg_sheet_free(&sheet);
    return status;
}
