/* Which column holds the resolution, and how it refines. The errors have no say in this: a code
 * that diverges would then seem to converge. Of several, one that varies is taken, and a size
 * before a count. --x must choose between two causes, such as h and dt in different ratios. */
#include "verify/tables/columns.h"

#include <math.h>

/* In ln h: the rounding of three digits. */
static const double alike = 0.02;

/* ---- Reading one column ---- */

/* 16^2 and 32^2 are grids; 2^2 and 2^3 are numbers. */
static size_t count_sides(const hsg_table *table, size_t column)
{
    double sides[HSG_MAX_SIDES];
    size_t count = hsg_cell_sides(hsg_table_cell(table, 0, column), sides);
    for (size_t row = 1; row < table->row_count && count > 0; row++)
        if (hsg_cell_sides(hsg_table_cell(table, row, column), sides) != count)
            return 0;
    return count;
}

bool hsg_resolution_is_spelt(const hsg_table *table, size_t column)
{
    for (size_t row = 0; row < table->row_count; row++) {
        hsg_span text = table->rows[row].text;
        if (memchr(text.start, '^', hsg_span_length(text)) &&
            !isnan(hsg_cell_power(hsg_table_cell(table, row, column))))
            return true;
    }
    return count_sides(table, column) > 0;
}

static hsg_status read_grids(const hsg_table *table, size_t column, size_t count, double *x,
                             hsg_error *error)
{
    double first[HSG_MAX_SIDES], sides[HSG_MAX_SIDES];
    size_t refined = count;
    hsg_cell_sides(hsg_table_cell(table, 0, column), first);
    for (size_t row = 0; row < table->row_count; row++) {
        hsg_cell_sides(hsg_table_cell(table, row, column), sides);
        for (size_t k = 0; k < count && refined == count; k++)
            refined = sides[k] != first[k] ? k : refined;
        /* Sides that count points, not cells, differ by one. */
        for (size_t k = 0; k < count && refined < count; k++)
            if (sides[k] != first[k] &&
                !(fabs(log(sides[k] / first[k] * first[refined] / sides[refined])) <=
                  alike + fabs(1 / first[k] - 1 / first[refined])))
                return HSG_FAIL(error, HSG_INVALID,
                                "%s: line %zu: ambiguous: the sides of '%.*s' are not refined "
                                "alike; give h in a column, or --ratio",
                                table->name, table->rows[row].line,
                                HSG_SHOWN(hsg_table_cell(table, row, column)));
    }
    for (size_t row = 0; row < table->row_count; row++) {
        hsg_cell_sides(hsg_table_cell(table, row, column), sides);
        x[row] = sides[refined % count];
    }
    return HSG_OK;
}

/* Beside a column of errors, which may show how this one marks its decimals. */
static hsg_status read_numbers(const hsg_columns *columns, const hsg_table *table, size_t column,
                               double *x)
{
    size_t other = 0;
    while (other + 1 < table->column_count && !columns->judged[other] &&
           columns->role[other] != HSG_ROLE_ERROR)
        other++;
    const hsg_table_column both[] = {{column, x}, {other, columns->y_values}};
    bool read = hsg_table_read(table, both, 2, NULL) == HSG_OK;
    return read ? HSG_OK : hsg_table_read(table, both, 1, columns->error);
}

hsg_status hsg_resolution_read(const hsg_columns *columns, const hsg_table *table, size_t column,
                               double *x)
{
    if (!hsg_resolution_is_spelt(table, column))
        return read_numbers(columns, table, column, x);
    size_t sides = count_sides(table, column);
    if (sides > 0)
        return read_grids(table, column, sides, x, columns->error);
    for (size_t row = 0; row < table->row_count; row++) {
        hsg_span cell = hsg_table_cell(table, row, column);
        x[row] = hsg_cell_parse(cell).valid ? hsg_cell_parse(cell).value : hsg_cell_power(cell);
    }
    return HSG_OK;
}

/* ---- The candidates ---- */

typedef struct {
    size_t column;
    hsg_role role;
    int usual; /* its place among h, dt, level, cells and particles, from 1; or 0 */
    hsg_measure measure;
    bool guessed;
    bool varies;
    double *x;
} candidate;

static hsg_status read_candidate(const hsg_columns *columns, size_t column, candidate *c)
{
    static const char *const usual[] = {"h", "dt", "level", "cells", "particles"};
    const hsg_table *table = columns->table;
    *c = (candidate){.column = column, .role = columns->role[column], .x = c->x};
    for (int k = 0; table->header && k < 5; k++)
        if (hsg_cell_is_named(table->header[column], usual[k]))
            c->usual = k + 1;
    hsg_status status = hsg_resolution_read(columns, table, column, c->x);
    bool whole = true, grids = count_sides(table, column) > 0;
    for (size_t row = 0; status == HSG_OK && row < table->row_count; row++) {
        c->varies |= c->x[row] != c->x[0];
        whole &= c->x[row] == floor(c->x[row]);
    }
    c->guessed = !grids && (c->role == HSG_ROLE_MESH || !hsg_role_is_resolution(c->role));
    if (grids)
        c->measure = HSG_X_COUNT;
    else if (c->guessed)
        c->measure = whole && (!columns->nameless || columns->choice->refinement.dimension)
                         ? HSG_X_COUNT
                         : HSG_X_SIZE;
    else
        c->measure = c->role == HSG_ROLE_LEVEL                                   ? HSG_X_LEVEL
                     : c->role == HSG_ROLE_SIZE || c->role == HSG_ROLE_TIME_STEP ? HSG_X_SIZE
                                                                                 : HSG_X_COUNT;
    return status;
}

