/* Where a plasma lives: a box, with or without walls, or an annulus. Densities are surveyed and
 * drawn on the region's box, which hsg_annulus_point maps to an annulus, keeping areas. */
#ifndef HSG_REGION_H
#define HSG_REGION_H

#include "hsgpic.h"

typedef struct {
    hsg_box box;
    hsg_domain domain;
} hsg_region;

static inline bool hsg_region_is_annulus(const hsg_region *region)
{
    return region->domain.kind == HSG_ANNULUS;
}

/* Whether this axis of the box ends on walls. In an annulus the first one does. */
bool hsg_region_is_walled(const hsg_region *region, int axis);

/* What a density may depend on: x, y and z as far as the box has them, and in an annulus x, y, r
 * and theta, which runs from 0 to 2 pi. */
enum { HSG_RADIUS = 2, HSG_THETA = 3, HSG_MAX_COORDINATES = 4 };

int hsg_coordinate_count(const hsg_region *region);
const char *hsg_coordinate_name(const hsg_region *region, int coordinate);

/* The coordinate that changes along an axis of the box, and its value at `along`. */
int hsg_axis_coordinate(const hsg_region *region, int axis);
double hsg_axis_value(const hsg_region *region, int axis, double along);

/* All of them, at a point of the box. */
void hsg_coordinates_at(const hsg_region *region, const double *in_box, double *coordinates);

/* The point of the box that stands for a Cartesian one. */
void hsg_region_to_box(const hsg_region *region, const double *x, double *in_box);

/* A point of the box for a message: "(x, y, z) = (1, 2, 0)" or "(r, theta) = (1, 2)". */
typedef struct {
    char text[80];
} hsg_point_name;

hsg_point_name hsg_point_name_of(const hsg_region *region, const double *in_box);

#endif
