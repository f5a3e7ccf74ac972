/* Three values give an order, as two errors do. So the rule for errors judges values too, through
 * errors that are made to have the same local orders. */
#include "verify/tables/rating.h"

#include <math.h>

enum { MOST_ROWS = 64 };

/* Values may stop changing once they change by less than this share: the ten decades that round-off
 * needs in errors. */
static const double last_digits = 1e-10;

/* Such errors for the rows before `end`, back to where the values last turned round. The
 * coarsest of those values has none. Returns how many there are; they end with the array. */
static size_t equivalent_errors(hsg_order_row errors[static MOST_ROWS], const hsg_order_row *values,
                                size_t end)
{
    size_t count = 1;
    errors[MOST_ROWS - 1] = values[end - 1];
    errors[MOST_ROWS - 1].error = 1;
    for (; count < MOST_ROWS; count++, end--) {
        hsg_richardson three = hsg_richardson_estimate(values, end);
        hsg_order_row *finer = &errors[MOST_ROWS - count], *row = finer - 1;
        if (three.trend != HSG_CONVERGING && three.trend != HSG_DIVERGING)
            break;
        *row = values[end - 2];
        row->error = finer->error * pow(row->h / finer->h, three.order);
        if (!isnormal(row->error))
            break;
    }
    return count;
}

static void describe(hsg_rating *rating, const hsg_series *series)
{
    const hsg_richardson *found = &rating->richardson;
    hsg_check *check = &rating->check;
    const hsg_order_row *last = series->rows + rating->fit.end;
    if (found->trend == HSG_CONVERGING)
        HSG_WRITE(check->note, "Extrapolated value %.8g; grid convergence index (GCI) %.3g %%.",
                  found->limit, 100 * found->index);
    else if (found->trend == HSG_OSCILLATING)
        HSG_WRITE(
            check->note,
            "The values oscillate%s, last between %.8g and %.8g, so they cannot be extrapolated.",
            found->order > 0 ? "" : " and diverge", last[-2].error, last[-1].error);
    else if (found->trend == HSG_DIVERGING)
        HSG_WRITE(check->note, "The values diverge: their changes do not shrink with refinement.");
    else if (series->count < 3)
        HSG_WRITE(check->note, "It takes three values to show an order.");
    else
        HSG_WRITE(check->note,
                  "Two of the finest values are equal, so they show no order: print more digits.");
    if (rating->fit.first > 0)
        HSG_APPEND(check->note, " Left out as too coarse: %s and coarser.",
                   series->rows[rating->fit.first - 1].name);
    if (rating->fit.end < series->count)
        HSG_APPEND(check->note, " Left out, as they no longer change: %s and finer.", last->name);
}

hsg_rating hsg_rate_values(const hsg_series *series, hsg_order_target target)
{
    hsg_rating rating = {.round_off = fmax(target.round_off, 0)};
    hsg_check *check = &rating.check;
    const hsg_order_row *values = series->rows;
    size_t end = series->count;
    while (end > 3 && fabs(values[end - 1].error - values[end - 2].error) <= rating.round_off)
        end--;
    bool stops_early = isnan(target.round_off) && end < series->count &&
                       fabs(values[end - 1].error - values[end - 2].error) >
                           last_digits * fabs(values[end - 1].error);
    hsg_order_row errors[MOST_ROWS];
    size_t count = equivalent_errors(errors, values, end);
    target.round_off = 0;
    hsg_order_fit fit = hsg_order_judge(errors + MOST_ROWS - count, count, &target, check);
    if (series->bad_line > 0) {
        check->verdict = HSG_VERDICT_FAIL;
        check->measured = NAN;
        check->note[0] = '\0';
        HSG_WRITE(check->diagnosis, "A value is not finite. See line %zu.", series->bad_line);
        rating.fit = (hsg_order_fit){0, series->count, NAN, NAN, NAN};
        return rating;
    }
    hsg_richardson found = rating.richardson = hsg_richardson_estimate(values, end);
    size_t used = count - fit.first + 1 < 3 ? 3 : count - fit.first + 1;
    rating.fit = (hsg_order_fit){used < end ? end - used : 0, end, found.order, fit.low, fit.high};
    check->measured = found.order;
    describe(&rating, series);
    bool within = hsg_verdict_within(found.order, check->low, check->high) == HSG_VERDICT_PASS;
    if (found.trend != HSG_CONVERGING) {
        check->verdict = found.trend == HSG_DIVERGING || found.order <= 0
                             ? HSG_VERDICT_FAIL
                             : HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check->diagnosis, "%s", check->note);
    } else if (count < 3) {
        HSG_WRITE(check->diagnosis,
                  "Three values give the order %.2f, but it takes a fourth that moves the same way "
                  "to show that the order has settled.",
                  found.order);
    } else if (check->verdict == HSG_VERDICT_PASS && !within) {
        check->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check->diagnosis, "The order is %.2f and on its way to %.2f: refine further.",
                  found.order, fit.order);
    } else if (check->verdict == HSG_VERDICT_PASS && stops_early) {
        check->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check->diagnosis,
                  "The value stops changing at %s, too early for round-off. If it only lacks "
                  "digits, give --round-off 0.",
                  values[end].name);
    }
    return rating;
}
