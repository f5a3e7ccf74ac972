/* What the fast engine promises beyond the reference's answers: exact repeats, threads, ranks, bad
 * values and levels too fine for the reference. */
#include "fast/tests/trial.h"

#include <omp.h>
#include <stdio.h>

/* Sums in another order: round-off, which a few steps do not magnify much. */
static const double round_off = 1e-11;

enum { MANY = 100003 }; /* enough for three threads */

static const hsg_scheme schemes[] = {
    {HSG_SPARSE, {.dimension = 2}, 5, 1}, {HSG_SPARSE, {.dimension = 3}, 4, 2},
    {HSG_FULL, {.dimension = 1}, 6, 5},   {HSG_SGCT, {.dimension = 2}, 4, 3},
    {HSG_STD, {.dimension = 3}, 3, 1},    {HSG_SPARSE, {.dimension = 2}, 10, 1}};
enum { SCHEMES = sizeof schemes / sizeof *schemes };

static void run_on(trial *self, int threads, int64_t steps)
{
    const int usual = omp_get_max_threads();
    omp_set_num_threads(threads);
    trial_run(self, hsg_engine_fast(), steps);
    omp_set_num_threads(usual);
}

static void end_both(trial *a, trial *b)
{
    trial_end(a);
    trial_end(b);
}

static void two_jobs_equal_one_bit_for_bit(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 3 * SCHEMES + 2; seed++) {
        const size_t count = seed < 3 * SCHEMES ? 5003 : MANY;
        trial whole, halves;
        trial_start(&whole, schemes[seed % SCHEMES], count, seed);
        trial_start(&halves, schemes[seed % SCHEMES], count, seed);
        run_on(&whole, 2, 4);
        for (size_t half = 0; half < 2; half++) {
            run_on(&halves, 2, 2);
            for (size_t i = 0; i <= 2; i++)
                assert_true(
                    diagnostics_distance(&whole.history[2 * half + i], &halves.history[i]) == 0);
        }
        assert_true(state_distance(&whole, &halves) == 0);
        end_both(&whole, &halves);
    }
}

static void threads_agree_and_nested_jobs_use_one(void **state)
{
    (void)state;
    trial one, three, nested;
    trial_start(&one, schemes[0], MANY, 1);
    trial_start(&three, schemes[0], MANY, 1);
    trial_start(&nested, schemes[0], MANY, 1);
    run_on(&one, 1, 2);
    run_on(&three, 3, 2);
    hsg_status status = HSG_INVALID;
    const hsg_job job = trial_job(&nested, 2);
    int team = 1;
#pragma omp parallel num_threads(2)
#pragma omp single
    {
        team = omp_get_num_threads();
        status = ask(hsg_engine_fast(), &nested.scheme, &job);
    }
    assert_int_equal(status, HSG_OK);
    assert_true(trial_distance(&one, &three) > 0 && trial_distance(&one, &three) <= round_off);
    assert_true(trial_distance(&one, &nested) <= (team > 1 ? 0 : round_off));
    end_both(&one, &three);
    trial_end(&nested);
}

typedef struct {
    size_t longest;
} twin;

/* A second rank that holds the same particles. */
static void add_twin(void *context, double *values, size_t count)
{
    twin *self = context;
    self->longest = count > self->longest ? count : self->longest;
    for (size_t i = 0; i < count; i++)
        values[i] *= 2;
}

static void ranks_sum_only_the_load(void **state)
{
    (void)state;
    for (size_t i = 0; i < SCHEMES; i++) {
        trial whole, half;
        trial_start(&whole, schemes[i], 500, i);
        trial_start(&half, schemes[i], 500, i);
        for (size_t k = 0; k < half.plasma.species_count; k++) {
            whole.species[k].source = half.species[k].source = NULL;
            for (size_t s = 0; s < half.species[k].particles.count; s++)
                half.species[k].particles.weight[s] /= 2;
        }
        twin other = {0};
        hsg_job job = trial_job(&half, 2);
        job.ranks = (hsg_ranks){add_twin, &other};
        assert_int_equal(ask(hsg_engine_fast(), &half.scheme, &job), HSG_OK);
        trial_run(&whole, hsg_engine_fast(), 2);
        for (size_t k = 0; k < half.plasma.species_count; k++)
            add_twin(&(twin){0}, half.species[k].particles.weight, half.species[k].particles.count);
        assert_true(trial_distance(&whole, &half) <= round_off);
        assert_int_equal(other.longest, hsg_scheme_nodes(&half.scheme));
        end_both(&whole, &half);
    }
}

