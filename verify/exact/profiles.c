#include "verify/exact/profiles.h"

#include <math.h>

static const double side = 60, ring_radius = 15, ring_width = 1.8;

hsg_box hsg_paper_box(int dimension)
{
    return (hsg_box){dimension, {side, side, side}};
}

hsg_moment hsg_paper_moment(int dimension)
{
    return (hsg_moment){{hsg_paper_box(dimension), pow(side, -dimension), 1, HSG_TWO_HUMPS}, 0.5};
}

static double ring(const void *context, const double *x)
{
    (void)context;
    const double r = hypot(x[0] - side / 2, x[1] - side / 2);
    const double integral = 2 * HSG_PI * ring_radius * sqrt(2 * HSG_PI) * ring_width;
    return side * side / integral * exp(-pow((r - ring_radius) / ring_width, 2) / 2);
}

hsg_solution hsg_paper_ring(void)
{
    /* The spectrum of a Gaussian is at 1 % by k = 3 / width. */
    return (hsg_solution){.density = {.at = ring}, .wavenumber = 3 * side / ring_width};
}
