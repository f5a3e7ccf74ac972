/* Cases that could run wrongly without a word: other units, narrow or jumping densities. */
#include "app/snapshot/h5.h"
#include "app/tests/scenario.h"

#define FEW "--set particles.count=4000 "
#define TWIN(command, name) HSGPIC command " " name ".ini " FEW

static double values[2][MAX_ROWS];

/* The units of landau-si.ini. */
static const double EPSILON = 8.8541878188e-12, CHARGE = 1.602176634e-19, MASS = 9.1093837139e-31,
                    DENSITY = 1e16, VOLTS = 10;

static void assert_scaled(const char *file, const char *column, double unit)
{
    char name[64];
    snprintf(name, sizeof name, "plain/%s", file);
    const size_t rows = read_column(name, column, values[0]);
    snprintf(name, sizeof name, "si/%s", file);
    assert_int_equal(read_column(name, column, values[1]), rows);
    for (size_t k = 0; k < rows; k++) /* round-off, with room for what cancels in a sum */
        assert_relative(values[1][k], unit * values[0][k], 1e-8);
}

static double first_value(const char *snapshot, const char *path, hsize_t count)
{
    double value = NAN;
    app_h5 file = app_h5_open(in_scratch(snapshot));
    app_h5_read_part(&file, path, count, 0, 1, &value);
    app_h5_close(&file, file.id);
    return value;
}

static void a_case_in_si_equals_its_normalised_twin(void **state)
{
    (void)state;
    const double debye = sqrt(EPSILON * VOLTS / (DENSITY * CHARGE)), number = DENSITY * debye;
    expect(0, NULL, TWIN("run", "landau") "--out $T/plain");
    expect(0, NULL, TWIN("run", "landau-si") "--out $T/si --set time.end=1e-9");
    assert_int_equal(occurrences("stderr", "warning"), 0);
    expect(2, "domain.permittivity was",
           TWIN("run", "landau-si") "--out $T/si --resume --set domain.permittivity=1");
    expect(0, "resuming", TWIN("run", "landau-si") "--out $T/si --resume");
    assert_scaled("diagnostics.csv", "kinetic_energy", number * CHARGE * VOLTS);
    assert_scaled("diagnostics.csv", "field_energy", number * CHARGE * VOLTS);
    assert_scaled("diagnostics.csv", "charge", number * CHARGE);
    assert_scaled("diagnostics.csv", "momentum_x", number * sqrt(MASS * CHARGE * VOLTS));
    assert_relative(first_value("si/snapshot_00000150.h5", "/data/150/meshes/E/x", 32),
                    first_value("plain/snapshot_00000150.h5", "/data/150/meshes/E/x", 32) * VOLTS /
                        debye,
                    1e-8);
    expect(0, NULL, TWIN("converge", "landau") "--levels 2:3 --out $T/plain");
    expect(0, NULL, TWIN("converge", "landau-si") "--levels 2:3 --out $T/si");
    assert_scaled("converge.csv", "field_l2", 1);
    assert_scaled("converge.csv", "field_l2_absolute", VOLTS / debye);
    expect(0, "plasma period, 1.09e-09",
           TWIN("run", "landau-si") "--out $T/a --set time.dt=2e-10 --set time.end=0");
}

static void likely_slips_are_pointed_out(void **state)
{
    (void)state;
    expect(
        0, "domain.permittivity",
        "grep -v ^permittivity cases/landau-si.ini > $T/c.ini; " TWIN("run", "$T/c") "--out $T/a");
    expect(0, NULL, TWIN("run", "$T/c") "--out $T/b --set domain.permittivity=1");
    assert_int_equal(occurrences("stderr", "permittivity"), 0);
    expect(0, "runs the manufactured solution",
           "sed '/^.species/,/^thermal/d' cases/landau.ini > $T/c.ini; " HSGPIC
           "converge $T/c.ini");
    expect(0, NULL, HSGPIC "converge manufactured.ini --levels 2:2");
    assert_int_equal(occurrences("stderr", "manufactured"), 0);
}

#define AT_ONCE FEW "--out $T/a --set time.end=0 "

static void normalised_values_in_si_are_named(void **state)
{
    (void)state;
    static const char *const KEYS[] = {"charge", "mass", "density", "thermal_speed"};
    for (size_t k = 0; k < sizeof KEYS / sizeof *KEYS; k++) {
        char words[64];
        snprintf(words, sizeof words, "SI units, but species.electrons.%s is", KEYS[k]);
        expect(0, words,
               "grep -v ^%s cases/landau-si.ini > $T/c.ini; rm -rf $T/a; " HSGPIC
               "run $T/c.ini " AT_ONCE,
               KEYS[k]);
        assert_int_equal(occurrences("stderr", "SI units"), 1);
    }
    expect(0, "mass is 1836 kg",
           "rm -r $T/a; " HSGPIC "run landau-si " AT_ONCE "--set species.electrons.mass=1836");
    expect(0, NULL, "rm -r $T/a; " HSGPIC "run landau " AT_ONCE "--set domain.permittivity=1e-10");
    assert_int_equal(occurrences("stderr", "SI units"), 0);
}

