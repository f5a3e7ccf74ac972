#include "app/tests/case_text.h"
#include "app/tests/scenario.h"
#include "verify/case/exact.h"

#include <gsl/gsl_sf_bessel.h>

#define FIXED_KEYS                                                                                 \
    "[domain]\ndimension = 2\nlength = 60\n[method]\nname = sgct\nlevel = 6\ndegree = 3\n"         \
    "[particles]\ncount = 1000000\nseed = 1\n[time]\ndt = 0.02\nend = 0.5\n"
#define ELECTRONS FIXED_KEYS "[species.electrons]\n"

static const char *const SHIPPED[] = {
    "manufactured", "manufactured-coupled", "diocotron", "landau",
    "two-stream",   "bump-on-tail",         "example",   "landau-si",
    "sheath",       "diocotron-annulus"};
static hsg_case setup, other;

static void assert_round_trip(const hsg_case *original)
{
    char *text = hsg_case_text(original);
    accept(&other, text, NULL);
    free(text);
    /* The text spells these out. */
    other.manufactured_by_default = original->manufactured_by_default;
    for (size_t s = 0; s < other.species_count; s++) {
        other.species[s].density_is_default = original->species[s].density_is_default;
        other.species[s].speed_is_default = original->species[s].speed_is_default;
    }
    memcpy(other.ambiguity, original->ambiguity, sizeof other.ambiguity);
    assert_memory_equal(original, &other, sizeof other);
}

static void typed_files_read_like_clean_ones(void **state)
{
    (void)state;
    accept(&setup, FIXED_KEYS, NULL);
    assert_true(setup.is_manufactured && setup.manufactured.mean_density == 1.0 / 3600);
    assert_int_equal(hsg_case_steps(&setup), 25);
    static char typed[8192];
    snprintf(typed, sizeof typed,
             "\xef\xbb\xbf# %0900d level = 1\r\n[ Domain ] ; box\r\n\tDIMENSION: 2\r\n    length ="
             "%500s60, 2 * 30 # m\r[METHOD]\r  name = \"SGCT\" ; %0300d\n level='6'\n "
             "degree\u00a0= 3;p\n"
             "[particles]\ncount = 1e6\n[time]\ndt = 2D-2\n[case]\nformat = 1\n[time]\nend = 1/2",
             0, "", 0);
    accept(&other, typed, NULL);
    assert_memory_equal(&setup, &other, sizeof setup);

    static unsigned char wide[2 * sizeof FIXED_KEYS] = {0xff, 0xfe};
    for (size_t k = 0; k < strlen(FIXED_KEYS); k++)
        wide[2 + 2 * k] = (unsigned char)FIXED_KEYS[k];
    assert_int_equal(hsg_case_parse(&other, "f", wide, sizeof wide, (hsg_overrides){0}, &error),
                     HSG_OK);
    assert_memory_equal(&setup, &other, sizeof setup);
}

static void lists_beams_and_titles_are_read(void **state)
{
    (void)state;
    accept(&setup,
           ELECTRONS
           "drift = 1 -2 | 3\nthermal_speed = 0.5\n[case]\ntitle = \"a \"\"b\"\" ; `c`\" # d",
           "particles.seed=9007199254740993");
    const hsg_beam *beams = setup.species[0].beams;
    assert_int_equal(setup.species[0].beam_count, 2);
    assert_true(beams[0].drift[1] == -2 && beams[1].drift[0] == 3 && beams[1].drift[1] == 0);
    assert_true(beams[1].fraction == 1 && beams[1].thermal_speed[1] == 0.5);
    assert_string_equal(setup.title, "a \"b\" ; `c`");
    assert_int_equal(setup.seed, 9007199254740993);
    assert_round_trip(&setup);
    accept(&setup, FIXED_KEYS "[case]\ntitle = \2x\2y\2", NULL);
    assert_string_equal(setup.title, "x y");
    assert_round_trip(&setup);
}

