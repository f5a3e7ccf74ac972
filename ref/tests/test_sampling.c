/* Initial particles, and the source of the manufactured solution. */
#include "ref/particles/sampling.h"
#include "ref/tests/random_case.h"

#include <gsl/gsl_qrng.h>
#include <string.h>

enum { COUNT = 1 << 12 };

static double ripple(const void *depth, const double *x)
{
    return 1 + *(const double *)depth * cos(x[0]);
}

static hsg_status draw_ripple(double depth, hsg_placement placement, hsg_draw draw, size_t count,
                              hsg_particles *particles, hsg_error *error)
{
    static const hsg_beam beams[] = {{3, {-1}, {0.5}}, {1, {5}, {2}}};
    const hsg_population population = {{1, {2 * HSG_PI}}, {ripple, &depth}, placement, 2, beams};
    assert_int_equal(hsg_particles_alloc(particles, 1, count, HSG_MOVING, NULL), HSG_OK);
    return hsg_population_draw(&population, &draw, particles, error);
}

static void a_particle_does_not_depend_on_who_draws_it(void **state)
{
    (void)state;
    dice d = {.seed = 1};
    for (int k = 0; k < 8; k++) {
        hsg_draw draw = {(hsg_sampling)(k % 2), (uint64_t)k, 0, 100, 0};
        hsg_particles all, tail, other;
        assert_int_equal(draw_ripple(0.5, HSG_EQUAL_WEIGHTS, draw, 100, &all, NULL), HSG_OK);
        draw.first = (size_t)roll(&d, 1, 100);
        const size_t rest = 100 - draw.first;
        assert_int_equal(draw_ripple(0.5, HSG_EQUAL_WEIGHTS, draw, rest, &tail, NULL), HSG_OK);
        assert_memory_equal(all.x[0] + draw.first, tail.x[0], rest * sizeof(double));
        assert_memory_equal(all.v[0] + draw.first, tail.v[0], rest * sizeof(double));
        assert_memory_equal(all.weight + draw.first, tail.weight, rest * sizeof(double));
        draw.stream = 1;
        assert_int_equal(draw_ripple(0.5, HSG_EQUAL_WEIGHTS, draw, rest, &other, NULL), HSG_OK);
        assert_memory_not_equal(other.x[0], tail.x[0], rest * sizeof(double));
        hsg_particles_free(&all);
        hsg_particles_free(&tail);
        hsg_particles_free(&other);
    }
}

/* Each coordinate of a quiet start has one point in each of N intervals, so by Koksma's
 * inequality a mean is within the function's variation over N. */
static void a_quiet_start_has_the_moments_of_its_population(void **state)
{
    (void)state;
    hsg_particles particles;
    const hsg_draw draw = {HSG_QUIET, .seed = 5, .total = COUNT};
    assert_int_equal(draw_ripple(0.5, HSG_EQUAL_WEIGHTS, draw, COUNT, &particles, NULL), HSG_OK);
    double mass = 0, cosine = 0, drift = 0;
    for (size_t s = 0; s < particles.count; s++) {
        mass += particles.weight[s];
        cosine += cos(particles.x[0][s]) / COUNT;
        drift += particles.v[0][s] / COUNT;
    }
    assert_near(mass, 2 * HSG_PI, 1e-4);
    assert_near(cosine, 0.25 * (1 - 1e-3), 4. / COUNT); /* a thousandth is placed uniformly */
    assert_near(drift, 0.5, 25. / COUNT);               /* each beam spans ±4 deviations */
    hsg_particles_free(&particles);
}

static void a_negative_density_needs_weights(void **state)
{
    (void)state;
    hsg_particles particles;
    hsg_error error;
    const hsg_draw draw = {.total = 8};
    assert_int_equal(draw_ripple(2, HSG_EQUAL_WEIGHTS, draw, 8, &particles, &error), HSG_INVALID);
    assert_non_null(strstr(error.message, "positive or zero"));
    hsg_particles_free(&particles);
    assert_int_equal(draw_ripple(2, HSG_UNIFORM_POSITIONS, draw, 8, &particles, &error), HSG_OK);
    for (size_t s = 0; s < particles.count; s++)
        assert_near(particles.weight[s], (1 + 2 * cos(particles.x[0][s])) * HSG_PI / 4, 1e-14);
    hsg_particles_free(&particles);
    assert_int_equal(draw_ripple(0, HSG_EQUAL_WEIGHTS, draw, 9, &particles, &error), HSG_INVALID);
    hsg_particles_free(&particles);
}

/* Empty over much of the box, and free of functions that a library may round its own way. */
static double ridge(const void *context, const double *x)
{
    (void)context;
    return fmax(0, 1 - 4 * fabs(x[0] - 0.5 * x[1] + 0.25 * x[2] - 0.5));
}

static uint64_t hash_of(uint64_t hash, const double *values)
{
    for (size_t s = 0; s < COUNT; s++) {
        uint64_t bits;
        memcpy(&bits, &values[s], sizeof bits);
        hash = (hash ^ hash >> 29 ^ bits) * 0x100000001b3;
    }
    return hash;
}

/* The expected values are those of release 1.0.0. GSL's last bit depends on how it was compiled, so
 * the velocities are compared by a sum. */
