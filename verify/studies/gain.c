#include "verify/studies/gain.h"

/* A lattice of probes on the finest level should not pass 2^18 points. */
int hsg_limit_first_level(hsg_trial *trial, int finest)
{
    const int dimension = trial->variant.dimension, most = dimension < 3 ? 8 : 6;
    const int declared = trial->habits->finest < most ? trial->habits->finest : most;
    const int first = hsg_trial_level(trial, (declared ? declared : finest) - 2);
    if (hsg_trial_level(trial, first + 2) == first + 2)
        return first;
    hsg_trial_skip(trial, "all", "a limit needs three levels");
    return 0;
}

/* If a filter leaves under e^-3 of the wave on the coarsest level, only the other two are used. */
hsg_limit hsg_limit_of(const double *gain)
{
    const double sign = gain[2] < 0 ? -1 : 1;
    const double coarse = log(sign * gain[0]), middle = log(sign * gain[1]),
                 fine = log(sign * gain[2]);
    const double from_two = (4 * fine - middle) / 3,
                 from_three = (64 * fine - 20 * middle + coarse) / 45;
    if (!(coarse - fine > -3))
        return (hsg_limit){sign * exp(from_two), fabs(from_two - fine) / 4};
    return (hsg_limit){sign * exp(from_three), fabs(from_three - from_two)};
}

/* The uncertainty comes from the solver, so it never widens the limits. It only tells a wrong value
 * from one that the levels leave open. */
hsg_check *hsg_limit_judge(hsg_trial *trial, const char *name, hsg_limit limit, double tolerance,
                           const char *reason)
{
    hsg_check *check = hsg_trial_check(trial, name, limit.value, hsg_near(1, tolerance, reason));
    const double excess = fabs(limit.value - 1) - tolerance;
    if (excess > 0 ? excess <= limit.uncertainty : limit.uncertainty > 0.05) {
        check->verdict = HSG_VERDICT_INCONCLUSIVE;
        HSG_WRITE(check->diagnosis, "The amplitude has not settled on these grids. A program that "
                                    "smooths heavily needs finer ones, from --levels; one on "
                                    "sparse grids needs --logarithms.");
    }
    return check;
}
