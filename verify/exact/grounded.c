#include "verify/exact/grounded.h"

#include <math.h>

static const double inner_radius = 1, outer_radius = 3;

hsg_problem hsg_between_cylinders(const hsg_scheme *scheme, double inner, double outer)
{
    hsg_problem problem = hsg_problem_in_box(scheme, NULL);
    hsg_problem_set_map(&problem, "annulus", (double[]){inner, outer}, 2, NULL);
    return problem;
}

hsg_problem hsg_grounded_problem(hsg_grounded_domain domain, const hsg_scheme *scheme)
{
    if (domain == HSG_GROUNDED_ANNULUS)
        return hsg_between_cylinders(scheme, inner_radius, outer_radius);
    const int d = scheme->box.dimension;
    bool walls[HSG_MAX_DIMENSION] = {false};
    for (int j = 0; j < d; j++)
        walls[j] = domain == HSG_GROUNDED_BOX || j == d - 1;
    return hsg_problem_in_box(
        &(hsg_scheme){scheme->method, {d, {3, 2, 2.5}}, scheme->level, scheme->degree}, walls);
}

const char *hsg_grounded_name(hsg_grounded_domain domain)
{
    return domain == HSG_GROUNDED_BOX       ? "box"
           : domain == HSG_GROUNDED_CHANNEL ? "channel"
                                            : "annulus";
}

/* A function of x, with its two derivatives. */
typedef struct {
    double value;
    double slope;
    double curvature;
} factor;

/* sin(pi u) e^(tilt u), with u = x / length. */
static factor across_walls(double x, double length, double tilt)
{
    const double k = HSG_PI / length, g = tilt / length;
    const double sine = sin(k * x) * exp(g * x), cosine = cos(k * x) * exp(g * x);
    return (factor){sine, g * sine + k * cosine, (g * g - k * k) * sine + 2 * g * k * cosine};
}

/* 1 + cos(2 pi u - 0.3) / 2 */
static factor along_walls(double x, double length)
{
    const double k = 2 * HSG_PI / length, cosine = cos(k * x - 0.3) / 2;
    return (factor){1 + cosine, -k * sin(k * x - 0.3) / 2, -k * k * cosine};
}

static double in_box(const hsg_problem *problem, const double *x, double *field)
{
    const hsg_box *box = &problem->scheme.box;
    const int d = box->dimension;
    factor f[] = {{.value = 1}, {.value = 1}, {.value = 1}};
    for (int j = 0, walls = 0; j < d; j++)
        f[j] = hsg_problem_is_periodic(problem, j)
                   ? along_walls(x[j], box->length[j])
                   : across_walls(x[j], box->length[j], walls++ == 0);
    double density = 0;
    for (int j = 0; j < d; j++) {
        const double others = f[(j + 1) % 3].value * f[(j + 2) % 3].value;
        field[j] = -f[j].slope * others;
        density -= f[j].curvature * others;
    }
    return density;
}

/* Laplace = d^2/dr^2 + (1 / r) d/dr + (1 / r^2) d^2/dtheta^2 */
static double in_annulus(const double *x, double *field)
{
    const double r = hypot(x[0], x[1]);
    const factor f = across_walls(r - inner_radius, outer_radius - inner_radius, 0);
    const factor g = along_walls(atan2(x[1], x[0]), 2 * HSG_PI);
    const double radial = -f.slope * g.value, azimuthal = -f.value * g.slope / r;
    field[0] = (radial * x[0] - azimuthal * x[1]) / r;
    field[1] = (radial * x[1] + azimuthal * x[0]) / r;
    return -(f.curvature + f.slope / r) * g.value - f.value * g.curvature / (r * r);
}

static double density_and_field(const hsg_problem *problem, const double *x, double *field)
{
    return hsg_problem_map_name(problem) ? in_annulus(x, field) : in_box(problem, x, field);
}

static double density_at(const void *problem, const double *x)
{
    return density_and_field(problem, x, (double[HSG_MAX_DIMENSION]){0});
}

static void field_at(const void *problem, const double *x, double *field)
{
    density_and_field(problem, x, field);
}

/* The annulus's 1 / r is harder to integrate than one period of a wave. */
hsg_solution hsg_grounded_solution(const hsg_problem *problem)
{
    const double periods = hsg_problem_map_name(problem) ? 2 : 1;
    return (hsg_solution){{density_at, problem}, field_at, 2 * HSG_PI * periods};
}
