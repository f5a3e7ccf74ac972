#include "app/tests/scenario.h"

#define CONVERGE HSGPIC "converge "

static double first(const char *heading)
{
    static double values[MAX_ROWS];
    read_column("stdout", heading, values);
    return values[0];
}

/* The values come from an independent implementation, which agrees to 0.5 % with Gauss points in
 * the norm, and to 2 % for the ring and in 3D. */
static void the_bias_is_the_known_one(void **state)
{
    (void)state;
    static const struct {
        const char *name, *method;
        int dimension, degree, level;
        double density, field, tolerance;
    } ROWS[] = {{"manufactured", "hsg-sparse", 2, 1, 5, 1.6803296e-02, 2.3045462e-01, 0.005},
                {"manufactured", "hsg-full", 2, 5, 4, 6.1402306e-08, 1.4971701e-06, 0.005},
                {"manufactured", "sgct", 2, 3, 4, 1.7574045e-02, 5.5385138e-02, 0.005},
                {"manufactured", "std", 2, 1, 4, 2.2709777e-02, 6.2886816e-02, 0.005},
                {"manufactured", "hsg-full", 3, 1, 3, 1.4256012e-02, 2.2697389e-01, 0.02},
                {"diocotron", "hsg-full", 2, 3, 4, 1.2879137e-01, NAN, 0.02}};
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++) {
        expect(0, NULL,
               CONVERGE "cases/%s.ini --error bias --set method.name=%s --set domain.dimension=%d "
                        "--set method.degree=%d --levels %d:%d",
               ROWS[k].name, ROWS[k].method, ROWS[k].dimension, ROWS[k].degree, ROWS[k].level,
               ROWS[k].level);
        assert_relative(first("density_l2"), ROWS[k].density, ROWS[k].tolerance);
        if (!isnan(ROWS[k].field))
            assert_relative(first("field_l2"), ROWS[k].field, ROWS[k].tolerance);
    }
}

/* Uniform electrons on rippled ions have the manufactured field, so they share its bias. */
static void the_field_is_that_of_all_species(void **state)
{
    (void)state;
    expect(0, "no exact solution at time.end",
           CONVERGE
           "example.ini --levels 4 --set domain.length=60 "
           "--set method.name=hsg-full --set method.degree=5 --set species.electrons.density=1 "
           "--set 'species.ions.density=1 + sin(2*pi*x/L)*sin(2*pi*y/L)/2'");
    assert_true(first("density_l2") < 1e-12);
    assert_relative(first("field_l2"), 1.4971701e-06, 0.005);
}

/* With uniform particles, N times the density's variance is nodes - 1. Each of the 40 errors is the
 * root of a chi-squared of 47 degrees, with a relative deviation of 1 / sqrt(2 * 47) = 0.10; the
 * limits are four standard errors of the mean and of the deviation. */
static void the_total_error_has_the_expected_noise_on_any_thread_count(void **state)
{
    (void)state;
    for (int threads = 3; threads >= 1; threads -= 2)
        expect(0, "field vanishes",
               "OMP_NUM_THREADS=%d " CONVERGE
               "manufactured.ini --error total --levels 4 --seeds 40 "
               "--set particles.count=2000 --set manufactured.amplitude=0 --set time.end=0.04 "
               "--out $T/%d",
               threads, threads);
    assert_relative(first("density_l2"), sqrt(47.0 / 2000), 0.07);
    assert_relative(first("density_l2_sd"), sqrt(0.5 / 2000), 0.45);
    assert_true(isnan(first("field_l2")) && first("field_l2_absolute") > 0);
    expect(0, NULL, "cmp $T/1/converge.csv $T/3/converge.csv && test -s $T/1/errors.gp");
}

static void bad_options_are_refused_and_idle_ones_reported(void **state)
{
    (void)state;
    expect(2, "nowhere.ini", CONVERGE "nowhere.ini --levels 4:5");
    expect(2, "--levels 5:4", CONVERGE "landau.ini --levels 5:4");
    expect(2, "--error noise", CONVERGE "landau.ini --error noise");
    expect(2, "of --levels", CONVERGE "manufactured.ini --levels 4:19 --set method.name=std");
    assert_int_equal(occurrences("stdout", "level"), 0);
    expect(2, "particles.count",
           CONVERGE "manufactured.ini --error total --set particles.count=1e14");
    expect(2, "species.electrons.density is",
           CONVERGE "landau.ini --set 'species.electrons.density=sqrt(x-1)'");
    expect(0, "has no effect", CONVERGE "landau.ini --set particles.count=5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_bias_is_the_known_one), SCRATCH_TEST(the_field_is_that_of_all_species),
        SCRATCH_TEST(the_total_error_has_the_expected_noise_on_any_thread_count),
        SCRATCH_TEST(bad_options_are_refused_and_idle_ones_reported)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
