#include "app/cli/command.h"

void app_help_overview(FILE *stream, const app_command *const *commands)
{
    fputs("usage: hsgpic COMMAND [OPTIONS]\n\n"
          "Sparse-grid particle methods for Vlasov-Poisson, and a suite that verifies them.\n\n"
          "commands:\n",
          stream);
    for (; *commands; commands++)
        fprintf(stream, "  %-9s  %s\n", (*commands)->name, (*commands)->summary);
    fputs("\nhsgpic COMMAND --help lists its options. Threads follow OMP_NUM_THREADS.\n"
          "Exit status: 0 passed or done; 1 a check failed or was inconclusive; 2 an error.\n",
          stream);
}

static void print_option(FILE *stream, const app_option *option)
{
    char usage[96];
    snprintf(usage, sizeof usage, "--%s %s", option->name, option->value ? option->value : "");
    fprintf(stream, "  %-24s  %s\n", usage, option->help);
}

void app_help_command(FILE *stream, const app_command *command)
{
    fprintf(stream, "usage: hsgpic %s [OPTIONS] %s\n\n%s\n\noptions:\n", command->name,
            command->operands, command->summary);
    for (const app_option *option = command->options; option->name; option++)
        print_option(stream, option);
    print_option(stream, &(app_option){"help", NULL, "show this text"});
    print_option(stream, &(app_option){"version", NULL, "show the version"});
}
