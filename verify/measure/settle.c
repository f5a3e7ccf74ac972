/* With e = C h^p (1 + a h^k + ...), the local order differs from p by a multiple of h^k. The last
 * three local orders tell whether that term is gone, dying out, or neither. */
#include "verify/measure/convergence.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>
#include <math.h>

/* Changes of the local order, for one halving of h. */
static const double agreement = 0.05;   /* a third of the tolerance counts as none */
static const double widest_step = 0.35; /* beyond it, extrapolation would exceed the tolerance */

/* Rows closer in h than this magnify the rounding of the errors: local orders step over them. */
static const double least_ratio = 1.4;

static const double interval_tail = 0.025; /* a 95 % interval */
static const double chance_tail = 1e-5;    /* a suite compares hundreds of local orders */

double hsg_order_between(const hsg_order_row *coarse, const hsg_order_row *fine)
{
    return (log(coarse->error) - log(fine->error)) / (log(coarse->h) - log(fine->h));
}

static double seed_freedom(const hsg_order_row *row)
{
    return row->samples > 1 ? (double)(row->samples - 1) : 1;
}

/* Student's quantile. One that explodes for want of seeds would let any two orders agree. */
static double quantile(double tail, double freedom)
{
    return fmin(gsl_cdf_tdist_Qinv(tail, fmin(fmax(freedom, 1), 1000)), 12.71);
}

static hsg_local_order local_order(const hsg_order_row *coarse, const hsg_order_row *fine)
{
    hsg_local_order local = {.order = hsg_order_between(coarse, fine),
                             .middle = (log(coarse->h) + log(fine->h)) / 2};
    local.deviation = hypot(coarse->spread, fine->spread) / (log(coarse->h) - log(fine->h));
    if (local.deviation > 0)
        local.chance =
            local.deviation * quantile(chance_tail, seed_freedom(coarse) + seed_freedom(fine));
    return local;
}

/* The next row that is coarser by `ratio`, or `row` itself if there is none. */
static size_t coarser(const hsg_order_row *rows, size_t row, double ratio)
{
    for (size_t k = row; k-- > 0;)
        if (rows[k].h / rows[row].h >= ratio * (1 - 1e-9)) /* in any unit, 14 / 10 is 1.4 */
            return k;
    return row;
}

/* Least squares of ln e on ln h over rows [first, end). The slope is sum c_i ln e_i, so the seeds
 * give it the variance sum c_i^2 spread_i^2, with Welch's degrees of freedom. Without seeds, or
 * with `scattered` rows, the residuals give it. */
static hsg_order_fit fit_line(const hsg_order_row *rows, size_t first, size_t end, bool scattered)
{
    double n = (double)(end - first), x_mean = 0, y_mean = 0, xx = 0, xy = 0;
    for (size_t i = first; i < end; i++) {
        x_mean += log(rows[i].h) / n;
        y_mean += log(rows[i].error) / n;
    }
    for (size_t i = first; i < end; i++) {
        xx += gsl_pow_2(log(rows[i].h) - x_mean);
        xy += (log(rows[i].h) - x_mean) * (log(rows[i].error) - y_mean);
    }
    double slope = xy / xx, residual = 0, variance = 0, welch = 0, half = 0;
    for (size_t i = first; i < end; i++) {
        double x = log(rows[i].h) - x_mean, share = gsl_pow_2(x / xx * rows[i].spread);
        residual += gsl_pow_2(log(rows[i].error) - y_mean - slope * x);
        variance += share;
        welch += share * share / seed_freedom(&rows[i]);
    }
    if (welch > 0)
        half = quantile(interval_tail, variance * variance / welch) * sqrt(variance);
    /* One residual, of three rows, is curvature rather than scatter. */
    if (n > 3 && (scattered || welch == 0))
        half = fmax(half, quantile(interval_tail, n - 2) * sqrt(residual / (n - 2) / xx));
    return (hsg_order_fit){first, end, slope, slope - half, slope + half};
}

static void include(hsg_order_fit *fit, double order)
{
    fit->low = fmin(fit->low, order);
    fit->high = fmax(fit->high, order);
}

/* The first row of the settled part: go coarser while the local order agrees with the part. */
static size_t extend(const hsg_order_row *rows, size_t first, size_t end, double ratio,
                     double slack)
{
    for (size_t next = 0; (next = coarser(rows, first, ratio)) != first; first = next) {
        hsg_local_order step = local_order(&rows[next], &rows[first]);
        hsg_local_order part = local_order(&rows[first], &rows[end - 1]);
        if (!(fabs(step.order - part.order) <= slack + step.chance + part.chance))
            return first;
    }
    return first;
}

/* How two neighbouring local orders differ. */
typedef struct {
    double change;
    double distance; /* in ln h */
    double drift;    /* the change that chance does not explain, for one halving of h */
} trend;

static trend trend_between(const hsg_local_order *coarse, const hsg_local_order *fine)
{
    trend t = {.change = fine->order - coarse->order, .distance = coarse->middle - fine->middle};
    double beyond_chance = fmax(fabs(t.change) - fine->chance - coarse->chance, 0);
    t.drift = copysign(beyond_chance, t.change) * M_LN2 / fmin(t.distance, M_LN2);
    return t;
}

