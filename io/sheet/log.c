/* Lines such as "cells = 14, error = 8e-3" or "h: 0.25 Error: 0.2". The names that come back
 * regularly are the columns, and a row ends where one of them comes back. */
#include "io/sheet/build.h"

#include <string.h>

enum { MOST_NAMES = 256, MOST_PAIRS = 64 };

typedef struct {
    size_t count;
    hsg_span name[MOST_PAIRS];
    hsg_span value[MOST_PAIRS];
    size_t nameless; /* numbers with no name before them */
    bool signs;      /* it has = or : between a name and its value */
} pairs;

/* A comma between digits is a decimal one. */
static hsg_span take_token(hsg_span *rest)
{
    while (rest->start < rest->end && strchr(" \t", *rest->start))
        rest->start++;
    hsg_span token = {rest->start, rest->start};
    while (token.end < rest->end &&
           (!strchr(" \t=:,;", *token.end) ||
            (*token.end == ',' && token.end > token.start && strchr("0123456789", token.end[-1]) &&
             token.end + 1 < rest->end && strchr("0123456789", token.end[1]))))
        token.end++;
    token.end += token.end == token.start && token.end < rest->end; /* a sign */
    rest->start = token.end;
    return token;
}

static bool is_sign(hsg_span token, const char *signs)
{
    return hsg_span_length(token) == 1 && strchr(signs, *token.start);
}

static bool is_value(hsg_span *token)
{
    double sides[HSG_MAX_SIDES];
    hsg_span bare = *token;
    while (bare.start < bare.end && strchr(".)]", bare.end[-1]))
        bare.end--;
    if (!hsg_cell_parse(bare).valid && !hsg_cell_sides(bare, sides))
        return false;
    *token = bare;
    return true;
}

static void add_pair(pairs *found, hsg_span name, hsg_span value)
{
    if (found->count < MOST_PAIRS) {
        found->name[found->count] = name;
        found->value[found->count++] = value;
    }
}

static void find_pairs(pairs *found, hsg_span rest)
{
    found->count = found->nameless = 0;
    found->signs = false;
    const char *stamp_end =
        *rest.start == '[' ? memchr(rest.start, ']', hsg_span_length(rest)) : NULL;
    if (stamp_end && !memchr(rest.start, '=', (size_t)(stamp_end - rest.start)))
        rest.start = stamp_end + 1;     /* "[12:00:05]" */
    hsg_span name = {0}, subject = {0}; /* "Error" in "Error for N = 16: 0.2" */
    for (hsg_span token; token = take_token(&rest), token.start < token.end;) {
        if (is_sign(token, "=:") && name.start) {
            hsg_span after = rest, value = take_token(&after), beyond = after,
                     next = take_token(&beyond);
            if (is_value(&value) || *token.start == '=' || hsg_cell_is_dash(value) ||
                is_sign(next, ",;")) {
                add_pair(found, name, value);
                found->signs = true;
                rest = after;
            } else if (found->count == 0) { /* "upwind: N = 16" */
                add_pair(found, hsg_span_of("label"), name);
            }
        } else if (is_value(&token)) {
            name = name.start ? name : subject;
            subject = (hsg_span){0};
            if (name.start)
                add_pair(found, name, token);
            found->nameless += !name.start;
        } else if (hsg_word_is(token, "for with at on using running testing solving")) {
            subject = name;
        } else if (hsg_word_is(token, "the is was and gives")) {
            continue;
        } else if (!is_sign(token, "=:,;|")) {
            name = (hsg_span){name.start ? name.start : token.start + (*token.start == '('),
                              token.end};
            continue;
        }
        name = (hsg_span){0};
    }
}

typedef struct {
    size_t count;
    hsg_span name[MOST_NAMES];
    size_t uses[MOST_NAMES];
    size_t lines;
} census;

static size_t place_of(const hsg_span *names, size_t count, hsg_span name)
{
    size_t place = 0;
    while (place < count && !hsg_span_equal(names[place], name))
        place++;
    return place;
}

static bool is_entry(const pairs *found, const hsg_vocabulary *vocabulary)
{
    if (found->count == 0 || memchr(found->name[0].start, ',', hsg_span_length(found->name[0])))
        return false; /* numbers between commas, and then a colon */
    return found->signs ? found->nameless < 2
                        : found->count > 1 && found->nameless == 0 &&
                              hsg_kind_of(vocabulary, found->name[0]) == HSG_VARIED_NAME;
}

/* False at the second line of bare numbers: the text is a table, whatever stands above it. */
static bool take_census(census *names, hsg_line_reader reader, const hsg_vocabulary *vocabulary)
{
    pairs found;
    size_t rows = 0;
    for (hsg_line line; hsg_line_next_row(&reader, &line); names->lines++) {
        find_pairs(&found, line.text);
        if (!is_entry(&found, vocabulary)) {
            if ((found.nameless > 0 || hsg_line_shape_of(line.text).numbers > 1) && ++rows == 2)
                return false;
            continue;
        }
        for (size_t k = 0; k < found.count; k++) {
            size_t place = place_of(names->name, names->count, found.name[k]);
            if (place == names->count && place < MOST_NAMES)
                names->name[names->count++] = found.name[k];
            if (place < MOST_NAMES)
                names->uses[place]++;
        }
    }
    return true;
}

