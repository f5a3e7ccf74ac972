/* An axis owns its functions of one variable: those of shape.h if it is periodic, and those of
 * clamped.h between walls. */
#ifndef HSG_AXIS_H
#define HSG_AXIS_H

#include "ref/domain/geometry.h"
#include "ref/hsg/levels.h"
#include "ref/hsg/splines.h"

typedef struct {
    hsg_shape *shape;
    int degree;
    hsg_flare flare;
} hsg_axis;

hsg_axis hsg_axis_make(const hsg_geometry *geometry, const hsg_scheme *scheme, int j);

/* Where hsg_block_next starts, so that it counts the functions of these axes. */
hsg_block hsg_block_start(const hsg_geometry *geometry, const hsg_scheme *scheme);

#endif
