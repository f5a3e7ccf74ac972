/* Interval arithmetic: between which values a formula stays over a whole cell. Unlike any set of
 * points, this misses no peak, however thin. The bounds may be too wide, and ignore round-off. */
#ifndef APP_BOUNDS_H
#define APP_BOUNDS_H

#include "verify/case/region.h"

typedef struct {
    double low, high;
} app_interval;

typedef struct app_bounds app_bounds;

/* For a text that muParser has accepted. NULL if memory is short; the caller frees the result. */
app_bounds *app_bounds_alloc(const char *text, const app_region *region);

/* `cell` has an interval for each axis of the region's box. */
app_interval app_bounds_over(app_bounds *bounds, const app_interval *cell);

#endif
