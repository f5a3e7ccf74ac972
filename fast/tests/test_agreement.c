/* The fast engine gives the reference's answers. HSGPIC_VECTOR chooses the path under test. */
#include "fast/tests/trial.h"

/* Round-off, which the reference's hierarchical basis magnifies: at degree 5 its density moves by
 * 1e-10 when two axes are swapped. A fault in a formula shows at 1e-4 or more. */
static double tolerance(const hsg_scheme *scheme)
{
    const bool hierarchical =
        scheme->method == HSG_SPARSE && scheme->box.dimension > 1 && scheme->degree > 1;
    return hierarchical ? 1e-9 : 1e-11;
}

static void compare(hsg_scheme scheme, size_t count, int64_t steps, uint64_t seed)
{
    trial reference, fast;
    trial_start(&reference, scheme, count, seed);
    trial_start(&fast, scheme, count, seed);
    /* In 1D the sparse space is the full one, for which the reference has the better basis. */
    if (scheme.method == HSG_SPARSE && scheme.box.dimension == 1)
        reference.scheme.method = HSG_FULL;
    trial_run(&reference, hsg_engine_reference(), steps);
    trial_run(&fast, hsg_engine_fast(), steps);
    const double apart = trial_distance(&reference, &fast);
    trial_end(&reference);
    trial_end(&fast);
    if (!(apart <= tolerance(&scheme)))
        fail_msg("%s, %dD, level %d, degree %d, %zu particles, %d steps, seed %d: %g apart",
                 hsg_method_name(scheme.method), scheme.box.dimension, scheme.level, scheme.degree,
                 count, (int)steps, (int)seed, apart);
}

static size_t pick(uint64_t seed, uint64_t stream, size_t choices)
{
    return (size_t)(hsg_random_uniform(seed, stream, 0) * (double)choices);
}

/* As fine as the reference solves in a few milliseconds. */
static int finest_level(const hsg_scheme *scheme)
{
    static const int finest[][HSG_MAX_DIMENSION] = {[HSG_SPARSE] = {7, 6, 4},
                                                    [HSG_FULL] = {7, 4, 2},
                                                    [HSG_SGCT] = {8, 7, 4},
                                                    [HSG_STD] = {8, 6, 4}};
    return finest[scheme->method][scheme->box.dimension - 1];
}

static void every_kernel_at_random_levels_and_counts(void **state)
{
    (void)state;
    /* About the ends of a vector and of a block. */
    static const size_t counts[] = {0, 1, 2, 7, 8, 9, 63, 255, 256, 257, 300, 517};
    uint64_t seed = 0;
    for (hsg_method method = HSG_SPARSE; method <= HSG_STD; method++)
        for (int d = 1; d <= HSG_MAX_DIMENSION; d++)
            for (int p = 1; p <= HSG_MAX_DEGREE; p += hsg_method_is_galerkin(method) ? 1 : 2)
                for (int64_t repeat = 0; repeat < 6; repeat++, seed++) {
                    hsg_scheme scheme = {.method = method, .box.dimension = d, .degree = p};
                    scheme.level = 1 + (int)pick(seed, 1, (size_t)finest_level(&scheme));
                    compare(scheme, counts[pick(seed, 2, sizeof counts / sizeof *counts)],
                            repeat % 3, seed);
                }
}

static void levels_that_need_several_carriers(void **state)
{
    (void)state;
    static const hsg_scheme schemes[] = {
        {HSG_SPARSE, {.dimension = 2}, 8, 1}, {HSG_SPARSE, {.dimension = 2}, 7, 3},
        {HSG_SPARSE, {.dimension = 3}, 6, 1}, {HSG_SPARSE, {.dimension = 3}, 5, 3},
        {HSG_SGCT, {.dimension = 2}, 11, 1},  {HSG_SGCT, {.dimension = 2}, 9, 3},
        {HSG_SGCT, {.dimension = 3}, 7, 1},   {HSG_SGCT, {.dimension = 3}, 6, 3},
        {HSG_SGCT, {.dimension = 3}, 4, 5}};
    for (size_t i = 0; i < sizeof schemes / sizeof *schemes; i++)
        compare(schemes[i], 150, 1, 1000 + i);
}

/* At degree 1 the force jumps at the nodes, so both engines must choose the same side. */
static void probes_on_the_nodes(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 20; seed++) {
        trial both[2];
        for (int e = 0; e < 2; e++) {
            trial_start(&both[e], (hsg_scheme){HSG_FULL, {.dimension = 1}, 5, 1}, 100, seed);
            for (size_t i = 0; i < PROBES; i++)
                both[e].probes.x[0][i] = (double)i * both[e].scheme.box.length[0] / 32;
            trial_run(&both[e], e ? hsg_engine_fast() : hsg_engine_reference(), 0);
        }
        assert_true(trial_distance(&both[0], &both[1]) <= tolerance(&both[0].scheme));
        trial_end(&both[0]);
        trial_end(&both[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kernel_at_random_levels_and_counts),
        cmocka_unit_test(levels_that_need_several_carriers),
        cmocka_unit_test(probes_on_the_nodes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
