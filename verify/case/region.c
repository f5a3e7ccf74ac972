#include "verify/case/region.h"
#include "io/format.h"

#include <math.h>
#include <string.h>

bool hsg_region_is_walled(const hsg_region *region, int axis)
{
    return hsg_region_is_annulus(region) ? axis == 0 : region->domain.walls[axis];
}

int hsg_coordinate_count(const hsg_region *region)
{
    return hsg_region_is_annulus(region) ? HSG_MAX_COORDINATES : region->box.dimension;
}

const char *hsg_coordinate_name(const hsg_region *region, int coordinate)
{
    static const char *const NAMES[][HSG_MAX_COORDINATES] = {{"x", "y", "z", ""},
                                                             {"x", "y", "r", "theta"}};
    return NAMES[hsg_region_is_annulus(region)][coordinate];
}

int hsg_axis_coordinate(const hsg_region *region, int axis)
{
    return hsg_region_is_annulus(region) ? HSG_RADIUS + axis : axis;
}

/* The box of an annulus a <= r <= b has the coordinates (r^2 - a^2) / 2c and c theta, with the
 * middle radius c. */
double hsg_axis_value(const hsg_region *region, int axis, double along)
{
    if (!hsg_region_is_annulus(region))
        return along;
    const double a = region->domain.radius[0], c = (a + region->domain.radius[1]) / 2;
    return axis == 0 ? sqrt(a * a + 2 * c * along) : along / c;
}

void hsg_region_to_box(const hsg_region *region, const double *x, double *in_box)
{
    memcpy(in_box, x, (size_t)region->box.dimension * sizeof *x);
    if (!hsg_region_is_annulus(region))
        return;
    const double a = region->domain.radius[0], c = (a + region->domain.radius[1]) / 2;
    in_box[0] = fmin(fmax(x[0] * x[0] + x[1] * x[1] - a * a, 0) / (2 * c), region->box.length[0]);
    in_box[1] = hsg_wrap(c * atan2(x[1], x[0]), region->box.length[1]);
}

void hsg_coordinates_at(const hsg_region *region, const double *in_box, double *coordinates)
{
    for (int j = 0; j < region->box.dimension; j++)
        coordinates[hsg_axis_coordinate(region, j)] = hsg_axis_value(region, j, in_box[j]);
    if (hsg_region_is_annulus(region))
        hsg_annulus_point(&region->domain, in_box, coordinates);
}

hsg_point_name hsg_point_name_of(const hsg_region *region, const double *in_box)
{
    double at[HSG_MAX_COORDINATES] = {0};
    hsg_coordinates_at(region, in_box, at);
    hsg_point_name name;
    if (hsg_region_is_annulus(region))
        HSG_WRITE(name.text, "(r, theta) = (%g, %g)", at[HSG_RADIUS], at[HSG_THETA]);
    else
        HSG_WRITE(name.text, "(x, y, z) = (%g, %g, %g)", at[0], at[1], at[2]);
    return name;
}
