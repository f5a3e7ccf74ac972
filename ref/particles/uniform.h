/* Points of the unit cube, one for each particle: independent or quiet. */
#ifndef HSG_UNIFORM_H
#define HSG_UNIFORM_H

#include "hsgpic.h"

enum { HSG_MAX_UNIFORMS = 3 * HSG_MAX_DIMENSION, HSG_SOBOL_BITS = 30 };

typedef struct {
    hsg_draw draw;
    unsigned dimension;
    uint64_t next;
    uint64_t sobol[HSG_MAX_UNIFORMS]; /* the next quiet point, in binary fractions */
    uint64_t direction[HSG_MAX_UNIFORMS][HSG_SOBOL_BITS + 1];
} hsg_uniforms;

/* For `count` points from draw->first on. */
hsg_status hsg_uniforms_start(hsg_uniforms *uniforms, const hsg_draw *draw, int dimension,
                              size_t count, hsg_error *error);

/* Coordinates strictly between 0 and 1; `point` has room for HSG_MAX_UNIFORMS. */
void hsg_uniforms_next(hsg_uniforms *uniforms, double *point);

#endif
