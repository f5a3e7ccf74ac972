/* The questions about a domain. A map answers them for itself, and a box is its own coordinate
 * system. */
#include "ref/domain/domain.h"

#include <stdio.h>

bool hsg_problem_is_periodic(const hsg_problem *problem, int axis)
{
    return !problem->walls[axis];
}

bool hsg_problem_has_walls(const hsg_problem *problem)
{
    return problem->walls[0] || problem->walls[1] || problem->walls[2];
}

bool hsg_problem_wraps(const hsg_problem *problem, int axis)
{
    return !problem->walls[axis] && !(problem->map && problem->map->coordinate_name[axis]);
}

hsg_vector hsg_problem_to_box(const hsg_problem *problem, hsg_vector x)
{
    const hsg_box *box = &problem->scheme.box;
    for (int j = 0; j < box->dimension; j++)
        if (hsg_problem_wraps(problem, j))
            x.at[j] = hsg_wrap(x.at[j], box->length[j]);
    return problem->map ? problem->map->to_box(problem, x) : x;
}

hsg_vector hsg_problem_from_box(const hsg_problem *problem, hsg_vector in_box)
{
    return problem->map ? problem->map->from_box(problem, in_box) : in_box;
}

bool hsg_problem_excludes(const hsg_problem *problem, hsg_vector in_box)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (problem->walls[j] && (in_box.at[j] < 0 || in_box.at[j] > problem->scheme.box.length[j]))
            return true;
    return false;
}

static hsg_vector vector_of(const hsg_problem *problem, const double *x)
{
    hsg_vector vector = {{0}};
    for (int j = 0; j < problem->scheme.box.dimension; j++)
        vector.at[j] = x[j];
    return vector;
}

bool hsg_problem_contains(const hsg_problem *problem, const double *x)
{
    const hsg_vector point = vector_of(problem, x);
    return hsg_vector_is_finite(point) &&
           !hsg_problem_excludes(problem, hsg_problem_to_box(problem, point));
}

hsg_vector hsg_problem_gradient(const hsg_problem *problem, hsg_vector x, hsg_vector derivatives)
{
    return problem->map ? problem->map->gradient(problem, x, derivatives) : derivatives;
}

hsg_vector hsg_problem_scale_factors(const hsg_problem *problem, double first)
{
    double smooth_until;
    const double u = first / problem->scheme.box.length[0];
    return problem->map ? problem->map->scale_factors(problem, u, &smooth_until)
                        : (hsg_vector){{1, 1, 1}};
}

void hsg_problem_bounds(const hsg_problem *problem, hsg_vector *lower, hsg_vector *upper)
{
    *lower = (hsg_vector){{0}};
    *upper = vector_of(problem, problem->scheme.box.length);
    if (problem->map)
        problem->map->bounds(problem, lower, upper);
}

void hsg_problem_place(const hsg_problem *problem, const double *drawn, double *x)
{
    hsg_vector point = vector_of(problem, drawn);
    if (problem->map)
        point = problem->map->place(problem, point);
    for (int j = 0; j < problem->scheme.box.dimension; j++)
        x[j] = point.at[j];
}

hsg_vector hsg_problem_unplace(const hsg_problem *problem, hsg_vector x)
{
    return problem->map ? problem->map->unplace(problem, x) : x;
}

double hsg_problem_coordinate(const hsg_problem *problem, int axis, double drawn)
{
    return problem->map ? problem->map->coordinate(problem, axis, drawn) : drawn;
}

const char *hsg_problem_coordinate_name(const hsg_problem *problem, int axis)
{
    static const char *const cartesian[] = {"x", "y", "z"};
    const char *own = problem->map ? problem->map->coordinate_name[axis] : NULL;
    return own ? own : cartesian[axis];
}

hsg_name hsg_problem_point_name(const hsg_problem *problem, const double *drawn)
{
    const char *names[HSG_MAX_DIMENSION];
    double at[HSG_MAX_DIMENSION] = {0};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        names[j] = hsg_problem_coordinate_name(problem, j);
        if (j < problem->scheme.box.dimension)
            at[j] = hsg_problem_coordinate(problem, j, drawn[j]);
    }
    hsg_name name;
    if (problem->map && problem->scheme.box.dimension == 2)
        snprintf(name.text, sizeof name.text, "(%s, %s) = (%g, %g)", names[0], names[1], at[0],
                 at[1]);
    else
        snprintf(name.text, sizeof name.text, "(%s, %s, %s) = (%g, %g, %g)", names[0], names[1],
                 names[2], at[0], at[1], at[2]);
    return name;
}
