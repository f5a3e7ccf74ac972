#include "app/bench/stopwatch.h"

#include "app/bench/machine.h"

#include <math.h>
#include <omp.h>
#include <time.h>

enum { FEW = 64 };

typedef struct {
    const app_bench_setup *setup;
    hsg_scheme scheme;
    void *state;
    hsg_manufactured solution;
    hsg_species electrons;
    hsg_plasma plasma;
    double last, shortest, resident; /* kept by the observer */
} trial;

/* One thread is timed by its processor time, which other programs disturb less. */
static double now(const trial *self)
{
    struct timespec time = {0};
    clock_gettime(self->setup->threads == 1 ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

hsg_scheme app_bench_scheme(const app_bench_case *which)
{
    return (hsg_scheme){
        which->method, {which->dimension, {22, 22, 22}}, which->level, which->degree};
}

double app_bench_particle_bytes(const app_bench_case *which)
{
    return (double)sizeof(double) * (2 * which->dimension + 1 + which->source);
}

/* Unit density and thermal speed, in no order. */
static void scatter(const hsg_box *box, const hsg_particles *particles)
{
    const double weight = hsg_box_volume(box) / (double)particles->count;
    for (size_t s = 0; s < particles->count; s++) {
        for (int j = 0; j < box->dimension; j++) {
            particles->x[j][s] = box->length[j] * hsg_random_uniform(1, (uint64_t)j, s);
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

static double time_floor(const trial *self)
{
    double shortest = INFINITY;
    for (int i = 0; i < self->setup->repeats; i++) {
        const double start = now(self);
        touch_all(&self->electrons.particles, self->scheme.box.dimension);
        shortest = fmin(shortest, now(self) - start);
    }
    return shortest;
}

/* The last step of a job is left out: an engine that fuses steps has less to do in it. */
static bool clock_step(void *context, const hsg_diagnostics *diagnostics)
{
    trial *self = context;
    if (diagnostics->step > 0 && diagnostics->step <= self->setup->repeats)
        self->shortest = fmin(self->shortest, now(self) - self->last);
    self->resident = fmax(self->resident, app_resident_bytes());
    self->last = now(self);
    return true;
}

/* Straight to the engine, without the solver's check of every probe. */
static hsg_status ask(trial *self, const hsg_job *job, size_t count, hsg_error *error)
{
    self->electrons.particles.count = count;
    const hsg_status status = self->setup->engine->answer(self->state, &self->scheme, job, error);
    self->electrons.particles.count = self->setup->particles;
    return status;
}

static hsg_status time_step(trial *self, size_t count, double *seconds, hsg_error *error)
{
    const hsg_job job = {
        .plasma = &self->plasma, .steps = self->setup->repeats + 1, .observer = {clock_step, self}};
    self->plasma.step = 0;
    self->shortest = INFINITY;
    const hsg_status status = ask(self, &job, count, error);
    *seconds = self->shortest;
    return status;
}

static hsg_status time_still_job(trial *self, size_t count, hsg_probes *probes, double *seconds,
                                 hsg_error *error)
{
    const hsg_job job = {.plasma = &self->plasma, .probes = probes};
    hsg_status status = HSG_OK;
    *seconds = INFINITY;
    for (int i = 0; i < self->setup->repeats && !status; i++) {
        const double start = now(self);
        status = ask(self, &job, count, error);
        *seconds = fmin(*seconds, now(self) - start);
    }
    return status;
}

/* The field is written over the velocities, so this comes last. */
static hsg_status time_phases(trial *self, app_bench_times *times, hsg_error *error)
{
    const hsg_particles *particles = &self->electrons.particles;
    hsg_probes all = {.count = particles->count};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        all.x[j] = particles->x[j];
        all.field[j] = particles->v[j];
    }
    hsg_probes few = all;
    few.count = FEW;
    double bare = 0, bare_probed = 0;
    hsg_status status = time_still_job(self, FEW, NULL, &bare, error);
    if (!status)
        status = time_still_job(self, particles->count, NULL, &times->deposit, error);
    if (!status)
        status = time_still_job(self, FEW, &few, &bare_probed, error);
    if (!status)
        status = time_still_job(self, FEW, &all, &times->gather, error);
    times->deposit -= bare;
    times->gather -= bare_probed;
    return status;
}

static hsg_status time_opened(trial *self, bool phases, app_bench_times *times, hsg_error *error)
{
    times->floor = time_floor(self);
    hsg_status status = time_step(self, self->setup->particles, &times->step, error);
    times->floor = fmin(times->floor, time_floor(self));
    if (!status)
        status = time_step(self, FEW, &times->solve, error);
    return status || !phases ? status : time_phases(self, times, error);
}

static hsg_status time_scattered(trial *self, bool phases, app_bench_times *times, hsg_error *error)
{
    const hsg_engine *engine = self->setup->engine;
    const double start = now(self);
    hsg_status status = engine->open(engine->context, &self->scheme, &self->state, error);
    times->open = now(self) - start;
    if (status)
        return status;
    status = time_opened(self, phases, times, error);
    engine->close(self->state);
    return status;
}

hsg_status app_bench_time(const app_bench_case *which, const app_bench_setup *setup, bool phases,
                          app_bench_times *times, hsg_error *error)
{
    *times = (app_bench_times){0};
    trial self = {.setup = setup, .scheme = app_bench_scheme(which), .resident = NAN};
    self.solution = (hsg_manufactured){self.scheme.box, 1, 0.1, HSG_TWO_HUMPS};
    self.electrons =
        (hsg_species){.charge = -1, .mass = 1, .source = which->source ? &self.solution : NULL};
    self.plasma = (hsg_plasma){1, &self.electrons, {0, 0, 1}, 0.02, 0};
    omp_set_num_threads(setup->threads);
    app_release_memory();
    const double before = app_resident_bytes();
    hsg_status status =
        hsg_particles_alloc(&self.electrons.particles, which->dimension, setup->particles,
                            which->source ? HSG_WITH_SOURCE : HSG_MOVING, error);
    if (!status) {
        scatter(&self.scheme.box, &self.electrons.particles);
        status = time_scattered(&self, phases, times, error);
    }
    times->resident = self.resident - before;
    hsg_particles_free(&self.electrons.particles);
    return status;
}
