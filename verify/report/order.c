/* The verdict on an order. settle.c chooses the rows and measures, without seeing the target. */
#include "verify/report/order.h"

#include "verify/report/verdict.h"

#include <math.h>

static const double tolerance = 0.15;
static const double clearly_off = 0.5;

static void name_rows(hsg_check *check, const char *lead, const hsg_order_row *rows, size_t first,
                      size_t end)
{
    if (first == end)
        return;
    HSG_APPEND(check->note, "%s%s: %s", check->note[0] ? " " : "", lead, rows[first].name);
    if (end - first > 4)
        HSG_APPEND(check->note, " to %s", rows[end - 1].name);
    else
        for (size_t i = first + 1; i < end; i++)
            HSG_APPEND(check->note, ", %s", rows[i].name);
    HSG_APPEND(check->note, ".");
}

static bool rows_are_sound(const hsg_order_row *rows, size_t count, hsg_check *check)
{
    for (size_t i = 0; i < count; i++) {
        const hsg_order_row *row = &rows[i];
        if (!isfinite(row->error) || row->error < 0)
            HSG_WRITE(check->diagnosis, "The error at %s is %s (%g).", row->name,
                      isfinite(row->error) ? "negative" : "not finite", row->error);
        else if (!isfinite(row->spread) || row->spread < 0)
            HSG_WRITE(check->diagnosis, "The spread at %s is %g.", row->name, row->spread);
        else if (!isfinite(row->h) || row->h <= 0 || (i > 0 && log(row->h) >= log(rows[i - 1].h)))
            HSG_WRITE(check->diagnosis, "%s is no refinement of the row before it.", row->name);
        else
            continue;
        return false;
    }
    return true;
}

static void describe_local_orders(const hsg_settling *s, hsg_check *check)
{
    HSG_APPEND(check->diagnosis, " The last local orders are");
    for (size_t k = s->local_count; k-- > 0;)
        HSG_APPEND(check->diagnosis, " %.2f%s", s->local[k].order, k > 0 ? "," : ".");
}

static hsg_verdict judge_settled(const hsg_settling *s, hsg_check *check)
{
    const hsg_order_fit *fit = &s->fit;
    if (check->low <= fit->low && fit->high <= check->high && isfinite(fit->order))
        return HSG_VERDICT_PASS;
    bool outside = fit->high < check->low || fit->low > check->high;
    /* Three rows cannot tell a trend from noise, so their plain slope must be off as well. */
    double plain = s->local_count == 2 ? (s->local[0].order + s->local[1].order) / 2 : fit->order;
    bool out_of_reach = fmax(fit->high, fmax(s->reach, plain)) < check->low ||
                        fmin(fit->low, fmin(s->reach, plain)) > check->high;
    if (out_of_reach && fabs(fit->order) < tolerance)
        HSG_APPEND(check->diagnosis, "The error does not fall on the finest rows.");
    else if (out_of_reach)
        HSG_APPEND(check->diagnosis, "The order settles at %.2f, not %s%g.", fit->order,
                   isinf(check->high) ? "at least " : "", check->expected);
    else if (outside)
        HSG_APPEND(check->diagnosis, "The order is %.2f but may yet reach %g: refine further.",
                   fit->order, check->expected);
    else
        HSG_APPEND(
            check->diagnosis,
            "The interval, %.2f to %.2f, reaches beyond the tolerance: add finer rows or seeds.",
            fit->low, fit->high);
    describe_local_orders(s, check);
    return out_of_reach ? HSG_VERDICT_FAIL : HSG_VERDICT_INCONCLUSIVE;
}

/* Faster than any power, as a spectral method converges: no order, but every lower bound holds. */
static bool rises_above_bound(const hsg_settling *s, const hsg_check *check)
{
    const hsg_local_order *local = s->local;
    bool above = isinf(check->high) && s->local_count == 3;
    for (size_t k = 0; above && k < 3; k++)
        above = local[k].order - local[k].chance >= check->expected;
    return above && local[0].order > local[1].order && local[1].order > local[2].order;
}

/* A curve fails unsettled only if it is clearly off, and four more steps like its last would not
 * bring it back. One that has just jumped across the target may yet return. */
static hsg_verdict judge_unsettled(const hsg_settling *s, hsg_check *check)
{
    if (rises_above_bound(s, check)) {
        HSG_APPEND(check->note, " The local orders exceed the bound and are still rising.");
        return HSG_VERDICT_PASS;
    }
    double side = s->local[0].order < check->expected ? -1 : 1;
    double off = side * (s->local[0].order - check->expected);
    double off_before = side * (s->local[1].order - check->expected);
    bool fails = (side < 0 || isfinite(check->high)) && off - s->local[0].chance >= clearly_off &&
                 off_before > -clearly_off && off - 4 * fmax(off_before - off, 0) > tolerance;
    if (fails)
        HSG_APPEND(check->diagnosis, "The order is far from %g and does not approach it.",
                   check->expected);
    else
        HSG_APPEND(check->diagnosis, "The order has not settled: refine further.");
    describe_local_orders(s, check);
    return fails ? HSG_VERDICT_FAIL : HSG_VERDICT_INCONCLUSIVE;
}