static void bad_input_is_refused_by_name(void **state)
{
    (void)state;
    static const char *const ROWS[][3] = {
        {"", NULL, "f.ini: domain.dimension is missing"},
        {FIXED_KEYS "DT = 0.1", NULL, "f.ini:14: time.dt: repeats the key of line 12"},
        {FIXED_KEYS "ennd = 1", NULL, "did you mean time.end?"},
        {FIXED_KEYS "seed = 1", NULL, "did you mean particles.seed?"},
        {FIXED_KEYS "[outptu]", NULL, "did you mean [output]?"},
        {FIXED_KEYS "[output] map_every = 1", NULL, "f.ini:14: expected"},
        {FIXED_KEYS "stray words\n[output]", NULL, "f.ini:14: expected"},
        {FIXED_KEYS "[case]\nformat = 3\nnew = 1", NULL, "format 3 is newer"},
        {FIXED_KEYS "[domain]\nmagnetic_field = 0;15", NULL, "starts a comment"},
        {FIXED_KEYS "! dt = 1", NULL,
         "f.ini:14: expected [section] or key = value, found '! dt = 1'; a comment starts with #"},
        {FIXED_KEYS "[output] ! files", NULL, "a comment starts with #"},
        {ELECTRONS "drift = 1 2 !fast", NULL, "'!fast': a comment starts with #"},
        {FIXED_KEYS, "domain.permittivity=epsilon0", "manufactured"},
        {ELECTRONS, "domain.permittivity=0", "must be positive"},
        {FIXED_KEYS "[species.ions]", NULL, "species.ions.charge is missing"},
        {FIXED_KEYS, "time.dt=0,02", "--set time.dt: the comma"},
        {FIXED_KEYS, "domain.length=60,5", "ambiguous"},
        {FIXED_KEYS, "domain.length=1 050", "domain.length: '1 050' is ambiguous"},
        {FIXED_KEYS, "domain.magnetic_field=0.000 000 5", "ambiguous"},
        {ELECTRONS "drift = 1 | -300\u202f000", NULL, "drift: '-300 000' is ambiguous"},
        {ELECTRONS "thermal_speed = 2*40 000.5", NULL, "ambiguous"},
        {FIXED_KEYS, "particles.count=1.000", "ambiguous"},
        {FIXED_KEYS, "particles.count=10.5", "whole number"},
        {FIXED_KEYS, "domain.length=1 2 3", "expected 1 or 2 values"},
        {FIXED_KEYS, "time.dt=nan", "time.dt: must be"},
        {FIXED_KEYS, "time.dt=0", "must be positive"},
        {FIXED_KEYS, "time.dt=1e-20", "steps"},
        {FIXED_KEYS, "method.level=99", "method.level: must be from 1 to 20"},
        {FIXED_KEYS, "method.degree=2", "method.degree: sgct has"},
        {FIXED_KEYS, "method.name=hsg-spares", "did you mean hsg-sparse?"},
        {FIXED_KEYS, "domain.magnetic_field=1 0 0", "along z"},
        {FIXED_KEYS, "particles.placement=uniform", "no effect"},
        {FIXED_KEYS "[particles]\nsampling = quiet", "particles.count=2e9", "2^30"},
        {FIXED_KEYS, "domain.length=2 pi", "write * for a product"},
        {FIXED_KEYS, "level", "expected section.key=value"},
        {ELECTRONS, "manufactured.amplitude=1", "no effect"},
        {ELECTRONS, "species.electron.mass=2", "did you mean electrons?"},
        {ELECTRONS "density = 1 + z", NULL, "uses z, but domain.dimension is 2"},
        {ELECTRONS "density = 1 + 0,5*x", NULL, "comma"},
        {ELECTRONS "density = x = 1", NULL, "assign"},
        {ELECTRONS "density = 1 + cso(x)", NULL, "cso"},
        {ELECTRONS "fraction = 1 | 2\ndrift = 1 | 2 | 3", NULL, "has 3 beams"}};
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++)
        if (parse(&setup, ROWS[k][0], ROWS[k][1]) != HSG_INVALID ||
            !strstr(error.message, ROWS[k][2]))
            fail_msg("expected '%s', got '%s'", ROWS[k][2], error.message);
}

static void a_resolved_case_has_the_new_key_if_release_1_0_would_misread_it(void **state)
{
    (void)state;
    static const char *const SETS[] = {"species.electrons.density=(3<x)*(x<7)",
                                       "species.electrons.density=3<x<7", "domain.permittivity=2"};
    for (size_t k = 0; k < 3; k++) {
        accept(&setup, ELECTRONS, SETS[k]);
        char *text = hsg_case_text(&setup);
        assert_int_equal(strstr(text, "permittivity") != NULL, k > 0);
        free(text);
    }
}

static void formulas_have_limits(void **state)
{
    (void)state;
    static char text[8192];
    const size_t start = (size_t)snprintf(text, sizeof text, ELECTRONS "density = 1");
    for (size_t k = 0; k < 1999; k++)
        memcpy(text + start + 2 * k, "+x", 3);
    accept(&setup, text, NULL);
    memcpy(text + strlen(text), "+x", 3);
    assert_int_equal(parse(&setup, text, NULL), HSG_INVALID);
    assert_non_null(strstr(error.message, "4000"));
    memset(text + start, '(', HSG_MAX_NESTING + 1);
    text[start + 200] = '\0';
    assert_int_equal(parse(&setup, text, NULL), HSG_INVALID);
    assert_non_null(strstr(error.message, "nest"));
}