/* What a term in h^k has yet to add to the local order, as a multiple of its last change. */
static double tail_factor(const trend *last, double k)
{
    return 1 / expm1(k * last->distance);
}

/* The k with which the changes die out, or 0 if they do not. Where the local orders cannot show
 * it, take the slowest that a Taylor series allows. */
static double decay_rate(const trend *last, const trend *before)
{
    if (!before)
        return 1;
    double shrink = fabs(before->change / before->distance) / fabs(last->change / last->distance);
    double k = log(shrink) / ((before->distance + last->distance) / 2);
    if (before->change * last->change < 0)
        return k >= 1 ? 1 : 0;
    return k >= 0.5 ? k : 0;
}

/* The interval also covers where the last two local orders are heading. */
static void settle_straight(hsg_settling *s, const trend *last)
{
    double factor = tail_factor(last, 1), remaining = factor * last->change;
    double chance = s->local[0].chance + factor * (s->local[0].chance + s->local[1].chance);
    double ahead = s->local[0].order + remaining;
    include(&s->fit, fmin(fmax(s->fit.order, ahead - chance), ahead + chance));
    s->reach = chance > 0 ? s->fit.order : ahead + remaining;
}

/* Richardson's extrapolation of the local order with k = 2, the usual next term. The interval
 * reaches to the limit that the observed k gives. A change that the one before does not confirm
 * may be noise, so the interval then also covers the last local order itself. */
static void settle_closing(hsg_settling *s, const trend *last, double k, bool confirmed)
{
    double seeds = fmax((s->fit.high - s->fit.low) / 2, 2 * s->local[0].deviation);
    double usual = tail_factor(last, 2), observed = tail_factor(last, k);
    s->fit.order = s->fit.low = s->fit.high = s->local[0].order + usual * last->change;
    include(&s->fit, s->local[0].order + observed * last->change);
    if (!confirmed)
        include(&s->fit, s->local[0].order);
    seeds *= 1 + 2 * fmax(usual, observed);
    s->fit.low -= seeds;
    s->fit.high += seeds;
    s->reach = s->local[0].order + 2 * observed * last->change;
}

static bool zigzags(const trend *last, const trend *before)
{
    return before && before->change * last->change < 0 &&
           fabs(last->change) <= 2 * fabs(before->change) &&
           fmax(fabs(last->change), fabs(before->change)) <= 2 * widest_step;
}

/* Three rows of a noisy floor can line up by luck. So after a setback, in which the error slowed
 * down or rose and then fell faster again, it takes a fourth row to settle. */
static bool follows_setback(const hsg_order_row *rows, size_t first, double ratio, double order)
{
    const double setback = 0.5;
    double slowest = INFINITY;
    for (size_t next = 0; (next = coarser(rows, first, ratio)) != first; first = next) {
        hsg_local_order step = local_order(&rows[next], &rows[first]);
        if (slowest < fmin(order, step.order - step.chance) - setback)
            return true;
        slowest = fmin(slowest, step.order + step.chance);
    }
    return false;
}

hsg_settling hsg_settle(const hsg_order_row *rows, size_t count)
{
    size_t second = coarser(rows, count - 1, least_ratio);
    double ratio = coarser(rows, second, least_ratio) != second ? least_ratio : 1;
    hsg_settling s = {.shape = HSG_UNSETTLED};
    size_t row[4] = {count - 1};
    for (size_t k = 0; k < 3 && (row[k + 1] = coarser(rows, row[k], ratio)) != row[k]; k++)
        s.local[s.local_count++] = local_order(&rows[row[k + 1]], &rows[row[k]]);

    trend last = trend_between(&s.local[1], &s.local[0]), earlier = {0};
    if (s.local_count == 3)
        earlier = trend_between(&s.local[2], &s.local[1]);
    const trend *before = s.local_count == 3 ? &earlier : NULL;
    double k = decay_rate(&last, before);
    s.fit = fit_line(rows, row[2], count, false);
    s.reach = s.fit.order;
    size_t first = extend(rows, row[2], count, ratio, agreement);
    bool trusted = !before || fabs(earlier.drift) <= widest_step ||
                   !follows_setback(rows, row[2], ratio, s.fit.order);
    if (trusted && fabs(last.drift) <= agreement) {
        s.shape = HSG_STRAIGHT;
        s.fit = fit_line(rows, first, count, false);
        settle_straight(&s, &last);
    } else if (trusted && k > 0 && fabs(last.drift) <= widest_step) {
        s.shape = HSG_CLOSING;
        settle_closing(&s, &last, k, last.change * earlier.change > 0);
    } else if (zigzags(&last, before)) {
        double scatter = fmax(fabs(last.change), fabs(earlier.change));
        s.shape = HSG_SCATTERED;
        s.fit = fit_line(rows, extend(rows, row[3], count, ratio, scatter), count, true);
        s.reach = s.fit.order;
    } else {
        s.fit.order = s.reach = s.local[0].order;
        include(&s.fit, s.local[0].order);
        include(&s.fit, s.local[1].order);
    }
    return s;
}
