/* Starting a job costs about a step, so each job runs to the next step at which something is due,
 * and the rows in between come from the observer. */
#include "app/cli/messages.h"
#include "app/cli/progress.h"
#include "app/simulation/log.h"
#include "app/simulation/pictures.h"
#include "app/simulation/run.h"
#include "app/snapshot/snapshot.h"
#include "app/state/folder.h"
#include "io/machine.h"
#include "verify/case/exact.h"

#include <inttypes.h>
#include <math.h>

enum { ERROR_PROBES = 1 << 16 };

/* Only the root opens the logs. */
typedef struct {
    app_state *state;
    const hsg_case *setup;
    bool root;
    int64_t first_step;
    int64_t last_finite; /* the last step with finite diagnostics */
    int64_t saved;
    app_log diagnostics;
    app_log errors;
    hsg_norm norm;
    app_progress progress;
    double seconds_in_steps;
    app_pictures pictures;
} time_loop;

static hsg_csv_row diagnostics_row(const time_loop *loop, const hsg_diagnostics *now)
{
    const hsg_case *setup = loop->setup;
    static const char *const MOMENTA[] = {"momentum_x", "momentum_y", "momentum_z"};
    hsg_csv_row row = app_log_row(now->step, now->time);
    hsg_csv_add(&row, "kinetic_energy", "%.17g", now->kinetic_energy);
    hsg_csv_add(&row, "field_energy", "%.17g", now->field_energy);
    hsg_csv_add(&row, "total_energy", "%.17g", now->kinetic_energy + now->field_energy);
    hsg_csv_add(&row, "charge", "%.17g", now->charge);
    for (int j = 0; j < setup->problem.scheme.box.dimension && j < HSG_MAX_DIMENSION; j++)
        hsg_csv_add(&row, MOMENTA[j], "%.17g", now->momentum[j]);
    if (hsg_problem_has_walls(&setup->problem))
        hsg_csv_add(&row, "absorbed_charge", "%.17g", loop->state->first_charge - now->charge);
    return row;
}

static hsg_csv_row errors_row(int64_t step, double time, hsg_case_errors errors)
{
    hsg_csv_row row = app_log_row(step, time);
    hsg_csv_add(&row, "density_l2", "%.17g", errors.density);
    hsg_csv_add(&row, "field_l2", "%.17g", errors.field);
    hsg_csv_add(&row, "field_l2_absolute", "%.17g", errors.field_absolute);
    return row;
}

static hsg_status record(time_loop *loop, const hsg_diagnostics *now, hsg_error *error)
{
    bool finite = isfinite(now->kinetic_energy + now->field_energy) && isfinite(now->charge);
    for (int j = 0; j < loop->setup->problem.scheme.box.dimension; j++)
        finite = finite && isfinite(now->momentum[j]);
    if (!finite)
        return HSG_FAIL(error, HSG_NUMERICAL, "the energy, charge or momentum is no longer finite");
    loop->last_finite = now->step;
    if (now->step == 0)
        loop->state->first_charge = now->charge;
    if (!loop->root)
        return HSG_OK;
    const int64_t steps = hsg_case_steps(loop->setup);
    char what[64];
    snprintf(what, sizeof what, "step %" PRId64 " of %" PRId64, now->step, steps);
    if (now->step == loop->first_step)
        loop->progress = app_progress_start(); /* the rate leaves out the time before this step */
    else
        app_progress_show(
            &loop->progress,
            (double)(now->step - loop->first_step) / (double)(steps - loop->first_step), what);
    const hsg_csv_row row = diagnostics_row(loop, now);
    return app_log_add(&loop->diagnostics, now->step, &row, error);
}

static bool observe(void *context, const hsg_diagnostics *now)
{
    time_loop *loop = context;
    app_ranks *ranks = &loop->state->ranks;
    hsg_error error;
    if (ranks->failure != HSG_OK)
        return false; /* the sums behind `now` are incomplete */
    const hsg_diagnostics totals = hsg_case_diagnostics(loop->setup, *now);
    return app_ranks_agree(ranks, record(loop, &totals, &error), &error) == HSG_OK && !ranks->stop;
}

static hsg_status record_errors(time_loop *loop, hsg_error *error)
{
    const int64_t step = loop->state->plasma.step;
    const double time = (double)step * loop->setup->dt;
    hsg_exact exact;
    hsg_status status = hsg_exact_alloc(&exact, loop->state->model, time, error);
    if (status == HSG_OK) {
        const hsg_csv_row row = errors_row(step, time, hsg_exact_errors(&exact, &loop->norm));
        status = app_log_add(&loop->errors, step, &row, error);
    }
    hsg_exact_free(&exact);
    return status;
}

static hsg_status save(time_loop *loop, hsg_error *error)
{
    const bool last = loop->state->plasma.step == hsg_case_steps(loop->setup);
    loop->pictures.plots_due = loop->root && last && loop->last_finite > 0;
    HSG_TRY(app_log_synchronise(&loop->diagnostics, error));
    HSG_TRY(app_log_synchronise(&loop->errors, error));
    HSG_TRY(app_snapshot_write(loop->state, app_pictures_as_tasks(&loop->pictures), error));
    loop->saved = loop->state->plasma.step;
    const int64_t keep = loop->setup->output.keep_snapshots;
    return loop->root && keep > 0 ? app_folder_prune(loop->state->folder, keep, error) : HSG_OK;
}

