/* The axes that have walls, by name, as in "xy". */
#ifndef HSG_AXES_H
#define HSG_AXES_H

#include "ref/problem.h"

typedef struct {
    char text[HSG_MAX_DIMENSION + 1];
} hsg_axis_names;

hsg_axis_names hsg_walls_name(const hsg_domain *domain);

#endif
