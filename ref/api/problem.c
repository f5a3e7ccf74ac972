/* Making a problem, and refusing one that cannot be solved. */
#include "ref/api/api.h"

#include <stdlib.h>
#include <string.h>

hsg_status hsg_problem_validate_domain(const hsg_problem *problem, hsg_error *error)
{
    const hsg_scheme *scheme = &problem->scheme;
    const int dimension = scheme->box.dimension;
    if (problem->map && problem->map->validate(problem->parameters, dimension, error))
        return HSG_INVALID;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (problem->walls[j] && j >= dimension)
            return HSG_FAIL(error, HSG_INVALID, "walls names the axis %c, but the dimension is %d",
                            "xyz"[j], dimension);
    if (hsg_problem_has_walls(problem) && (scheme->method == HSG_STD || scheme->method == HSG_SGCT))
        return HSG_FAIL(error, HSG_INVALID,
                        "the method %s needs a periodic box: with %s, use hsg-sparse or hsg-full",
                        hsg_method_name(scheme->method),
                        problem->map ? problem->map->name : "walls");
    return HSG_OK;
}

/* An increment W_l means nothing without the levels that it completes. */
static hsg_status validate_levels(const hsg_problem *problem, hsg_error *error)
{
    const hsg_space space = hsg_problem_space(problem);
    if (problem->scheme.method != HSG_SPARSE)
        return HSG_FAIL(error, HSG_INVALID, "a set of levels needs the method hsg-sparse");
    if (!space.levels(&space.scheme, (const int[HSG_MAX_DIMENSION]){0}))
        return HSG_FAIL(error, HSG_INVALID, "the set of levels lacks the level 0");
    for (hsg_block block = {0}; hsg_block_next(&space, &block);)
        for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
            const int *l = block.level;
            const int below[] = {l[0] - (j == 0), l[1] - (j == 1), l[2] - (j == 2)};
            if (l[j] > 0 && !space.levels(&space.scheme, below))
                return HSG_FAIL(error, HSG_INVALID,
                                "the set of levels holds (%d, %d, %d), but not (%d, %d, %d)", l[0],
                                l[1], l[2], below[0], below[1], below[2]);
        }
    return HSG_OK;
}

hsg_status hsg_problem_validate(const hsg_problem *problem, hsg_error *error)
{
    if (hsg_scheme_validate(&problem->scheme, error) || hsg_problem_validate_domain(problem, error))
        return HSG_INVALID;
    return problem->levels ? validate_levels(problem, error) : HSG_OK;
}

hsg_problem hsg_problem_in_box(const hsg_scheme *scheme, const bool *walls)
{
    hsg_problem problem = {.scheme = *scheme};
    if (walls)
        memcpy(problem.walls, walls, sizeof problem.walls);
    return problem;
}

hsg_problem hsg_problem_with(const hsg_problem *problem, const hsg_scheme *scheme)
{
    hsg_problem other = *problem;
    other.scheme = *scheme;
    if (problem->map)
        other.scheme.box = problem->scheme.box;
    return other;
}

hsg_status hsg_problem_alloc(hsg_problem **problem, const hsg_scheme *scheme, hsg_error *error)
{
    *problem = NULL;
    HSG_TRY(hsg_scheme_validate(scheme, error));
    *problem = malloc(sizeof **problem);
    if (!*problem)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a problem");
    **problem = (hsg_problem){.scheme = *scheme};
    return HSG_OK;
}

void hsg_problem_free(hsg_problem *problem)
{
    free(problem);
}

hsg_status hsg_problem_set_method(hsg_problem *problem, hsg_method method, int level, int degree,
                                  hsg_error *error)
{
    hsg_problem changed = *problem;
    changed.scheme = (hsg_scheme){method, problem->scheme.box, level, degree};
    HSG_TRY(hsg_problem_validate(&changed, error));
    *problem = changed;
    return HSG_OK;
}

hsg_status hsg_problem_set_levels(hsg_problem *problem, hsg_level_set *levels, hsg_error *error)
{
    hsg_problem changed = *problem;
    changed.levels = levels;
    HSG_TRY(hsg_problem_validate(&changed, error));
    *problem = changed;
    return HSG_OK;
}

static hsg_status refuse_walls_with(const hsg_map *map, hsg_error *error)
{
    return HSG_FAIL(error, HSG_INVALID, "walls cannot be given with %s, which has its own",
                    map->name);
}

hsg_status hsg_walls_parse(bool *walls, const char *axes, hsg_error *error)
{
    bool named[HSG_MAX_DIMENSION] = {false}, valid = axes && strpbrk(axes, "xyz");
    for (const char *c = axes; valid && *c; c++)
        if (*c >= 'x' && *c <= 'z' && !named[*c - 'x'])
            named[*c - 'x'] = true;
        else
            valid = *c == ' ' || *c == ',';
    if (!valid)
        return HSG_FAIL(error, HSG_INVALID,
                        "walls must name each of its axes once, as in x or xy, and not '%.40s'",
                        axes ? axes : "");
    memcpy(walls, named, sizeof named);
    return HSG_OK;
}

hsg_status hsg_problem_set_walls(hsg_problem *problem, const char *axes, hsg_error *error)
{
    hsg_problem changed = *problem;
    HSG_TRY(hsg_walls_parse(changed.walls, axes, error));
    if (problem->map)
        return refuse_walls_with(problem->map, error);
    HSG_TRY(hsg_problem_validate_domain(&changed, error));
    *problem = changed;
    return HSG_OK;
}

hsg_status hsg_problem_set_map(hsg_problem *problem, const char *name, const double *parameters,
                               size_t count, hsg_error *error)
{
    const hsg_map *map = name ? hsg_map_find(name) : NULL;
    if (!map)
        return HSG_FAIL(error, HSG_INVALID, "there is no mapped domain \"%.40s\"",
                        name ? name : "");
    if (count != map->parameter_count)
        return HSG_FAIL(error, HSG_INVALID, "%s takes %zu numbers, not %zu", name,
                        map->parameter_count, count);
    if (!problem->map && hsg_problem_has_walls(problem))
        return refuse_walls_with(map, error);
    HSG_TRY(map->validate(parameters, problem->scheme.box.dimension, error));
    hsg_problem changed = hsg_problem_mapped(&problem->scheme, map, parameters);
    changed.levels = problem->levels;
    HSG_TRY(hsg_problem_validate_domain(&changed, error));
    *problem = changed;
    return HSG_OK;
}

const hsg_scheme *hsg_problem_scheme(const hsg_problem *problem)
{
    return &problem->scheme;
}

hsg_name hsg_problem_walls_name(const hsg_problem *problem)
{
    hsg_name name = {""};
    for (int j = 0, count = 0; j < HSG_MAX_DIMENSION; j++)
        if (problem->walls[j])
            name.text[count++] = "xyz"[j];
    return name;
}

const char *hsg_problem_map_name(const hsg_problem *problem)
{
    return problem->map ? problem->map->name : NULL;
}

const double *hsg_problem_map_parameters(const hsg_problem *problem, size_t *count)
{
    *count = problem->map ? problem->map->parameter_count : 0;
    return problem->parameters;
}
