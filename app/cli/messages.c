#include "app/cli/messages.h"
#include "app/cli/progress.h"
#include "io/utf8.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

app_exit app_fail(const hsg_error *error)
{
    hsg_error shown = *error;
    hsg_utf8_clean(shown.message);
    fprintf(stderr, "%shsgpic: %s\n", isatty(STDERR_FILENO) ? APP_ERASE_LINE : "", shown.message);
    return APP_ERROR;
}

void app_remark(const char *kind, const char *format, ...)
{
    char line[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    fprintf(stderr, "hsgpic: %s: %s\n", kind, line);
}

/* A closed stream is pointed at /dev/null. Otherwise the next file that is opened could get its
 * descriptor, and with it the stream's text. */
static void discard_if_closed(FILE *stream)
{
    struct pollfd end = {.fd = fileno(stream), .events = POLLOUT};
    fflush(stream);
    if (poll(&end, 1, 0) <= 0 || !(end.revents & (POLLERR | POLLHUP | POLLNVAL)))
        return;
    const int nowhere = open("/dev/null", O_WRONLY);
    if (nowhere >= 0 && nowhere != end.fd) {
        dup2(nowhere, end.fd);
        close(nowhere);
    }
    clearerr(stream);
}

void app_outlive_output(void)
{
    signal(SIGPIPE, SIG_IGN);
    discard_if_closed(stdout);
    discard_if_closed(stderr);
}
