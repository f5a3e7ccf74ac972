/* Which columns hold no error. A table must not pass while an error goes unjudged, so a name never
 * suffices to leave a column out: its values must show that it is a count, another resolution, a
 * setting or a cost, or that it follows from another column. */
#include "verify/tables/columns.h"

#include <gsl/gsl_math.h>
#include <math.h>
#include <stdlib.h>

/* One column as numbers. */
typedef struct {
    double *value;    /* NaN where a cell holds none */
    size_t numbers;   /* how many cells hold one */
    size_t positives; /* and how many a finite one above 0 */
    bool integers;    /* they are written in digits alone */
    bool whole;
    bool constant;
    bool open; /* it may be an error */
} column;

typedef struct {
    hsg_columns *columns;
    size_t rows;
    size_t *above; /* the row before in the same series; a first row is its own */
    column *all;
} sieve;

static void read_cell(column *c, size_t row, hsg_span cell)
{
    hsg_cell_number number = hsg_cell_parse(cell);
    const char *blank = memchr(cell.start, ' ', hsg_span_length(cell));
    if (!number.valid && blank) /* a unit follows */
        number = hsg_cell_parse((hsg_span){cell.start, blank});
    double value = c->value[row] = number.valid ? number.value : NAN;
    if (!number.valid)
        return;
    c->numbers++;
    c->whole &= value == floor(value) || (number.groupable && number.mark == ',');
    c->positives += value > 0 && isfinite(value);
    c->integers &= strspn(cell.start, "0123456789 ") >= hsg_span_length(cell);
    c->constant &= value == c->value[0];
}

/* ln h of the row above, less that of this row. */
static double refinement(const sieve *s, size_t row)
{
    return hsg_log_h(s->columns->refinement, s->columns->x_values[s->above[row]]) -
           hsg_log_h(s->columns->refinement, s->columns->x_values[row]);
}

/* Positive if the column grows on most refinements, and negative if it falls on most. */
static double trend(const sieve *s, const column *c)
{
    double votes = 0;
    for (size_t row = 0; row < s->rows; row++) {
        double growth = (fabs(c->value[row]) - fabs(c->value[s->above[row]])) * refinement(s, row);
        votes += (growth > 0) - (growth < 0);
    }
    return votes;
}

/* ---- What a column shows by itself ---- */

/* The reason why it is no error, or NULL. */
static const char *plain_reason(const sieve *s, size_t k)
{
    const column *c = &s->all[k];
    hsg_span name = hsg_columns_header(s->columns, k);
    hsg_role role = s->columns->role[k];
    if (s->columns->judged[k])
        return NULL;
    if (c->numbers == 0 && (role == HSG_ROLE_ERROR || !hsg_names_error(name)))
        return "It holds no plain numbers.";
    if (c->constant && hsg_names_setting(name))
        return "It is a setting that does not change.";
    if (hsg_names_error(name))
        return NULL;
    if (hsg_names_symbol(name))
        role = c->whole ? role : HSG_ROLE_NONE;
    bool size = role == HSG_ROLE_SIZE || role == HSG_ROLE_TIME_STEP || role == HSG_ROLE_MESH;
    bool refines = c->positives == s->rows && (size ? trend(s, c) <= 0 : trend(s, c) > 0);
    if (hsg_role_is_resolution(role) && (c->whole || refines))
        return "It is another resolution.";
    if (c->integers || (c->whole && role >= HSG_ROLE_SERIES && role <= HSG_ROLE_ASIDE))
        return "It holds counts.";
    if (role == HSG_ROLE_ASIDE && trend(s, c) >= 0)
        return "It is named as a time or a cost, and does not fall.";
    return NULL;
}

/* ---- Columns that follow from another ---- */

/* The factor by which the error, or the change of a value, falls on the way to this row. */
static double fall(const sieve *s, const column *source, size_t row)
{
    const double *y = source->value;
    size_t above = s->above[row];
    return s->columns->choice->values ? (y[above] - y[s->above[above]]) / (y[row] - y[above])
                                      : y[above] / y[row];
}

enum { FORMS = 8 };

/* People print the order against h or against the cells of a whole grid, the order for a halving
 * of h, or the factor itself. */
static double printed_order(double factor, double step, size_t form)
{
    double order = log(factor) / step;
    const double forms[FORMS] = {order,     2 * order,    3 * order, order / 2,
                                 order / 3, log2(factor), factor,    1 / factor};
    return fabs(forms[form]);
}

