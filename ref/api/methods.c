/* What each method is made of. */
#include "ref/api/api.h"
#include "ref/nodal/nodal.h"

#include <string.h>

/* hsg-full takes plain B-splines. They span the same space as the hierarchical ones, whose mass
 * matrix on a full grid is too ill-conditioned. Of "other", only the nodes are counted. */
static const struct {
    const char *name;
    hsg_level_set *levels;
    const hsg_basis *periodic, *between_walls;
    const hsg_equations *equations;
} methods[] = {
    [HSG_SPARSE] = {"hsg-sparse", hsg_sparse_levels, &hsg_hierarchical_bsplines,
                    &hsg_clamped_wavelets, &hsg_galerkin_equations},
    [HSG_FULL] = {"hsg-full", hsg_finest_level, &hsg_bsplines, &hsg_clamped_bsplines,
                  &hsg_galerkin_equations},
    [HSG_SGCT] = {"sgct", hsg_combination_levels, &hsg_lagrange_shapes, &hsg_clamped_bsplines,
                  &hsg_nodal_equations},
    [HSG_STD] = {"std", hsg_finest_level, &hsg_lagrange_shapes, &hsg_clamped_bsplines,
                 &hsg_nodal_equations},
    [HSG_OTHER] = {"other", hsg_finest_level, &hsg_bsplines, &hsg_clamped_bsplines, NULL}};

static bool is_method(hsg_method method)
{
    return (unsigned)method <= HSG_OTHER;
}

hsg_space hsg_problem_space(const hsg_problem *problem)
{
    const hsg_method method =
        is_method(problem->scheme.method) ? problem->scheme.method : HSG_OTHER;
    hsg_space space = {.scheme = problem->scheme,
                       .levels = problem->levels ? problem->levels : methods[method].levels};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        space.axis[j] = (hsg_axis){
            .basis = problem->walls[j] ? methods[method].between_walls : methods[method].periodic,
            .degree = problem->scheme.degree,
            .quadrature = problem->map && j == 0 ? hsg_mapped_quadrature : hsg_exact_quadrature,
            .problem = problem};
    return space;
}

const hsg_equations *hsg_problem_equations(const hsg_problem *problem)
{
    return hsg_problem_has_walls(problem) ? &hsg_grounded_equations
                                          : methods[problem->scheme.method].equations;
}

uint64_t hsg_problem_nodes(const hsg_problem *problem)
{
    const hsg_space space = hsg_problem_space(problem);
    uint64_t nodes = 0;
    for (hsg_block block = {0}; hsg_block_next(&space, &block);)
        nodes += block.size;
    return nodes;
}

const char *hsg_method_name(hsg_method method)
{
    return is_method(method) ? methods[method].name : "unknown";
}

hsg_status hsg_method_parse(const char *name, hsg_method *method, hsg_error *error)
{
    for (hsg_method candidate = HSG_SPARSE; candidate <= HSG_OTHER; candidate++)
        if (strcmp(name, methods[candidate].name) == 0) {
            *method = candidate;
            return HSG_OK;
        }
    return HSG_FAIL(error, HSG_INVALID,
                    "unknown method \"%s\": the methods are hsg-sparse, hsg-full, sgct and std",
                    name);
}

hsg_status hsg_scheme_validate(const hsg_scheme *scheme, hsg_error *error)
{
    if (!is_method(scheme->method))
        return HSG_FAIL(error, HSG_INVALID, "method number %d is unknown", (int)scheme->method);
    if (scheme->level < 1 || scheme->level > HSG_MAX_LEVEL)
        return HSG_FAIL(error, HSG_INVALID, "level is %d, but must be from 1 to %d", scheme->level,
                        HSG_MAX_LEVEL);
    const int lowest_degree = scheme->method == HSG_OTHER ? 0 : 1;
    if (scheme->degree < lowest_degree || scheme->degree > HSG_MAX_DEGREE)
        return HSG_FAIL(error, HSG_INVALID, "degree is %d, but must be from %d to %d",
                        scheme->degree, lowest_degree, HSG_MAX_DEGREE);
    if ((scheme->method == HSG_SGCT || scheme->method == HSG_STD) && scheme->degree % 2 == 0)
        return HSG_FAIL(error, HSG_INVALID, "degree is %d, but %s has the degrees 1, 3 and 5",
                        scheme->degree, hsg_method_name(scheme->method));
    return hsg_box_validate(&scheme->box, error);
}

hsg_status hsg_own_method_validate(hsg_method method, hsg_error *error)
{
    if (method == HSG_OTHER)
        return HSG_FAIL(error, HSG_INVALID,
                        "the method \"other\" is for outside programs: choose hsg-sparse, "
                        "hsg-full, sgct or std");
    return HSG_OK;
}
