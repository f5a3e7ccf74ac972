/* Interval arithmetic: between which values a formula stays over a whole cell. Unlike any set of
 * points, this misses no peak, however thin. The bounds may be too wide, and ignore round-off. */
#ifndef HSG_BOUNDS_H
#define HSG_BOUNDS_H

#include "verify/case/region.h"

typedef struct {
    double low, high;
} hsg_value_range;

typedef struct hsg_bounds hsg_bounds;

/* For a text that muParser has accepted. NULL if memory is short; the caller frees the result. */
hsg_bounds *hsg_bounds_alloc(const char *text, const hsg_region *region);

/* `cell` has an interval for each axis of the region's box. */
hsg_value_range hsg_bounds_over(hsg_bounds *bounds, const hsg_value_range *cell);

#endif
