/* The gain of a Fourier mode: the amplitude that a solver returns, over the one it should. */
#ifndef HSG_GAIN_H
#define HSG_GAIN_H

#include "verify/measure/modes.h"
#include "verify/trial/setup.h"

enum { HSG_LIMIT_LEVELS = 3 };

/* The gain's limit for h -> 0 is extrapolated from HSG_LIMIT_LEVELS levels. This is the first of
 * those that end at `finest`, or at the declared level. It is 0, after a skipped check, if the
 * subject takes too few. */
int hsg_limit_first_level(hsg_trial *trial, int finest);

typedef struct {
    double value;
    double uncertainty; /* the change that the last term of the extrapolation makes */
} hsg_limit;

/* The limit of the gains on those levels. Stencils are real, so the modulus of a gain is even in h
 * for any scheme, even of first order. Richardson's rule removes h^2 and h^4 from its logarithm,
 * which makes it exact for a Gaussian filter. */
hsg_limit hsg_limit_of(const double *gain);

/* Check that the limit is 1, to within the tolerance. */
hsg_check *hsg_limit_judge(hsg_trial *trial, const char *name, hsg_limit limit, double tolerance,
                           const char *reason);

/* |gain|, negative if the wave is turned by more than a right angle. */
static inline double hsg_signed_modulus(double complex gain)
{
    return copysign(cabs(gain), creal(gain));
}

#endif
