/* hsgpic answer: a job folder, answered by one of our engines. */
#include "app/simulation/answer.h"
#include "app/cli/arguments.h"

static hsg_status run(const app_arguments *arguments, hsg_error *error)
{
    const char *folder = app_operands(arguments)[0];
    const hsg_engine *engine = NULL;
    hsg_status status = *folder ? app_engine(arguments, "ref", &engine, error)
                                : HSG_FAIL(error, HSG_INVALID, "answer takes one JOB folder");
    return status ? status
                  : app_answer_job(app_backend(engine), folder, app_value(arguments, "out", folder),
                                   error);
}

static const app_option options[] = {
    {"engine", "ref|fast", "the solver that answers (ref)"},
    {"out", "DIR", "where fields.csv and final.csv go (the job folder)"},
    {0}};

const app_command app_command_answer = {.name = "answer",
                                        .operands = "JOB",
                                        .summary = "answer a job folder with our own solver",
                                        .options = options,
                                        .run = run};
