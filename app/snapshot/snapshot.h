/* Snapshots: openPMD 1.1 in HDF5, from which a run can resume. docs/run.md has the layout. */
#ifndef APP_SNAPSHOT_H
#define APP_SNAPSHOT_H

#include "app/state/state.h"

enum { APP_SNAPSHOT_FORMAT = 2 }; /* that of a run with walls; any other has 1 */

/* The level of the mesh that holds density, potential and field. */
int app_snapshot_mesh_level(const hsg_case *setup);

/* Work to fill the time that a snapshot takes to reach the disk. Threads may run two at once. */
typedef struct {
    int count;
    void (*run)(void *context, int task);
    void *context;
} app_tasks;

/* By all ranks together. The file appears whole or not at all, and only after the tasks. */
hsg_status app_snapshot_write(app_state *state, app_tasks tasks, hsg_error *error);

/* How a snapshot was computed; other values change the round-off. */
typedef struct {
    char engine[16];
    int64_t threads;
    int64_t ranks;
} app_origin;

/* Each rank on its own. The first reads only the case and the origin; the second, this rank's share
 * of the particles into the allocated plasma, and the first charge. */
hsg_status app_snapshot_read_case(const char *folder, int64_t step, hsg_case *setup,
                                  app_origin *origin, hsg_error *error);
hsg_status app_snapshot_read_particles(app_state *state, int64_t step, hsg_error *error);

#endif
