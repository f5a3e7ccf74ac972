/* Titles and columns such as "degree" always divide the rows. If x then still repeats or turns
 * back, gaps and other columns are tried. What remains are seeds. */
#include "verify/tables/columns.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    size_t group;
    uint64_t key;
    size_t row;
} entry;

typedef struct {
    hsg_columns *columns;
    size_t rows;
    uint64_t *keys;   /* of the division on trial */
    uint64_t *places; /* of x */
    uint64_t *points; /* of x, and of the seed if there is one */
    size_t *trial;
    size_t *spare;
    entry *entries;
} search;

static int by_group_and_key(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->row > b->row) - (a->row < b->row);
}

/* Divide each group by the keys, and return how many there are then. */
static size_t divide(const search *s, const size_t *groups, const uint64_t *keys, size_t *divided)
{
    entry *e = s->entries;
    for (size_t row = 0; row < s->rows; row++)
        e[row] = (entry){groups[row], keys[row], row};
    qsort(e, s->rows, sizeof *e, by_group_and_key);
    for (size_t k = 0; k < s->rows; k++) { /* for now, the first row of the group */
        bool same = k > 0 && e[k].group == e[k - 1].group && e[k].key == e[k - 1].key;
        divided[e[k].row] = same ? divided[e[k - 1].row] : e[k].row;
    }
    size_t count = 0;
    for (size_t row = 0; row < s->rows; row++)
        divided[row] = divided[row] == row ? count++ : divided[divided[row]];
    return count;
}

/* How many rows repeat the x and the seed of another in their group. */
static size_t count_repeats(const search *s, const size_t *groups)
{
    return s->rows - divide(s, groups, s->points, s->spare);
}

/* Whether x goes one way in each group. */
static bool is_ordered(const search *s, const size_t *groups)
{
    const double *x = s->columns->x_values;
    entry *last = s->entries; /* of each group; its key is the direction */
    for (size_t row = 0, seen = 0; row < s->rows; row++) {
        entry *e = &last[groups[row]];
        uint64_t direction = 0;
        if (groups[row] == seen)
            seen++;
        else if ((direction = x[row] > x[e->row]   ? 1
                              : x[row] < x[e->row] ? 2
                                                   : 3) == 3 ||
                 e->key + direction == 3)
            return false;
        *e = (entry){0, direction, row};
    }
    return true;
}

/* Returns whether all are whole numbers. */
static bool key_by_column(const search *s, size_t column)
{
    bool whole = true;
    for (size_t row = 0; row < s->rows; row++) {
        hsg_span cell = hsg_table_cell(s->columns->table, row, column);
        hsg_cell_number number = hsg_cell_parse(cell);
        if (row > 0 && cell.start == cell.end) { /* a series may be named only once */
            s->keys[row] = s->keys[row - 1];
            continue;
        }
        s->keys[row] = number.valid ? hsg_hash(1, &number.value, sizeof number.value)
                                    : hsg_hash(2, cell.start, hsg_span_length(cell));
        whole &= number.valid && number.value == floor(number.value);
    }
    return whole;
}

static void key_by_parts(const search *s, bool only_announced)
{
    const hsg_sheet_block *block = s->columns->block;
    for (size_t row = 0, next = 0, key = 0; row < s->rows; row++) {
        if (next < block->part_count && block->parts[next].first_row == row) {
            const hsg_part *part = &block->parts[next++];
            key += (part->announced || !only_announced) && !hsg_span_has_word(part->title, "seed");
        }
        s->keys[row] = key;
    }
}

/* The rows of the smallest group on trial. */
static size_t least_size(const search *s, size_t count)
{
    size_t least = s->rows;
    memset(s->spare, 0, count * sizeof *s->spare);
    for (size_t row = 0; row < s->rows; row++)
        s->spare[s->trial[row]]++;
    for (size_t group = 0; group < count; group++)
        least = s->spare[group] < least ? s->spare[group] : least;
    return least;
}

/* Whether the division on trial is more than chance, as one by a date or a stray blank line would
 * be: it ends the repeats, thins them evenly, or leaves whole sweeps that each go one way. */
static bool explains_rows(const search *s, size_t count)
{
    size_t before = count_repeats(s, s->columns->group_of), after = count_repeats(s, s->trial);
    if (after < before)
        return after == 0 || least_size(s, count) * count == s->rows;
    return least_size(s, count) >= 3 && is_ordered(s, s->trial);
}

