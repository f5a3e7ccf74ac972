/* hsgpic history: any code's field energy against linear theory. */
#include "app/cli/arguments.h"
#include "verify/history/judge.h"
#include "verify/report/text.h"

#include <stdio.h>

static hsg_status judge(const app_arguments *arguments, const char *out, hsg_report **report,
                        hsg_error *error)
{
    hsg_history_options options = {.path = arguments->operands[0],
                                   .case_path = app_value(arguments, "case", NULL),
                                   .overrides = app_sets(arguments),
                                   .time_column = app_value(arguments, "time", NULL),
                                   .y_column = app_value(arguments, "y", NULL),
                                   .y_is = app_value(arguments, "y-is", NULL),
                                   .simulate = app_given(arguments, "simulate")};
    hsg_status status = app_number(arguments, "tolerance", 1e-6, 0.5, &options.tolerance, error);
    if (status == HSG_OK)
        status = hsg_history_judge_case(&options, report, error);
    if (status == HSG_OK)
        hsg_print_facts(stdout, *report);
    else
        hsg_report_prepare(out, NULL); /* lest an old verdict be taken for this one's */
    return status;
}

static const app_option options[] = {
    {"case", "CASE", "what was simulated: [domain] and the species (a run's folder has its own)"},
    {"set", "SECTION.KEY=VALUE", "change a key of the case; may be repeated"},
    {"time", "COLUMN", "the time, by name or number (found by its name)"},
    {"y", "COLUMN", "the field energy, by name or number (found by its name)"},
    {"y-is", "energy|amplitude|log-amplitude", "what that column holds (energy)"},
    {"tolerance", "SHARE", "how far each factor may be from 1 (0.05)"},
    {"simulate", NULL, "also run the case with our engine, and draw it over the history"},
    {"out", "DIR", "where the report goes (out/history)"},
    {0}};

const app_command app_command_history = {
    .name = "history",
    .operands = "FILE",
    .summary = "judge a history of the field energy, or a run's folder, by linear theory",
    .options = options,
    .judge = judge};
