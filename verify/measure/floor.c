#include "verify/measure/convergence.h"

#include <math.h>

/* A converging error is smaller than its solution, so a floor this many decades below the error
 * lies further still below the solution. Round-off in a long sum of doubles reaches 1e-12. */
static const double certain_decades = 12;
static const double erratic_decades = 10; /* a stall is smooth, round-off jumps about */
static const double least_decades = 6;    /* with an exact zero among its values */
static const double single_decades = 4;   /* single precision can look like this */

/* Where doubles round a solution of size 1. A stall would lie just there only by chance. */
static const double rounding_low = 1e-17, rounding_high = 1e-13;

/* A floor of 1/30 of an error moves a local order by 0.05, which counts as agreement;
 * and a few values may understate the floor threefold. */
static const double disturbed = 100;

/* The first row within a decade of the smallest error; 0 if any error is unusable. */
static size_t bottom_row(const hsg_order_row *rows, size_t count)
{
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(rows[i].error) || rows[i].error < 0)
            return 0;
        if (rows[i].error > 0)
            least = fmin(least, rows[i].error);
    }
    size_t row = 0;
    while (row < count && rows[row].error / 10 > least)
        row++;
    return row;
}

/* Where the steady fall begins. A coarse run that blew up must not make the floor look deep. */
static size_t top_row(const hsg_order_row *rows, size_t row, double order)
{
    for (; row > 0; row--) {
        double local = hsg_order_between(&rows[row - 1], &rows[row]);
        if (!(local > 0 && local <= 2 * order))
            break;
    }
    return row;
}

/* The order just above a row >= 2: the lesser of the last two, lest one sudden drop decide. */
static double order_above(const hsg_order_row *rows, size_t row)
{
    const double last = hsg_order_between(&rows[row - 2], &rows[row - 1]);
    return row > 2 ? fmin(last, hsg_order_between(&rows[row - 3], &rows[row - 2])) : last;
}

static bool is_at_rounding(double height)
{
    return height >= rounding_low && height <= rounding_high;
}

hsg_floor hsg_floor_find(const hsg_order_row *rows, size_t count)
{
    hsg_floor found = {HSG_NO_FLOOR, 0, 0, 0};
    size_t bottom = bottom_row(rows, count);
    if (bottom < 2)
        return found;
    double order = order_above(rows, bottom);
    size_t first = bottom;
    while (first < count && !(hsg_order_between(&rows[first - 1], &rows[first]) < 0.75 * order))
        first++;
    if (first == count)
        return found;

    bool rises = false, leaves_zero = false;
    for (size_t i = first; i < count; i++) {
        found.height = fmax(found.height, rows[i].error);
        rises |= rows[i].error > 1.1 * rows[i - 1].error;
        leaves_zero |= rows[i].error > 0 && rows[i - 1].error == 0;
    }
    found.reach = disturbed * found.height;
    found.decades = log10(rows[top_row(rows, bottom - 1, order)].error) - log10(found.height);
    bool at_rounding = is_at_rounding(found.height);
    double needed = leaves_zero || (rises && at_rounding) ? least_decades
                    : rises || at_rounding                ? erratic_decades
                                                          : certain_decades;
    bool levels_off = !rises && count - first > 1;
    if (found.decades >= needed)
        found.kind = HSG_ROUND_OFF;
    else if (found.decades >= (levels_off && !at_rounding ? erratic_decades : single_decades))
        found.kind = HSG_DOUBTFUL;
    else
        found.kind = HSG_STALL;
    return found;
}

/* The zero counts as a floor that jumps about, at the height where its error was due. */
size_t hsg_floor_early_zero(const hsg_order_row *rows, size_t count)
{
    size_t zero = 1;
    while (zero < count && !(rows[zero].error == 0 && rows[zero - 1].error > 0))
        zero++;
    if (zero < 2 || zero >= count)
        return zero < count ? zero : count;
    const hsg_order_row *last = &rows[zero - 1];
    double order = order_above(rows, zero);
    double height = last->error * pow(rows[zero].h / last->h, order);
    double decades = log10(rows[top_row(rows, zero - 1, order)].error) - log10(height);
    return decades >= (is_at_rounding(height) ? least_decades : erratic_decades) ? count : zero;
}