static double log_h(const candidate *c, size_t row)
{
    return hsg_log_h((hsg_refinement){.measure = c->measure}, c->x[row]);
}

/* Whether b refines as a does, raised to this power. */
static bool refine_alike(const candidate *a, const candidate *b, double power, size_t rows)
{
    for (size_t row = 1; row < rows; row++)
        if (!(fabs(log_h(a, row) - log_h(a, 0) - (log_h(b, row) - log_h(b, 0)) / power) <= alike))
            return false;
    return true;
}

/* The power of a as which b refines, on the last step of a. */
static double relative_power(const candidate *a, const candidate *b, size_t rows)
{
    size_t row = rows - 1;
    while (row > 0 && a->x[row] == a->x[rows - 1])
        row--;
    return (log_h(b, rows - 1) - log_h(b, row)) / (log_h(a, rows - 1) - log_h(a, row));
}

/* 0, 1, 2, … may number the grids as well as count their cells. */
static bool counts_by_ones(const candidate *c, size_t rows)
{
    for (size_t row = 1; row < rows && row < 3; row++)
        if (fabs(c->x[row] - c->x[row - 1]) != 1)
            return false;
    return rows > 1 && c->role == HSG_ROLE_MESH && c->measure == HSG_X_COUNT;
}

static bool is_spatial(hsg_role role)
{
    return role <= HSG_ROLE_UNKNOWNS;
}

/* Whether b is the better x. With --dimension, a count of the whole grid is wanted: the one that
 * grows fastest. */
static bool is_better(const hsg_columns *columns, const candidate *a, const candidate *b)
{
    size_t rows = columns->table->row_count;
    if (a->varies != b->varies)
        return b->varies;
    if (counts_by_ones(a, rows) != counts_by_ones(b, rows))
        return counts_by_ones(a, rows);
    bool counts = a->measure == HSG_X_COUNT && b->measure == HSG_X_COUNT && is_spatial(a->role) &&
                  is_spatial(b->role);
    if (columns->choice->refinement.dimension && counts &&
        fabs(log(relative_power(a, b, rows))) > 0.3)
        return relative_power(a, b, rows) > 1;
    if (is_spatial(a->role) && is_spatial(b->role) && a->role != b->role &&
        !refine_alike(a, b, 1, rows))
        return b->role < a->role;
    if (a->usual || b->usual)
        return b->usual && (!a->usual || b->usual < a->usual);
    return b->role < a->role;
}

/* Whether a rival that refines otherwise leaves x in doubt. A count that follows from the mesh does
 * not, nor does a column that merely goes along with one of the usual names. */
static bool casts_doubt(const hsg_columns *columns, const candidate *x, const candidate *rival)
{
    size_t rows = columns->table->row_count;
    if (rival->role == HSG_ROLE_UNKNOWNS || rival->role == HSG_ROLE_STEPS ||
        counts_by_ones(rival, rows))
        return false;
    if (!is_spatial(x->role) || !is_spatial(rival->role) || x->role == rival->role)
        return !x->usual || rival->usual;
    double power = relative_power(x, rival, rows);
    return x->role == HSG_ROLE_LEVEL && rival->measure == HSG_X_COUNT &&
           (power < 0.5 || fabs(power - round(power)) > 0.1);
}

static bool may_be_x(const hsg_columns *columns, size_t k)
{
    return hsg_role_is_resolution(columns->role[k]) && !columns->judged[k] && k != columns->by;
}

static hsg_status weigh_rivals(const hsg_columns *columns, const candidate *x, candidate *rival)
{
    const hsg_table *table = columns->table;
    for (size_t k = 0; k < table->column_count; k++) {
        if (k == x->column || !may_be_x(columns, k) ||
            read_candidate(columns, k, rival) != HSG_OK || !rival->varies ||
            refine_alike(x, rival, 1, table->row_count))
            continue;
        if (casts_doubt(columns, x, rival))
            return HSG_FAIL(columns->error, HSG_INVALID,
                            "%s: ambiguous: both '%s' and '%s' vary, and would give different "
                            "orders; pick one with --x",
                            table->name, hsg_columns_name(table, x->column).text,
                            hsg_columns_name(table, k).text);
        hsg_reading_say(columns->reading,
                        "'%s' varies too, and would give other orders; --x picks it.",
                        hsg_columns_name(table, k).text);
    }
    return HSG_OK;
}

