/* What a command is: its name, its options and its exit status. */
#ifndef APP_COMMAND_H
#define APP_COMMAND_H

#include "hsgpic_verify.h"

#include <stdio.h>

/* The default of --engine for the commands that simulate. */
#define APP_SIMULATION_ENGINE "fast"

typedef enum { APP_DONE = 0, APP_CHECK_FAILED = 1, APP_ERROR = 2 } app_exit;

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* as --help calls it, "DIR"; NULL for a flag */
    const char *help;
} app_option;

typedef struct app_arguments app_arguments;

/* `operands` is shown by --help and enforced: "CASE" takes one word, and "[CLAIM...]" any number.
 * Only with "--" in it, as in "-- COMMAND...", is there a rest. */
typedef struct {
    const char *name;
    const char *operands;
    const char *summary;
    const app_option *options; /* up to one without a name; --help and --version are implied */
    /* One of these. A report is written and printed afterwards, and a failure's message too, unless
     * it is empty. */
    hsg_status (*run)(const app_arguments *arguments, hsg_error *error);
    hsg_status (*judge)(const app_arguments *arguments, const char *out, hsg_report **report,
                        hsg_error *error);
} app_command;

/* Each has a file in app/commands/. */
extern const app_command app_command_verify, app_command_check, app_command_rate,
    app_command_history, app_command_answer, app_command_converge, app_command_run,
    app_command_paper, app_command_bench;

/* The text of --help, from which the manual page and the bash completion are made. The list of
 * commands ends with a NULL. */
void app_help_overview(FILE *stream, const app_command *const *commands);
void app_help_command(FILE *stream, const app_command *command);

#endif
