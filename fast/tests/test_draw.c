/* The guided search finds the particles of the reference's, bit for bit. */
#include "fast/draw.h"
#include "fast/tests/trial.h"

/* Empty over much of the box, and constant along y. */
static double ridge(const void *context, const double *x)
{
    return fmax(0, 1 - *(const double *)context * fabs(x[0] - 0.1 * x[2] - 0.5));
}

static void both_draw_the_same_particles(void **state)
{
    (void)state;
    enum { COUNT = 3001 };
    static const hsg_beam beams[] = {{3, {-1, 0, 2}, {0.5, 1, 2}}, {1, {5}, {2, 1, 1}}};
    for (size_t seed = 0; seed < 12; seed++) {
        const int d = 1 + (int)seed / 4;
        const double steepness = pow(50, hsg_random_uniform(seed, 0, 0));
        const hsg_population population = {
            {d, {1, 2, 3}}, {ridge, &steepness}, (hsg_placement)(seed / 2 % 2), seed % 3, beams};
        const hsg_draw draw = {(hsg_sampling)(seed % 2), seed, 1, 1 << 20, 999 * seed};
        hsg_particles plain, fast;
        const hsg_problem problem = {.scheme.box = population.box};
        hsg_fast_placer placer;
        assert_int_equal(hsg_particles_alloc(&plain, d, COUNT, HSG_MOVING, NULL), HSG_OK);
        assert_int_equal(hsg_particles_alloc(&fast, d, COUNT, HSG_MOVING, NULL), HSG_OK);
        assert_int_equal(hsg_population_draw(&population, &draw, &plain, NULL), HSG_OK);
        assert_int_equal(hsg_fast_placer_alloc(&placer, &problem, &population,
                                               (const bool[]){true, false, true}, NULL),
                         HSG_OK);
        assert_int_equal(hsg_fast_draw(&population, &placer, &draw, &fast, NULL), HSG_OK);
        assert_memory_equal(plain.weight, fast.weight, COUNT * sizeof(double));
        for (int j = 0; j < d; j++) {
            assert_memory_equal(plain.x[j], fast.x[j], COUNT * sizeof(double));
            assert_memory_equal(plain.v[j], fast.v[j], COUNT * sizeof(double));
        }
        hsg_fast_placer_free(&placer);
        hsg_particles_free(&plain);
        hsg_particles_free(&fast);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(both_draw_the_same_particles)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
