/* Sets of levels and a mapped domain that neither engine knows; see docs/architecture.md. */
#include "fast/tests/trial.h"
#include "ref/domain/domain.h"

/* Round-off, which the reference's multilevel basis magnifies; see test_walls.c. */
static const double round_off = 1e-8;

static void solve(const hsg_backend *backend, const hsg_problem *problem, const hsg_job *job)
{
    hsg_solver *solver;
    assert_int_equal(hsg_solver_open(&solver, backend, problem, NULL), HSG_OK);
    assert_int_equal(hsg_solver_answer(solver, job, NULL), HSG_OK);
    hsg_solver_free(solver);
}

/* The problem of each trial is make(its scheme, seed). */
static void compare(hsg_scheme scheme, hsg_problem (*make)(const hsg_scheme *, uint64_t),
                    uint64_t seed)
{
    trial both[2];
    for (int e = 0; e < 2; e++) {
        trial_start(&both[e], scheme, 30, seed);
        both[e].species[0].source = both[e].species[1].source = NULL;
        const hsg_problem problem = make(&both[e].scheme, seed);
        const hsg_job job = trial_job(&both[e], 2);
        solve(e ? hsg_backend_fast() : hsg_backend_reference(), &problem, &job);
    }
    const double apart = trial_distance(&both[0], &both[1]);
    trial_end(&both[0]);
    trial_end(&both[1]);
    if (!(apart <= round_off))
        fail_msg("%dD, level %d, degree %d, seed %d: %g apart", scheme.box.dimension, scheme.level,
                 scheme.degree, (int)seed, apart);
}

/* All levels below one of three random ones. The first side of the box is their seed. */
static bool random_levels(const hsg_scheme *scheme, const int *level)
{
    const uint64_t seed = (uint64_t)(1e9 * scheme->box.length[0]);
    for (uint64_t grid = 0; grid < 3; grid++) {
        bool below = true;
        for (uint64_t j = 0; j < HSG_MAX_DIMENSION; j++)
            below &= level[j] <= (int)(hsg_random_uniform(seed, grid, j) * (scheme->level + 1));
        if (below)
            return true;
    }
    return false;
}

static hsg_problem with_random_levels(const hsg_scheme *scheme, uint64_t seed)
{
    hsg_problem problem = {.scheme = *scheme};
    for (int j = 0; j < scheme->box.dimension; j++)
        problem.walls[j] = hsg_random_uniform(seed, 7, (uint64_t)j) < 0.3;
    assert_int_equal(hsg_problem_set_levels(&problem, random_levels, NULL), HSG_OK);
    return problem;
}

static void the_engines_agree_on_any_set_of_levels(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 150; seed++) {
        const int d = 1 + (int)(seed % 3), p = 1 + (int)(seed / 3 % (d == 3 ? 2 : 3));
        compare((hsg_scheme){HSG_SPARSE, {.dimension = d}, 1 + (int)seed / 9 % (6 - d), p},
                with_random_levels, seed);
    }
}

/* A hyperbolic cross of the levels themselves, which is far from the usual triangle. */
static bool thin_levels(const hsg_scheme *scheme, const int *level)
{
    return (level[0] + 1) * (level[1] + 1) * (level[2] + 1) <= 2 * scheme->level + 2;
}

static hsg_problem with_thin_levels(const hsg_scheme *scheme, uint64_t seed)
{
    return (hsg_problem){*scheme, thin_levels, .walls = {false, seed % 2}};
}

/* These levels are too fine for one carrier. */
static void several_carriers_hold_a_set(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 4; seed++)
        compare((hsg_scheme){HSG_SPARSE, {.dimension = seed < 2 ? 2 : 3}, seed < 2 ? 9 : 6, 1},
                with_thin_levels, seed);
}

static bool all_levels(const hsg_scheme *scheme, const int *level)
{
    (void)scheme, (void)level;
    return true;
}

static void all_levels_make_the_full_space(void **state)
{
    (void)state;
    trial both[2];
    for (int e = 0; e < 2; e++) {
        trial_start(&both[e], (hsg_scheme){e ? HSG_SPARSE : HSG_FULL, {.dimension = 2}, 5, 3}, 30,
                    1);
        const hsg_problem problem = {both[e].scheme, .levels = e ? all_levels : NULL};
        const hsg_job job = trial_job(&both[e], 2);
        solve(hsg_backend_fast(), &problem, &job);
    }
    assert_true(trial_distance(&both[0], &both[1]) <= round_off);
    trial_end(&both[0]);
    trial_end(&both[1]);
}

/* A channel between walls across x, whose cells grow with x: x = L (u + u^2) / 2. */
static hsg_status channel_validate(const double *parameters, int dimension, hsg_error *error)
{
    (void)parameters, (void)dimension, (void)error;
    return HSG_OK;
}

