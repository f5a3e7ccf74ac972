/* One simulation. Nothing is written until all that can be refused has passed. */
#ifndef APP_RUN_H
#define APP_RUN_H

#include "app/state/state.h"

/* The caller sets the case, the folder, `resume`, and the state's backend and ranks. */
typedef struct {
    hsg_case setup;
    hsg_path folder;
    bool resume;
    app_state state;
    int lock;
    int64_t saved; /* the step to resume from, or APP_NO_SNAPSHOT */
} app_run;

/* By all ranks together. */
hsg_status app_run_simulate(app_run *run, hsg_error *error);

/* Its time loop: from the plasma's step to the case's last, or until a signal. Either way the last
 * step has its snapshot. `saved` is the step of the latest one, or APP_NO_SNAPSHOT. */
hsg_status app_loop_run(app_state *state, int64_t saved, hsg_error *error);

/* ---- At which steps a run writes what ---- */

typedef enum { APP_DUE_ERRORS, APP_DUE_MAP, APP_DUE_SNAPSHOT } app_output_kind;

bool app_is_due(const hsg_case *setup, app_output_kind kind, int64_t step);

/* The first step from `step` on at which anything is due; the last step at the latest. */
int64_t app_next_due(const hsg_case *setup, int64_t step);

#endif