/* Most rows must agree, as those at round-off need not. An order stands on the finer of its two
 * rows, or on the coarser. */
static bool holds_form(const sieve *s, const column *c, const column *source, size_t form)
{
    const double rounding = 0.05; /* of an order near 1 that is printed with one decimal */
    size_t steps = 0, on_finer = 0, on_coarser = 0;
    for (size_t row = 0; row < s->rows; row++) {
        double order = printed_order(fall(s, source, row), refinement(s, row), form);
        if (refinement(s, row) == 0 || !isnormal(order))
            continue;
        steps++;
        on_finer += fabs(fabs(c->value[row]) - order) <= rounding * order;
        on_coarser += fabs(fabs(c->value[s->above[row]]) - order) <= rounding * order;
    }
    return 2 * on_finer > steps || 2 * on_coarser > steps;
}

/* n rows give n - 1 orders. A column with no gap might be an error that stalls near one of the
 * forms, so it must be named as an order and hold the order itself. */
static bool holds_orders(const sieve *s, size_t k, size_t source)
{
    const column *c = &s->all[k];
    bool named = s->columns->role[k] == HSG_ROLE_RATE &&
                 !hsg_span_has_word(hsg_columns_header(s->columns, k), "err*");
    size_t forms = c->positives < s->all[source].positives ? FORMS : named ? 1 : 0;
    for (size_t form = 0; form < forms; form++)
        if (holds_form(s, c, &s->all[source], form))
            return true;
    return false;
}

static bool holds_logarithms(const sieve *s, size_t k, size_t source)
{
    const double rounding = 0.02; /* two decimals, and three digits of the source */
    const double bases[] = {2, M_E, 10}, *y = s->all[source].value;
    for (size_t b = 0; b < 3 && !s->all[source].constant; b++) {
        size_t row = 0;
        while (row < s->rows &&
               fabs(fabs(s->all[k].value[row]) - fabs(log(y[row]) / log(bases[b]))) <= rounding)
            row++;
        if (row == s->rows && fabs(log(y[0] / y[row - 1])) > 10 * rounding)
            return true;
    }
    return false;
}

/* With a fixed number of seeds, the spread is a fixed share of the error. Ten seeds give it to
 * 24 %, so two rows differ by a factor of 3 only at three standard deviations. */
static bool holds_spread(const sieve *s, size_t k, size_t source)
{
    const double *spread = s->all[k].value, *error = s->all[source].value;
    if (!hsg_names_spread(hsg_columns_header(s->columns, k),
                          hsg_columns_header(s->columns, source)))
        return false;
    for (size_t row = 0; row < s->rows; row++) {
        double share = spread[row] / error[row];
        if (!(share <= 1 && fabs(log(share * error[0] / spread[0])) <= log(3)))
            return false;
    }
    return true;
}

/* Two results differ by no more than the sum of their errors, absolute or relative; twice that
 * leaves room for rounding. */
static bool holds_results(const sieve *s, size_t k, size_t source)
{
    const double *y = s->all[k].value, *error = s->all[source].value;
    if (s->columns->choice->values || !hsg_names_result(hsg_columns_header(s->columns, k)) ||
        s->columns->role[source] != HSG_ROLE_ERROR)
        return false;
    for (size_t row = 0; row < s->rows; row++) {
        size_t above = s->above[row];
        if (!(fabs(y[row] - y[above]) <= 2 * (error[row] + error[above]) * fmax(fabs(y[row]), 1)))
            return false;
    }
    return true;
}

/* What column k holds of the source, or NULL. The source is still open, so that it or its own
 * source is judged in turn; only a logarithm may be that of a resolution too. */
static const char *relation(const sieve *s, size_t k, size_t source)
{
    bool open = s->all[source].open;
    if ((open || source == s->columns->x || hsg_role_is_resolution(s->columns->role[source])) &&
        holds_logarithms(s, k, source))
        return "logarithms";
    return !open                         ? NULL
           : holds_orders(s, k, source)  ? "local orders or ratios"
           : holds_spread(s, k, source)  ? "spread"
           : holds_results(s, k, source) ? "results behind the errors"
                                         : NULL;
}

/* ---- The verdict on each column ---- */

