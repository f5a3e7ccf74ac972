#include "app/bench/parts.h"
#include "hsgpic_fast.h"
#include "io/machine.h"
#include "io/text.h"

#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { REFERENCE_DIVISOR = 50, REFERENCE_REPEATS = 2, STEPS_A_TURN = 5 };

static const app_bench_case usual[] = {{HSG_SPARSE, 2, 6, 1, APP_BENCH_PERIODIC},
                                       {HSG_SPARSE, 2, 10, 1, APP_BENCH_PERIODIC},
                                       {HSG_SPARSE, 2, 6, 3, APP_BENCH_PERIODIC},
                                       {HSG_STD, 2, 6, 1, APP_BENCH_PERIODIC},
                                       {HSG_SPARSE, 3, 6, 1, APP_BENCH_PERIODIC}};

static void start_row(const app_bench_case *which)
{
    static const char *const kinds[] = {[APP_BENCH_PERIODIC] = "",
                                        [APP_BENCH_SOURCE] = ", source",
                                        [APP_BENCH_WALLS] = ", walls",
                                        [APP_BENCH_ANNULUS] = ", annulus"};
    printf("| %dD `%s`, degree %d, level %d%s |", which->dimension, hsg_method_name(which->method),
           which->degree, which->level, kinds[which->kind]);
}

static void end_row(void)
{
    putchar('\n');
    fflush(stdout);
}

static double nanoseconds(double seconds, size_t particles)
{
    return 1e9 * seconds / (double)particles;
}

static void print_time(double seconds, size_t particles)
{
    const double ns = nanoseconds(seconds, particles);
    printf(" %.*f |", fabs(ns) < 9.95 ? 2 : fabs(ns) < 99.5 ? 1 : 0, ns);
}

static void print_megabytes(double bytes)
{
    if (isnan(bytes))
        printf(" unknown |");
    else
        printf(" %.*f |", bytes < 1e7 ? 1 : 0, bytes / 1e6);
}

/* A step's time may be at most `most` times that of the step in the row `unit`. */
static const struct {
    app_bench_case which;
    size_t unit;
    double most; /* 0 for a row that is only a unit */
} goals[] = {{{HSG_SPARSE, 2, 6, 1, APP_BENCH_PERIODIC}, 0, 0},
             {{HSG_SPARSE, 3, 6, 3, APP_BENCH_PERIODIC}, 0, 9},
             {{HSG_SPARSE, 2, 6, 1, APP_BENCH_WALLS}, 0, 1.3},
             {{HSG_SPARSE, 2, 6, 1, APP_BENCH_ANNULUS}, 0, 2.5},
             {{HSG_SPARSE, 2, 8, 3, APP_BENCH_PERIODIC}, 4, 0},
             {{HSG_SPARSE, 2, 8, 3, APP_BENCH_WALLS}, 4, 1.3},
             {{HSG_SPARSE, 2, 8, 3, APP_BENCH_ANNULUS}, 4, 2.5},
             {{HSG_SPARSE, 2, 10, 1, APP_BENCH_PERIODIC}, 7, 0},
             {{HSG_SPARSE, 2, 10, 1, APP_BENCH_WALLS}, 7, 1.3},
             {{HSG_SPARSE, 2, 10, 1, APP_BENCH_ANNULUS}, 7, 2.5}};

/* The cases take turns, so that a slow period of the machine affects all alike. */
static hsg_status time_goals(app_bench_setup setup, double *seconds, hsg_error *error)
{
    const int repeats = setup.repeats;
    for (int done = 0; done < repeats; done += STEPS_A_TURN)
        for (size_t row = 0; row < COUNT(goals); row++) {
            setup.repeats = repeats - done < STEPS_A_TURN ? repeats - done : STEPS_A_TURN;
            app_bench_times t;
            HSG_TRY(app_bench_time(&goals[row].which, &setup, false, &t, error));
            seconds[row] = done == 0 ? t.seconds.step : fmin(seconds[row], t.seconds.step);
        }
    return HSG_OK;
}

static hsg_status print_goals(const app_bench_request *request, hsg_error *error)
{
    app_bench_setup setup = request->setup;
    setup.magnetic_field = 0;
    puts("**Goals** for a step on one thread, in units of the last row whose ratio is 1:\n\n"
         "| case | ns a particle | ratio | at most |\n|---|--:|--:|---|");
    fflush(stdout);
    double seconds[COUNT(goals)] = {0};
    HSG_TRY(time_goals(setup, seconds, error));
    for (size_t row = 0; row < COUNT(goals); row++) {
        const double ratio = seconds[row] / seconds[goals[row].unit], most = goals[row].most;
        start_row(&goals[row].which);
        print_time(seconds[row], setup.particles);
        if (most > 0)
            printf(" %.2f | %g, %s |", ratio, most, ratio <= most ? "met" : "not met");
        else
            printf(" 1 | |");
        end_row();
    }
    return HSG_OK;
}

