/* A command's words: its operands, its options and their values. */
#ifndef APP_ARGUMENTS_H
#define APP_ARGUMENTS_H

#include "app/cli/command.h"
#include "verify/case/case.h"

typedef struct {
    const char *option;
    const char *value;
} app_given_option;

struct app_arguments {
    const app_command *command;
    size_t operand_count;
    const char **operands; /* words that are no option, before "--", up to a NULL */
    char *const *rest;     /* the words after "--", up to a NULL */
    const char **sets;
    size_t count;
    app_given_option *given;
};

/* Parse the words after the command's name, up to a NULL. They must outlive the result. */
hsg_status app_arguments_alloc(app_arguments *arguments, const app_command *command,
                               char *const *words, hsg_error *error);
void app_arguments_free(app_arguments *arguments);

/* How often an option was given, and its value. */
size_t app_given(const app_arguments *arguments, const char *name);
const char *app_value(const app_arguments *arguments, const char *name, const char *fallback);

/* The values of --set, the one option that may be repeated. */
hsg_overrides app_sets(const app_arguments *arguments);

/* Print the command line again, for a shell: with `operand` in place of the operands,
 * and without the options that `omitted` names, up to a NULL. */
void app_print_command(const app_arguments *arguments, const char *operand,
                       const char *const *omitted);

/* These leave *value alone if the option is absent, and name it if it is bad. */
hsg_status app_integer(const app_arguments *arguments, const char *name, int64_t low, int64_t high,
                       int64_t *value, hsg_error *error);
hsg_status app_number(const app_arguments *arguments, const char *name, double low, double high,
                      double *value, hsg_error *error);

/* --engine, or the engine named `fallback`. */
hsg_status app_backend(const app_arguments *arguments, const char *fallback,
                       const hsg_backend **backend, hsg_error *error);

#endif
