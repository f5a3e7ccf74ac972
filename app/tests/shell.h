/* Tests that type shell commands: `hsgpic` is the command under test, $TOP the top folder, and the
 * working folder a fresh temporary one. */
#ifndef APP_TESTS_SHELL_H
#define APP_TESTS_SHELL_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include <cmocka.h>

static char shell_folder[64];
static char shell_output[16384]; /* of the last command, both streams */

static inline __attribute__((format(printf, 1, 2))) int shell(const char *format, ...)
{
    char typed[2048], command[4096];
    va_list values;
    va_start(values, format);
    vsnprintf(typed, sizeof typed, format, values);
    va_end(values);
    snprintf(command, sizeof command,
             "exec 2>&1; TOP=$PWD; hsgpic() { \"$HSGPIC\" \"$@\"; }; cd %s || exit 99; %s",
             shell_folder, typed);
    FILE *pipe = popen(command, "r");
    assert_non_null(pipe);
    shell_output[fread(shell_output, 1, sizeof shell_output - 1, pipe)] = '\0';
    int status = pclose(pipe);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static inline void assert_said(const char *words)
{
    if (!strstr(shell_output, words))
        fail_msg("expected \"%s\" in:\n%s", words, shell_output);
}

static inline int shell_setup(void **state)
{
    (void)state;
    snprintf(shell_folder, sizeof shell_folder, "/tmp/hsgpic-test-XXXXXX");
    return getenv("HSGPIC") && mkdtemp(shell_folder) ? 0 : -1;
}

static inline int shell_teardown(void **state)
{
    (void)state;
    return shell("rm -r %s", shell_folder);
}

#endif
