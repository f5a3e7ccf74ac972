/* hsgpic answer: a job folder, answered by one of our engines. */
#include "app/cli/arguments.h"
#include "io/files.h"
#include "io/format.h"
#include "io/machine.h"
#include "verify/measure/points.h"
#include "verify/outside/job.h"

static hsg_status require_solvable(const hsg_backend *backend, const char *folder, hsg_error *error)
{
    hsg_stored_job settings;
    HSG_TRY(hsg_job_read_settings(&settings, folder, error));
    if (settings.problem.scheme.method == HSG_OTHER)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s/job.json: the method 'other' is for a program with a discretisation "
                        "of its own; hsgpic answers hsg-sparse, hsg-full, sgct and std",
                        folder);
    char what[512];
    HSG_WRITE(what, "%s/job.json: level %d", folder, settings.problem.scheme.level);
    return hsg_require_memory(hsg_backend_memory(backend, &settings.problem), what, error);
}

/* Old answers go first, so that no failure leaves them to be taken for new ones. */
static hsg_status answer_job(const hsg_backend *backend, const char *folder, const char *out,
                             hsg_error *error)
{
    hsg_stored_job stored = {0};
    HSG_TRY(hsg_answers_remove(out, error));
    HSG_TRY(require_solvable(backend, folder, error));
    hsg_status status = hsg_job_read(&stored, folder, error);
    if (status == HSG_OK)
        status = hsg_folder_prepare(out, error);
    if (status == HSG_OK)
        status = hsg_backend_answer(backend, &stored.problem, &stored.job, error);
    if (status == HSG_OK)
        status = hsg_answers_write(out, &stored.problem.scheme, &stored.job, error);
    hsg_job_free(&stored);
    return status;
}

static hsg_status run(const app_arguments *arguments, hsg_error *error)
{
    const char *folder = arguments->operands[0];
    if (!*folder)
        return HSG_FAIL(error, HSG_INVALID, "answer takes one JOB folder");
    const hsg_backend *backend = NULL;
    HSG_TRY(app_backend(arguments, "ref", &backend, error));
    return answer_job(backend, folder, app_value(arguments, "out", folder), error);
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
