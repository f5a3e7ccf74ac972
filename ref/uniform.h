/* Points of the unit cube, one for each particle: independent or quiet. */
#ifndef HSG_UNIFORM_H
#define HSG_UNIFORM_H

#include "hsgpic.h"

#include <gsl/gsl_qrng.h>

enum { HSG_MAX_UNIFORMS = 3 * HSG_MAX_DIMENSION };

typedef struct {
    hsg_draw draw;
    unsigned dimension;
    uint64_t next;
    gsl_qrng sobol;
    uint64_t shift[HSG_MAX_UNIFORMS];
} hsg_uniforms;

/* For `count` points from draw->first on. */
hsg_status hsg_uniforms_alloc(hsg_uniforms *uniforms, const hsg_draw *draw, int dimension,
                              size_t count, hsg_error *error);

/* Coordinates strictly between 0 and 1; `point` has room for HSG_MAX_UNIFORMS. */
void hsg_uniforms_next(hsg_uniforms *uniforms, double *point);
void hsg_uniforms_free(hsg_uniforms *uniforms);

#endif
