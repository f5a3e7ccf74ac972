/* Figures from an independent implementation, which has an orthonormal multilevel basis and solves
 * by conjugate gradients. All are for boxes with equal sides. */
#ifndef HSG_INDEPENDENT_H
#define HSG_INDEPENDENT_H

#include "hsgpic.h"

typedef enum {
    HSG_MANUFACTURED_BIAS, /* relative L2 errors at t = 0.5 */
    HSG_RING_BIAS,         /* the same for the diocotron ring at t = 0 */
    HSG_WEIGHTED_NOISE,    /* N * relative variance: uniform positions, manufactured weights */
    HSG_FIELD_NOISE        /* N * variance: uniform particles on the unit box */
} hsg_known_kind;

typedef struct {
    hsg_known_kind kind;
    hsg_method method;
    int dimension;
    int degree;
    int level;
    double density; /* 0 where there is no figure */
    double field;
} hsg_known;

extern const hsg_known hsg_known_values[];
extern const size_t hsg_known_count;

/* NULL where there is none. */
const hsg_known *hsg_known_find(hsg_known_kind kind, const hsg_scheme *scheme);

#endif
