#include "app/simulation/run.h"
#include "app/cli/messages.h"
#include "app/simulation/notes.h"
#include "app/snapshot/snapshot.h"
#include "app/state/folder.h"
#include "app/state/signals.h"
#include "io/machine.h"

#include <inttypes.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Blames the largest of the three parts. Only the root holds the mesh. */
static hsg_status require_memory(const app_run *run, hsg_error *error)
{
    const app_state *state = &run->state;
    const hsg_case *setup = &run->setup;
    const int dimension = setup->problem.scheme.box.dimension;
    const double particles = hsg_plasma_bytes(setup, state->share);
    const double solver = hsg_backend_memory(state->backend, &setup->problem);
    const double mesh =
        ldexp(app_is_root(&state->ranks) ? (2.0 * dimension + 2) * sizeof(double) : 0,
              dimension * app_snapshot_mesh_level(setup));
    const double neighbours = state->ranks.layout.on_this_machine - 1;
    const char *key = particles >= fmax(solver, mesh) ? "particles.count"
                      : solver >= mesh                ? "method.level"
                                                      : "output.mesh_level";
    return hsg_require_shared_memory(particles + solver + mesh, neighbours * (particles + solver),
                                     key, error);
}

static hsg_status require_same_everywhere(app_run *run, hsg_error *error)
{
    app_ranks *ranks = &run->state.ranks;
    char *text = hsg_case_text(&run->setup);
    if (!text)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the case");
    const hsg_status status = app_ranks_require_same(ranks, text, "the case", error);
    free(text);
    HSG_TRY(status);
    HSG_TRY(app_ranks_require_same(ranks, run->state.backend->name, "--engine", error));
    return app_ranks_require_same(ranks, run->folder.text, "--out", error);
}

static void note_origin(const app_run *run, const app_origin *origin)
{
    const app_state *state = &run->state;
    app_note("resuming from step %" PRId64, run->saved);
    if (strcmp(origin->engine, state->backend->name) != 0 ||
        origin->threads != omp_get_max_threads() || origin->ranks != state->ranks.layout.size)
        app_note("the snapshot was made otherwise (engine %s, threads %" PRId64 ", ranks %" PRId64
                 "), so the results will agree to round-off, not bit for bit",
                 origin->engine, origin->threads, origin->ranks);
}

static hsg_status check_resumption(app_run *run, hsg_error *error)
{
    const char *folder = run->folder.text;
    hsg_case before;
    app_origin origin = {0};
    hsg_path resolved;
    HSG_TRY(hsg_path_format(&resolved, error, "%s/" HSG_RESOLVED_CASE_FILE, folder));
    HSG_TRY(app_folder_latest(folder, &run->saved, error));
    if (run->saved != APP_NO_SNAPSHOT)
        HSG_TRY(app_snapshot_read_case(folder, run->saved, &before, &origin, error));
    else if (app_folder_has(folder, HSG_RESOLVED_CASE_FILE))
        HSG_TRY(hsg_case_load(&before, resolved.text, (hsg_overrides){0}, error));
    else
        return HSG_FAIL(error, HSG_INVALID, "--resume: %s holds no run and no snapshot", folder);
    if (hsg_case_require_same_physics(&before, &run->setup, error) != HSG_OK)
        return HSG_FAIL(error, HSG_INVALID,
                        "cannot resume %s: %s. Only time.end and [output] may change; %s has the "
                        "run's settings",
                        folder, error->message, resolved.text);
    if (run->saved > hsg_case_steps(&run->setup))
        return HSG_FAIL(error, HSG_INVALID,
                        "cannot resume %s: its snapshot at t = %g is past time.end = %g", folder,
                        (double)run->saved * run->setup.dt, run->setup.end);
    if (run->saved == APP_NO_SNAPSHOT)
        app_note("the run ended before its first snapshot, so it starts again from step 0");
    else
        note_origin(run, &origin);
    return HSG_OK;
}

static hsg_status claim_folder(app_run *run, hsg_error *error)
{
    const char *folder = run->folder.text;
    if (run->resume && access(folder, F_OK) != 0)
        return HSG_FAIL(error, HSG_INVALID, "--resume: there is no %s, and so no snapshot", folder);
    HSG_TRY(hsg_folder_prepare(folder, error));
    HSG_TRY(app_folder_lock(folder, &run->lock, error));
    HSG_TRY(run->resume ? check_resumption(run, error) : app_folder_require_unused(folder, error));
    app_note_likely_mistakes(run->state.model);
    app_note_net_charge(run->state.model);
    app_note_final_time(&run->setup);
    app_warn_of_resolution(run->state.model);
    return HSG_OK;
}

static hsg_status draw(app_state *state, hsg_error *error)
{
    const hsg_model *model = state->model;
    hsg_drawn_charge charges[HSG_MAX_SPECIES];
    hsg_status status =
        hsg_plasma_draw(&state->plasma, model, state->share, (uint64_t)model->setup.seed, error);
    if (status == HSG_OK)
        status = hsg_plasma_check_charge(&state->plasma, model, app_ranks_for_job(&state->ranks),
                                         charges, error);
    HSG_TRY(app_ranks_agree(&state->ranks, status, error));
    if (app_is_root(&state->ranks))
        app_warn_of_sampling(model, charges);
    return HSG_OK;
}

static hsg_status set_up(app_run *run, hsg_error *error)
{
    app_state *state = &run->state;
    if (app_is_root(&state->ranks))
        HSG_TRY(claim_folder(run, error));
    HSG_TRY(app_ranks_broadcast(&state->ranks, &run->saved, error));
    HSG_TRY(hsg_plasma_alloc(&state->plasma, state->model, state->share, error));
    if (run->saved != APP_NO_SNAPSHOT)
        HSG_TRY(app_snapshot_read_particles(state, run->saved, error));
    else
        HSG_TRY(draw(state, error));
    return hsg_solver_open(&state->solver, state->backend, &run->setup.problem, error);
}

static hsg_status prepare(app_run *run, hsg_error *error)
{
    app_state *state = &run->state;
    const app_ranks_layout layout = state->ranks.layout;
    state->folder = run->folder.text;
    state->share = hsg_share_part(hsg_share_all(&run->setup), layout.rank, layout.size);
    HSG_TRY(require_same_everywhere(run, error));
    HSG_TRY(require_memory(run, error));
    return hsg_model_alloc(&state->model, &run->setup, error);
}

hsg_status app_run_simulate(app_run *run, hsg_error *error)
{
    app_state *state = &run->state;
    run->lock = -1;
    run->saved = APP_NO_SNAPSHOT;
    hsg_status status = app_ranks_agree(&state->ranks, prepare(run, error), error);
    if (status == HSG_OK)
        status = set_up(run, error);
    status = app_ranks_agree(&state->ranks, status, error);
    app_signals_defer();
    if (status == HSG_OK)
        status = app_loop_run(state, run->saved, error);
    if (status == HSG_OK && state->plasma.step < hsg_case_steps(&run->setup))
        status = HSG_FAIL(error, HSG_IO,
                          "interrupted, and saved at step %" PRId64 " of %" PRId64
                          "; go on with --resume",
                          state->plasma.step, hsg_case_steps(&run->setup));
    hsg_solver_free(state->solver);
    hsg_plasma_free(&state->plasma);
    hsg_model_free(state->model);
    if (run->lock >= 0)
        close(run->lock);
    return status;
}