/* The snapshot comes last: whatever is due up to its step exists when a run resumes from it. */
static hsg_status advance_to(time_loop *loop, int64_t target, hsg_error *error)
{
    app_state *state = loop->state;
    const bool measure = app_is_due(loop->setup, APP_DUE_ERRORS, target);
    const bool picture = app_is_due(loop->setup, APP_DUE_MAP, target);
    hsg_probes *pixels = picture && !measure ? app_pictures_probes(&loop->pictures) : NULL;
    const hsg_job job = {.steps = target - state->plasma.step,
                         .probes = measure ? &loop->norm.probes : pixels,
                         .observer = {observe, loop}};
    const double started = hsg_clock_seconds(CLOCK_MONOTONIC);
    hsg_status status = app_state_answer(state, job, error);
    loop->seconds_in_steps += hsg_clock_seconds(CLOCK_MONOTONIC) - started;
    const int64_t step = state->plasma.step;
    if (status == HSG_OK && loop->root && measure && step == target)
        status = record_errors(loop, error);
    if (status == HSG_OK && step == target && picture)
        status = app_pictures_take(&loop->pictures, pixels != NULL, error);
    if (status == HSG_OK && step > loop->saved && app_is_due(loop->setup, APP_DUE_SNAPSHOT, step))
        status = save(loop, error);
    return app_ranks_agree(&state->ranks, status, error);
}

static hsg_status open_logs(time_loop *loop, hsg_error *error)
{
    const char *folder = loop->state->folder;
    HSG_TRY(hsg_case_save(loop->setup, folder, HSG_RESOLVED_CASE_FILE, error));
    HSG_TRY(app_log_open(&loop->diagnostics, folder, HSG_DIAGNOSTICS_FILE,
                         diagnostics_row(loop, &(hsg_diagnostics){0}).header, loop->saved, error));
    if (loop->diagnostics.last_step + 1 < loop->saved)
        app_note(HSG_DIAGNOSTICS_FILE " has lost its rows for steps %" PRId64 " to %" PRId64,
                 loop->diagnostics.last_step + 1, loop->saved - 1);
    if (loop->setup->is_manufactured)
        HSG_TRY(app_log_open(&loop->errors, folder, APP_ERRORS,
                             errors_row(0, 0, (hsg_case_errors){0}).header, loop->saved, error));
    return HSG_OK;
}

static hsg_status advance_to_end(time_loop *loop, hsg_error *error)
{
    app_state *state = loop->state;
    const int64_t last = hsg_case_steps(loop->setup);
    int64_t from = loop->saved + 1;
    do {
        HSG_TRY(advance_to(loop, app_next_due(loop->setup, from), error));
        from = state->plasma.step + 1;
    } while (from <= last && !state->ranks.stop);
    if (state->plasma.step > loop->saved)
        HSG_TRY(save(loop, error));
    return HSG_OK;
}

static void finish(time_loop *loop, hsg_status status, hsg_error *error)
{
    const app_state *state = loop->state;
    app_progress_end(&loop->progress);
    if (status == HSG_NUMERICAL)
        hsg_error_set(error, "stopped at t = %g: %s; check time.dt and the case's scales",
                      (double)(loop->last_finite + 1) * loop->setup->dt, error->message);
    loop->pictures.plots_due =
        (status == HSG_OK || status == HSG_NUMERICAL) && loop->last_finite > 0;
    app_pictures_draw(&loop->pictures);
    if (status != HSG_OK)
        return;
    const int64_t taken = state->plasma.step - loop->first_step;
    printf("%s: step %" PRId64 ", t = %g", state->folder, state->plasma.step,
           (double)state->plasma.step * loop->setup->dt);
    if (taken > 0)
        printf("; %" PRId64 " step%s in %.3g s, %.3g ns a particle and step", taken,
               taken == 1 ? "" : "s", loop->seconds_in_steps,
               1e9 * loop->seconds_in_steps / (double)taken / (double)loop->setup->count /
                   (double)loop->setup->species_count);
    if (state->ranks.transport)
        printf("; %d ranks, messages of up to %zu bytes", state->ranks.layout.size,
               state->ranks.longest_sum * sizeof(double));
    putchar('\n');
}

hsg_status app_loop_run(app_state *state, int64_t saved, hsg_error *error)
{
    time_loop loop = {.state = state,
                      .setup = &state->model->setup,
                      .root = app_is_root(&state->ranks),
                      .first_step = state->plasma.step,
                      .last_finite = state->plasma.step - 1,
                      .saved = saved,
                      .progress = app_progress_start()};
    hsg_status status = loop.root ? open_logs(&loop, error) : HSG_OK;
    if (status == HSG_OK && loop.setup->is_manufactured)
        status =
            hsg_norm_alloc(&loop.norm, &loop.setup->problem, loop.root ? ERROR_PROBES : 1, error);
    if (status == HSG_OK)
        status = app_pictures_alloc(&loop.pictures, state, &loop.progress, error);
    if (status == HSG_OK)
        status = advance_to_end(&loop, error);
    status = app_ranks_agree(&state->ranks, status, error);
    app_log_close(&loop.diagnostics);
    app_log_close(&loop.errors);
    hsg_norm_free(&loop.norm);
    if (loop.root)
        finish(&loop, status, error);
    app_pictures_free(&loop.pictures);
    return status;
}
