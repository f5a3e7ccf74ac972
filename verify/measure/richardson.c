#include "verify/measure/convergence.h"

#include <math.h>

static const double least_order = 0.1; /* below it the limit is ten changes away, and a guess */
static const double safety = 1.25;     /* Roache's factor for a study of three grids */

/* (h_0^p - s h_1^p) / (h_1^p - s h_2^p), which grows with p. s = -1 for an alternating C. */
static double change_ratio(const hsg_order_row *last, double p, bool alternates)
{
    double coarse = p * log(last[0].h / last[1].h), fine = p * log(last[1].h / last[2].h);
    return alternates ? (exp(coarse) + 1) / (1 + exp(-fine)) : expm1(coarse) / -expm1(-fine);
}

hsg_richardson hsg_richardson_estimate(const hsg_order_row *rows, size_t count)
{
    hsg_richardson estimate = {HSG_NO_TREND, NAN, NAN, NAN};
    if (count < 3)
        return estimate;
    const hsg_order_row *last = rows + count - 3;
    double change = last[2].error - last[1].error, ratio = (last[1].error - last[0].error) / change;
    if (!isnormal(ratio))
        return estimate;
    double low = -100, high = 101; /* no midpoint is 0, where the ratio is 0 / 0 */
    for (int halving = 0; halving < 60; halving++) {
        double middle = (low + high) / 2;
        if (change_ratio(last, middle, ratio < 0) < fabs(ratio))
            low = middle;
        else
            high = middle;
    }
    estimate.order = low;
    estimate.trend = ratio < 0           ? HSG_OSCILLATING
                     : low < least_order ? HSG_DIVERGING
                                         : HSG_CONVERGING;
    if (estimate.trend == HSG_CONVERGING) {
        double remaining = change / expm1(low * log(last[1].h / last[2].h));
        estimate.limit = last[2].error + remaining;
        estimate.index = safety * fabs(remaining / last[2].error);
    }
    return estimate;
}
