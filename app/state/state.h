/* A simulation in progress, as one rank holds it. */
#ifndef APP_STATE_H
#define APP_STATE_H

#include "app/state/ranks.h"
#include "verify/case/model.h"

typedef struct {
    app_ranks ranks;
    const char *folder;
    const hsg_backend *backend;
    hsg_model *model;
    hsg_share share;
    hsg_plasma plasma;
    hsg_solver *solver;
    double first_charge; /* of all ranks at step 0; the absorbed charge is counted from it */
} app_state;

/* A job on the state's plasma, by all ranks together. All must ask for the same quantities, but
 * each at as many probes as it likes. */
static inline hsg_status app_state_answer(app_state *state, hsg_job job, hsg_error *error)
{
    job.plasma = &state->plasma;
    job.ranks = app_ranks_for_job(&state->ranks);
    return app_ranks_agree(&state->ranks, hsg_solver_answer(state->solver, &job, error), error);
}

/* ---- Probes on the centres of a regular mesh's cells ---- */

typedef enum { APP_X_FASTEST, APP_X_SLOWEST } app_mesh_order;

/* The mesh fills hsg_problem_bounds, with sides[j] cells along axis j. */
hsg_status app_mesh_alloc(hsg_probes *probes, const hsg_problem *problem, const size_t *sides,
                          app_mesh_order order, hsg_error *error);

#endif
