#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): program_invocation_name */
#include "app/cli/arguments.h"
#include "io/escape.h"
#include "io/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const app_option implied[] = {{.name = "help"}, {.name = "version"}, {0}};

static const app_option *find_option(const app_option *options, const char *name)
{
    for (; options->name; options++)
        if (strcmp(options->name, name) == 0)
            return options;
    return NULL;
}

static hsg_status unknown_option(const app_command *command, const char *word, const char *name,
                                 hsg_error *error)
{
    enum { MOST = 64 };
    const char *names[MOST] = {"help", "version"};
    size_t count = 2;
    for (const app_option *option = command->options; option->name; option++)
        if (count < MOST)
            names[count++] = option->name;
    const char *meant = hsg_suggest(name, names, count);
    if (meant)
        return HSG_FAIL(error, HSG_INVALID, "%s has no option %s; did you mean --%s?",
                        command->name, word, meant);
    return HSG_FAIL(error, HSG_INVALID, "%s has no option %s; see hsgpic %s --help", command->name,
                    word, command->name);
}

static bool has_two_dashes(const char *word)
{
    return strncmp(word, "--", 2) == 0;
}

/* Take "--name", "--name=value" or "--name value", and leave *words on the last word taken. */
static hsg_status take_option(app_arguments *arguments, char *const **words, hsg_error *error)
{
    const char *word = strcmp(**words, "-h") == 0 ? "--help" : **words;
    const char *start = word + (has_two_dashes(word) ? 2 : 1);
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, "="), start);
    const app_option *option = find_option(arguments->command->options, name);
    if (!option)
        option = find_option(implied, name);
    if (!option || !has_two_dashes(word))
        return unknown_option(arguments->command, word, name, error);

    const char *equals = strchr(word, '=');
    const char *value = equals ? equals + 1 : "";
    if (equals && !option->value)
        return HSG_FAIL(error, HSG_INVALID, "--%s takes no value", name);
    if (!equals && option->value && (*words)[1] && !has_two_dashes((*words)[1]))
        value = *++*words;
    if (option->value && !*value)
        return HSG_FAIL(error, HSG_INVALID, "--%s needs a value: --%s %s", name, name,
                        option->value);
    if (app_given(arguments, name) > 0 && strcmp(name, "set") != 0)
        return HSG_FAIL(error, HSG_INVALID, "--%s is given twice", name);
    if (strcmp(name, "set") == 0)
        arguments->sets[app_given(arguments, name)] = value;
    arguments->given[arguments->count++] = (app_given_option){option->name, value};
    return HSG_OK;
}

static hsg_status check_operands(const app_arguments *arguments, hsg_error *error)
{
    const app_command *command = arguments->command;
    if (command->operands[0] == '[' || arguments->operand_count == 1)
        return HSG_OK;
    if (arguments->operand_count > 1)
        return HSG_FAIL(error, HSG_INVALID, "unexpected word '%s'; usage: hsgpic %s [OPTIONS] %s",
                        arguments->operands[1], command->name, command->operands);
    return HSG_FAIL(error, HSG_INVALID, "%s needs %s; see hsgpic %s --help", command->name,
                    command->operands, command->name);
}

static hsg_status parse(app_arguments *arguments, char *const *words, hsg_error *error)
{
    bool options_ended = false;
    for (; *words; words++) {
        if (!options_ended && strcmp(*words, "--") == 0) {
            options_ended = true;
            if (strstr(arguments->command->operands, "--")) {
                arguments->rest = words + 1;
                break;
            }
        } else if (!options_ended && (*words)[0] == '-' && (*words)[1]) {
            HSG_TRY(take_option(arguments, &words, error));
        } else {
            arguments->operands[arguments->operand_count++] = *words;
        }
    }
    if (app_given(arguments, "help") || app_given(arguments, "version"))
        return HSG_OK;
    return check_operands(arguments, error);
}

hsg_status app_arguments_alloc(app_arguments *arguments, const app_command *command,
                               char *const *words, hsg_error *error)
{
    size_t count = 0;
    while (words[count])
        count++;
    *arguments = (app_arguments){.command = command, .rest = words + count};
    arguments->operands = calloc(count + 1, sizeof *arguments->operands);
    arguments->sets = calloc(count + 1, sizeof *arguments->sets);
    arguments->given = calloc(count + 1, sizeof *arguments->given);
    if (!arguments->operands || !arguments->sets || !arguments->given)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for the arguments");
    return parse(arguments, words, error);
}

void app_arguments_free(app_arguments *arguments)
{
    free(arguments->operands);
    free(arguments->sets);
    free(arguments->given);
}

size_t app_given(const app_arguments *arguments, const char *name)
{
    size_t count = 0;
    for (size_t k = 0; k < arguments->count; k++)
        count += strcmp(arguments->given[k].option, name) == 0;
    return count;
}

const char *app_value(const app_arguments *arguments, const char *name, const char *fallback)
{
    for (size_t k = 0; k < arguments->count; k++)
        if (strcmp(arguments->given[k].option, name) == 0)
            return arguments->given[k].value;
    return fallback;
}

hsg_overrides app_sets(const app_arguments *arguments)
{
    return (hsg_overrides){app_given(arguments, "set"), arguments->sets};
}

static void print_word(const char *before, const char *word)
{
    fputs(before, stdout);
    hsg_shell_quote(stdout, word);
}

void app_print_command(const app_arguments *arguments, const char *operand,
                       const char *const *omitted)
{
    print_word("  ", program_invocation_name); /* as it was typed: it may not be on the PATH */
    print_word(" ", arguments->command->name);
    print_word(" ", operand);
    for (size_t k = 0; k < arguments->count; k++) {
        const app_given_option *given = &arguments->given[k];
        const char *const *name = omitted;
        while (*name && strcmp(given->option, *name) != 0)
            name++;
        if (*name)
            continue;
        print_word(" --", given->option);
        if (given->value[0])
            print_word(has_two_dashes(given->value) ? "=" : " ", given->value);
    }
    for (char *const *word = arguments->rest; *word; word++)
        print_word(word == arguments->rest ? " -- " : " ", *word);
    putchar('\n');
}