/* There are as many rows as results. Other names belong to titles if they are much rarer, and to
 * the progress of a solver if they are much more frequent. Returns the number of rows. */
static size_t choose_columns(hsg_cells *columns, const census *names,
                             const hsg_vocabulary *vocabulary)
{
    size_t most = 0, results = 0;
    for (size_t k = 0; k < names->count; k++) {
        most = names->uses[k] > most ? names->uses[k] : most;
        if (names->uses[k] > results && hsg_kind_of(vocabulary, names->name[k]) == HSG_RESULT_NAME)
            results = names->uses[k];
    }
    size_t rows = results > 1 ? results : most;
    columns->count = 0;
    for (size_t k = 0; k < names->count; k++)
        if ((2 * names->uses[k] > rows && 2 * names->uses[k] <= 3 * rows) ||
            (names->uses[k] > 1 && hsg_kind_of(vocabulary, names->name[k]) == HSG_RESULT_NAME))
            columns->cell[columns->count++] = names->name[k];
    return rows;
}

/* Whether the line has any column, and in *repeats whether the row has one of them already. */
static bool has_columns(const pairs *found, const hsg_cells *columns, const hsg_span *row,
                        bool *repeats)
{
    bool any = false;
    *repeats = !row;
    for (size_t k = 0; k < found->count; k++) {
        size_t place = place_of(columns->cell, columns->count, found->name[k]);
        any |= place < columns->count;
        *repeats |= row && place < columns->count && row[place].start;
    }
    return any;
}

static hsg_status begin_row(const hsg_builder *builder, hsg_between_rows *above,
                            const hsg_line *line, hsg_span first_value)
{
    static const hsg_span empty[MOST_NAMES];
    hsg_sheet_block *block = builder->sheet->blocks;
    above->end = line->number;
    above->restarts =
        block->part_count > 0 && hsg_span_equal(block->table.rows[0].cells[0], first_value);
    hsg_part part;
    HSG_TRY(hsg_between_rows_read(builder, above, &part));
    if (block->part_count == 0 ||
        (line->number > above->start.lines_read + 1 && (above->restarts || !above->interleaved)))
        HSG_TRY(hsg_build_part(builder, part));
    return hsg_table_add_row(&block->table, line, empty, builder->error);
}

static hsg_status read_rows(const hsg_builder *builder, const hsg_cells *columns,
                            hsg_between_rows above)
{
    hsg_table *table = &builder->sheet->blocks->table;
    hsg_line_reader reader = above.start;
    hsg_span *row = NULL;
    hsg_part unused;
    pairs found;
    for (hsg_line line; hsg_line_next_row(&reader, &line);) {
        bool repeats = false;
        find_pairs(&found, line.text);
        if (!is_entry(&found, builder->vocabulary) || !has_columns(&found, columns, row, &repeats))
            continue;
        above.end = line.number;
        HSG_TRY(repeats ? begin_row(builder, &above, &line, found.value[0])
                        : hsg_between_rows_read(builder, &above, &unused));
        row = table->rows[table->row_count - 1].cells;
        for (size_t k = 0; k < found.count; k++) {
            size_t place = place_of(columns->cell, columns->count, found.name[k]);
            if (place < columns->count && row[place].start)
                return HSG_FAIL(builder->error, HSG_INVALID,
                                "%s: line %zu has two values named '%.*s'", table->name,
                                line.number, HSG_SHOWN(found.name[k]));
            if (place < columns->count)
                row[place] = found.value[k];
        }
        above.start = reader;
    }
    table->header_line = table->row_count ? table->rows[0].line : 0;
    above.end = SIZE_MAX;
    return hsg_between_rows_read(builder, &above, &unused);
}

hsg_status hsg_build_from_log(hsg_builder *builder)
{
    const hsg_text *text = &builder->sheet->text;
    hsg_between_rows above = {.start.rest = {text->data, text->data + text->size}};
    census names = {0};
    hsg_cells columns;
    if (!take_census(&names, above.start, builder->vocabulary))
        return HSG_OK;
    size_t rows = choose_columns(&columns, &names, builder->vocabulary);
    if (rows < 2 || (columns.count < 2 &&
                     (columns.count == 0 || !hsg_kind_of(builder->vocabulary, columns.cell[0]))))
        return HSG_OK;
    above.interleaved = names.lines >= 2 * rows;
    HSG_TRY(hsg_build_block(builder, &columns, NULL));
    return read_rows(builder, &columns, above);
}
