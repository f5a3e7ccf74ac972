/* hsgpic run: one simulation. */
#include "app/simulation/run.h"
#include "app/cli/arguments.h"
#include "app/cli/messages.h"
#include "app/state/signals.h"

#include <string.h>

/* out/NAME for NAME.ini; a run's resolved case belongs to the folder that it lies in. */
static hsg_status choose_folder(app_run *run, const app_arguments *arguments, hsg_error *error)
{
    const char *path = arguments->operands[0];
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    if (app_given(arguments, "out"))
        return hsg_path_format(&run->folder, error, "%s", app_value(arguments, "out", ""));
    if (run->resume && strcmp(name, HSG_RESOLVED_CASE_FILE) == 0)
        return hsg_path_format(&run->folder, error, "%.*s", slash ? (int)(slash - path) : 1,
                               slash ? path : ".");
    return hsg_path_format(&run->folder, error, "out/%.*s",
                           (int)(dot && dot > name ? (size_t)(dot - name) : strlen(name)), name);
}

static hsg_status read_options(app_run *run, const app_arguments *arguments, hsg_error *error)
{
    HSG_TRY(hsg_case_load(&run->setup, arguments->operands[0], app_sets(arguments), error));
    HSG_TRY(app_backend(arguments, APP_SIMULATION_ENGINE, &run->state.backend, error));
    return choose_folder(run, arguments, error);
}

static hsg_status simulate(const app_arguments *arguments, hsg_error *error)
{
    app_run run = {.resume = app_given(arguments, "resume")};
    app_ranks *ranks = &run.state.ranks;
    app_outlive_output();
    app_signals_catch(app_launcher_layout().rank == 0);
    hsg_status status = app_ranks_start(ranks, "run", HSG_OK, error);
    if (status == HSG_OK)
        status = app_ranks_agree(ranks, read_options(&run, arguments, error), error);
    if (status == HSG_OK)
        status = app_run_simulate(&run, error);
    if (status != HSG_OK && app_is_root(ranks))
        app_fail(error); /* now: once another rank has ended, the launcher may kill this one */
    error->message[0] = '\0';
    app_ranks_finish(ranks);
    app_outlive_output();
    return status;
}

static const app_option OPTIONS[] = {
    {"resume", NULL, "go on from the folder's latest snapshot"},
    {"set", "SECTION.KEY=VALUE", "change a key of the case; may be repeated"},
    {"engine", "ref|fast", "the solver (default " APP_SIMULATION_ENGINE ")"},
    {"out", "DIR", "the run's folder (default out/ and the case's name)"},
    {NULL, NULL, NULL}};

const app_command app_command_run = {
    "run", "CASE", "simulate a case: diagnostics, maps and snapshots", OPTIONS, .run = simulate};
