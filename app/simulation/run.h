/* One simulation. Nothing is written until all that can be refused has passed. */
#ifndef APP_RUN_H
#define APP_RUN_H

#include "app/state/state.h"

/* The caller sets the case, the folder, `resume`, the engine and the state's ranks. */
typedef struct {
    hsg_case setup;
    hsg_path folder;
    bool resume;
    hsg_engine engine; /* for the case's domain */
    app_state state;
    int lock;
    int64_t saved; /* the step to resume from, or APP_NO_SNAPSHOT */
} app_run;

/* By all ranks together. */
hsg_status app_run_simulate(app_run *run, hsg_error *error);

#endif
