#include "app/bench/stopwatch.h"

#include <math.h>

enum { FEW = 64 };

typedef struct {
    const app_stopwatch *watch;
    int64_t count;
    double start;   /* of the present lap */
    double seconds; /* the shortest lap, or the mean */
} laps;

static void start_lap(laps *self)
{
    self->start = hsg_clock_seconds(self->watch->clock);
}

static void end_lap(laps *self)
{
    const double lap = hsg_clock_seconds(self->watch->clock) - self->start;
    self->seconds = self->watch->best ? fmin(self->seconds, lap)
                                      : fmax(self->seconds, 0) + lap / (double)self->count;
}

static bool clock_step(void *context, const hsg_diagnostics *now)
{
    laps *self = context;
    if (now->step > 0 && now->step <= self->count)
        end_lap(self);
    if (self->watch->resident)
        *self->watch->resident = fmax(*self->watch->resident, hsg_resident_bytes());
    start_lap(self);
    return true;
}

static hsg_status ask(app_stopwatch *watch, hsg_job job, hsg_error *error)
{
    watch->plasma.step = 0;
    job.plasma = &watch->plasma;
    return watch->backend->answer(watch->state, &job, error);
}

hsg_status app_stopwatch_step(app_stopwatch *watch, int64_t steps, hsg_probes *probes,
                              app_step_times *times, hsg_error *error)
{
    laps timed = {watch, steps - 1, 0, NAN};
    const hsg_job job = {.steps = steps, .probes = probes, .observer = {clock_step, &timed}};
    const hsg_status status = ask(watch, job, error);
    times->step = timed.seconds;
    return status;
}

static hsg_status time_without_steps(app_stopwatch *watch, hsg_probes *probes, double *seconds,
                                     hsg_error *error)
{
    laps timed = {watch, watch->repeats, 0, NAN};
    for (int k = 0; k < watch->repeats; k++) {
        start_lap(&timed);
        HSG_TRY(ask(watch, (hsg_job){.probes = probes}, error));
        end_lap(&timed);
    }
    *seconds = timed.seconds;
    return HSG_OK;
}

/* The field is written over the velocities, so the gather comes last. */
hsg_status app_stopwatch_phases(app_stopwatch *watch, bool all, app_step_times *times,
                                hsg_error *error)
{
    const hsg_particles first = watch->plasma.species[0].particles;
    hsg_probes many = {.count = first.count};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        many.x[j] = first.x[j];
        many.field[j] = first.v[j];
    }
    hsg_probes few = many;
    few.count = first.count < FEW ? first.count : FEW;
    double all_particles = 0, few_particles = 0, all_probes = 0, few_probes = 0;
    if (all)
        HSG_TRY(time_without_steps(watch, NULL, &all_particles, error));
    for (size_t s = 0; s < watch->plasma.species_count; s++)
        watch->plasma.species[s].particles.count = few.count;
    app_step_times of_few = {0};
    HSG_TRY(app_stopwatch_step(watch, watch->repeats + 1, NULL, &of_few, error));
    if (all) {
        HSG_TRY(time_without_steps(watch, NULL, &few_particles, error));
        HSG_TRY(time_without_steps(watch, &few, &few_probes, error));
        HSG_TRY(time_without_steps(watch, &many, &all_probes, error));
    }
    times->solve = of_few.step;
    times->deposit = all_particles - few_particles;
    times->gather = (all_probes - few_probes) * (double)watch->plasma.species_count;
    return HSG_OK;
}
