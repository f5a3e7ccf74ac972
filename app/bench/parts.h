/* The parts of the benchmark. Each prints one Markdown table on standard output. */
#ifndef APP_BENCH_PARTS_H
#define APP_BENCH_PARTS_H

#include "app/bench/stopwatch.h"

typedef enum {
    APP_BENCH_PERIODIC,
    APP_BENCH_SOURCE,
    APP_BENCH_WALLS,
    APP_BENCH_ANNULUS
} app_bench_kind;

typedef struct {
    hsg_method method;
    int dimension, level, degree;
    app_bench_kind kind; /* the source is the manufactured one; walls stand across every axis */
} app_bench_case;

typedef struct {
    const hsg_backend *backend;
    size_t particles;
    int threads;
    int repeats;
    double magnetic_field;
} app_bench_setup;

/* Seconds for all particles, each the best of the repeats. */
typedef struct {
    double floor; /* the least a step could take: one thread reads and writes x and v once */
    app_step_times seconds;
    double open;
    double resident; /* bytes that the process grew by, or NaN where the system does not tell */
} app_bench_times;

hsg_problem app_bench_problem(const app_bench_case *which);
double app_bench_particle_bytes(const app_bench_case *which);

/* With a plasma made for the purpose. Without `phases`, deposit and gather are left at 0. */
hsg_status app_bench_time(const app_bench_case *which, const app_bench_setup *setup, bool phases,
                          app_bench_times *times, hsg_error *error);

enum { APP_BENCH_LEAST_PARTICLES = 1000, APP_BENCH_PARTS = 6 };

typedef struct {
    app_bench_setup setup; /* on one thread */
    int most_threads;
    bool both_engines; /* in the table of phases */
    bool all_parts;    /* that the engine can run */
    bool chosen[APP_BENCH_PARTS];
} app_bench_request;

hsg_status app_bench_choose(app_bench_request *request, const char *word, hsg_error *error);

/* A line on the hardware, and then the parts. */
hsg_status app_bench_run(const app_bench_request *request, hsg_error *error);

#endif