static hsg_status print_phases_row(size_t row, const app_bench_setup *setup, hsg_error *error)
{
    app_bench_times t;
    HSG_TRY(app_bench_time(&usual[row], setup, true, &t, error));
    start_row(&usual[row]);
    printf(" %s | %zu |", setup->backend->name, setup->particles);
    const double phases[] = {t.floor,
                             t.seconds.deposit,
                             t.seconds.solve,
                             t.seconds.gather,
                             app_push_seconds(&t.seconds),
                             t.seconds.step};
    for (size_t k = 0; k < COUNT(phases); k++)
        print_time(phases[k], setup->particles);
    print_megabytes(t.resident);
    end_row();
    return HSG_OK;
}

static hsg_status print_phases(const app_bench_request *request, hsg_error *error)
{
    const app_bench_setup setup = request->setup;
    app_bench_setup fewer = {hsg_backend_reference(), setup.particles / REFERENCE_DIVISOR, 1,
                             setup.repeats < REFERENCE_REPEATS ? setup.repeats : REFERENCE_REPEATS,
                             setup.magnetic_field};
    if (fewer.particles < APP_BENCH_LEAST_PARTICLES)
        fewer.particles = APP_BENCH_LEAST_PARTICLES;
    puts("**Phases** on one thread, in ns a particle:\n\n"
         "| case | engine | particles | floor | deposit | solve | gather | rest | whole step "
         "| memory, MB |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (size_t row = 0; row < COUNT(usual); row++) {
        HSG_TRY(print_phases_row(row, &setup, error));
        if (request->both_engines)
            HSG_TRY(print_phases_row(row, &fewer, error));
    }
    return HSG_OK;
}

static hsg_status print_threads(const app_bench_request *request, hsg_error *error)
{
    app_bench_setup setups[] = {request->setup, request->setup};
    setups[1].threads = request->most_threads;
    if (setups[1].threads < 2) {
        puts("**Threads:** only one is available.");
        return HSG_OK;
    }
    printf("**Threads**, in ns a particle and step:\n\n"
           "| case | 1 thread | %d threads | speed-up |\n|---|--:|--:|--:|\n",
           setups[1].threads);
    for (size_t row = 0; row < COUNT(usual); row++) {
        app_bench_times t[2];
        for (size_t k = 0; k < 2; k++)
            HSG_TRY(app_bench_time(&usual[row], &setups[k], false, &t[k], error));
        start_row(&usual[row]);
        printf(" %.2f | %.2f | %.2f |", nanoseconds(t[0].seconds.step, setups[0].particles),
               nanoseconds(t[1].seconds.step, setups[1].particles),
               t[0].seconds.step / t[1].seconds.step);
        end_row();
    }
    return HSG_OK;
}

static hsg_status print_scaling(const app_bench_request *request, hsg_error *error)
{
    app_bench_setup setups[] = {request->setup, request->setup};
    setups[0].particles /= 3;
    setups[1].particles = 10 * setups[0].particles;
    printf("**Ten times the particles**, in ms a step on one thread:\n\n"
           "| case | %zu | %zu | ratio | bytes a particle | of them its own |\n"
           "|---|--:|--:|--:|--:|--:|\n",
           setups[0].particles, setups[1].particles);
    for (size_t row = 0; row < COUNT(usual); row += 2) {
        app_bench_times t[2];
        for (size_t k = 0; k < 2; k++)
            HSG_TRY(app_bench_time(&usual[row], &setups[k], false, &t[k], error));
        start_row(&usual[row]);
        printf(" %.2f | %.2f | %.2f | %.1f | %.0f |", 1e3 * t[0].seconds.step,
               1e3 * t[1].seconds.step, t[1].seconds.step / t[0].seconds.step,
               t[1].resident / (double)setups[1].particles, app_bench_particle_bytes(&usual[row]));
        end_row();
    }
    return HSG_OK;
}

static hsg_status print_methods(const app_bench_request *request, hsg_error *error)
{
    static const app_bench_case cases[] = {
        {HSG_SGCT, 2, 10, 1, APP_BENCH_PERIODIC},  {HSG_FULL, 2, 8, 1, APP_BENCH_PERIODIC},
        {HSG_STD, 2, 8, 1, APP_BENCH_PERIODIC},    {HSG_SPARSE, 2, 8, 3, APP_BENCH_PERIODIC},
        {HSG_SGCT, 2, 8, 3, APP_BENCH_PERIODIC},   {HSG_FULL, 2, 8, 3, APP_BENCH_PERIODIC},
        {HSG_STD, 2, 8, 3, APP_BENCH_PERIODIC},    {HSG_SPARSE, 2, 6, 5, APP_BENCH_PERIODIC},
        {HSG_SPARSE, 3, 6, 3, APP_BENCH_PERIODIC}, {HSG_SPARSE, 2, 6, 1, APP_BENCH_SOURCE}};
    const app_bench_setup setup = request->setup;
    puts("**Other cases** on one thread, in ns a particle:\n\n"
         "| case | solve | whole step |\n|---|--:|--:|");
    for (size_t row = 0; row < COUNT(cases); row++) {
        app_bench_times t;
        HSG_TRY(app_bench_time(&cases[row], &setup, false, &t, error));
        start_row(&cases[row]);
        print_time(t.seconds.solve, setup.particles);
        print_time(t.seconds.step, setup.particles);
        end_row();
    }
    return HSG_OK;
}

