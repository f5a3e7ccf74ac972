/* What the claims between walls expect: errors, variances and growth rates. */
#include "ref/tests/random_case.h"
#include "verify/exact/dispersion.h"
#include "verify/exact/independent.h"
#include "verify/exact/noise.h"
#include "verify/measure/bias.h"
#include "verify/measure/points.h"
#include "verify/studies/noise_study.h"

#include "hsgpic_fast.h"

static void the_bias_and_the_nodes_match_an_independent_code(void **state)
{
    (void)state;
    for (size_t k = 0; k < hsg_known_grounded_count; k++) {
        const hsg_known_grounded *row = &hsg_known_grounded_values[k];
        const hsg_problem problem = hsg_grounded_problem(
            row->domain, &(hsg_scheme){row->method, {.dimension = 2}, row->level, row->degree});
        assert_int_equal(hsg_problem_nodes(&problem), row->nodes);
        const hsg_solution solution = hsg_grounded_solution(&problem);
        hsg_errors e;
        assert_int_equal(hsg_bias_measure(hsg_backend_fast(), &problem, &solution, 1,
                                          HSG_EXACT_LOAD, 1 << 17, &e, NULL),
                         HSG_OK);
        assert_near(e.density.error_l2 / e.density.exact_l2 / row->error[HSG_DENSITY], 1, 0.02);
        assert_near(e.field.error_l2 / e.field.exact_l2 / row->error[HSG_FIELD], 1, 0.02);
    }
}

/* Means over the place x of one particle that has the domain's volume as its weight. A Galerkin
 * answer's mean square is the density, or the potential, at x itself. */
typedef struct {
    double square[2]; /* by quantity, less that of the mean answer */
    double kurtosis;
} lone_particle;

static lone_particle ask_the_reference(const hsg_problem *problem)
{
    hsg_solver *solver;
    hsg_norm norm;
    assert_int_equal(hsg_solver_open(&solver, hsg_backend_reference(), problem, NULL), HSG_OK);
    assert_int_equal(hsg_norm_alloc(&norm, problem, SIZE_MAX, NULL), HSG_OK);
    double volume = hsg_box_volume(&problem->scheme.box), density, potential;
    double *const *x = norm.probes.x;
    lone_particle means = {0};
    for (size_t i = 0; i < norm.probes.count; i++) {
        hsg_vector at = hsg_vector_get(x, norm.dimension, i);
        const hsg_particles one = {1, {at.at, at.at + 1, at.at + 2}, .weight = &volume};
        hsg_probes probe = {
            1, {at.at, at.at + 1, at.at + 2}, .density = &density, .potential = &potential};
        assert_int_equal(hsg_solver_deposit(solver, &one, 1, &probe, NULL), HSG_OK);
        means.square[HSG_DENSITY] += norm.weight[i] * (density - 1);
        means.square[HSG_FIELD] += norm.weight[i] * potential;
        means.kurtosis += norm.weight[i] * pow(density - 1, 2);
    }
    means.kurtosis /= pow(means.square[HSG_DENSITY], 2);

    const hsg_particles all = {norm.probes.count, {x[0], x[1], x[2]}, .weight = norm.weight};
    hsg_probes probes = {norm.probes.count, {x[0], x[1], x[2]}, .potential = norm.probes.density};
    assert_int_equal(hsg_solver_deposit(solver, &all, volume, &probes, NULL), HSG_OK);
    for (size_t i = 0; i < probes.count; i++)
        means.square[HSG_FIELD] -= norm.weight[i] * probes.potential[i];
    hsg_norm_free(&norm);
    hsg_solver_free(solver);
    return means;
}

static void the_exact_noise_is_that_of_a_lone_particle(void **state)
{
    (void)state;
    const struct {
        hsg_grounded_domain domain;
        int dimension;
        int level;
        int degree;
    } cases[] = {{HSG_GROUNDED_BOX, 1, 4, 4},     {HSG_GROUNDED_BOX, 1, 3, 5},
                 {HSG_GROUNDED_BOX, 2, 4, 1},     {HSG_GROUNDED_BOX, 2, 3, 3},
                 {HSG_GROUNDED_BOX, 3, 2, 1},     {HSG_GROUNDED_BOX, 3, 1, 1},
                 {HSG_GROUNDED_BOX, 2, 2, 3},     {HSG_GROUNDED_ANNULUS, 2, 2, 1},
                 {HSG_GROUNDED_CHANNEL, 2, 3, 2}, {HSG_GROUNDED_ANNULUS, 2, 4, 1},
                 {HSG_GROUNDED_ANNULUS, 2, 3, 3}};
    for (size_t k = 0; k < 2 * (sizeof cases / sizeof *cases); k++) {
        const hsg_scheme scheme = {k % 2 ? HSG_FULL : HSG_SPARSE,
                                   {.dimension = cases[k / 2].dimension},
                                   cases[k / 2].level,
                                   cases[k / 2].degree};
        const hsg_problem problem = hsg_grounded_problem(cases[k / 2].domain, &scheme);
        const lone_particle found = ask_the_reference(&problem);
        for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
            hsg_exact_noise exact;
            assert_int_equal(hsg_noise_expected(&problem, quantity, &exact, NULL), 0);
            /* The dense basis keeps 7 digits at degree 5. */
            assert_near(found.square[quantity], exact.variance, 1e-6 * exact.variance);
        }
        assert_true(found.kurtosis <= hsg_noise_kurtosis(&problem));
    }
}

/* Between two plates the field's noise is a Brownian bridge less its mean. Its modes come in pairs,
 * of variance (L / 2 k pi)^2 each. These sum to L^2 / 12, and their squares to L^4 / 720. */
static void the_modes_of_the_field_tend_to_those_of_a_bridge(void **state)
{
    (void)state;
    const hsg_problem problem =
        hsg_problem_in_box(&(hsg_scheme){HSG_FULL, {1, {3}}, 6, 3}, (bool[]){true, false, false});
    hsg_exact_noise exact;
    assert_int_equal(hsg_noise_expected(&problem, HSG_FIELD, &exact, NULL), 0);
    assert_near(exact.variance / (9. / 12), 1, 0.025); /* the modes beyond 2^6 hold 2 % */
    assert_near(exact.modes.squares * pow(exact.variance, 2) / (81. / 720), 1, 1e-4);
    assert_true(exact.modes.largest * exact.variance >= pow(3 / (2 * HSG_PI), 2));
}

static void the_layer_grows_as_in_an_independent_code(void **state)
{
    (void)state;
    const hsg_layer layer = {{1, 10}, {4, 5}, -1, 10};
    const double rate[] = {0.007801, 0.014437, 0.018366, 0.019204, 0.015925};
    const double frequency[] = {0.002727, 0.002911, 0.003352, 0.004172, 0.005136};
    for (int m = 1; m <= 5; m++) {
        const double complex omega = hsg_layer_wave_of(&layer, m).omega;
        assert_near(cimag(omega), rate[m - 1], 1e-6); /* the digits given */
        assert_near(creal(omega), frequency[m - 1], 1e-6);
    }
    for (int m = 6; m <= 40; m++)
        assert_true(cimag(hsg_layer_wave_of(&layer, m).omega) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_bias_and_the_nodes_match_an_independent_code),
        cmocka_unit_test(the_exact_noise_is_that_of_a_lone_particle),
        cmocka_unit_test(the_modes_of_the_field_tend_to_those_of_a_bridge),
        cmocka_unit_test(the_layer_grows_as_in_an_independent_code)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
