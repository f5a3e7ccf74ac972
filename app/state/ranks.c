#include "app/state/ranks.h"
#include "app/state/signals.h"
#include "io/machine.h"
#include "io/span.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static long environment_number(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : -1;
}

app_ranks_layout app_launcher_layout(void)
{
    static const char *const NAMES[][2] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                           {"PMI_RANK", "PMI_SIZE"},
                                           {"PMIX_RANK", "SLURM_STEP_NUM_TASKS"}};
    for (size_t k = 0; k < sizeof NAMES / sizeof *NAMES && environment_number("HSGPIC_MPI") != 0;
         k++) {
        const long rank = environment_number(NAMES[k][0]), size = environment_number(NAMES[k][1]);
        if (rank >= 0 && rank < size && size <= INT_MAX)
            return (app_ranks_layout){(int)rank, (int)size, 1};
    }
    return (app_ranks_layout){0, 1, 1};
}

bool app_launcher_has_several_commands(void)
{
    return environment_number("OMPI_NUM_APP_CTX") > 1;
}

/* Beside the executable, or in lib/hsgpic of an installed tree. */
static bool find_transport(hsg_path *path)
{
    static const char *const places[] = {"", "/../lib/hsgpic"};
    hsg_path own;
    const char *slash = hsg_executable_path(&own) ? strrchr(own.text, '/') : NULL;
    for (size_t k = 0; slash && k < sizeof places / sizeof *places; k++)
        if (hsg_path_format(path, NULL, "%.*s%s/" APP_TRANSPORT_FILE, (int)(slash - own.text),
                            own.text, places[k]) == HSG_OK &&
            access(path->text, R_OK) == 0)
            return true;
    return false;
}

/* Open MPI's own modules look for its symbols, hence RTLD_GLOBAL. */
static hsg_status load_transport(app_ranks *ranks, hsg_error *error)
{
    hsg_path path;
    if (!find_transport(&path))
        return HSG_FAIL(error, HSG_INVALID,
                        "started on %d ranks, but built without MPI: install Open MPI and build "
                        "again, or run without mpirun",
                        ranks->layout.size);
    void *module = dlopen(path.text, RTLD_NOW | RTLD_GLOBAL);
    const app_transport *transport = module ? dlsym(module, APP_TRANSPORT_SYMBOL) : NULL;
    if (!transport)
        return HSG_FAIL(error, HSG_IO, "cannot load MPI: %s", dlerror());
    if (strcmp(transport->version, HSG_VERSION) != 0)
        return HSG_FAIL(error, HSG_INVALID, "%s belongs to hsgpic %s", path.text,
                        transport->version);
    ranks->transport = transport;
    return HSG_OK;
}

static hsg_status connect_ranks(app_ranks *ranks, hsg_error *error)
{
    *ranks = (app_ranks){.layout = app_launcher_layout()};
    if (ranks->layout.size > 1) {
        HSG_TRY(load_transport(ranks, error));
        const app_ranks_layout layout = ranks->transport->start();
        if (layout.size != ranks->layout.size)
            return HSG_FAIL(error, HSG_INVALID,
                            "the launcher started %d ranks, but MPI sees %d: use the mpirun of "
                            "the MPI that hsgpic was built with",
                            ranks->layout.size, layout.size);
        ranks->layout = layout;
    }
    return HSG_OK;
}

hsg_status app_ranks_start(app_ranks *ranks, const char *command, hsg_status usage,
                           hsg_error *error)
{
    hsg_error cause;
    const hsg_status status = connect_ranks(ranks, &cause);
    if (status != HSG_OK)
        return usage != HSG_OK ? usage : HSG_FAIL(error, status, "%s", cause.message);
    HSG_TRY(app_ranks_agree(ranks, usage, error));
    return app_ranks_require_same(ranks, command, "the command", error);
}

void app_ranks_finish(const app_ranks *ranks)
{
    if (ranks->transport)
        ranks->transport->finish();
}

static void vote(app_ranks *ranks, hsg_status status, const hsg_error *error)
{
    int64_t ballot[2] = {status == HSG_OK ? INT64_MAX : ranks->layout.rank, !app_signalled()};
    if (ranks->transport)
        ranks->transport->least(ballot, 2);
    ranks->stop = !ballot[1];
    if (ballot[0] == INT64_MAX)
        return;
    ranks->failure = status;
    if (status != HSG_OK && app_is_root(ranks))
        ranks->cause = *error;
    else if (status != HSG_OK)
        hsg_error_set(&ranks->cause, "rank %d: %s", ranks->layout.rank, error->message);
    if (ranks->transport) {
        ranks->transport->broadcast(&ranks->failure, sizeof ranks->failure, (int)ballot[0]);
        ranks->transport->broadcast(&ranks->cause, sizeof ranks->cause, (int)ballot[0]);
    }
}

hsg_status app_ranks_agree(app_ranks *ranks, hsg_status status, hsg_error *error)
{
    if (ranks->failure == HSG_OK)
        vote(ranks, status, error);
    if (ranks->failure != HSG_OK)
        *error = ranks->cause;
    return ranks->failure;
}

hsg_status app_ranks_broadcast(app_ranks *ranks, int64_t *value, hsg_error *error)
{
    HSG_TRY(app_ranks_agree(ranks, HSG_OK, error));
    if (ranks->transport)
        ranks->transport->broadcast(value, sizeof *value, 0);
    return HSG_OK;
}

hsg_status app_ranks_require_same(app_ranks *ranks, const char *text, const char *what,
                                  hsg_error *error)
{
    const int64_t own = (int64_t)(hsg_hash(HSG_HASH_START, text, strlen(text)) >> 1);
    int64_t roots = own;
    hsg_status status = app_ranks_broadcast(ranks, &roots, error);
    if (status == HSG_OK && roots != own)
        status =
            HSG_FAIL(error, HSG_INVALID,
                     "%s differs from that of rank 0; for separate runs set HSGPIC_MPI=0", what);
    return app_ranks_agree(ranks, status, error);
}

static void sum(void *context, double *values, size_t count)
{
    app_ranks *ranks = context;
    hsg_error error = {""};
    if (count > ranks->longest_sum)
        ranks->longest_sum = count;
    if (app_ranks_agree(ranks, HSG_OK, &error) == HSG_OK)
        ranks->transport->sum(values, count);
}

hsg_ranks app_ranks_for_job(app_ranks *ranks)
{
    return ranks->transport ? (hsg_ranks){sum, ranks} : (hsg_ranks){0};
}
