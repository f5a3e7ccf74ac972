#include "app/cli/arguments.h"
#include "app/cli/blas.h"
#include "app/cli/help.h"
#include "app/cli/messages.h"
#include "app/state/ranks.h"
#include "io/arithmetic.h"
#include "io/files.h"
#include "io/format.h"
#include "io/suggest.h"

#include <gsl/gsl_errno.h>
#include <signal.h>
#include <string.h>

/* One line a command: X(NAME) stands for app_command_NAME, defined in the command's own file. */
/* clang-format off */
#define EACH_COMMAND(X) \
    X(verify) \
    X(check) \
    X(rate) \
    X(history) \
    X(answer) \
    X(converge) \
    X(run) \
    X(paper) \
    X(bench) \
    /* end of the list */
/* clang-format on */

#define DECLARE(name) extern const app_command app_command_##name;
#define ADDRESS(name) &app_command_##name,
#define NAME(name) #name,
EACH_COMMAND(DECLARE)
static const app_command *const commands[] = {EACH_COMMAND(ADDRESS) NULL};
static const char *const first_words[] = {EACH_COMMAND(NAME) "help", "--help", "--version"};

/* What the words ask for. Without a command, that is the overview or the version. */
typedef struct {
    const app_command *command;
    app_arguments *arguments;
    bool help;
    bool version;
} request;

static hsg_status find_command(request *asked, const char *name, hsg_error *error)
{
    for (const app_command *const *command = commands; *command; command++)
        if (strcmp((*command)->name, name) == 0) {
            asked->command = *command;
            return HSG_OK;
        }
    const char *meant = hsg_suggest(name, first_words, sizeof first_words / sizeof *first_words);
    if (meant)
        return HSG_FAIL(error, HSG_INVALID, "there is no command '%s'; did you mean '%s'?", name,
                        meant);
    return HSG_FAIL(error, HSG_INVALID, "there is no command '%s'; see hsgpic --help", name);
}

static hsg_status read_request(request *asked, int count, char **words, hsg_error *error)
{
    if (count < 2)
        return HSG_FAIL(error, HSG_INVALID, "the command is missing; see hsgpic --help");
    const char *first = words[1];
    asked->help = !strcmp(first, "--help") || !strcmp(first, "-h") || !strcmp(first, "help");
    asked->version = !strcmp(first, "--version");
    if (asked->help && count == 3)
        return find_command(asked, words[2], error);
    if (asked->help || asked->version)
        return count == 2 ? HSG_OK
                          : HSG_FAIL(error, HSG_INVALID, "unexpected word '%s' after %s",
                                     words[count - 1], first);
    hsg_status status = find_command(asked, first, error);
    if (status == HSG_OK)
        status = app_arguments_alloc(&asked->arguments, asked->command, words + 2, error);
    asked->help = status == HSG_OK && app_given(asked->arguments, "help");
    asked->version = status == HSG_OK && app_given(asked->arguments, "version");
    return status;
}

static bool works(const request *asked)
{
    return asked->command && !asked->help && !asked->version;
}

static app_exit work(const app_command *command, const app_arguments *arguments)
{
    char folder[64];
    HSG_WRITE(folder, "out/%s", command->name);
    const char *out = app_value(arguments, "out", folder);
    hsg_report *report = NULL;
    hsg_error error;
    const hsg_status status = command->judge ? command->judge(arguments, out, &report, &error)
                                             : command->run(arguments, &error);
    const app_exit outcome = report ? app_finish_report(report, out, arguments) : APP_DONE;
    return status == HSG_OK ? outcome : error.message[0] ? app_fail(&error) : APP_ERROR;
}

static app_exit carry_out(const request *asked)
{
    if (works(asked))
        return work(asked->command, asked->arguments);
    if (asked->help && asked->command)
        app_help_command(stdout, asked->command);
    else if (asked->help)
        app_help_overview(stdout, commands);
    else
        puts("hsgpic " HSG_VERSION);
    return APP_DONE;
}

/* Only `run` shares its work; anything else is left to rank 0. But ranks that run wait for all the
 * others, so wherever there may be some, the others must come and say why they will not. */
static app_exit carry_out_on_ranks(const request *asked, hsg_status usage, hsg_error *error)
{
    if (usage == HSG_OK && works(asked) && asked->command == &app_command_run)
        return carry_out(asked);
    app_ranks ranks = {.layout = app_launcher_layout()};
    if (asked->command == &app_command_run || (!asked->command && usage != HSG_OK) ||
        app_launcher_has_several_commands()) {
        const hsg_status agreed =
            app_ranks_start(&ranks, works(asked) ? asked->command->name : "help", usage, error);
        usage = ranks.transport ? agreed : usage;
    }
    if (usage != HSG_OK && app_is_root(&ranks))
        app_fail(error);
    app_ranks_finish(&ranks);
    if (usage != HSG_OK) /* a rank that fails ahead of rank 0 would have it killed unheard */
        return ranks.transport || app_is_root(&ranks) ? APP_ERROR : APP_DONE;
    if (works(asked) && app_is_root(&ranks))
        app_note("only run uses several ranks, so rank 0 of %d works alone; for independent "
                 "commands set HSGPIC_MPI=0",
                 ranks.layout.size);
    return app_is_root(&ranks) ? carry_out(asked) : APP_DONE;
}

static app_exit dispatch(int count, char **words)
{
    request asked = {0};
    hsg_error error;
    app_exit outcome = APP_ERROR;
    const hsg_status usage = read_request(&asked, count, words, &error);
    if (app_launcher_layout().size > 1)
        outcome = carry_out_on_ranks(&asked, usage, &error);
    else if (count < 2)
        app_help_overview(stderr, commands);
    else
        outcome = usage == HSG_OK ? carry_out(&asked) : app_fail(&error);
    app_arguments_free(asked.arguments);
    return outcome;
}

int main(int count, char **words)
{
    signal(SIGXFSZ, SIG_IGN); /* a file over its size limit is then a failed write like any other */
    hsg_error error;
    if (hsg_arithmetic_validate(&error) != HSG_OK)
        return (int)app_fail(&error);
    app_keep_blas_serial();
    gsl_set_error_handler_off(); /* or GSL aborts where it should return a failure */
    const app_exit outcome = dispatch(count, words);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        hsg_system_error("write", "standard output", &error);
        return (int)app_fail(&error);
    }
    return (int)outcome;
}
