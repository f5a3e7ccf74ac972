/* A spline of a scheme's space, to test with: irregular coefficients on each of its grids. */
#ifndef HSG_SPLINE_H
#define HSG_SPLINE_H

#include "hsgpic.h"

typedef struct {
    double value;
    double gradient[HSG_MAX_DIMENSION];
} hsg_spline_value;

/* Every basis function has a share in it, so an identity that it meets holds for all of them. */
hsg_spline_value hsg_test_spline(const hsg_scheme *scheme, const double *x);

#endif
