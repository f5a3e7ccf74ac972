/* Properties of the reference on random schemes, and its refusals. */
#include "ref/tests/random_case.h"

enum { ROUNDS = 60, COUNT = 13 };

/* Two species act as one whose weights carry their charges. */
static void species_add_by_their_charges(void **state)
{
    (void)state;
    dice d = {.seed = 1};
    for (int k = 0; k < ROUNDS; k++) {
        const hsg_scheme scheme = random_scheme(&d, (hsg_method)(k % HSG_OTHER));
        hsg_species species[] = {random_species(&d, &scheme.box, COUNT),
                                 random_species(&d, &scheme.box, (size_t)k % 3)};
        hsg_probes probe = random_probes(&d, &scheme.box, 1);
        double field = 0, potential = 0;
        for (size_t s = 0; s < 2; s++) {
            hsg_species unit = species[s];
            unit.charge = 1;
            hsg_plasma alone = {.species_count = 1, .species = &unit};
            assert_int_equal(ask_reference(&scheme, (hsg_job){&alone, .probes = &probe}, NULL), 0);
            field += species[s].charge * probe.field[0][0];
            potential += species[s].charge * probe.potential[0];
        }
        const double second_density = probe.density[0];
        probe.species = 1;
        hsg_plasma both = {.species_count = 2, .species = species};
        assert_int_equal(ask_reference(&scheme, (hsg_job){&both, .probes = &probe}, NULL), 0);
        assert_near(probe.field[0][0], field, 1e-11);
        assert_near(probe.potential[0], potential, 1e-11);
        assert_true(probe.density[0] == second_density);
        hsg_probes_free(&probe);
        hsg_particles_free(&species[0].particles);
        hsg_particles_free(&species[1].particles);
    }
}

static hsg_species advanced(dice d, const hsg_scheme *scheme, const double *dt, const int *steps)
{
    hsg_species species = random_species(&d, &scheme->box, COUNT);
    hsg_plasma plasma = {1, &species, {0, 0, scheme->box.dimension > 1 ? 1.5 : 0}, 0, 0};
    for (int part = 0; part < 2; part++) {
        plasma.dt = dt[part];
        assert_int_equal(ask_reference(scheme, (hsg_job){&plasma, .steps = steps[part]}, NULL), 0);
    }
    assert_int_equal(plasma.step, steps[0] + steps[1]);
    return species;
}

static void five_and_five_steps_equal_ten(void **state)
{
    (void)state;
    dice d = {.seed = 2};
    for (int k = 0; k < ROUNDS; k++) {
        const hsg_scheme scheme = random_scheme(&d, (hsg_method)(k % HSG_OTHER));
        hsg_species a = advanced(d, &scheme, (double[]){0.1, 0.1}, (int[]){5, 5});
        hsg_species b = advanced(d, &scheme, (double[]){0.1, 0.1}, (int[]){10, 0});
        for (int j = 0; j < scheme.box.dimension; j++) {
            assert_memory_equal(a.particles.x[j], b.particles.x[j], COUNT * sizeof(double));
            assert_memory_equal(a.particles.v[j], b.particles.v[j], COUNT * sizeof(double));
        }
        hsg_particles_free(&a.particles);
        hsg_particles_free(&b.particles);
    }
}

static void steps_can_be_taken_back(void **state)
{
    (void)state;
    dice d = {.seed = 3};
    for (int k = 0; k < ROUNDS; k++) {
        const hsg_scheme scheme = random_scheme(&d, (hsg_method)(k % HSG_OTHER));
        hsg_species a = advanced(d, &scheme, (double[]){0.1, -0.1}, (int[]){4, 4});
        hsg_species b = advanced(d, &scheme, (double[]){0.1, 0.1}, (int[]){0, 0});
        for (int j = 0; j < scheme.box.dimension; j++)
            for (size_t s = 0; s < COUNT; s++) {
                const double apart = a.particles.x[j][s] - b.particles.x[j][s];
                assert_near(remainder(apart, scheme.box.length[j]), 0, 1e-11);
                assert_near(a.particles.v[j][s], b.particles.v[j][s], 1e-11);
            }
        hsg_particles_free(&a.particles);
        hsg_particles_free(&b.particles);
    }
}

static void bad_schemes_are_named(void **state)
{
    (void)state;
    const struct {
        hsg_scheme scheme;
        const char *named;
    } bad[] = {{{HSG_STD, {2, {1, 1}}, 0, 1}, "level is 0"},
               {{HSG_SPARSE, {2, {1, 1}}, 21, 1}, "level is 21"},
               {{HSG_FULL, {2, {1, 1}}, 2, 6}, "degree is 6"},
               {{HSG_SGCT, {2, {1, 1}}, 2, 2}, "degrees 1, 3 and 5"},
               {{HSG_STD, {4, {1, 1, 1}}, 2, 1}, "dimension is 4"},
               {{HSG_STD, {2, {1, NAN}}, 2, 1}, "length is nan"},
               {{HSG_STD, {2, {1, -1}}, 2, 1}, "length is -1"},
               {{HSG_OTHER, {1, {1}}, 2, 1}, "outside programs"}};
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
        hsg_error error;
        assert_int_equal(ask_reference(&bad[k].scheme, (hsg_job){0}, &error), HSG_INVALID);
        assert_non_null(strstr(error.message, bad[k].named));
    }
}

static void bad_jobs_are_named(void **state)
{
    (void)state;
    dice d = {.seed = 4};
    const hsg_scheme scheme = {HSG_SPARSE, {2, {1, 2}}, 2, 1};
    hsg_species species = random_species(&d, &scheme.box, COUNT);
    hsg_probes probe = random_probes(&d, &scheme.box, 1);
    hsg_plasma plasma = {1, &species, .dt = 0.1};
    const struct {
        double *where;
        double value;
        hsg_status status;
        const char *named;
    } bad[] = {{&species.mass, 0, HSG_INVALID, "mass is 0"},
               {&species.charge, INFINITY, HSG_INVALID, "charge is inf"},
               {&plasma.dt, NAN, HSG_INVALID, "dt is nan"},
               {&plasma.magnetic_field[0], 1, HSG_INVALID, "along z"},
               {&probe.x[1][0], NAN, HSG_INVALID, "probe 0"},
               {&species.particles.weight[5], NAN, HSG_NUMERICAL, "particle 5"},
               {&species.particles.v[0][7], INFINITY, HSG_NUMERICAL, "particle 7"}};
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
        const double good = *bad[k].where;
        hsg_error error;
        *bad[k].where = bad[k].value;
        assert_int_equal(ask_reference(&scheme, (hsg_job){&plasma, 1, .probes = &probe}, &error),
                         bad[k].status);
        assert_non_null(strstr(error.message, bad[k].named));
        *bad[k].where = good;
    }
    hsg_probes_free(&probe);
    hsg_particles_free(&species.particles);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(species_add_by_their_charges), cmocka_unit_test(steps_can_be_taken_back),
        cmocka_unit_test(five_and_five_steps_equal_ten), cmocka_unit_test(bad_schemes_are_named),
        cmocka_unit_test(bad_jobs_are_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
