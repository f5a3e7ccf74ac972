/* The annulus a <= r <= b, unrolled along its middle circle of radius c = (a + b) / 2. Its box has
 * the coordinates (r - a, c theta), and the domain is r / c times as wide as the box. */
#include "ref/domain/geometry.h"

#include <float.h>

static double middle(const double *radius)
{
    return (radius[0] + radius[1]) / 2;
}

hsg_box hsg_annulus_box(const hsg_domain *domain)
{
    return (hsg_box){2,
                     {domain->radius[1] - domain->radius[0], 2 * HSG_PI * middle(domain->radius)}};
}

/* Equal steps in r^2 enclose equal areas. */
void hsg_annulus_point(const hsg_domain *domain, const double *in_box, double *x)
{
    const double a = domain->radius[0], c = middle(domain->radius);
    const double r = sqrt(a * a + 2 * c * in_box[0]), theta = in_box[1] / c;
    x[0] = r * cos(theta);
    x[1] = r * sin(theta);
}

static hsg_vector wrap(const hsg_geometry *self, hsg_vector x)
{
    (void)self;
    return x;
}

/* Few points of a circle are doubles, so one within round-off of a wall counts as on it. */
static hsg_vector coordinates(const hsg_geometry *self, hsg_vector x)
{
    const double r = hypot(x.at[0], x.at[1]), theta = atan2(x.at[1], x.at[0]);
    const double nearest = fmin(fmax(r, self->radius[0]), self->radius[1]);
    return (hsg_vector){
        {(fabs(r - nearest) <= 4 * DBL_EPSILON * nearest ? nearest : r) - self->radius[0],
         hsg_wrap(middle(self->radius) * theta, self->box.length[1])}};
}

/* grad = e_r d/dr + e_theta (1 / r) d/dtheta */
static hsg_vector gradient(const hsg_geometry *self, hsg_vector x, hsg_vector derivatives)
{
    const double r = fmax(hypot(x.at[0], x.at[1]), self->radius[0]);
    const double cosine = x.at[0] / r, sine = x.at[1] / r;
    const double outward = derivatives.at[0], round = derivatives.at[1] * middle(self->radius) / r;
    return (hsg_vector){{outward * cosine - round * sine, outward * sine + round * cosine}};
}

hsg_geometry hsg_annulus_geometry(const hsg_domain *domain)
{
    const double a = domain->radius[0], b = domain->radius[1], c = middle(domain->radius);
    return (hsg_geometry){.box = hsg_annulus_box(domain),
                          .walls = {true},
                          .flare = {a / c, (b - a) / c},
                          .radius = {a, b},
                          .wrap = wrap,
                          .coordinates = coordinates,
                          .gradient = gradient};
}
