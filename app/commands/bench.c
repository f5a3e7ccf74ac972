/* hsgpic bench: speed and memory, as Markdown. */
#include "app/bench/parts.h"
#include "app/cli/arguments.h"

#include <omp.h>

static hsg_status run(const app_arguments *arguments, hsg_error *error)
{
    const hsg_backend *backend = NULL;
    HSG_TRY(app_backend(arguments, "fast", &backend, error));
    const bool reference = backend == hsg_backend_reference();
    int64_t particles = reference ? 60000 : 3000000, repeats = reference ? 2 : 15;
    HSG_TRY(app_integer(arguments, "particles", APP_BENCH_LEAST_PARTICLES, 10000000000, &particles,
                        error));
    HSG_TRY(app_integer(arguments, "repeats", 1, 1000, &repeats, error));
    app_bench_request request = {
        .setup = {backend, (size_t)particles, 1, (int)repeats, .magnetic_field = 1},
        .most_threads = omp_get_max_threads(),
        .both_engines = !app_given(arguments, "engine"),
        .all_parts = arguments->operand_count == 0};
    for (size_t i = 0; i < arguments->operand_count; i++)
        HSG_TRY(app_bench_choose(&request, arguments->operands[i], error));
    return app_bench_run(&request, error);
}

const app_command app_command_bench = {
    "bench", "[PART...]", "speed and memory: goals, phases, threads, scaling, methods, solves",
    (const app_option[]){{"engine", "NAME", "only ref or only fast (both in the table of phases)"},
                         {"particles", "N", "how many (3e6; the reference takes a fiftieth)"},
                         {"repeats", "N", "report the best of so many (15; the reference 2)"},
                         {0}},
    .run = run};
