/* hsgpic converge: the errors of one case against the level. */
#include "app/cli/arguments.h"
#include "app/cli/messages.h"
#include "app/simulation/convergence.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { DEFAULT_SEEDS = 15, MAX_SEEDS = 100000 };

static hsg_status read_levels(const app_arguments *arguments, app_convergence *study,
                              hsg_error *error)
{
    const char *text = app_value(arguments, "levels", NULL);
    long first = study->setup.problem.scheme.level, last = first;
    if (text) {
        char *end = NULL;
        first = last = strtol(text, &end, 10);
        if (*end == ':' && isdigit((unsigned char)end[1]))
            last = strtol(end + 1, &end, 10);
        if (*end || first < 1 || last < first || last > HSG_MAX_LEVEL)
            return HSG_FAIL(error, HSG_INVALID,
                            "--levels %s: expected FIRST:LAST, rising, from 1 to %d", text,
                            HSG_MAX_LEVEL);
    }
    for (long level = first; level <= last; level++) {
        hsg_problem *problem = &study->rows[study->count++].problem;
        *problem = study->setup.problem;
        problem->scheme.level = (int)level;
        if (hsg_problem_validate(problem, error) != HSG_OK)
            return HSG_FAIL(error, HSG_INVALID, "--levels: %s", error->message);
    }
    return HSG_OK;
}

static hsg_status read_seeds(const app_arguments *arguments, app_convergence *study,
                             hsg_error *error)
{
    const char *kind = app_value(arguments, "error", "bias");
    const bool total = strcasecmp(kind, "total") == 0;
    if (!total && strcasecmp(kind, "bias") != 0)
        return HSG_FAIL(error, HSG_INVALID, "--error %s: expected bias or total", kind);
    int64_t seeds = DEFAULT_SEEDS;
    HSG_TRY(app_integer(arguments, "seeds", 1, MAX_SEEDS, &seeds, error));
    study->seeds = total ? (size_t)seeds : 0;
    return HSG_OK;
}

static bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

static void note_idle_options(const app_arguments *arguments, bool is_bias)
{
    if (is_bias && app_given(arguments, "seeds"))
        app_note("--seeds has no effect on the bias, which has no noise");
    for (size_t k = 0; k < app_given(arguments, "set"); k++) {
        const char *set = app_sets(arguments).items[k];
        if (starts_with(set, "output."))
            app_note("--set %s has no effect on converge", set);
        else if (starts_with(set, "method.level") && app_given(arguments, "levels"))
            app_note("--set %s gives way to --levels", set);
        else if (is_bias && (starts_with(set, "particles.") || starts_with(set, "time.dt")))
            app_note("--set %s has no effect on the bias, which takes no particles and no steps",
                     set);
    }
}

static hsg_status converge(const app_arguments *arguments, hsg_error *error)
{
    app_convergence study = {0};
    if (app_given(arguments, "out"))
        app_outlive_output();
    HSG_TRY(hsg_case_load(&study.setup, arguments->operands[0], app_sets(arguments), error));
    HSG_TRY(app_backend(arguments, APP_SIMULATION_ENGINE, &study.backend, error));
    HSG_TRY(read_levels(arguments, &study, error));
    HSG_TRY(read_seeds(arguments, &study, error));
    HSG_TRY(app_convergence_prepare(&study, error));
    note_idle_options(arguments, !study.seeds);
    return app_convergence_run(&study, app_value(arguments, "out", NULL), error);
}

static const app_option OPTIONS[] = {
    {"levels", "FIRST:LAST", "the levels to measure (default: method.level)"},
    {"error", "bias|total", "without noise (default), or through the time loop over seeds"},
    {"seeds", "N", "runs a level for the total error (default 15)"},
    {"set", "SECTION.KEY=VALUE", "change a key of the case; may be repeated"},
    {"engine", "ref|fast", "the solver (default " APP_SIMULATION_ENGINE ")"},
    {"out", "DIR", "also write the table, a plot and the resolved case here"},
    {NULL, NULL, NULL}};

const app_command app_command_converge = {
    "converge", "CASE", "measure a case's errors against the level; CSV on standard output",
    OPTIONS, .run = converge};