static hsg_status refuse_without_x(const hsg_columns *columns)
{
    size_t unused = 0;
    hsg_status status = hsg_table_require(columns->table, "h", &unused, columns->error);
    if (status == HSG_OK)
        return HSG_FAIL(columns->error, HSG_INVALID, "%s: no column is left for x; --x picks one",
                        columns->table->name);
    if (columns->error)
        HSG_APPEND(columns->error->message,
                   "; --x picks the resolution by name or number, and --ratio R says that each row "
                   "refines the one above by R");
    return status;
}

static hsg_status find_best(const hsg_columns *columns, candidate *best, candidate *other)
{
    const hsg_table *table = columns->table;
    best->column = HSG_NO_COLUMN;
    hsg_error first_failure = {""};
    for (size_t k = 0; k < table->column_count; k++) {
        if (!may_be_x(columns, k))
            continue;
        hsg_status status = read_candidate(columns, k, other);
        if (status != HSG_OK && other->usual)
            return status;
        if (status != HSG_OK && columns->numeric[k] && columns->error && !first_failure.message[0])
            first_failure = *columns->error;
        if (status == HSG_OK &&
            (best->column == HSG_NO_COLUMN || is_better(columns, best, other))) {
            candidate beaten = *best;
            *best = *other;
            *other = beaten;
        }
    }
    if (first_failure.message[0] && (best->column == HSG_NO_COLUMN || !best->usual))
        return HSG_FAIL(columns->error, HSG_INVALID, "%s", first_failure.message);
    if (best->column == HSG_NO_COLUMN)
        return refuse_without_x(columns);
    if (counts_by_ones(best, table->row_count) &&
        columns->choice->refinement.measure == HSG_X_GUESS)
        return HSG_FAIL(columns->error, HSG_INVALID,
                        "%s: ambiguous: '%s' goes by ones, and may count cells or number levels; "
                        "give --x-is count or --x-is level",
                        table->name, hsg_columns_name(table, best->column).text);
    return HSG_OK;
}

/* ---- How it refines ---- */

static hsg_status settle_refinement(hsg_columns *columns, const candidate *x)
{
    hsg_refinement *refinement = &columns->refinement;
    hsg_column_name name = hsg_columns_name(columns->table, x->column);
    columns->x = x->column;
    columns->guessed = refinement->measure == HSG_X_GUESS && x->guessed;
    if (refinement->measure == HSG_X_GUESS)
        refinement->measure = x->measure;
    bool counts = refinement->measure == HSG_X_COUNT,
         grids = count_sides(columns->table, x->column) > 0;
    if (refinement->dimension && !counts && columns->choice->x)
        return HSG_FAIL(columns->error, HSG_INVALID,
                        "%s: --dimension needs a count, and '%s' is none; --x picks another column",
                        columns->table->name, name.text);
    if (refinement->dimension && (!counts || grids)) {
        hsg_reading_say(columns->reading, "--dimension is not used, as '%s' gives h without it.",
                        name.text);
        refinement->dimension = 0;
    }
    char meaning[160];
    if (!counts)
        HSG_WRITE(meaning, "%s",
                  refinement->measure == HSG_X_SIZE ? "a size: h = x" : "a level: h = 2^-x");
    else if (refinement->dimension)
        HSG_WRITE(meaning, "a count of the whole grid: h = x^(-1/%d)", refinement->dimension);
    else if (grids || !is_spatial(x->role))
        HSG_WRITE(meaning, "a count%s: h = 1/x", grids ? " along one side" : "");
    else
        HSG_WRITE(meaning,
                  "a count along one side: h = 1/x (for the whole grid, give --dimension)");
    hsg_reading_say(columns->reading, "x is '%s', %s.%s", name.text, meaning,
                    columns->guessed ? " That is a guess; --x-is says otherwise." : "");
    return HSG_OK;
}

hsg_status hsg_resolution_choose(hsg_columns *columns)
{
    columns->refinement = columns->choice->refinement;
    if (columns->refinement.ratio > 0) {
        columns->refinement.measure = HSG_X_LEVEL;
        char ratio[32]; /* in any locale */
        HSG_WRITE(ratio, "%g", columns->refinement.ratio);
        hsg_reading_say(columns->reading, "Each row refines the one above by %s.", ratio);
        return HSG_OK;
    }
    candidate best = {.x = columns->x_values}, other = {.x = columns->rival_values};
    if (columns->choice->x || columns->nameless) {
        HSG_TRY(read_candidate(columns, columns->choice->x ? columns->x : 0, &best));
        return settle_refinement(columns, &best);
    }
    HSG_TRY(find_best(columns, &best, &other));
    HSG_TRY(settle_refinement(columns, &best));
    return weigh_rivals(columns, &best, &other);
}
