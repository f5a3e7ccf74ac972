/* The problem's setters and its geometry. */
#include "ref/problem.h"
#include "ref/tests/random_case.h"

static bool lacks_a_level_between(const hsg_scheme *scheme, const int *level)
{
    return level[0] + level[1] <= scheme->level && !(level[0] == 1 && level[1] == 0);
}

static bool lacks_the_constants(const hsg_scheme *scheme, const int *level)
{
    return level[0] == scheme->level;
}

static bool along_x_only(const hsg_scheme *scheme, const int *level)
{
    (void)scheme;
    return level[1] == 0;
}

#define assert_refused(call, words)                                                                \
    do {                                                                                           \
        assert_int_equal(call, HSG_INVALID);                                                       \
        assert_non_null(strstr(error.message, words));                                             \
        assert_int_equal(hsg_problem_nodes(problem), nodes);                                       \
    } while (0)

static void a_setter_that_fails_says_why_and_changes_nothing(void **state)
{
    (void)state;
    const double radii[] = {1, 3, 2};
    hsg_problem *problem;
    hsg_error error;
    assert_int_equal(hsg_problem_alloc(&problem, &(hsg_scheme){0}, &error), HSG_INVALID);
    assert_int_equal(hsg_problem_alloc(&problem, &(hsg_scheme){HSG_STD, {2, {1, 1}}, 3, 1}, NULL),
                     0);
    uint64_t nodes = 64;
    assert_refused(hsg_problem_set_walls(problem, "x", &error), "std needs a periodic box");
    assert_refused(hsg_problem_set_levels(problem, along_x_only, &error), "hsg-sparse");
    assert_refused(hsg_problem_set_method(problem, HSG_SPARSE, 0, 1, &error), "level is 0");

    assert_int_equal(hsg_problem_set_method(problem, HSG_SPARSE, 3, 1, NULL), HSG_OK);
    nodes = 20;
    assert_refused(hsg_problem_set_walls(problem, "xx", &error), "once");
    assert_refused(hsg_problem_set_walls(problem, "z", &error), "axis z");
    assert_refused(hsg_problem_set_map(problem, "torus", radii, 2, &error), "torus");
    assert_refused(hsg_problem_set_map(problem, "annulus", radii, 3, &error), "takes 2");
    assert_refused(hsg_problem_set_map(problem, "annulus", radii + 1, 2, &error), "radii 3 and 2");
    assert_refused(hsg_problem_set_levels(problem, lacks_a_level_between, &error), "not (1, 0, 0)");
    assert_refused(hsg_problem_set_levels(problem, lacks_the_constants, &error), "level 0");

    assert_int_equal(hsg_problem_set_levels(problem, along_x_only, NULL), HSG_OK);
    assert_int_equal(hsg_problem_set_map(problem, "annulus", radii, 2, NULL), HSG_OK);
    nodes = 9;
    assert_refused(hsg_problem_set_walls(problem, "y", &error), "has its own");
    assert_refused(hsg_problem_set_method(problem, HSG_FULL, 3, 1, &error), "hsg-sparse");

    /* An hsg_engine would silently solve on the usual levels. */
    const hsg_backend engine = hsg_backend_of(hsg_engine_reference(), hsg_engine_reference_in);
    hsg_solver *solver;
    assert_refused(hsg_solver_open(&solver, &engine, problem, &error), "cannot be told");
    hsg_problem_free(problem);
}

static double distance(hsg_vector a, hsg_vector b)
{
    const hsg_vector difference = hsg_vector_add(a, -1, b.at);
    return sqrt(hsg_dot(difference.at, difference.at));
}

static hsg_vector placed(const hsg_problem *problem, hsg_vector drawn)
{
    hsg_problem_place(problem, drawn.at, drawn.at);
    return drawn;
}

/* The derivative of a map along one axis. With this step a central difference keeps 8 digits. */
static hsg_vector tangent(hsg_vector (*map)(const hsg_problem *, hsg_vector),
                          const hsg_problem *problem, hsg_vector at, int axis)
{
    const double e = 1e-6, unit[] = {axis == 0, axis == 1, axis == 2};
    const hsg_vector change = hsg_vector_add(map(problem, hsg_vector_add(at, e, unit)), -1,
                                             map(problem, hsg_vector_add(at, -e, unit)).at);
    return hsg_vector_add((hsg_vector){{0}}, 1 / (2 * e), change.at);
}

static void assert_consistent_at(const hsg_problem *problem, hsg_vector at)
{
    const hsg_vector x = hsg_problem_from_box(problem, at);
    const hsg_vector h = hsg_problem_scale_factors(problem, at.at[0]);
    hsg_vector lower, upper, edge[HSG_MAX_DIMENSION] = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}};
    hsg_problem_bounds(problem, &lower, &upper);
    assert_near(distance(hsg_problem_to_box(problem, x), at), 0, 1e-12);
    assert_near(distance(hsg_problem_unplace(problem, placed(problem, at)), at), 0, 1e-12);
    for (int j = 0; j < problem->scheme.box.dimension; j++) {
        const hsg_vector along = tangent(hsg_problem_from_box, problem, at, j);
        assert_true(lower.at[j] <= x.at[j] && x.at[j] <= upper.at[j]);
        assert_near(sqrt(hsg_dot(along.at, along.at)), h.at[j], 1e-7);
        /* A function with the derivatives 1, 2, 3 changes by j + 1 along axis j. */
        const hsg_vector gradient = hsg_problem_gradient(problem, x, (hsg_vector){{1, 2, 3}});
        assert_near(hsg_dot(gradient.at, along.at), j + 1, 1e-7);
        edge[j] = tangent(placed, problem, at, j);
    }
    assert_near(hsg_dot(edge[0].at, hsg_cross(edge[1].at, edge[2].at).at), 1, 1e-7);
}

/* Each map in the list, in whichever dimension it takes ascending parameters. */
static void a_maps_functions_agree_with_each_other(void **state)
{
    (void)state;
    dice self = {.seed = 1};
    size_t count;
    for (size_t m = 0; hsg_map_name(m, &count); m++) {
        int tried = 0;
        for (int k = 0; k < 60; k++) {
            hsg_problem problem = {.scheme = {HSG_FULL, {1 + k % 3, {1, 1, 1}}, 1, 1}};
            double parameters[HSG_MAX_MAP_PARAMETERS];
            for (int i = 0; i < HSG_MAX_MAP_PARAMETERS; i++)
                parameters[i] = roll(&self, i + 0.2, i + 1);
            if (hsg_problem_set_map(&problem, hsg_map_name(m, &count), parameters, count, NULL))
                continue;
            hsg_vector at = {{0}};
            for (int j = 0; j < problem.scheme.box.dimension; j++)
                at.at[j] = roll(&self, 0.01, 0.99) * problem.scheme.box.length[j];
            assert_consistent_at(&problem, at);
            tried++;
        }
        assert_true(tried > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_setter_that_fails_says_why_and_changes_nothing),
        cmocka_unit_test(a_maps_functions_agree_with_each_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
