/* The list of mapped domains, and what they have in common. */
#include "ref/domain/domain.h"

#include <string.h>

static const hsg_map *const maps[] = {&hsg_annulus, NULL};

const hsg_map *hsg_map_find(const char *name)
{
    const hsg_map *const *map = maps;
    while (*map && strcmp((*map)->name, name) != 0)
        map++;
    return *map;
}

const char *hsg_map_name(size_t index, size_t *parameter_count)
{
    if (index + 1 >= sizeof maps / sizeof maps[0])
        return NULL;
    *parameter_count = maps[index]->parameter_count;
    return maps[index]->name;
}

hsg_problem hsg_problem_mapped(const hsg_scheme *scheme, const hsg_map *map,
                               const double *parameters)
{
    hsg_problem problem = {.scheme = *scheme, .map = map};
    memcpy(problem.parameters, parameters, map->parameter_count * sizeof *parameters);
    map->lay_out(&problem);
    return problem;
}

/* Every integral has the Jacobian J = h_1 h_2, and a derivative along axis j the factor 1 / h_j.
 * These weights are no polynomials, but on a piece where they change by at most half, each Gauss
 * point beyond p + 1 gains two digits. */
void hsg_mapped_quadrature(const hsg_axis *axis, double from, double to, hsg_quadrature *rule)
{
    const hsg_problem *problem = axis->problem;
    double smooth_until;
    problem->map->scale_factors(problem, from, &smooth_until);
    hsg_gauss_quadrature((size_t)axis->degree + 9, from, fmin(to, smooth_until), rule);
    for (size_t g = 0; g < rule->count; g++) {
        const hsg_vector h = problem->map->scale_factors(problem, rule->u[g], &smooth_until);
        const double weight = rule->weight[g].mass;
        rule->weight[g] = (hsg_integrals){.mass = weight * h.at[0] * h.at[1],
                                          .stiffness = weight * h.at[1] / h.at[0],
                                          .transverse = weight * h.at[0] / h.at[1]};
    }
}