static void channel_lay_out(hsg_problem *problem)
{
    problem->walls[0] = true;
}

static hsg_vector channel_to_box(const hsg_problem *problem, hsg_vector x)
{
    const double length = problem->scheme.box.length[0];
    if (x.at[0] > 0 && x.at[0] < length)
        x.at[0] = length * (sqrt(0.25 + 2 * x.at[0] / length) - 0.5);
    return x;
}

static hsg_vector channel_scale_factors(const hsg_problem *problem, double u, double *smooth_until)
{
    (void)problem;
    *smooth_until = 1.5 * u + 0.25;
    return (hsg_vector){{0.5 + u, 1, 1}};
}

static hsg_vector channel_gradient(const hsg_problem *problem, hsg_vector x, hsg_vector derivatives)
{
    derivatives.at[0] /= hsg_problem_scale_factors(problem, channel_to_box(problem, x).at[0]).at[0];
    return derivatives;
}

/* The engines ask no more of a map than this. */
static const hsg_map channel = {.name = "channel",
                                .validate = channel_validate,
                                .lay_out = channel_lay_out,
                                .to_box = channel_to_box,
                                .gradient = channel_gradient,
                                .scale_factors = channel_scale_factors};

static hsg_problem in_channel(const hsg_scheme *scheme, uint64_t seed)
{
    (void)seed;
    return hsg_problem_mapped(scheme, &channel, scheme->box.length);
}

static void the_engines_agree_in_a_map_without_a_kernel(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 24; seed++)
        compare((hsg_scheme){seed % 2 ? HSG_FULL : HSG_SPARSE,
                             {.dimension = seed % 4 ? 2 : 1},
                             3,
                             1 + (int)(seed % 3)},
                in_channel, seed);
    const hsg_problem solid = in_channel(&(hsg_scheme){HSG_FULL, {3, {1, 1, 1}}, 1, 1}, 0);
    hsg_solver *solver;
    assert_int_equal(hsg_solver_open(&solver, hsg_backend_fast(), &solid, NULL), HSG_INVALID);
}

/* The charge density x (L - x) k^2 cos(k y) + 2 cos(k y) has Phi = x (L - x) cos(k y). That is a
 * quartic in u, so at degree 4 only the wave along y leaves an error, of about (k h / 2 pi)^4 =
 * 2e-5 in the field. Particles on Gauss points give the exact load. */
static void the_map_solves_poissons_equation(void **state)
{
    (void)state;
    enum { CELLS = 16, POINTS = 6, SIDE = CELLS * POINTS };
    const double length = 3, k = 2 * HSG_PI / 2;
    const hsg_problem problem = in_channel(&(hsg_scheme){HSG_FULL, {2, {length, 2}}, 4, 4}, 0);
    hsg_species species = {.charge = 1};
    hsg_particles *particles = &species.particles;
    assert_int_equal(hsg_particles_alloc(particles, 2, (size_t)SIDE * SIDE, HSG_AT_REST, NULL), 0);
    double u[SIDE], weight[SIDE];
    for (int i = 0; i < SIDE; i++) {
        hsg_quadrature rule;
        const int cell = i / POINTS;
        hsg_gauss_quadrature(POINTS, (double)cell / CELLS, (cell + 1.) / CELLS, &rule);
        u[i] = rule.u[i % POINTS];
        weight[i] = rule.weight[i % POINTS].mass;
    }
    for (size_t s = 0; s < particles->count; s++) {
        const double a = u[s % SIDE], x = length * (a + a * a) / 2, y = 2 * u[s / SIDE];
        particles->x[0][s] = x;
        particles->x[1][s] = y;
        particles->weight[s] = (x * (length - x) * k * k + 2) * cos(k * y) * 2 * length *
                               (0.5 + a) * weight[s % SIDE] * weight[s / SIDE];
    }
    double x = 0.7, y = 0.3, density, ex, ey;
    hsg_probes probe = {1, {&x, &y}, .density = &density, .field = {&ex, &ey}};
    solve(hsg_backend_reference(), &problem,
          &(hsg_job){&(hsg_plasma){.species_count = 1, .species = &species}, .probes = &probe});
    const double found[] = {density, ex, ey};
    const double exact[] = {(x * (length - x) * k * k + 2) * cos(k * y),
                            (2 * x - length) * cos(k * y), x * (length - x) * k * sin(k * y)};
    for (int i = 0; i < 3; i++)
        assert_true(distance(exact + i, found + i, 1, 0) <= 1e-4);
    hsg_particles_free(particles);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_engines_agree_on_any_set_of_levels),
        cmocka_unit_test(several_carriers_hold_a_set),
        cmocka_unit_test(all_levels_make_the_full_space),
        cmocka_unit_test(the_engines_agree_in_a_map_without_a_kernel),
        cmocka_unit_test(the_map_solves_poissons_equation)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
