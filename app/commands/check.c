/* hsgpic check: the portable claims on somebody else's program. */
#include "verify/outside/check.h"
#include "app/cli/arguments.h"
#include "app/cli/progress.h"
#include "io/escape.h"

#include <stdlib.h>

static const app_option options_table[] = {
    {"method", "M", "hsg-sparse, hsg-full, sgct, std, or other for your own discretisation"},
    {"degree", "P", "degree of the shapes; 1 by default for the method other"},
    {"dimension", "D", "1, 2 or 3 (default 2)"},
    {"density-order", "Q", "with --method other: the order in h that the density must reach"},
    {"field-order", "Q", "with --method other: the same for the field"},
    {"deposit-only", NULL, "the program gives only the density"},
    {"no-time-loop", NULL, "the program answers only jobs of 0 steps"},
    {"no-magnetic-field", NULL, "the program has no magnetic field"},
    {"single-precision", NULL, "it computes in 32 bits, or prints about 7 digits"},
    {"square-cells", NULL, "it needs the same cell size along every axis"},
    {"equal-weights", NULL, "it gives every particle of a job the same positive weight"},
    {"positive-weights", NULL, "it takes no negative weight"},
    {"staggered-velocities", NULL, "it reads and writes v half a step before x"},
    {"reorders-particles", NULL, "it returns final.csv in any order"},
    {"levels", "A:B", "it takes no level below A; the convergence studies go up to B"},
    {"logarithms", "K", "with --method other: its errors are h^Q |log h|^K"},
    {"walls", "AXES", "it has grounded, absorbing walls across these axes, such as x or xy"},
    {"timeout", "SECONDS", "time allowed for one launch (default 60)"},
    {"seed", "S", "seed of the random jobs (default 1)"},
    {"write-jobs", "DIR", "launch nothing: write all jobs into DIR, for a batch queue"},
    {"judge", "DIR", "launch nothing: judge the answers to the jobs in DIR"},
    {"verbose", NULL, "print every row"},
    {"out", "DIR", "folder for the report and the failing job (default out/check)"},
    {NULL, NULL, NULL}};

static hsg_status read_order(const app_arguments *arguments, const char *name, bool needed,
                             double *order, hsg_error *error)
{
    if (needed && !app_given(arguments, name))
        return HSG_FAIL(error, HSG_INVALID, "--method other needs --%s", name);
    if (!needed && app_given(arguments, name))
        return HSG_FAIL(error, HSG_INVALID, "--%s applies only to --method other%s", name,
                        app_given(arguments, "deposit-only") ? " with a field" : "");
    return app_number(arguments, name, 0.5, 12, order, error);
}

static hsg_status read_subject(const app_arguments *arguments, hsg_subject *subject,
                               hsg_error *error)
{
    if (!app_given(arguments, "method"))
        return HSG_FAIL(error, HSG_INVALID,
                        "check needs --method: hsg-sparse, hsg-full, sgct, std or other");
    const char *method = app_value(arguments, "method", "");
    if (hsg_method_parse(method, &subject->method, NULL) != HSG_OK)
        return HSG_FAIL(error, HSG_INVALID,
                        "--method %.60s is none of hsg-sparse, hsg-full, sgct, std and other",
                        method);
    bool other = subject->method == HSG_OTHER;
    if (!other && !app_given(arguments, "degree"))
        return HSG_FAIL(error, HSG_INVALID, "--method %s needs --degree",
                        hsg_method_name(subject->method));
    int64_t degree = 1, dimension = 2;
    HSG_TRY(app_integer(arguments, "degree", 1, HSG_MAX_DEGREE, &degree, error));
    HSG_TRY(app_integer(arguments, "dimension", 1, HSG_MAX_DIMENSION, &dimension, error));
    subject->degree = (int)degree;
    subject->dimension = (int)dimension;
    subject->no_field = app_given(arguments, "deposit-only");
    subject->no_steps = app_given(arguments, "no-time-loop");
    subject->no_magnetic_field = app_given(arguments, "no-magnetic-field");
    HSG_TRY(read_order(arguments, "density-order", other, &subject->density_order, error));
    return read_order(arguments, "field-order", other && !subject->no_field, &subject->field_order,
                      error);
}

