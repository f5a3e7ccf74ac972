#include "verify/exact/grounded.h"

#include <math.h>

static const double inner_radius = 1, outer_radius = 3;

hsg_problem hsg_between_cylinders(const hsg_scheme *scheme, double inner, double outer)
{
    hsg_problem problem = hsg_problem_in_box(scheme, NULL);
    hsg_problem_set_map(&problem, "annulus", (double[]){inner, outer}, 2, NULL);
    return problem;
}

hsg_problem hsg_grounded_problem(hsg_vessel_kind kind, const hsg_scheme *scheme)
{
    if (kind == HSG_IN_ANNULUS)
        return hsg_between_cylinders(scheme, inner_radius, outer_radius);
    const int d = scheme->box.dimension;
    bool walls[HSG_MAX_DIMENSION] = {false};
    for (int j = 0; j < d; j++)
        walls[j] = kind == HSG_IN_BOX || j == d - 1;
    return hsg_problem_in_box(
        &(hsg_scheme){scheme->method, {d, {3, 2, 2.5}}, scheme->level, scheme->degree}, walls);
}

const char *hsg_vessel_name(hsg_vessel_kind kind)
{
    return kind == HSG_IN_BOX ? "box" : kind == HSG_IN_CHANNEL ? "channel" : "annulus";
}

/* A function of x, with its two derivatives. */
typedef struct {
    double value;
    double slope;
    double curvature;
} factor;

/* sin(pi u) e^(tilt u), with u = x / length. */
static factor arch(double x, double length, double tilt)
{
    const double k = HSG_PI / length, g = tilt / length;
    const double sine = sin(k * x) * exp(g * x), cosine = cos(k * x) * exp(g * x);
    return (factor){sine, g * sine + k * cosine, (g * g - k * k) * sine + 2 * g * k * cosine};
}

static factor ripple(double x, double length)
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
        f[j] = hsg_problem_is_periodic(problem, j) ? ripple(x[j], box->length[j])
                                                   : arch(x[j], box->length[j], walls++ == 0);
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
    const factor f = arch(r - inner_radius, outer_radius - inner_radius, 0);
    const factor g = ripple(atan2(x[1], x[0]), 2 * HSG_PI);
    const double outward = -f.slope * g.value, round = -f.value * g.slope / r;
    field[0] = (outward * x[0] - round * x[1]) / r;
    field[1] = (outward * x[1] + round * x[0]) / r;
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

const hsg_vessel_bias hsg_vessel_biases[] = {
    {HSG_IN_BOX, HSG_SPARSE, 1, 3, 37, {2.1037e-02, 2.5707e-01}},
    {HSG_IN_BOX, HSG_SPARSE, 1, 4, 81, {5.8970e-03, 1.2942e-01}},
    {HSG_IN_BOX, HSG_SPARSE, 1, 5, 177, {1.6038e-03, 6.4817e-02}},
    {HSG_IN_BOX, HSG_SPARSE, 1, 6, 385, {4.3070e-04, 3.2417e-02}},
    {HSG_IN_BOX, HSG_SPARSE, 1, 7, 833, {1.1467e-04, 1.6209e-02}},
    {HSG_IN_BOX, HSG_SPARSE, 3, 3, 77, {3.8004e-05, 4.1891e-04}},
    {HSG_IN_BOX, HSG_SPARSE, 3, 4, 153, {3.1803e-06, 5.4615e-05}},
    {HSG_IN_BOX, HSG_SPARSE, 3, 5, 313, {2.5665e-07, 6.8513e-06}},
    {HSG_IN_BOX, HSG_SPARSE, 3, 6, 649, {1.8650e-08, 8.5775e-07}},
    {HSG_IN_BOX, HSG_SPARSE, 3, 7, 1353, {1.3094e-09, 1.0739e-07}},
    {HSG_IN_BOX, HSG_FULL, 1, 3, 81, {9.2583e-03, 1.2258e-01}},
    {HSG_IN_BOX, HSG_FULL, 1, 4, 289, {2.2923e-03, 6.1235e-02}},
    {HSG_IN_BOX, HSG_FULL, 1, 5, 1089, {5.7158e-04, 3.0611e-02}},
    {HSG_IN_BOX, HSG_FULL, 3, 3, 121, {3.4646e-05, 3.9024e-04}},
    {HSG_IN_BOX, HSG_FULL, 3, 4, 361, {2.1606e-06, 4.8578e-05}},
    {HSG_IN_BOX, HSG_FULL, 3, 5, 1225, {1.3609e-07, 6.0970e-06}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 1, 3, 28, {2.6939e-02, 1.4822e-01}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 1, 4, 64, {7.5259e-03, 7.4568e-02}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 1, 5, 144, {2.0800e-03, 3.7354e-02}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 1, 6, 320, {5.6187e-04, 1.8681e-02}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 1, 7, 704, {1.5019e-04, 9.3404e-03}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 3, 3, 44, {3.6667e-04, 2.0320e-03}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 3, 4, 96, {5.2277e-05, 3.4180e-04}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 3, 5, 208, {3.5497e-06, 4.0937e-05}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 3, 6, 448, {2.4083e-07, 4.9796e-06}},
    {HSG_IN_ANNULUS, HSG_SPARSE, 3, 7, 960, {1.6960e-08, 6.1722e-07}},
    {HSG_IN_ANNULUS, HSG_FULL, 1, 3, 72, {1.1181e-02, 1.1531e-01}},
    {HSG_IN_ANNULUS, HSG_FULL, 1, 4, 272, {2.6952e-03, 5.7650e-02}},
    {HSG_IN_ANNULUS, HSG_FULL, 1, 5, 1056, {6.6759e-04, 2.8826e-02}},
    {HSG_IN_ANNULUS, HSG_FULL, 3, 3, 88, {1.6107e-04, 5.2143e-04}},
    {HSG_IN_ANNULUS, HSG_FULL, 3, 4, 304, {8.4326e-06, 5.9008e-05}},
    {HSG_IN_ANNULUS, HSG_FULL, 3, 5, 1120, {5.0227e-07, 7.2043e-06}},
};

const size_t hsg_vessel_bias_count = sizeof hsg_vessel_biases / sizeof *hsg_vessel_biases;
