/* Each compiler has its own flags for fast mathematics, so we test the effect. The values are
 * volatile, as unknown to the compiler as a solver's answers are. */
#include "io/machine.h"

#include <math.h>
#include <stdlib.h>

static bool sees(const char *text, bool is_nan)
{
    const volatile double hidden = strtod(text, NULL);
    const double x = hidden;
    return !isfinite(x) && !isnan(x) == !is_nan && !isinf(x) == is_nan && !(x <= 1) &&
           (x > 1) != is_nan;
}

static bool keeps_order(void)
{
    const volatile double hidden_small = 1, hidden_large = 0x1p200;
    const double small = hidden_small, large = hidden_large;
    return (small + large) - large == 0;
}

hsg_status hsg_arithmetic_validate(hsg_error *error)
{
    const char *fault = !sees("nan", true)    ? "cannot see NaN"
                        : !sees("inf", false) ? "cannot see infinity"
                        : !keeps_order()      ? "reorders sums"
                                              : NULL;
    if (!fault)
        return HSG_OK;
    return HSG_FAIL(error, HSG_INVALID,
                    "this build %s, so its verdicts cannot be trusted: run make clean, and build "
                    "without -ffast-math or your compiler's flag to that effect",
                    fault);
}
