/* A few particles at fixed, irregular places with weights of both signs, and some probes. A
 * linear identity that holds for these holds by design and not by luck. */
#ifndef HSG_HANDFUL_H
#define HSG_HANDFUL_H

#include "verify/measure/points.h"

enum { HSG_HANDFUL = 23 };

/* The first two members point into the storage, so do not copy it. */
typedef struct {
    hsg_particles particles;
    hsg_probes probes;
    double storage[2 * (HSG_MAX_DIMENSION + 1)][HSG_HANDFUL];
} hsg_handful;

void hsg_handful_fill(hsg_handful *handful, const hsg_box *box);

/* Keep one particle, at x, with the weight that makes the mean density 1. */
void hsg_handful_single(hsg_handful *handful, const hsg_box *box, const double *x);

#endif