static void a_stopped_job_ends_on_a_whole_step(void **state)
{
    (void)state;
    trial stopped, planned;
    trial_start(&stopped, schemes[0], 300, 2);
    trial_start(&planned, schemes[0], 300, 2);
    stopped.stop_at = stopped.plasma.step + 2;
    trial_run(&stopped, hsg_engine_fast(), MAX_STEPS);
    trial_run(&planned, hsg_engine_fast(), 3);
    assert_true(trial_distance(&stopped, &planned) == 0);
    end_both(&stopped, &planned);
}

/* Also: arrays at an odd address, no velocities, and probes that ask for one output. */
static void a_job_of_no_steps_changes_nothing(void **state)
{
    (void)state;
    trial kept, asked;
    trial_start(&kept, schemes[3], 300, 3);
    trial_start(&asked, schemes[3], 300, 3);
    trial_run(&asked, hsg_engine_fast(), 0);
    const hsg_particles *particles = &asked.species[0].particles;
    for (int j = 0; j < 2; j++) {
        assert_memory_equal(particles->x[j], kept.species[0].particles.x[j], 300 * sizeof(double));
        assert_memory_equal(particles->v[j], kept.species[0].particles.v[j], 300 * sizeof(double));
    }
    hsg_species bare = {.charge = 1,
                        .particles = {.count = 299,
                                      .x = {particles->x[0] + 1, particles->x[1] + 1},
                                      .weight = particles->weight + 1}};
    double field[2][PROBES];
    for (int e = 0; e < 2; e++) {
        hsg_probes probes = {
            PROBES, {asked.probes.x[0], asked.probes.x[1]}, .field = {NULL, field[e]}};
        const hsg_job job = {.plasma = &(hsg_plasma){.species_count = 1, .species = &bare},
                             .probes = &probes};
        assert_int_equal(ask(e ? hsg_engine_fast() : hsg_engine_reference(), &asked.scheme, &job),
                         HSG_OK);
    }
    assert_true(distance(field[0], field[1], PROBES, 0) <= round_off);
    end_both(&kept, &asked);
}

static void values_that_are_not_finite_are_reported(void **state)
{
    (void)state;
    const double bad[] = {NAN, -NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < 12 * (size_t)SCHEMES; i++) {
        trial self;
        trial_start(&self, schemes[i / 12], 77, i);
        const hsg_particles *particles = &self.species[0].particles;
        double *arrays[] = {particles->x[0], particles->v[0], particles->weight};
        arrays[i % 3][i % 2 ? 76 : 13] = bad[i % 4];
        const hsg_job job = {.plasma = &self.plasma, .steps = i % 3 == 1 ? 1 : (int64_t)i % 2};
        assert_int_equal(ask(hsg_engine_fast(), &self.scheme, &job), HSG_NUMERICAL);
        trial_end(&self);
    }
}

/* The last position below L, and a speed of 1e100, must stay on the grid. */
static void extreme_finite_values_stay_in_the_box(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 60; seed++) {
        trial fast, reference;
        for (trial *self = &fast; self; self = self == &fast ? &reference : NULL) {
            trial_start(self, schemes[seed % (SCHEMES - 1)], 9, seed);
            for (int j = 0; j < self->scheme.box.dimension; j++)
                self->species[0].particles.x[j][0] = self->probes.x[j][0] =
                    nextafter(self->scheme.box.length[j], 0);
            self->species[0].particles.x[0][1] = -1e300;
            trial_run(self, self == &fast ? hsg_engine_fast() : hsg_engine_reference(), 0);
        }
        assert_true(trial_distance(&reference, &fast) <= 1e-9);
        fast.species[0].source = NULL;
        fast.species[0].particles.v[0][2] = 1e100;
        trial_run(&fast, hsg_engine_fast(), 1);
        const double x = fast.species[0].particles.x[0][2];
        assert_true(x >= 0 && x < fast.scheme.box.length[0]);
        end_both(&fast, &reference);
    }
}

/* The density and the potential of a unit particle, at a probe. They stay the same when the two
 * change places, and when the axes are turned, although the carriers are then others. */
