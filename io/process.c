/* The program joins the process group of a watchdog, which waits on a pipe that only we hold.
 * However we die, the pipe closes and the watchdog ends the group: no signal handler is needed. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): pipe2 and environ */
#include "io/process.h"

#include "io/files.h"
#include "io/machine.h"
#include "io/utf8.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef __linux__
extern char **environ;
#endif

/* A launcher such as mpirun gets this long after SIGTERM to end children in other groups. */
static const double grace_seconds = 2;
static const char *const watchdog_words[] = {
    "/bin/sh", "-c", "trap '' HUP INT TERM; read x; kill -s TERM 0; sleep 2; kill -s KILL 0", NULL};

enum { READ_END, WRITE_END, NOTHING = -1 };

typedef struct {
    pid_t id;
    int errors; /* its standard error, or NOTHING once that has ended */
    int wait_status;
    size_t kept;
    hsg_process_result *result;
} child;

/* Closed on exec, so that programs started by other threads do not hold it open. */
static bool open_pipe(int ends[2])
{
#ifdef __linux__
    return pipe2(ends, O_CLOEXEC) == 0;
#else
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
#endif
}

static void close_end(int *end)
{
    if (*end != NOTHING)
        close(*end);
    *end = NOTHING;
}

static int redirect(posix_spawn_file_actions_t *actions, int source, int target)
{
    return source == NOTHING
               ? posix_spawn_file_actions_addopen(actions, target, "/dev/null", O_RDWR, 0)
               : posix_spawn_file_actions_adddup2(actions, source, target);
}

static int spawn_in_group(pid_t *id, const char *const *words, pid_t group,
                          const posix_spawn_file_actions_t *actions)
{
    posix_spawnattr_t attributes;
    int code = posix_spawnattr_init(&attributes);
    if (code != 0)
        return code;
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setpgroup(&attributes, group);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                              POSIX_SPAWN_SETSIGDEF);
    char *const *as_posix_declares; /* it changes no word */
    memcpy(&as_posix_declares, &words, sizeof as_posix_declares);
    code = posix_spawnp(id, words[0], actions, &attributes, as_posix_declares, environ);
    posix_spawnattr_destroy(&attributes);
    return code;
}

/* Returns 0 or an errno. Group 0 is a new one. */
static int spawn(pid_t *id, const char *const *words, pid_t group, int input, int errors)
{
    posix_spawn_file_actions_t actions;
    int code = posix_spawn_file_actions_init(&actions);
    if (code != 0)
        return code;
    code = redirect(&actions, errors, STDERR_FILENO);
    if (code == 0)
        code = redirect(&actions, input, STDIN_FILENO);
    if (code == 0)
        code = redirect(&actions, NOTHING, STDOUT_FILENO);
    if (code == 0)
        code = spawn_in_group(id, words, group, &actions);
    posix_spawn_file_actions_destroy(&actions);
    return code;
}

static void keep_tail(child *program, const char *bytes, size_t count)
{
    char *tail = program->result->tail;
    const size_t room = sizeof program->result->tail - 1;
    const size_t fresh = count < room ? count : room;
    const size_t old = program->kept < room - fresh ? program->kept : room - fresh;
    memmove(tail, tail + program->kept - old, old);
    memcpy(tail + old, bytes + count - fresh, fresh);
    program->kept = old + fresh;
}

/* Wait a little for its standard error; true if something came. */
static bool read_errors(child *program, int milliseconds)
{
    struct pollfd source = {.fd = program->errors, .events = POLLIN};
    if (poll(&source, 1, milliseconds) <= 0)
        return false;
    char bytes[16384];
    const ssize_t count = read(program->errors, bytes, sizeof bytes);
    if (count > 0)
        keep_tail(program, bytes, (size_t)count);
    else if (count == 0 || errno != EINTR)
        close_end(&program->errors);
    return count > 0;
}

/* As waitpid: its id once it has ended, 0 at the deadline, -1 on an error. */
static pid_t await(child *program, double seconds)
{
    const double start = hsg_clock_seconds(CLOCK_MONOTONIC);
    for (;;) {
        const pid_t ended = waitpid(program->id, &program->wait_status, WNOHANG);
        const double waited = hsg_clock_seconds(CLOCK_MONOTONIC) - start;
        if (ended != 0 || waited > seconds)
            return ended;
        read_errors(program, (int)fmin(1 + 10 * waited, 50));
    }
}

static void reap(pid_t id)
{
    while (waitpid(id, NULL, 0) < 0 && errno == EINTR)
        continue;
}

static void finish_tail(child *program)
{
    /* Bounded, since a child that has left the group may go on writing. */
    for (int reads = 0; reads < 128 && read_errors(program, 0); reads++)
        continue;
    char *tail = program->result->tail;
    for (size_t k = 0; k < program->kept; k++)
        if (tail[k] == '\0' || tail[k] == '\r')
            tail[k] = ' ';
    while (program->kept > 0 && strchr(" \t\n", tail[program->kept - 1]))
        program->kept--;
    tail[program->kept] = '\0';
    hsg_utf8_clean(tail);
}

enum { MAX_DESCENDANTS = 1024 };

typedef struct {
    pid_t id;
    pid_t parent;
    unsigned long long start; /* tells it from a later process with the same id */
} process_identity;

/* The processes below one, whatever process group they have moved to, as `timeout` and `setsid`
 * do. They are found through Linux's /proc; elsewhere the list stays empty. */
typedef struct {
    size_t count;
    process_identity member[MAX_DESCENDANTS];
} descendants;

