/* The annulus a <= r <= b, whose parameters are a and b. With the middle radius c = (a + b) / 2,
 * its box has the coordinates (r - a, c theta), and the Jacobian is r / c. */
#include "ref/domain/domain.h"

#include <float.h>

static hsg_status validate(const double *radius, int dimension, hsg_error *error)
{
    const double a = radius[0], b = radius[1];
    if (dimension != 2)
        return HSG_FAIL(error, HSG_INVALID, "annulus needs dimension 2, not %d", dimension);
    if (!(a > 0 && a < b))
        return HSG_FAIL(error, HSG_INVALID,
                        "annulus has the radii %g and %g, but the first must be above 0 and below "
                        "the second",
                        a, b);
    /* Beyond these ratios, r - a or a itself is lost in the round-off of b. */
    if (!(a >= 1e-40 && b <= 1e40 && a >= 1e-6 * b && b - a >= 1e-6 * b))
        return HSG_FAIL(error, HSG_INVALID,
                        "annulus has the radii %.10g and %.10g, but they must be from 1e-40 to "
                        "1e40, and the hole and the gap at least a millionth of the second",
                        a, b);
    return HSG_OK;
}

typedef struct {
    double a, b, c;
} radii;

static radii radii_of(const hsg_problem *problem)
{
    const double a = problem->parameters[0], b = problem->parameters[1];
    return (radii){a, b, (a + b) / 2};
}

static void lay_out(hsg_problem *problem)
{
    const radii at = radii_of(problem);
    problem->scheme.box = (hsg_box){2, {at.b - at.a, 2 * HSG_PI * at.c}};
    problem->walls[0] = true;
}

static hsg_vector polar(double r, double theta)
{
    return (hsg_vector){{r * cos(theta), r * sin(theta)}};
}

/* c theta, with theta in [0, 2 pi) */
static double arc(const hsg_problem *problem, hsg_vector x)
{
    return hsg_wrap(radii_of(problem).c * atan2(x.at[1], x.at[0]), problem->scheme.box.length[1]);
}

/* Few points of a circle are doubles, so one within round-off of a wall counts as on it. */
static hsg_vector to_box(const hsg_problem *problem, hsg_vector x)
{
    const radii at = radii_of(problem);
    const double r = hypot(x.at[0], x.at[1]), nearest = fmin(fmax(r, at.a), at.b);
    const bool on_wall = fabs(r - nearest) <= 4 * DBL_EPSILON * nearest;
    return (hsg_vector){{(on_wall ? nearest : r) - at.a, arc(problem, x)}};
}

static hsg_vector from_box(const hsg_problem *problem, hsg_vector in_box)
{
    const radii at = radii_of(problem);
    return polar(at.a + in_box.at[0], in_box.at[1] / at.c);
}

/* grad = e_r d/dr + e_theta (1 / r) d/dtheta */
static hsg_vector gradient(const hsg_problem *problem, hsg_vector x, hsg_vector derivatives)
{
    const radii at = radii_of(problem);
    const double r = fmax(hypot(x.at[0], x.at[1]), at.a), cosine = x.at[0] / r, sine = x.at[1] / r;
    const double radial = derivatives.at[0], azimuthal = derivatives.at[1] * at.c / r;
    return (hsg_vector){{radial * cosine - azimuthal * sine, radial * sine + azimuthal * cosine}};
}

/* h = (1, r / c) */
static hsg_vector scale_factors(const hsg_problem *problem, double u, double *smooth_until)
{
    const radii at = radii_of(problem);
    const double inner = at.a / at.c, slope = (at.b - at.a) / at.c;
    *smooth_until = 1.5 * u + inner / slope / 2;
    return (hsg_vector){{1, inner + slope * u, 1}};
}

static void bounds(const hsg_problem *problem, hsg_vector *lower, hsg_vector *upper)
{
    const double b = radii_of(problem).b;
    *lower = (hsg_vector){{-b, -b}};
    *upper = (hsg_vector){{b, b}};
}

/* Equal steps in r^2 enclose equal areas, so a drawn point is ((r^2 - a^2) / 2c, c theta). */
static double coordinate(const hsg_problem *problem, int axis, double drawn)
{
    const radii at = radii_of(problem);
    return axis == 0 ? sqrt(at.a * at.a + 2 * at.c * drawn) : drawn / at.c;
}

static hsg_vector place(const hsg_problem *problem, hsg_vector drawn)
{
    return polar(coordinate(problem, 0, drawn.at[0]), coordinate(problem, 1, drawn.at[1]));
}

static hsg_vector unplace(const hsg_problem *problem, hsg_vector x)
{
    const radii at = radii_of(problem);
    const double area = fmax(x.at[0] * x.at[0] + x.at[1] * x.at[1] - at.a * at.a, 0) / (2 * at.c);
    return (hsg_vector){{fmin(area, at.b - at.a), arc(problem, x)}};
}

const hsg_map hsg_annulus = {.name = "annulus",
                             .parameter_count = 2,
                             .coordinate_name = {"r", "theta"},
                             .validate = validate,
                             .lay_out = lay_out,
                             .to_box = to_box,
                             .from_box = from_box,
                             .gradient = gradient,
                             .scale_factors = scale_factors,
                             .bounds = bounds,
                             .coordinate = coordinate,
                             .place = place,
                             .unplace = unplace};
