/* The one-page solver agrees with the reference, and stays one page. */
#include "hsgpic.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

int one_page_main(void);
#define main one_page_main
#include "docs/examples/one_page.c" /* NOLINT(bugprone-suspicious-include) */
#undef main

enum { PROBES = 200, STEPS = 2, MOST_LINES = 140 };
static const double dt = 0.1;

/* Densities, positions and velocities are of order 1 here. NaN fails. */
static void assert_agrees(const char *what, double page, double reference)
{
    if (!(fabs(page - reference) <= 1e-12))
        fail_msg("degree %d: %s is %.17g, not %.17g", degree, what, page, reference);
}

static double draw(uint64_t stream, size_t index, double low, double high)
{
    return low + (high - low) * hsg_random_uniform((uint64_t)degree, stream, index);
}

/* Both solvers get the same particles, in and around the box, with weights of both signs. */
static void draw_particles(const hsg_particles *particles)
{
    for (size_t s = 0; s < PARTICLES; s++) {
        for (size_t j = 0; j < 2; j++) {
            particles->x[j][s] = x[s][j] = draw(j, s, -side[j], 2 * side[j]);
            particles->v[j][s] = v[s][j] = draw(2 + j, s, -2, 2);
        }
        particles->weight[s] = weight[s] = draw(4, s, -1, 1.2) * side[0] * side[1] / PARTICLES;
    }
}

static void compare_fields(const hsg_probes *probes)
{
    for (size_t k = 0; k < PROBES; k++) {
        const double at[2] = {probes->x[0][k], probes->x[1][k]};
        assert_agrees("the density", evaluate(alpha, VALUE, at), probes->density[k]);
        assert_agrees("E_x", -evaluate(beta, D_DX, at), probes->field[0][k]);
        assert_agrees("E_y", -evaluate(beta, D_DY, at), probes->field[1][k]);
    }
}

static void compare_particles(const hsg_particles *particles)
{
    for (size_t s = 0; s < PARTICLES; s++)
        for (size_t j = 0; j < 2; j++) {
            assert_agrees("a difference of positions",
                          remainder(x[s][j] - particles->x[j][s], side[j]), 0);
            assert_agrees("a velocity", v[s][j], particles->v[j][s]);
        }
}

static void compare_with_the_reference(void)
{
    const hsg_scheme scheme = {HSG_SPARSE, {2, {side[0], side[1]}}, LEVEL, degree};
    hsg_species species = {.charge = charge, .mass = mass};
    hsg_plasma plasma = {.species_count = 1, .species = &species, .dt = dt};
    hsg_probes probes;
    hsg_solver *solver;
    assert_int_equal(hsg_particles_alloc(&species.particles, 2, PARTICLES, HSG_MOVING, NULL), 0);
    assert_int_equal(hsg_probes_alloc(&probes, 2, PROBES, NULL), 0);
    assert_int_equal(hsg_solver_alloc(&solver, hsg_engine_reference(), &scheme, NULL), 0);
    draw_particles(&species.particles);
    for (size_t k = 0; k < PROBES; k++)
        for (size_t j = 0; j < 2; j++)
            probes.x[j][k] = draw(5 + j, k, 0, side[j]);

    set_up();
    solve_fields();
    assert_int_equal(hsg_solver_answer(solver, &(hsg_job){&plasma, .probes = &probes}, NULL), 0);
    compare_fields(&probes);

    for (int n = 0; n < STEPS; n++)
        step(dt);
    assert_int_equal(hsg_solver_answer(solver, &(hsg_job){&plasma, STEPS, .probes = &probes}, NULL),
                     0);
    compare_fields(&probes);
    compare_particles(&species.particles);

    gsl_matrix_free(M);
    gsl_matrix_free(K);
    hsg_solver_free(solver);
    hsg_probes_free(&probes);
    hsg_particles_free(&species.particles);
}

/* Above degree 3 the hierarchical basis magnifies the round-off of both solvers beyond 1e-12. */
static void it_agrees_with_the_reference(void **state)
{
    (void)state;
    charge = -1.3; /* with -1 and 1, a lost factor would not show */
    mass = 0.7;
    for (degree = 1; degree <= 3; degree++)
        compare_with_the_reference();
}

static void it_stays_one_page(void **state)
{
    (void)state;
    FILE *file = fopen("docs/examples/one_page.c", "r");
    assert_non_null(file);
    unsigned lines = 0;
    for (int c; (c = fgetc(file)) != EOF;)
        lines += c == '\n';
    fclose(file);
    assert_in_range(lines, 1, MOST_LINES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_agrees_with_the_reference),
                                       cmocka_unit_test(it_stays_one_page)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