/* A damaged file is refused with a message, or is a case that survives being written out. */
static void any_accepted_case_round_trips(void **state)
{
    (void)state;
    static const char SIGNS[] = "0123456789 \n=[];#,.|\"'()-e";
    uint64_t index = 0;
    int accepted = 0;
    for (size_t c = 0; c < sizeof SHIPPED / sizeof *SHIPPED; c++) {
        assert_int_equal(hsg_case_load(&setup, SHIPPED[c], (hsg_overrides){0}, &error), HSG_OK);
        assert_round_trip(&setup);
        char *text = hsg_case_text(&setup);
        for (int trial = 0; trial < 100; trial++) {
            char *place = text + (size_t)(hsg_random_uniform(1, 0, index++) * (double)strlen(text));
            const char before = *place;
            *place = SIGNS[(size_t)(hsg_random_uniform(1, 0, index++) * (double)strlen(SIGNS))];
            if (parse(&setup, text, NULL) == HSG_OK) {
                assert_round_trip(&setup);
                accepted++;
            } else {
                assert_non_null(strstr(error.message, "f.ini"));
            }
            *place = before;
        }
        free(text);
    }
    assert_true(accepted > 20);
}

/* exp(cos t) = I_0 + 2 sum_m I_m(1) cos(m t), along an oblique direction of an oblong box. */
static void spectral_field_is_right_to_round_off(void **state)
{
    (void)state;
    hsg_model *model = NULL;
    hsg_exact exact;
    accept(&setup, ELECTRONS "density = exp(cos(2*pi*(x/Lx + 2*y/Ly)))", "domain.length=3 5");
    assert_int_equal(hsg_model_alloc(&model, &setup, &error), HSG_OK);
    assert_relative(model->density[0].mean, gsl_sf_bessel_I0(1), 1e-14);
    assert_int_equal(hsg_exact_alloc(&exact, model, 0, &error), HSG_OK);
    const hsg_solution solution = hsg_exact_solution(&exact);
    const double k[] = {2 * HSG_PI / 3, 4 * HSG_PI / 5};
    for (uint64_t i = 0; i < 200; i++) {
        const double x[] = {3 * hsg_random_uniform(2, 0, i), 5 * hsg_random_uniform(2, 1, i)};
        double field[2], sum = 0;
        solution.field(solution.density.context, x, field);
        for (int m = 1; m < 20; m++)
            sum -= 2 * gsl_sf_bessel_In(m, 1) * sin(m * (k[0] * x[0] + k[1] * x[1])) / m;
        for (int j = 0; j < 2; j++)
            assert_true(fabs(field[j] - sum * k[j] / (k[0] * k[0] + k[1] * k[1])) < 1e-12);
    }
    hsg_exact_free(&exact);
    hsg_model_free(model);
}

static void a_particle_does_not_depend_on_the_share(void **state)
{
    (void)state;
    hsg_model *model = NULL;
    const char *const sets[] = {"particles.count=101"};
    assert_int_equal(hsg_case_load(&setup, "two-stream", (hsg_overrides){1, sets}, &error), HSG_OK);
    assert_int_equal(hsg_model_alloc(&model, &setup, &error), HSG_OK);
    const hsg_share shares[] = {hsg_share_all(&setup), hsg_share_part(hsg_share_all(&setup), 2, 3)};
    hsg_plasma plasma[2];
    for (int k = 0; k < 2; k++) {
        assert_int_equal(hsg_plasma_alloc(&plasma[k], model, shares[k], &error), HSG_OK);
        assert_int_equal(hsg_plasma_draw(&plasma[k], model, shares[k], 7, &error), HSG_OK);
    }
    const hsg_particles *all = &plasma[0].species->particles, *part = &plasma[1].species->particles;
    assert_int_equal(shares[1].first + shares[1].count, 101);
    assert_memory_equal(all->x[0] + shares[1].first, part->x[0], part->count * sizeof(double));
    assert_memory_equal(all->v[0] + shares[1].first, part->v[0], part->count * sizeof(double));
    assert_memory_equal(all->weight + shares[1].first, part->weight, part->count * sizeof(double));
    hsg_plasma_free(&plasma[0]);
    hsg_plasma_free(&plasma[1]);
    hsg_model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(typed_files_read_like_clean_ones),
        cmocka_unit_test(lists_beams_and_titles_are_read),
        cmocka_unit_test(bad_input_is_refused_by_name),
        cmocka_unit_test(formulas_have_limits),
        cmocka_unit_test(a_resolved_case_has_the_new_key_if_release_1_0_would_misread_it),
        cmocka_unit_test(any_accepted_case_round_trips),
        cmocka_unit_test(spectral_field_is_right_to_round_off),
        cmocka_unit_test(a_particle_does_not_depend_on_the_share)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
