/* An outside program as an engine. Each job gets a new folder, so no answer can be stale, and the
 * folder goes as soon as it is read. */
#include "io/files.h"
#include "io/process.h"
#include "verify/outside/examination.h"
#include "verify/report/report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const hsg_check_options *options;
    hsg_verify_options verify;
    const char **words; /* the command, the job's folder and NULL */
    size_t folder_word;
    char *out;         /* absolute, in case the program changes its working folder */
    hsg_error refusal; /* why it cannot be started at all */
    size_t launches;
    size_t answers;
    size_t overruns; /* launches that we had to end */
} program;

/* A failed launch ends its claim. Go on to the next only while that is cheap and may tell more. */
static bool is_hopeless(const program *self)
{
    if (self->answers == 0)
        return self->overruns > 0 || self->launches >= 2;
    return self->overruns >= 2;
}

static hsg_status blame(const hsg_job *job, const char *cause, const char *tail, hsg_error *error)
{
    /* The last lines say most, so those are kept if the message is too short for all. */
    size_t room = sizeof error->message - 160 - strnlen(cause, 400), length = strlen(tail);
    const char *kept = length > room ? tail + length - room : tail;
    while ((*kept & 0xC0) == 0x80)
        kept++;
    return HSG_FAIL(error, HSG_SOLVER_FAILED,
                    "On a job of %zu particle%s and %lld steps the program %.400s. %s%s",
                    job->plasma->species->particles.count,
                    job->plasma->species->particles.count == 1 ? "" : "s", (long long)job->steps,
                    cause, *kept ? "Its standard error ends:\n" : "Its standard error is empty.",
                    kept);
}

/* The folder will be gone, so a message names only the file in it. */
static void drop_folder(char *message, const char *folder)
{
    size_t length = strlen(folder);
    for (char *at = strstr(message, folder); at && at[length] == '/'; at = strstr(at, folder))
        memmove(at, at + length + 1, strlen(at + length + 1) + 1);
}

static const char *how_to_name(const char *command)
{
    if (strchr(command, ' '))
        return "; no shell splits it, so give its words without quotes round them all";
    return access(command, F_OK) == 0 && !strchr(command, '/') ? "; write ./ before it" : "";
}

/* The flag for a program that leaves out on purpose what the message misses. */
static const char *flag_for(const char *message)
{
    if (strstr(message, "no column 'ex'"))
        return " (for a program without a field, see --deposit-only)";
    if (strstr(message, "no column 'weight'"))
        return " (with walls it is needed, and is 0 for an absorbed particle)";
    return strstr(message, "cannot read final.csv")
               ? " (for a program without steps, see --no-time-loop)"
               : "";
}

static hsg_status launch(program *self, const char *folder, const hsg_scheme *scheme,
                         const hsg_job *job, hsg_error *error)
{
    hsg_process_result result;
    self->words[self->folder_word] = folder;
    hsg_launch request = {.words = self->words, .timeout = self->options->timeout};
    HSG_TRY(hsg_process_run(&request, &result, error));
    if (result.end == HSG_PROCESS_NOT_FOUND || result.end == HSG_PROCESS_NOT_STARTED)
        return HSG_FAIL(&self->refusal, HSG_IO, "the command \"%s\" %s%s", self->words[0],
                        result.cause,
                        result.end == HSG_PROCESS_NOT_FOUND ? how_to_name(self->words[0]) : "");
    self->launches++;
    self->overruns += result.end != HSG_PROCESS_EXITED && result.end != HSG_PROCESS_SIGNALLED;
    if (!hsg_process_succeeded(&result))
        return blame(job, result.cause, result.tail, error);
    hsg_error unread;
    const hsg_status status =
        hsg_answers_read(folder, scheme, job, hsg_check_answer_kind(self->options), &unread);
    self->answers += status == HSG_OK;
    if (status != HSG_SOLVER_FAILED)
        return status == HSG_OK ? HSG_OK : HSG_FAIL(error, status, "%s", unread.message);
    char cause[400];
    drop_folder(unread.message, folder);
    HSG_WRITE(cause, "left no usable answer: %s%s", unread.message, flag_for(unread.message));
    return blame(job, cause, result.tail, error);
}

static hsg_status answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error)
{
    program *self = state;
    if (self->verify.stop_at_failure)
        return HSG_FAIL(error, HSG_SOLVER_FAILED, "The program was not launched again.");
    hsg_path folder;
    HSG_TRY(hsg_path_format(&folder, error, "%s/job-XXXXXX", self->out));
    if (!mkdtemp(folder.text))
        return hsg_system_error("make", folder.text, error);
    hsg_status status = hsg_check_write_job(self->options, folder.text, scheme, job, error);
    if (status == HSG_OK)
        status = launch(self, folder.text, scheme, job, error);
    hsg_folder_discard(folder.text);
    if (status == HSG_SOLVER_FAILED && is_hopeless(self))
        self->verify.stop_at_failure = true;
    return status;
}

static hsg_status conclude(const program *self, hsg_report *report, hsg_error *error)
{
    HSG_FACT(report, "launches", "%zu", self->launches);
    if (!self->verify.stop_at_failure)
        return HSG_OK;
    hsg_check rest = {
        "launches/remaining-claims", HSG_VERDICT_SKIPPED, NAN, NAN, NAN, NAN, .drift = 0};
    HSG_WRITE(rest.note, "not tried, since the program %s",
              self->answers == 0 ? "answered no job" : "had to be stopped twice");
    return hsg_check_add(report, "The check goes on only while the program answers.", &rest, error);
}

static hsg_status program_start(program *self, hsg_error *error)
{
    const hsg_check_options *options = self->options;
    while (options->command && options->command[self->folder_word])
        self->folder_word++;
    if (self->folder_word == 0)
        return HSG_FAIL(error, HSG_INVALID, "there is no command to check");
    HSG_TRY(hsg_report_prepare(options->out, error));
    self->out = realpath(options->out, NULL);
    if (!self->out)
        return hsg_system_error("find", options->out, error);
    self->words = calloc(self->folder_word + 2, sizeof *self->words);
    if (!self->words)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the command");
    memcpy(self->words, options->command, self->folder_word * sizeof *self->words);
    return HSG_OK;
}

hsg_status hsg_check_program(const hsg_check_options *options, hsg_report **report,
                             hsg_error *error)
{
    *report = NULL;
    program self = {.options = options};
    hsg_status status = program_start(&self, error);
    if (status == HSG_OK) {
        hsg_engine engine = {.name = options->command[0], .context = &self, .answer = answer};
        self.verify = hsg_check_verify_options(options, &engine);
        status = hsg_check_run(options, &self.verify, report, error);
    }
    if (self.refusal.message[0])
        hsg_error_set(error, "%s", self.refusal.message);
    if (status == HSG_OK)
        status = conclude(&self, *report, error);
    free(self.words);
    free(self.out);
    return hsg_report_finish(report, status);
}
