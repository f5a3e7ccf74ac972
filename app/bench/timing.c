/* The timings of one engine on one problem. */
#include "app/bench/parts.h"
#include "verify/exact/grounded.h"

#include <math.h>
#include <omp.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The annulus has about the area of the box. */
hsg_problem app_bench_problem(const app_bench_case *which)
{
    const hsg_scheme scheme = {
        which->method, {which->dimension, {22, 22, 22}}, which->level, which->degree};
    if (which->kind == APP_BENCH_ANNULUS)
        return hsg_between_cylinders(&scheme, 4, 13);
    const bool walls[] = {true, true, which->dimension == 3};
    return hsg_problem_in_box(&scheme, which->kind == APP_BENCH_WALLS ? walls : NULL);
}

double app_bench_particle_bytes(const app_bench_case *which)
{
    return (double)sizeof(double) * (2 * which->dimension + 1 + (which->kind == APP_BENCH_SOURCE));
}

/* Unit density and thermal speed, in no order. */
static void scatter(const hsg_problem *problem, const hsg_particles *particles)
{
    const hsg_box *box = &problem->scheme.box;
    const double weight = hsg_box_volume(box) / (double)particles->count;
    for (size_t s = 0; s < particles->count; s++) {
        double x[HSG_MAX_DIMENSION] = {0};
        for (int j = 0; j < box->dimension; j++)
            x[j] = box->length[j] * hsg_random_uniform(1, (uint64_t)j, s);
        hsg_problem_place(problem, x, x);
        for (int j = 0; j < box->dimension; j++) {
            particles->x[j][s] = x[j];
            particles->v[j][s] = sqrt(12) * (hsg_random_uniform(2, (uint64_t)j, s) - 0.5);
        }
        particles->weight[s] = weight;
        if (particles->volume)
            particles->volume[s] = weight;
    }
}

/* Changes nothing, but the compiler cannot know. */
static void touch_all(const hsg_particles *particles, int dimension)
{
    const volatile double hidden_zero = 0;
    const double zero = hidden_zero, one = 1 + zero;
    double *x = particles->x[0], *y = particles->x[1], *z = particles->x[2];
    double *u = particles->v[0], *v = particles->v[1], *w = particles->v[2];
    const size_t count = particles->count;
    if (dimension == 2) {
#pragma omp simd
        for (size_t s = 0; s < count; s++) {
            x[s] += zero * (u[s] *= one);
            y[s] += zero * (v[s] *= one);
        }
        return;
    }
#pragma omp simd
    for (size_t s = 0; s < count; s++) {
        x[s] += zero * (u[s] *= one);
        y[s] += zero * (v[s] *= one);
        z[s] += zero * (w[s] *= one);
    }
}

static double time_floor(const app_stopwatch *watch)
{
    double shortest = INFINITY;
    for (int i = 0; i < watch->repeats; i++) {
        const double start = hsg_clock_seconds(watch->clock);
        touch_all(&watch->plasma.species->particles, watch->problem->scheme.box.dimension);
        shortest = fmin(shortest, hsg_clock_seconds(watch->clock) - start);
    }
    return shortest;
}

static hsg_status time_scattered(app_stopwatch *watch, bool phases, app_bench_times *times,
                                 hsg_error *error)
{
    const hsg_backend *backend = watch->backend;
    const double start = hsg_clock_seconds(watch->clock);
    HSG_TRY(backend->open(backend, watch->problem, &watch->state, error));
    times->open = hsg_clock_seconds(watch->clock) - start;
    times->floor = time_floor(watch);
    hsg_status status = app_stopwatch_step(watch, watch->repeats + 1, NULL, &times->seconds, error);
    times->floor = fmin(times->floor, time_floor(watch));
    if (!status)
        status = app_stopwatch_phases(watch, phases, &times->seconds, error);
    backend->close(watch->state);
    return status;
}

hsg_status app_bench_time(const app_bench_case *which, const app_bench_setup *setup, bool phases,
                          app_bench_times *times, hsg_error *error)
{
    *times = (app_bench_times){.resident = NAN};
    const hsg_problem problem = app_bench_problem(which);
    const bool source = which->kind == APP_BENCH_SOURCE;
    const hsg_manufactured solution = {problem.scheme.box, 1, 0.1, HSG_TWO_HUMPS};
    hsg_species electrons = {.charge = -1, .mass = 1, .source = source ? &solution : NULL};
    /* One thread is timed by its processor time, which other programs disturb less. */
    app_stopwatch watch = {.backend = setup->backend,
                           .problem = &problem,
                           .plasma = {1, &electrons, {0, 0, setup->magnetic_field}, 0.02, 0},
                           .clock = setup->threads == 1 ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC,
                           .repeats = setup->repeats,
                           .best = true,
                           .resident = &times->resident};
    omp_set_num_threads(setup->threads);
#ifdef __GLIBC__
    malloc_trim(0); /* so that the growth of the process is all that this case needs */
#endif
    const double before = hsg_resident_bytes();
    HSG_TRY(hsg_particles_alloc(&electrons.particles, which->dimension, setup->particles,
                                source ? HSG_WITH_SOURCE : HSG_MOVING, error));
    scatter(&problem, &electrons.particles);
    const hsg_status status = time_scattered(&watch, phases, times, error);
    times->resident -= before;
    hsg_particles_free(&electrons.particles);
    return status;
}