static hsg_status print_solves(const app_bench_request *request, hsg_error *error)
{
    static const app_bench_case cases[] = {
        {HSG_SPARSE, 2, 10, 3, APP_BENCH_PERIODIC}, {HSG_SPARSE, 2, 12, 3, APP_BENCH_PERIODIC},
        {HSG_SPARSE, 2, 14, 3, APP_BENCH_PERIODIC}, {HSG_SPARSE, 3, 6, 3, APP_BENCH_PERIODIC},
        {HSG_SPARSE, 3, 8, 3, APP_BENCH_PERIODIC},  {HSG_SPARSE, 3, 10, 3, APP_BENCH_PERIODIC}};
    app_bench_setup setup = request->setup;
    setup.particles = APP_BENCH_LEAST_PARTICLES;
    puts("**Large field solves**, with the way from and to the particles' grids:\n\n"
         "| case | nodes | set-up, ms | solve, ms | ns a node | memory, MB | estimate, MB |\n"
         "|---|--:|--:|--:|--:|--:|--:|");
    for (size_t row = 0; row < COUNT(cases); row++) {
        app_bench_times t;
        HSG_TRY(app_bench_time(&cases[row], &setup, false, &t, error));
        const hsg_problem problem = app_bench_problem(&cases[row]);
        const size_t nodes = (size_t)hsg_problem_nodes(&problem);
        start_row(&cases[row]);
        printf(" %zu | %.1f | %.2f | %.0f |", nodes, 1e3 * t.open, 1e3 * t.seconds.solve,
               nanoseconds(t.seconds.solve, nodes));
        print_megabytes(t.resident);
        print_megabytes(hsg_backend_memory(setup.backend, &problem));
        end_row();
    }
    return HSG_OK;
}

static const struct {
    const char *name;
    hsg_status (*print)(const app_bench_request *request, hsg_error *error);
    double bytes_a_particle; /* at the peak, for each particle asked for */
    bool fast_only;          /* the reference has no threads, and cannot hold the finest levels */
} parts[APP_BENCH_PARTS] = {
    {"goals", print_goals, 56, true},     {"phases", print_phases, 56, false},
    {"threads", print_threads, 56, true}, {"scaling", print_scaling, 187, false},
    {"methods", print_methods, 56, true}, {"solves", print_solves, 0, true}};

static bool can_run(const app_bench_request *request, size_t part)
{
    return !parts[part].fast_only || request->setup.backend != hsg_backend_reference();
}

hsg_status app_bench_choose(app_bench_request *request, const char *word, hsg_error *error)
{
    const char *names[APP_BENCH_PARTS];
    for (size_t i = 0; i < APP_BENCH_PARTS; i++) {
        names[i] = parts[i].name;
        if (strcmp(word, names[i]) != 0)
            continue;
        request->chosen[i] = true;
        return !can_run(request, i)
                   ? HSG_FAIL(error, HSG_INVALID, "the part '%s' is only for --engine fast", word)
                   : HSG_OK;
    }
    const char *meant = hsg_suggest(word, names, APP_BENCH_PARTS);
    if (meant)
        return HSG_FAIL(error, HSG_INVALID, "bench has no part '%s'; did you mean '%s'?", word,
                        meant);
    return HSG_FAIL(error, HSG_INVALID, "bench has no part '%s'; see hsgpic bench --help", word);
}

static hsg_status print_hardware(const app_bench_setup *setup, hsg_error *error)
{
    const char *path = NULL;
    HSG_TRY(hsg_engine_fast_path(&path, error));
    char processor[160];
    hsg_processor_name(processor, sizeof processor);
#ifdef __clang__
    const char *compiler = __VERSION__;
#else
    const char *compiler = "gcc " __VERSION__;
#endif
    printf("%s, %d cores, vector path `%s`; hsgpic " HSG_VERSION " built by %s; best of %d.\n",
           processor, omp_get_num_procs(), path, compiler, setup->repeats);
    return HSG_OK;
}

hsg_status app_bench_run(const app_bench_request *request, hsg_error *error)
{
    bool wanted[APP_BENCH_PARTS];
    double bytes = 0;
    for (size_t i = 0; i < APP_BENCH_PARTS; i++) {
        wanted[i] = request->all_parts ? can_run(request, i) : request->chosen[i];
        if (wanted[i])
            bytes = fmax(bytes, parts[i].bytes_a_particle * (double)request->setup.particles);
    }
    HSG_TRY(hsg_require_memory(bytes, "--particles", error));
    HSG_TRY(print_hardware(&request->setup, error));
    for (size_t i = 0; i < APP_BENCH_PARTS; i++)
        if (wanted[i]) {
            putchar('\n');
            HSG_TRY(parts[i].print(request, error));
        }
    return HSG_OK;
}