static void a_vector_with_two_readings_is_noted(void **state)
{
    (void)state;
    static const char *const DRIFTS[] = {
        "-12 500", "pi -1",    "2 * pi -1", "2 +1", /* and with one: */ "12, 500",
        "0 500",   "1200 500", "12 5000",   "2 -1", "pi - 1",
        "pi, -1"};
    for (size_t k = 0; k < sizeof DRIFTS / sizeof *DRIFTS; k++) {
        expect(0, NULL,
               "rm -rf $T/a; " HSGPIC "run landau " AT_ONCE
               "--set domain.dimension=2 --set 'species.electrons.drift=%s'",
               DRIFTS[k]);
        assert_int_equal(occurrences("stderr", "is read as"), k < 4);
    }
}

static void a_thin_cylinder_asks_for_a_level(void **state)
{
    (void)state;
#define WIRE                                                                                       \
    "rm -rf $T/a; " HSGPIC "run diocotron-annulus " AT_ONCE "--set 'domain.annulus=0.1 10' "
    expect(0, "cylinder is not resolved. Raise method.level to 7",
           WIRE "--set method.level=6 --set method.degree=1");
    expect(0, "Raise method.level to 6", WIRE "--set method.level=4");
    expect(0, NULL, WIRE "--set method.level=6");
    assert_int_equal(occurrences("stderr", "inner radius"), 0);
}

static void expect_of_density(int status, const char *words, int dimension, const char *density,
                              const char *more)
{
    expect(status, words,
           "rm -rf $T/a; " HSGPIC "run landau.ini " FEW "--out $T/a --set time.end=0 "
           "--set method.level=2 --set particles.sampling=random --set domain.length=10 "
           "--set domain.dimension=%d --set 'species.electrons.density=%s' %s",
           dimension, density, more);
}

static void assert_charge(double expected, double tolerance)
{
    read_column("a/diagnostics.csv", "charge", values[0]);
    assert_relative(values[0][0], expected, tolerance);
    assert_int_equal(occurrences("stderr", "narrow") + occurrences("stderr", "periodic"), 0);
}

static void a_narrow_peak_is_sampled_or_refused(void **state)
{
    (void)state;
    const char *uniform = "--set particles.placement=uniform";
    const char *sheet = "0.05 + 400*exp(-((x - 3.7)/0.0012)^2)";
    expect_of_density(0, NULL, 1, sheet, "");
    assert_charge(-0.5 - 0.48 * sqrt(HSG_PI), 0.002); /* weights vary by 4 %, over 4000 */
    expect_of_density(2, "too narrow", 2, sheet, "");
    expect_of_density(2, "too narrow", 1, "1 + 1e9*sech((x - 5)/1e-9)", uniform);
    expect_of_density(2, "too narrow", 2, "2 < y < 2.000001", "");
    expect_of_density(2, "too narrow", 2, "1 + 1e5*(abs(x + y - 7) < 1e-5)", uniform);
    expect_of_density(2, "too narrow", 3, "1 + 1e17*exp(-((x-1)^2 + (y-2)^2 + (z-3)^2)/1e-10)",
                      "--set species.electrons.mean_density=1");
    expect_of_density(0, "narrow or uneven", 2, "1 + 5e4*(0 < y - 2 < 1e-6)", "");
    expect_of_density(0, NULL, 2, "0.2 + (3 < x < 7)", "");
    assert_charge(-60, 0.002); /* an edge is misplaced by half of a table's cell at most */
}

static void a_jump_across_a_face_is_shown(void **state)
{
    (void)state;
    expect_of_density(0, "1.40000 at x = 0 and 0.664371 at x = 10", 1, "1 + 0.4*cos(x)", "");
    expect_of_density(0, "1.00000 at y = 0 and 2.00000 at y = 10, where x = 2.", 2,
                      "1 + y/Ly*(2 < x < 3)", "");
    expect_of_density(0, "at z = 0", 3, "1 + 1e-4*cos(z)", "");
    expect_of_density(0, NULL, 1, "1 + sin(2*pi*x/Lx) + exp(-(x - 4)^2)", "");
    assert_charge(-10 - sqrt(HSG_PI), 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {SCRATCH_TEST(a_case_in_si_equals_its_normalised_twin),
                                       SCRATCH_TEST(likely_slips_are_pointed_out),
                                       SCRATCH_TEST(normalised_values_in_si_are_named),
                                       SCRATCH_TEST(a_vector_with_two_readings_is_noted),
                                       SCRATCH_TEST(a_thin_cylinder_asks_for_a_level),
                                       SCRATCH_TEST(a_narrow_peak_is_sampled_or_refused),
                                       SCRATCH_TEST(a_jump_across_a_face_is_shown)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
