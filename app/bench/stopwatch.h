/* The phases of a step. An engine may fuse them, so they are timed from outside and alike for
 * every engine: each as a job of its own, less the same job with a few particles. */
#ifndef APP_BENCH_STOPWATCH_H
#define APP_BENCH_STOPWATCH_H

#include "io/machine.h"
#include "ref/problem.h"

/* Seconds for all particles of all species. */
typedef struct {
    double step;    /* a whole step with its diagnostics, from one observation to the next */
    double solve;   /* the same with a few particles */
    double deposit; /* a job of no steps */
    double gather;  /* the field at the particles as probes */
} app_step_times;

typedef struct {
    const hsg_backend *backend;
    const hsg_problem *problem;
    void *state; /* the backend's: a solver would add its check of each particle to the times */
    hsg_plasma plasma;
    clockid_t clock;
    int repeats;
    bool best;        /* the shortest of the repeats counts, and not their mean */
    double *resident; /* unless NULL, raised to the bytes that the process holds during steps */
} app_stopwatch;

/* A job of so many steps. The last is left out, as a fusing engine has less to do in it; without
 * another, the time is NaN. */
hsg_status app_stopwatch_step(app_stopwatch *watch, int64_t steps, hsg_probes *probes,
                              app_step_times *times, hsg_error *error);

/* The solve and, if `all`, the deposit and the gather. This uses up the plasma. */
hsg_status app_stopwatch_phases(app_stopwatch *watch, bool all, app_step_times *times,
                                hsg_error *error);

/* What the phases leave of a step. */
static inline double app_push_seconds(const app_step_times *times)
{
    return times->step - times->solve - times->deposit - times->gather;
}

#endif
