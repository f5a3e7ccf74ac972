#include "app/state/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define SNAPSHOT_NAME APP_SNAPSHOT_PREFIX "%08" PRId64 APP_SNAPSHOT_SUFFIX

typedef struct {
    int64_t count;
    int64_t earliest;
    int64_t latest;
} snapshot_list;

hsg_status app_snapshot_path(hsg_path *path, const char *folder, int64_t step, hsg_error *error)
{
    return hsg_path_format(path, error, "%s/" SNAPSHOT_NAME, folder, step);
}

hsg_status app_folder_lock(const char *folder, int *descriptor, hsg_error *error)
{
    *descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (*descriptor < 0)
        return hsg_system_error("open", folder, error);
    /* Any other failure means a file system without locks, which is no reason to refuse it. */
    if (flock(*descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return HSG_FAIL(error, HSG_IO, "another run is at work in %s; choose another --out",
                        folder);
    return HSG_OK;
}

bool app_folder_has(const char *folder, const char *name)
{
    hsg_path path;
    return hsg_path_format(&path, NULL, "%s/%s", folder, name) == HSG_OK &&
           access(path.text, F_OK) == 0;
}

static int64_t step_of(const char *name)
{
    if (strncmp(name, APP_SNAPSHOT_PREFIX, strlen(APP_SNAPSHOT_PREFIX)) != 0)
        return APP_NO_SNAPSHOT;
    const int64_t step = strtoll(name + strlen(APP_SNAPSHOT_PREFIX), NULL, 10);
    char ours[48];
    snprintf(ours, sizeof ours, SNAPSHOT_NAME, step);
    return step >= 0 && strcmp(name, ours) == 0 ? step : APP_NO_SNAPSHOT;
}

static hsg_status list_snapshots(const char *folder, snapshot_list *list, hsg_error *error)
{
    *list = (snapshot_list){0, INT64_MAX, APP_NO_SNAPSHOT};
    DIR *listing = opendir(folder);
    if (!listing)
        return hsg_system_error("list", folder, error);
    for (const struct dirent *entry; (entry = readdir(listing));) {
        const int64_t step = step_of(entry->d_name);
        if (step == APP_NO_SNAPSHOT)
            continue;
        list->count++;
        list->earliest = step < list->earliest ? step : list->earliest;
        list->latest = step > list->latest ? step : list->latest;
    }
    closedir(listing);
    return HSG_OK;
}

hsg_status app_folder_latest(const char *folder, int64_t *step, hsg_error *error)
{
    snapshot_list list;
    const hsg_status status = list_snapshots(folder, &list, error);
    *step = list.latest;
    return status;
}

hsg_status app_folder_require_unused(const char *folder, hsg_error *error)
{
    static const char *const OURS[] = {HSG_RESOLVED_CASE_FILE, HSG_DIAGNOSTICS_FILE, APP_ERRORS,
                                       APP_MAPS, APP_PLOTS};
    int64_t latest;
    HSG_TRY(app_folder_latest(folder, &latest, error));
    const char *found = latest != APP_NO_SNAPSHOT ? "snapshots" : NULL;
    for (size_t k = 0; !found && k < sizeof OURS / sizeof *OURS; k++)
        if (app_folder_has(folder, OURS[k]))
            found = OURS[k];
    if (found)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s already holds %s, which a new run would overwrite: go on with "
                        "--resume, choose another --out, or remove the folder",
                        folder, found);
    return HSG_OK;
}

hsg_status app_folder_prune(const char *folder, int64_t keep, hsg_error *error)
{
    for (;;) {
        snapshot_list list;
        hsg_path path;
        HSG_TRY(list_snapshots(folder, &list, error));
        if (list.count <= keep)
            return HSG_OK;
        HSG_TRY(app_snapshot_path(&path, folder, list.earliest, error));
        if (unlink(path.text) != 0)
            return hsg_system_error("remove", path.text, error);
    }
}

static hsg_status synchronise(const char *path, hsg_error *error)
{
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return hsg_system_error("open", path, error);
    hsg_status status = HSG_OK;
    if (fsync(descriptor) != 0 && errno != EINVAL)
        status = hsg_system_error("write", path, error);
    close(descriptor);
    return status;
}

hsg_status app_folder_publish(const char *folder, const char *partial, const char *path,
                              hsg_error *error)
{
    HSG_TRY(synchronise(partial, error));
    if (rename(partial, path) != 0)
        return hsg_system_error("write", path, error);
    return synchronise(folder, error);
}
