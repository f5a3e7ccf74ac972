/* What part of a long wave comes back as the cells shrink to nothing. */
#ifndef HSG_LIMIT_H
#define HSG_LIMIT_H

#include "verify/trial/setup.h"

enum { HSG_LIMIT_LEVELS = 3 };

/* The first of the levels that end at `finest`, or at the declared one. It is 0, after a skipped
 * check, if the subject takes too few. */
int hsg_limit_first_level(hsg_trial *trial, int finest);

typedef struct {
    double value;
    double doubt; /* what the coarsest level changed; more than what finer ones would */
} hsg_limit;

/* Stencils are real, so the modulus of a gain is even in h for any scheme, even of first order.
 * Richardson's rule removes h^2 and h^4 from its logarithm, which makes it exact for a Gaussian. */
hsg_limit hsg_limit_of(const double *gain);

/* Check that the limit is 1, to within `room`. */
hsg_check *hsg_limit_judge(hsg_trial *trial, const char *name, hsg_limit limit, double room,
                           const char *reason);

/* Of two limits, the one that is further from 1. */
hsg_limit hsg_limit_worse(hsg_limit a, hsg_limit b);

#endif