static hsg_status read_habits(const app_arguments *arguments, hsg_habits *habits, hsg_error *error)
{
    for (int habit = 0; habit < HSG_HABIT_COUNT; habit++)
        habits->has[habit] = app_given(arguments, hsg_habit_option((hsg_habit)habit));
    if (app_given(arguments, "walls"))
        HSG_TRY(hsg_habits_set_walls(habits, app_value(arguments, "walls", ""), error));
    int64_t power = 0;
    HSG_TRY(app_integer(arguments, "logarithms", 0, HSG_MOST_LOGARITHMS, &power, error));
    habits->logarithms = (int)power;
    const char *levels = app_value(arguments, "levels", NULL);
    if (!levels)
        return HSG_OK;
    char *colon, *end = NULL;
    const long coarsest = strtol(levels, &colon, 10);
    const long finest = *colon == ':' ? strtol(colon + 1, &end, 10) : 0;
    if (!end || *end || labs(coarsest) > 99 || labs(finest) > 99 ||
        hsg_habits_set_levels(habits, (int)coarsest, (int)finest, NULL) != HSG_OK)
        return HSG_FAIL(
            error, HSG_INVALID,
            "--levels must be A:B with 1 <= A <= B and 3 <= B <= %d, such as 3:8, not '%s'",
            HSG_MAX_LEVEL, levels);
    return HSG_OK;
}

static hsg_status check_mode(const app_arguments *arguments, bool has_command, hsg_error *error)
{
    bool writes = app_given(arguments, "write-jobs"), judges = app_given(arguments, "judge");
    if (writes && judges)
        return HSG_FAIL(error, HSG_INVALID, "--write-jobs and --judge belong in separate calls");
    if (!writes && !judges && !has_command)
        return HSG_FAIL(error, HSG_INVALID,
                        "check needs the program after \"--\", as in: hsgpic check --method std "
                        "--degree 1 -- python3 solver.py");
    if ((writes || judges) && (has_command || app_given(arguments, "timeout")))
        return HSG_FAIL(error, HSG_INVALID, "--%s launches nothing, so it takes no %s",
                        writes ? "write-jobs" : "judge", has_command ? "command" : "--timeout");
    if (writes && app_given(arguments, "out"))
        return HSG_FAIL(error, HSG_INVALID, "--write-jobs makes no report: give --out to --judge");
    return HSG_OK;
}

static hsg_status read_options(const app_arguments *arguments, hsg_check_options *options,
                               hsg_error *error)
{
    int64_t seed = 1;
    options->pattern_count = arguments->operand_count;
    options->patterns = arguments->operands;
    options->command = (const char *const *)arguments->rest;
    HSG_TRY(read_subject(arguments, &options->subject, error));
    HSG_TRY(read_habits(arguments, &options->habits, error));
    HSG_TRY(check_mode(arguments, options->command && options->command[0], error));
    HSG_TRY(app_number(arguments, "timeout", 1e-3, 1e7, &options->timeout, error));
    HSG_TRY(app_integer(arguments, "seed", 0, INT64_MAX, &seed, error));
    options->seed = (uint64_t)seed;
    return HSG_OK;
}

static hsg_status require_walls(const hsg_selection *selection, const hsg_habits *habits,
                                hsg_error *error)
{
    for (size_t k = 0; k < selection->count; k++)
        if (!selection->tasks[k].claim->needs.walls || hsg_habits_have_walls(habits))
            return HSG_OK;
    return HSG_FAIL(error, HSG_INVALID, "%s is about walls: say with --walls AXES where they are",
                    selection->tasks->claim->id);
}

static hsg_status write_jobs(const hsg_check_options *options, const char *folder, hsg_error *error)
{
    size_t count = 0;
    const hsg_status status = hsg_check_write_jobs(options, folder, &count, error);
    app_progress_end(options->progress.context);
    char *words = status == HSG_OK ? hsg_check_options_text(options) : NULL;
    if (!words)
        return status ? status : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
    printf("Wrote %zu jobs, listed in %s/jobs.txt. Run your program on each folder, then:\n"
           "  hsgpic check %s --judge ",
           count, folder, words);
    hsg_shell_quote(stdout, folder);
    putchar('\n');
    free(words);
    return HSG_OK;
}

static hsg_status check(const app_arguments *arguments, const char *out, hsg_report **report,
                        hsg_error *error)
{
    app_progress progress = app_progress_start();
    hsg_check_options options = {
        .out = out, .timeout = 60, .progress = {app_progress_tell, &progress}};
    hsg_selection selection = {0};
    HSG_TRY(read_options(arguments, &options, error));
    hsg_status status = hsg_check_select(&selection, &options, error);
    if (status == HSG_OK)
        status = require_walls(&selection, &options.habits, error);
    const char *to_write = app_value(arguments, "write-jobs", NULL);
    const char *to_judge = app_value(arguments, "judge", NULL);
    if (status == HSG_OK)
        status = to_write   ? write_jobs(&options, to_write, error)
                 : to_judge ? hsg_check_judge_jobs(&options, to_judge, report, error)
                            : hsg_check_program(&options, report, error);
    app_progress_end(&progress);
    hsg_selection_free(&selection);
    return status;
}

const app_command app_command_check = {
    .name = "check",
    .operands = "[CLAIM...] --method M --degree P -- COMMAND...",
    .summary = "verify another program, and say what is wrong with it",
    .options = options_table,
    .judge = check,
};
