/* Figures from an independent implementation, which has an orthonormal multilevel basis and solves
 * by conjugate gradients. */
#ifndef HSG_INDEPENDENT_H
#define HSG_INDEPENDENT_H

#include "verify/exact/grounded.h"

/* All in periodic boxes with equal sides. */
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

/* The relative L2 errors of hsg_grounded_solution in 2D, good to 1 %. */
typedef struct {
    hsg_grounded_domain domain;
    hsg_method method;
    int degree;
    int level;
    uint64_t nodes;
    double error[2]; /* by hsg_quantity */
} hsg_known_grounded;

extern const hsg_known_grounded hsg_known_grounded_values[];
extern const size_t hsg_known_grounded_count;

#endif