static void a_seed_keeps_its_particles(void **state)
{
    (void)state;
    static const hsg_beam beams[] = {{3, {-1, 0, 2}, {0.5, 1, 2}}, {1, {5}, {2, 1, 1}}};
    uint64_t hash = 0;
    double moment = 0;
    for (int k = 0; k < 12; k++) {
        const int d = 1 + k / 4;
        const hsg_population population = {
            {d, {1, 2, 3}}, {ridge, NULL}, (hsg_placement)(k / 2 % 2), 2, beams};
        const hsg_draw draw = {(hsg_sampling)(k % 2), 7, 1, 1 << 30, (size_t)k * 87654321};
        hsg_particles particles;
        assert_int_equal(hsg_particles_alloc(&particles, d, COUNT, HSG_MOVING, NULL), HSG_OK);
        assert_int_equal(hsg_population_draw(&population, &draw, &particles, NULL), HSG_OK);
        hash = hash_of(hash, particles.weight);
        for (int j = 0; j < d; j++) {
            hash = hash_of(hash, particles.x[j]);
            for (size_t s = 0; s < COUNT; s++)
                moment += particles.x[j][s] * particles.v[j][s] / COUNT;
        }
        hsg_particles_free(&particles);
    }
    assert_int_equal(hash, 0xbd5ad17638a0452d);
    assert_near(moment, 12.5996251474519, 1e-12);
}

/* GSL leaves out the first point, which is the shift. */
static void quiet_points_are_those_of_gsl_shifted(void **state)
{
    (void)state;
    gsl_qrng *sobol = gsl_qrng_alloc(gsl_qrng_sobol, HSG_MAX_UNIFORMS);
    hsg_uniforms uniforms;
    const hsg_draw draw = {HSG_QUIET, .seed = 3, .total = 1 << 16};
    assert_int_equal(hsg_uniforms_start(&uniforms, &draw, HSG_MAX_UNIFORMS, 1, NULL), HSG_OK);
    double shift[HSG_MAX_UNIFORMS], ours[HSG_MAX_UNIFORMS], theirs[HSG_MAX_UNIFORMS];
    hsg_uniforms_next(&uniforms, shift);
    for (size_t s = 1; s < draw.total; s++) {
        hsg_uniforms_next(&uniforms, ours);
        gsl_qrng_get(sobol, theirs);
        for (int k = 0; k < HSG_MAX_UNIFORMS; k++)
            assert_int_equal((uint64_t)(ours[k] * 0x1p52) ^ (uint64_t)(shift[k] * 0x1p52),
                             (uint64_t)(theirs[k] * 0x1p52));
    }
    gsl_qrng_free(sobol);
}

/* f at a time `after` from (x, v), along the tangent to the particle's path. */
static double f_ahead(const hsg_species *species, const double *b, const double *x, const double *v,
                      double time, double after)
{
    const hsg_manufactured *solution = species->source;
    double e[3] = {0}, moved[3] = {0}, f = 1;
    hsg_manufactured_field(solution, x, time, e);
    for (int j = 0; j < solution->box.dimension; j++) {
        const int k = (j + 1) % 3, l = (j + 2) % 3;
        const double u =
            v[j] + after * species->charge / species->mass * (e[j] + v[k] * b[l] - v[l] * b[k]);
        moved[j] = x[j] + after * v[j];
        f *= solution->velocity == HSG_MAXWELLIAN ? exp(-u * u / 2) / sqrt(2 * HSG_PI)
                                                  : 2 / sqrt(HSG_PI) * u * u * exp(-u * u);
    }
    return f * (species->charge > 0 ? solution->mean_density
                                    : hsg_manufactured_density(solution, moved, time + after));
}

static void the_source_is_the_change_of_f_along_a_path(void **state)
{
    (void)state;
    dice d = {.seed = 2};
    for (int k = 0; k < 400; k++) {
        const hsg_box box = random_scheme(&d, HSG_STD).box;
        const hsg_manufactured solution = {box, 0.7, 0.9, (hsg_velocity_law)(k % 2)};
        const hsg_species species = {k % 4 < 2 ? -1 : 1, roll(&d, 0.5, 2), .source = &solution};
        double x[3] = {0}, v[3] = {0}, b[3] = {0};
        for (int j = 0; j < box.dimension; j++) {
            x[j] = roll(&d, 0, box.length[j]);
            v[j] = roll(&d, -2, 2);
            b[j] = box.dimension == 3 ? roll(&d, -1, 1) : 0;
        }
        b[2] = box.dimension > 1 ? roll(&d, -1, 1) : 0;
        const double time = roll(&d, 0, 2), h = 1e-5; /* h^2 and round-off / h are below 1e-9 */
        const double change =
            (f_ahead(&species, b, x, v, time, h) - f_ahead(&species, b, x, v, time, -h)) / (2 * h);
        assert_near(hsg_manufactured_source(&species, b, x, v, time), change, 1e-8);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_particle_does_not_depend_on_who_draws_it),
        cmocka_unit_test(a_quiet_start_has_the_moments_of_its_population),
        cmocka_unit_test(a_negative_density_needs_weights),
        cmocka_unit_test(a_seed_keeps_its_particles),
        cmocka_unit_test(quiet_points_are_those_of_gsl_shifted),
        cmocka_unit_test(the_source_is_the_change_of_f_along_a_path)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
