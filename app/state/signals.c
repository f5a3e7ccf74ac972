#include "app/state/signals.h"
#include "app/cli/command.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* A signal within this time of the first is no second Ctrl-C: `timeout` sends each twice. */
enum { ECHO_MILLISECONDS = 30 };

static atomic_bool printing, deferring, signalled;
static _Atomic int64_t first_interrupt; /* in milliseconds; 0 before it */

static void say(const char *line)
{
    if (printing && write(STDERR_FILENO, line, strlen(line)) < 0)
        printing = false;
}

static bool is_second_interrupt(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    const int64_t now = 1000 * (int64_t)time.tv_sec + time.tv_nsec / 1000000;
    if (first_interrupt == 0)
        first_interrupt = now;
    return now - first_interrupt > ECHO_MILLISECONDS;
}

static void on_signal(int number)
{
    const int saved = errno; /* a handler must leave it as the interrupted code had it */
    if (isatty(STDERR_FILENO))
        say("\n"); /* past the progress line */
    if (!deferring) {
        say("hsgpic: interrupted during set-up, so nothing was written; give the same command "
            "again\n");
        _exit(APP_ERROR);
    }
    if (number == SIGINT && is_second_interrupt()) {
        signal(SIGINT, SIG_DFL);
        raise(SIGINT);
    } else if (!atomic_exchange(&signalled, true)) {
        say(number == SIGINT
                ? "hsgpic: note: stopping with a snapshot; press Ctrl-C again to stop without\n"
                : "hsgpic: note: stopping with a snapshot\n");
    }
    errno = saved;
}

/* mpirun passes SIGUSR1 and SIGUSR2 on, and waits. */
void app_signals_catch(bool prints)
{
    static const int STOPS[] = {SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART}, hangup;
    sigemptyset(&action.sa_mask);
    printing = prints;
    for (size_t k = 0; k < sizeof STOPS / sizeof *STOPS; k++)
        sigaction(STOPS[k], &action, NULL);
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN) /* nohup */
        sigaction(SIGHUP, &action, NULL);
}

void app_signals_defer(void)
{
    deferring = true;
}

bool app_signalled(void)
{
    return signalled;
}