typedef enum {
    ALWAYS,
    IF_SWEEPS,     /* most groups hold several x */
    IF_IT_EXPLAINS /* and the division explains the rows */
} condition;

static bool try_keys(const search *s, condition when)
{
    hsg_columns *columns = s->columns;
    size_t count = divide(s, columns->group_of, s->keys, s->trial);
    if (count == columns->group_count ||
        (when != ALWAYS && 2 * divide(s, s->trial, s->places, s->spare) < 3 * count) ||
        (when == IF_IT_EXPLAINS && !explains_rows(s, count)))
        return false;
    memcpy(columns->group_of, s->trial, s->rows * sizeof *s->trial);
    columns->group_count = count;
    return true;
}

static bool is_free(const hsg_columns *columns, size_t k)
{
    return k != columns->x && !columns->judged[k];
}

/* Returns whether a column numbers the seeds. */
static bool find_points(const search *s)
{
    const hsg_columns *columns = s->columns;
    bool seeded = false;
    for (size_t row = 0; row < s->rows; row++)
        s->points[row] = s->places[row] = hsg_hash(1, &columns->x_values[row], sizeof(double));
    for (size_t k = 0; k < columns->table->column_count; k++) {
        if (columns->role[k] != HSG_ROLE_SEED || !is_free(columns, k) || k == columns->by ||
            !key_by_column(s, k))
            continue;
        for (size_t row = 0; row < s->rows; row++) {
            s->points[row] = hsg_hash(s->points[row], &s->keys[row], sizeof *s->keys);
            seeded |= s->keys[row] != s->keys[0];
        }
    }
    return seeded;
}

static bool needs_dividing(const search *s, bool seeded)
{
    return seeded ? count_repeats(s, s->columns->group_of) > 0
                  : !is_ordered(s, s->columns->group_of);
}

static void try_columns(const search *s, bool named, bool seeded)
{
    const hsg_columns *columns = s->columns;
    for (size_t k = 0; k < columns->table->column_count; k++) {
        hsg_role role = columns->role[k];
        if (!is_free(columns, k) || (role == HSG_ROLE_SERIES) != named || role >= HSG_ROLE_ASIDE ||
            (role == HSG_ROLE_ERROR && columns->numeric[k]) || (role == HSG_ROLE_SEED && seeded) ||
            (!columns->table->header && columns->numeric[k]))
            continue;
        if ((!named || columns->choice->by) && !needs_dividing(s, seeded))
            return;
        /* "order" is the order of a scheme, not a rate, if it is whole. */
        if (key_by_column(s, k) || role != HSG_ROLE_RATE)
            s->columns->by_column[k] |= try_keys(s, named ? IF_SWEEPS : IF_IT_EXPLAINS);
    }
}

static void try_gaps(const search *s, bool seeded)
{
    if (s->columns->block->part_count > 1 && needs_dividing(s, seeded)) {
        key_by_parts(s, false);
        s->columns->by_parts |= try_keys(s, IF_IT_EXPLAINS);
    }
}

static void search_groups(const search *s)
{
    hsg_columns *columns = s->columns;
    bool seeded = find_points(s);
    columns->group_count = 1;
    if (columns->block->part_count > 1) {
        key_by_parts(s, true);
        columns->by_parts = try_keys(s, IF_SWEEPS);
    }
    if (columns->by != HSG_NO_COLUMN) {
        key_by_column(s, columns->by);
        try_keys(s, ALWAYS);
        columns->by_column[columns->by] = true;
    } else if (columns->choice->by) {
        return;
    }
    try_columns(s, true, seeded);
    try_gaps(s, seeded);
    try_columns(s, false, seeded);
    try_gaps(s, seeded);
}

hsg_status hsg_groups_find(hsg_columns *columns)
{
    size_t rows = columns->table->row_count;
    uint64_t *keys = calloc(rows, 3 * sizeof *keys);
    size_t *groups = calloc(rows, 2 * sizeof *groups);
    entry *entries = calloc(rows, sizeof *entries);
    bool allocated = keys && groups && entries;
    if (allocated)
        search_groups(&(search){.columns = columns,
                                .rows = rows,
                                .keys = keys,
                                .places = keys + rows,
                                .points = keys + 2 * rows,
                                .trial = groups,
                                .spare = groups + rows,
                                .entries = entries});
    free(keys);
    free(groups);
    free(entries);
    return allocated ? HSG_OK : hsg_text_no_memory(columns->table->name, columns->error);
}
