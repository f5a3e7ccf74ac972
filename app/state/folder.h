/* The folder of a run: its files, and the lock that keeps a second run out. */
#ifndef APP_FOLDER_H
#define APP_FOLDER_H

#include "io/files.h"
#include "verify/case/case.h"

#define APP_ERRORS "errors.csv"
#define APP_MAPS "maps"
#define APP_PLOTS "plots"
#define APP_SNAPSHOT_PREFIX "snapshot_"
#define APP_SNAPSHOT_SUFFIX ".h5"
#define APP_SNAPSHOT_PARTIAL "snapshot.partial"

enum { APP_NO_SNAPSHOT = -1 };

hsg_status app_snapshot_path(hsg_path *path, const char *folder, int64_t step, hsg_error *error);

/* The lock ends when the descriptor is closed, or with the process. */
hsg_status app_folder_lock(const char *folder, int *descriptor, hsg_error *error);

bool app_folder_has(const char *folder, const char *name);

/* Fails if a run would overwrite anything. */
hsg_status app_folder_require_unused(const char *folder, hsg_error *error);

/* The step of the latest snapshot, or APP_NO_SNAPSHOT. */
hsg_status app_folder_latest(const char *folder, int64_t *step, hsg_error *error);

/* Remove all but the latest `keep` snapshots. */
hsg_status app_folder_prune(const char *folder, int64_t keep, hsg_error *error);

/* Bring a finished file to the disk, and only then give it its name. */
hsg_status app_folder_publish(const char *folder, const char *partial, const char *path,
                              hsg_error *error);

#endif
