#include "app/cli/arguments.h"
#include "app/cli/messages.h"
#include "app/state/ranks.h"
#include "io/files.h"
#include "io/format.h"
#include "io/machine.h"
#include "io/text.h"

#include <dlfcn.h>
#include <gsl/gsl_errno.h>
#include <omp.h>
#include <signal.h>
#include <string.h>

static const app_command *const commands[] = {&app_command_verify, &app_command_check,
                                              &app_command_rate,   &app_command_history,
                                              &app_command_answer, &app_command_converge,
                                              &app_command_run,    &app_command_paper,
                                              &app_command_bench,  NULL};
enum { COMMAND_COUNT = sizeof commands / sizeof(const app_command *) - 1 };

/* What the words ask for. Without a command, that is the overview or the version. */
typedef struct {
    const app_command *command;
    app_arguments arguments;
    bool help;
    bool version;
} request;

static hsg_status find_command(request *asked, const char *name, hsg_error *error)
{
    const char *known[] = {[COMMAND_COUNT] = "help", "--help", "--version"};
    for (size_t k = 0; k < COMMAND_COUNT; k++) {
        known[k] = commands[k]->name;
        if (strcmp(known[k], name) == 0) {
            asked->command = commands[k];
            return HSG_OK;
        }
    }
    const char *meant = hsg_suggest(name, known, sizeof known / sizeof *known);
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
    HSG_TRY(find_command(asked, first, error));
    HSG_TRY(app_arguments_alloc(&asked->arguments, asked->command, words + 2, error));
    asked->help = app_given(&asked->arguments, "help");
    asked->version = app_given(&asked->arguments, "version");
    return HSG_OK;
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
        return work(asked->command, &asked->arguments);
    if (asked->help && asked->command)
        app_help_command(stdout, asked->command);
    else if (asked->help)
        app_help_overview(stdout, commands);
    else
        puts("hsgpic " HSG_VERSION);
    return APP_DONE;
}

/* Only `run` shares its work; anything else is left to rank 0. Ranks that do `run` wait for all the
 * others, so if the launch may have any, the others start MPI too and report their command. */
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
    /* If another rank fails first, the launcher kills rank 0 before it prints. */
    if (usage != HSG_OK)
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
    app_arguments_free(&asked.arguments);
    return outcome;
}

/* If the system's BLAS is OpenBLAS, its own threads would make round-off depend on their number. */
static void keep_blas_serial(void)
{
    void *loaded = dlopen(NULL, RTLD_LAZY);
    if (!loaded)
        return;
    void *symbol = dlsym(loaded, "openblas_set_num_threads");
    void (*set_threads)(int);
    memcpy(&set_threads, &symbol, sizeof set_threads);
    /* Built for OpenMP, OpenBLAS passes the number on to our own threads. */
    const int threads = omp_get_max_threads();
    if (set_threads)
        set_threads(1);
    omp_set_num_threads(threads);
    dlclose(loaded);
}

int main(int count, char **words)
{
    signal(SIGXFSZ, SIG_IGN); /* a file over its size limit is then a failed write like any other */
    hsg_error error;
    if (hsg_arithmetic_validate(&error) != HSG_OK)
        return (int)app_fail(&error);
    keep_blas_serial();
    gsl_set_error_handler_off(); /* or GSL aborts where it should return a failure */
    const app_exit outcome = dispatch(count, words);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        hsg_system_error("write", "standard output", &error);
        return (int)app_fail(&error);
    }
    return (int)outcome;
}
