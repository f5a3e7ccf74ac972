/* A command's words: its operands, its options and their values. */
#ifndef APP_ARGUMENTS_H
#define APP_ARGUMENTS_H

#include "app/cli/command.h"
#include "verify/case/case.h"

/* Parse the words after the command's name, up to a NULL. They must outlive the result. */
hsg_status app_arguments_alloc(app_arguments **arguments, const app_command *command,
                               char *const *words, hsg_error *error);
void app_arguments_free(app_arguments *arguments);

/* Words that are no option, before "--", up to a NULL. */
size_t app_operand_count(const app_arguments *arguments);
const char *const *app_operands(const app_arguments *arguments);

/* The words after "--", up to a NULL. */
char *const *app_rest(const app_arguments *arguments);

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