static hsg_order_fit judge_curve(const hsg_order_row *rows, size_t first, size_t end,
                                 hsg_check *check)
{
    hsg_settling s = hsg_settle(rows + first, end - first);
    s.fit.first += first;
    s.fit.end += first;
    HSG_APPEND(check->note, "%s %s to %s",
               s.shape == HSG_UNSETTLED ? "Not settled on" : "Settled on", rows[s.fit.first].name,
               rows[end - 1].name);
    if (s.shape == HSG_CLOSING)
        HSG_APPEND(check->note, ", as the limit of the local orders %.2f, %.2f", s.local[1].order,
                   s.local[0].order);
    HSG_APPEND(check->note, "; interval %.3f to %.3f.", s.fit.low, s.fit.high);
    check->verdict =
        s.shape == HSG_UNSETTLED ? judge_unsettled(&s, check) : judge_settled(&s, check);
    return s.fit;
}

static hsg_order_fit judge_too_few(const hsg_order_row *rows, size_t first, size_t end,
                                   size_t count, hsg_check *check)
{
    hsg_order_fit fit = {first, end, NAN, NAN, NAN};
    if (end - first == 2)
        fit.order = hsg_order_between(&rows[first], &rows[first + 1]);
    check->verdict = HSG_VERDICT_INCONCLUSIVE;
    HSG_APPEND(check->diagnosis,
               "%zu row%s%s cannot show that an order has settled: it takes three.", end - first,
               end - first == 1 ? "" : "s", end - first < count ? " above round-off" : "");
    return fit;
}

static hsg_order_fit judge_rows(const hsg_order_row *rows, size_t count,
                                const hsg_order_target *target, hsg_check *check)
{
    check->verdict = HSG_VERDICT_FAIL;
    check->measured = NAN;
    check->expected = target->order;
    check->low = target->order - tolerance;
    check->high = target->at_least ? INFINITY : target->order + tolerance;
    check->drift = 0;
    check->note[0] = check->diagnosis[0] = '\0';
    HSG_WRITE(check->tolerance,
              "The whole interval within %g: room for a logarithm or the next term of the error, "
              "yet under a third of the gap between orders that differ by 1/2.",
              tolerance);
    if (!rows_are_sound(rows, count, check))
        return (hsg_order_fit){0, count, NAN, NAN, NAN};

    double round_off = fmax(target->round_off, 0);
    size_t end = count;
    while (end > 0 && rows[end - 1].error <= round_off)
        end--;
    size_t first = end;
    while (first > 0 && rows[first - 1].error > round_off)
        first--;
    hsg_order_fit fit = end - first < 3 ? judge_too_few(rows, first, end, count, check)
                                        : judge_curve(rows, first, end, check);
    name_rows(check, "Left out, as the error rises from round-off after them", rows, 0, first);
    name_rows(check, "Left out as too coarse", rows, first, fit.first);
    name_rows(check, "Left out at round-off", rows, end, count);
    check->measured = fit.order;
    return fit;
}

static hsg_order_fit judge_divided(const hsg_order_row *rows, size_t count, const double *logarithm,
                                   const hsg_order_target *target, hsg_check *check)
{
    hsg_order_row divided[HSG_MAX_LEVEL];
    for (size_t i = 0; logarithm && i < count; i++) {
        divided[i] = rows[i];
        divided[i].error /= fmax(logarithm[i], 1);
    }
    return judge_rows(logarithm ? divided : rows, count, target, check);
}

/* The interval of such a curve reaches below the bound, although every local order meets it. */
static bool comes_from_above(const hsg_order_row *rows, size_t count, const hsg_check *check)
{
    if (count < 3)
        return false;
    const double before = hsg_order_between(&rows[count - 3], &rows[count - 2]);
    const double last = hsg_order_between(&rows[count - 2], &rows[count - 1]);
    return check->measured >= check->low && last >= check->expected && before >= last &&
           before - last <= 0.35;
}

/* Too few rows are no fault of a solver whose error has fallen to round-off fast enough. Nor are
 * they where an exact order is expected: `agreement` holds that solver to the reference. */
static void judge_inconclusive(const hsg_order_row *rows, size_t count,
                               const hsg_order_target *target, hsg_check *check)
{
    const bool at_round_off = count > 0 && rows[count - 1].error <= target->round_off;
    if (target->restricted &&
        (!target->at_least || (at_round_off && !(check->measured < check->low)))) {
        check->verdict = HSG_VERDICT_SKIPPED;
        check->diagnosis[0] = '\0';
        HSG_WRITE(check->note,
                  "the declared levels and round-off leave too few rows to settle an order");
    } else if (target->from_above && !at_round_off && comes_from_above(rows, count, check)) {
        check->verdict = HSG_VERDICT_PASS;
        check->diagnosis[0] = '\0';
        HSG_APPEND(check->note, " The local orders meet the bound, and close in on it from above.");
    }
}

static void try_undeclared_logarithm(const hsg_order_row *rows, size_t count,
                                     const hsg_order_target *target, hsg_check *check)
{
    hsg_check divided = {0};
    judge_divided(rows, count, target->undeclared_logarithm, target, &divided);
    if (divided.verdict != HSG_VERDICT_PASS || fabs(divided.measured - target->order) > 0.25)
        return;
    check->verdict = HSG_VERDICT_FAIL;
    HSG_APPEND(check->diagnosis,
               " Divided by |log h|, the error has the order %.2f, as on sparse grids. If the "
               "program has those, declare --logarithms 1.",
               divided.measured);
}

hsg_order_fit hsg_order_judge(const hsg_order_row *rows, size_t count,
                              const hsg_order_target *target, hsg_check *check)
{
    const hsg_order_fit fit = judge_divided(rows, count, target->logarithm, target, check);
    if (check->verdict == HSG_VERDICT_INCONCLUSIVE)
        judge_inconclusive(rows, count, target, check);
    if (target->undeclared_logarithm && hsg_verdict_is_trouble(check->verdict))
        try_undeclared_logarithm(rows, count, target, check);
    return fit;
}
