/* What the claims expect: roots, variances, and the limits of chance. */
#include "ref/tests/random_case.h"
#include "verify/exact/dispersion.h"
#include "verify/exact/independent.h"
#include "verify/exact/kernel.h"
#include "verify/exact/noise.h"
#include "verify/measure/chance.h"
#include "verify/measure/points.h"

#include <gsl/gsl_cdf.h>

static void roots_match_an_independent_code(void **state)
{
    (void)state;
    const struct {
        size_t count;
        hsg_beam beams[2];
        double k;
        hsg_wave root;
    } known[] = {{1, {{1, {0}, {1}}}, 0.5, {1.415662, -0.153359}},
                 {1, {{1, {0}, {1}}}, 0.4, {1.285057, -0.066128}},
                 {2, {{0.5, {2.4}, {1}}, {0.5, {-2.4}, {1}}}, 0.2, {0, 0.225844}},
                 {2, {{0.9, {0}, {1}}, {0.1, {4.5}, {0.5}}}, 0.3, {1.001218, 0.198098}}};
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        const hsg_wave guess = {1.05 * known[i].root.frequency, 0.8 * known[i].root.rate};
        const hsg_wave root =
            hsg_dispersion_root(known[i].beams, known[i].count, known[i].k, guess);
        assert_near(root.frequency, known[i].root.frequency, 1e-6); /* the digits given */
        assert_near(root.rate, known[i].root.rate, 1e-6);
    }
}

/* The independent figures have quadrature errors of up to 0.2 %. */
static void the_bias_of_sines_matches_an_independent_code(void **state)
{
    (void)state;
    int compared = 0;
    for (const hsg_known *row = hsg_known_values; row < hsg_known_values + hsg_known_count; row++) {
        if (row->kind != HSG_MANUFACTURED_BIAS || row->dimension != 2 || row->level > 4 ||
            row->degree > 3)
            continue;
        hsg_kernel kernel;
        const hsg_scheme scheme = {row->method, {2, {1, 1}}, row->level, row->degree};
        assert_int_equal(hsg_kernel_alloc(&kernel, &scheme, NULL), HSG_OK);
        assert_true(fabs(hsg_kernel_bias_of_sines(&kernel) / sqrt(1.25) / row->density - 1) < 2e-3);
        hsg_kernel_free(&kernel);
        compared++;
    }
    assert_int_equal(compared, 8);
}

static void hsg_density_noise_counts_the_nodes(void **state)
{
    (void)state;
    dice d = {.seed = 1};
    for (int k = 0; k < 40; k++) {
        const hsg_scheme scheme = random_scheme(&d, k % 2 ? HSG_FULL : HSG_SPARSE);
        const double nodes = (double)hsg_scheme_nodes(&scheme);
        double variance;
        assert_int_equal(hsg_noise_of_density(&scheme, &variance, NULL), HSG_OK);
        assert_near(variance, nodes - 1, 1e-9 * nodes);
    }
}

static void sampled_second_moments_hold_on_fine_grids(void **state)
{
    (void)state;
    for (int k = 0; k < 2 * 7; k++) {
        const hsg_scheme scheme = {HSG_FULL, {2 + k % 2, {1, 2, 3}}, 4 + k / 2, 1};
        double moment;
        assert_int_equal(hsg_noise_second_moment(&scheme, hsg_function_one(), HSG_UNIFORM_POSITIONS,
                                                 &moment, NULL),
                         HSG_OK);
        assert_near(moment / (double)hsg_scheme_nodes(&scheme), 1, 1e-3);
    }
}

/* The limits of the noise claims rest on mean(sigma^4) <= 1.25^d mean(sigma^2)^2. */
static void the_variance_is_nearly_even_in_space(void **state)
{
    (void)state;
    enum { POINTS = 1000 };
    dice d = {.seed = 2};
    for (int k = 0; k < 3 * 3 * HSG_OTHER; k++) {
        const int dimension = 1 + k % 3, degree = 1 + 2 * (k / 3 % 3);
        const hsg_scheme scheme = {(hsg_method)(k / 9), {dimension, {1, 1, 1}}, 3, degree};
        hsg_kernel kernel;
        assert_int_equal(hsg_kernel_alloc(&kernel, &scheme, NULL), HSG_OK);
        double mean = 0, square = 0;
        for (int i = 0; i < POINTS; i++) {
            double x[3];
            for (int j = 0; j < 3; j++)
                x[j] = roll(&d, 0, 1);
            const double variance = hsg_kernel_square(&kernel, x) - 1;
            mean += variance / POINTS;
            square += variance * variance / POINTS;
        }
        hsg_kernel_free(&kernel);
        if (!(square / (mean * mean) <= pow(1.25, dimension)))
            fail_msg("%s, %dD, degree %d: %g", hsg_method_name(scheme.method), dimension, degree,
                     square / (mean * mean));
    }
}

/* For equal terms the sum is a chi^2, whose tails are known. */
static void the_limits_of_chance_hold_and_are_not_idle(void **state)
{
    (void)state;
    const double risk = 1e-3 / HSG_CHANCE_CHECKS / 2;
    for (int degrees = 14; degrees < 20000; degrees *= 3) {
        const hsg_interval limits =
            hsg_chance_of_variance((hsg_chi_squares){1. / degrees, 1. / degrees});
        const double below = gsl_cdf_chisq_P(limits.low * degrees, degrees);
        const double above = gsl_cdf_chisq_Q(limits.high * degrees, degrees);
        assert_true(below <= risk && below > risk / 100);
        assert_true(above <= risk && above > risk / 1000);
    }
    assert_true(gsl_cdf_ugaussian_Q(hsg_chance_of_mean()) <= risk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(roots_match_an_independent_code),
        cmocka_unit_test(the_bias_of_sines_matches_an_independent_code),
        cmocka_unit_test(hsg_density_noise_counts_the_nodes),
        cmocka_unit_test(sampled_second_moments_hold_on_fine_grids),
        cmocka_unit_test(the_variance_is_nearly_even_in_space),
        cmocka_unit_test(the_limits_of_chance_hold_and_are_not_idle)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