static void probe_pair(hsg_scheme scheme, const double *at, const double *probe, int turn,
                       double *values)
{
    const int d = scheme.box.dimension;
    values[0] = values[1] = NAN;
    double x[2][HSG_MAX_DIMENSION], weight = 1;
    hsg_species species = {.charge = 1, .particles = {.count = 1, .weight = &weight}};
    hsg_probes probes = {.count = 1, .density = &values[0], .potential = &values[1]};
    for (int j = 0; j < d; j++) {
        const int axis = (j + turn) % d;
        scheme.box.length[axis] = 1 + j;
        x[0][j] = at[j];
        x[1][j] = probe[j];
        species.particles.x[axis] = &x[0][j];
        probes.x[axis] = &x[1][j];
    }
    const hsg_job job = {.plasma = &(hsg_plasma){.species_count = 1, .species = &species},
                         .probes = &probes};
    assert_int_equal(ask(hsg_engine_fast(), &scheme, &job), HSG_OK);
}

static void fine_levels_are_symmetric(void **state)
{
    (void)state;
    static const hsg_scheme fine[] = {{HSG_SPARSE, {.dimension = 2}, 13, 3},
                                      {HSG_SPARSE, {.dimension = 2}, 11, 4},
                                      {HSG_SPARSE, {.dimension = 3}, 9, 1},
                                      {HSG_SPARSE, {.dimension = 3}, 9, 3}};
    const double a[] = {0.3141, 1.2718, 0.5772}, b[] = {0.3142, 1.2731, 0.5801};
    for (size_t i = 0; i < sizeof fine / sizeof *fine; i++) {
        double forward[2], backward[2];
        probe_pair(fine[i], a, b, 0, forward);
        probe_pair(fine[i], b, a, 1, backward);
        assert_true(forward[0] > 100);
        for (int k = 0; k < 2; k++)
            assert_true(distance(&forward[k], &backward[k], 1, 0) <= round_off);
    }
}

static void memory_is_estimated_for_every_scheme(void **state)
{
    (void)state;
    const hsg_engine *engine = hsg_engine_fast();
    for (hsg_method method = HSG_SPARSE; method <= HSG_STD; method++)
        for (int d = 1; d <= HSG_MAX_DIMENSION; d++) {
            const hsg_scheme scheme = {method, {d, {1, 1, 1}}, HSG_MAX_LEVEL, 5};
            assert_true(engine->memory(&scheme) >= 16 * (double)hsg_scheme_nodes(&scheme));
        }
    assert_true(engine->memory(&(hsg_scheme){HSG_SPARSE, {3, {1, 1, 1}}, 10, 3}) < 2e9);
    assert_true(engine->memory(&(hsg_scheme){HSG_SPARSE, {2, {1, 1}}, 14, 3}) < 2e9);
    assert_int_equal(ask(engine, &(hsg_scheme){HSG_STD, {3, {1, 1, 1}}, 20, 1}, NULL),
                     HSG_NO_MEMORY);
    assert_int_equal(ask(engine, &(hsg_scheme){HSG_OTHER, {1, {1}}, 2, 1}, NULL), HSG_INVALID);
}

/* With --path, only tell whether this processor runs the path that HSGPIC_VECTOR names. */
static int print_path(void)
{
    const char *name = NULL;
    hsg_error error;
    const hsg_status status = hsg_engine_fast_path(&name, &error);
    printf("%s: %s\n", status ? "skipped" : "vector path", status ? error.message : name);
    return status != HSG_OK;
}

int main(int count, char **words)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_jobs_equal_one_bit_for_bit),
        cmocka_unit_test(threads_agree_and_nested_jobs_use_one),
        cmocka_unit_test(ranks_sum_only_the_load),
        cmocka_unit_test(a_stopped_job_ends_on_a_whole_step),
        cmocka_unit_test(a_job_of_no_steps_changes_nothing),
        cmocka_unit_test(values_that_are_not_finite_are_reported),
        cmocka_unit_test(extreme_finite_values_stay_in_the_box),
        cmocka_unit_test(fine_levels_are_symmetric),
        cmocka_unit_test(memory_is_estimated_for_every_scheme),
    };
    if (count > 1 && strcmp(words[1], "--path") == 0)
        return print_path();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