/* proc(5): the name, field 2, may hold anything; the parent is field 4 and the start field 22. */
static bool identify(pid_t id, process_identity *identity)
{
    char path[40], line[1024];
    snprintf(path, sizeof path, "/proc/%ld/stat", (long)id);
    FILE *stream = fopen(path, "re");
    if (!stream)
        return false;
    line[fread(line, 1, sizeof line - 1, stream)] = '\0';
    fclose(stream);
    *identity = (process_identity){.id = id};
    const char *field = strrchr(line, ')');
    for (int number = 3; number <= 22 && field; number++) {
        field = strchr(field + 1, ' ');
        if (field && number == 4)
            identity->parent = (pid_t)strtol(field, NULL, 10);
    }
    if (field)
        identity->start = strtoull(field, NULL, 10);
    return field != NULL;
}

static bool includes(const descendants *family, pid_t id)
{
    for (size_t i = 0; i < family->count; i++)
        if (family->member[i].id == id)
            return true;
    return false;
}

static void add_children(descendants *family, pid_t ancestor)
{
    DIR *all = opendir("/proc");
    if (!all)
        return;
    for (const struct dirent *entry = readdir(all); entry && family->count < MAX_DESCENDANTS;
         entry = readdir(all)) {
        const pid_t id = (pid_t)strtol(entry->d_name, NULL, 10);
        process_identity found;
        if (id > 0 && !includes(family, id) && identify(id, &found) &&
            (found.parent == ancestor || includes(family, found.parent)))
            family->member[family->count++] = found;
    }
    closedir(all);
}

static void find_descendants(descendants *family, pid_t ancestor)
{
    family->count = 0;
    size_t known;
    do {
        known = family->count;
        add_children(family, ancestor);
    } while (family->count > known);
}

/* Those that are still there. */
static void signal_descendants(const descendants *family, int number)
{
    for (size_t i = 0; i < family->count; i++) {
        process_identity now;
        if (identify(family->member[i].id, &now) && now.start == family->member[i].start)
            kill(now.id, number);
    }
}

static void stop(child *program, pid_t group)
{
    descendants family;
    find_descendants(&family, program->id);
    kill(-group, SIGTERM);
    kill(program->id, SIGTERM);
    signal_descendants(&family, SIGTERM);
    if (await(program, grace_seconds) == 0) {
        kill(program->id, SIGKILL);
        reap(program->id);
    }
    signal_descendants(&family, SIGKILL);
}

static hsg_status supervise(child *program, const hsg_launch *launch, pid_t group, hsg_error *error)
{
    hsg_process_result *result = program->result;
    const pid_t ended = await(program, launch->timeout > 0 ? launch->timeout : INFINITY);
    if (ended < 0)
        return hsg_system_error("wait for", launch->words[0], error);
    if (ended == 0) {
        stop(program, group);
        result->end = HSG_PROCESS_TIMED_OUT;
        snprintf(result->cause, sizeof result->cause, "timed out after %g s", launch->timeout);
    } else if (WIFSIGNALED(program->wait_status)) {
        result->end = HSG_PROCESS_SIGNALLED;
        result->code = WTERMSIG(program->wait_status);
        snprintf(result->cause, sizeof result->cause, "was ended by signal %d (%s)", result->code,
                 strsignal(result->code));
    } else {
        result->end = HSG_PROCESS_EXITED;
        result->code = WEXITSTATUS(program->wait_status);
        snprintf(result->cause, sizeof result->cause, "exited with status %d", result->code);
    }
    finish_tail(program);
    return HSG_OK;
}

static hsg_status not_started(const hsg_launch *launch, int code, hsg_process_result *result,
                              hsg_error *error)
{
    errno = code;
    if (code == ENOMEM || code == EAGAIN || code == EMFILE || code == ENFILE)
        return hsg_system_error("start", launch->words[0], error);
    result->end = code == ENOENT ? HSG_PROCESS_NOT_FOUND : HSG_PROCESS_NOT_STARTED;
    result->code = code;
    snprintf(result->cause, sizeof result->cause, "%s (%s)",
             code == ENOENT ? "was not found" : "could not be started", strerror(code));
    return HSG_OK;
}

static hsg_status run_in_group(const hsg_launch *launch, pid_t group, hsg_process_result *result,
                               hsg_error *error)
{
    int errors[2];
    if (!open_pipe(errors))
        return hsg_system_error("start", launch->words[0], error);
    child program = {.errors = errors[READ_END], .result = result};
    const int code = spawn(&program.id, launch->words, group, NOTHING, errors[WRITE_END]);
    close_end(&errors[WRITE_END]);
    const hsg_status status = code == 0 ? supervise(&program, launch, group, error)
                                        : not_started(launch, code, result, error);
    close_end(&program.errors);
    return status;
}

hsg_status hsg_process_run(const hsg_launch *launch, hsg_process_result *result, hsg_error *error)
{
    *result = (hsg_process_result){.end = HSG_PROCESS_NOT_STARTED};
    if (!launch->words || !launch->words[0])
        return HSG_FAIL(error, HSG_INVALID, "no program to run");
    int to_watchdog[2];
    if (!open_pipe(to_watchdog))
        return hsg_system_error("start", launch->words[0], error);
    pid_t watchdog = 0;
    const int code = spawn(&watchdog, watchdog_words, 0, to_watchdog[READ_END], NOTHING);
    hsg_status status;
    if (code == 0) {
        status = run_in_group(launch, watchdog, result, error);
        kill(-watchdog, SIGKILL);
        reap(watchdog);
    } else {
        errno = code;
        status = hsg_system_error("start", watchdog_words[0], error);
    }
    close_end(&to_watchdog[READ_END]);
    close_end(&to_watchdog[WRITE_END]);
    return status;
}

bool hsg_process_succeeded(const hsg_process_result *result)
{
    return result->end == HSG_PROCESS_EXITED && result->code == 0;
}