static void leave_out(const sieve *s, size_t k, const char *reason)
{
    s->all[k].open = s->columns->judged[k] = false;
    hsg_reading_leave_out(s->columns->reading, hsg_columns_name(s->columns->table, k).text,
                          HSG_VERDICT_SKIPPED, reason);
}

static void leave_out_if_derived(const sieve *s, size_t k)
{
    size_t count = s->columns->table->column_count;
    for (size_t back = 1; back < count && s->all[k].open; back++) {
        size_t source = (k + count - back) % count; /* the nearest to the left comes first */
        const char *held = relation(s, k, source);
        char reason[160];
        if (held) {
            HSG_WRITE(reason, "It matches the %s of '%s'.", held,
                      hsg_columns_name(s->columns->table, source).text);
            leave_out(s, k, reason);
        }
    }
}

/* Of the open columns, those named as errors are judged, or all if none is. One that would only be
 * judged on a guess must look like an error. The rest stand in the way of a pass. */
static void judge_open(const sieve *s)
{
    hsg_columns *columns = s->columns;
    size_t count = columns->table->column_count;
    bool guess = !columns->nameless;
    for (size_t k = 0; k < count; k++)
        guess &= !s->all[k].open || !hsg_names_error(hsg_columns_header(columns, k));
    for (size_t k = 0; k < count; k++) {
        if (!s->all[k].open || columns->judged[k])
            continue;
        hsg_column_name name = hsg_columns_name(columns->table, k);
        columns->judged[k] = s->all[k].positives == s->rows &&
                             (guess || hsg_names_error(hsg_columns_header(columns, k)));
        char doubt[256];
        HSG_WRITE(doubt,
                  "'%s' may be an error, as neither its name nor its values show what else it is. "
                  "--y picks the column to judge.",
                  name.text);
        if (!columns->judged[k])
            hsg_reading_leave_out(columns->reading, name.text, HSG_VERDICT_INCONCLUSIVE, doubt);
    }
    if (guess && !columns->choice->values)
        hsg_reading_say(
            columns->reading,
            "No column is named as an error, so the errors are a guess; --y picks one.");
}

static void sift(const sieve *s)
{
    hsg_columns *columns = s->columns;
    size_t count = columns->table->column_count;
    for (size_t k = 0; k < count; k++) {
        if (k == columns->x || s->columns->by_column[k])
            continue;
        const char *reason = !columns->choice->y  ? plain_reason(s, k)
                             : columns->judged[k] ? NULL
                                                  : "--y picks another column.";
        s->all[k].open = true;
        if (reason)
            leave_out(s, k, reason);
    }
    if (columns->choice->y)
        return;
    for (size_t k = count; k-- > 0;)
        leave_out_if_derived(s, k);
    judge_open(s);
}

static void read_columns(const sieve *s, double *room, size_t *last_of_group)
{
    const hsg_table *table = s->columns->table;
    hsg_cells cells;
    for (size_t k = 0; k < table->column_count; k++) {
        s->all[k] = (column){.integers = true, .whole = true, .constant = true};
        s->all[k].value = room + k * s->rows;
    }
    for (size_t row = 0, seen = 0; row < s->rows; row++) {
        size_t group = s->columns->group_of[row];
        s->above[row] = group < seen ? last_of_group[group] : row;
        last_of_group[group] = row;
        seen += group == seen;
        hsg_table_cells(table, row, &cells);
        for (size_t k = 0; k < table->column_count; k++)
            read_cell(&s->all[k], row,
                      k < cells.count && cells.cell[k].start ? cells.cell[k] : hsg_span_of(""));
    }
}

hsg_status hsg_columns_sift(hsg_columns *columns)
{
    size_t rows = columns->table->row_count, count = columns->table->column_count;
    sieve s = {columns, rows, calloc(rows, sizeof *s.above), calloc(count, sizeof *s.all)};
    double *room = calloc(rows * count, sizeof *room);
    size_t *last_of_group = calloc(columns->group_count, sizeof *last_of_group);
    bool allocated = s.above && s.all && room && last_of_group;
    if (allocated) {
        read_columns(&s, room, last_of_group);
        sift(&s);
    }
    free(s.above);
    free(s.all);
    free(room);
    free(last_of_group);
    return allocated ? HSG_OK : hsg_text_no_memory(columns->table->name, columns->error);
}
