#include "app/simulation/pictures.h"
#include "app/cli/messages.h"
#include "app/simulation/map.h"
#include "app/simulation/run.h"
#include "app/state/folder.h"

/* In particles times steps: a fraction of a second for the fast engine. */
static const double SHORT_WAIT = 3e7;

enum { MAPS, PLOTS, TASKS };

hsg_status app_pictures_alloc(app_pictures *pictures, app_state *state, app_progress *progress,
                              hsg_error *error)
{
    *pictures = (app_pictures){.state = state, .progress = progress};
    const hsg_problem *problem = &state->model->setup.problem;
    HSG_TRY(hsg_path_format(&pictures->folder, error, "%s/" APP_MAPS, state->folder));
    if (problem->scheme.box.dimension == 1)
        return HSG_OK;
    return app_map_alloc(&pictures->map, problem, app_is_root(&state->ranks) ? APP_MAP_PIXELS : 1,
                         error);
}

void app_pictures_free(app_pictures *pictures)
{
    hsg_probes_free(&pictures->map);
}

hsg_probes *app_pictures_probes(app_pictures *pictures)
{
    return pictures->map.count > 0 ? &pictures->map : NULL;
}

static void note_if_missing(app_pictures *pictures, bool drawn, const hsg_error *error)
{
#pragma omp critical(app_pictures)
    if (!drawn && !pictures->failed) {
        pictures->failed = true;
        app_progress_end(pictures->progress);
        app_note("pictures are missing: %s", error->message);
    }
}

static void draw(void *context, int task)
{
    app_pictures *pictures = context;
    hsg_status status = HSG_OK;
    hsg_error error;
    bool drawn = true;
    if (task == MAPS && pictures->waiting > 0) {
        status = app_maps_draw(&pictures->state->model->setup, pictures->steps, pictures->waiting,
                               pictures->folder.text, &drawn, &error);
        pictures->waiting = 0;
    } else if (task == PLOTS && pictures->plots_due && !pictures->plotted) {
        status =
            app_logs_plot(pictures->state->folder, &pictures->state->model->setup, &drawn, &error);
        pictures->plotted = true;
    }
    note_if_missing(pictures, status == HSG_OK && drawn, &error);
}

static bool snapshot_is_near(const hsg_case *setup, int64_t step)
{
    const double particles = (double)setup->count * (double)setup->species_count;
    return app_is_due(setup, APP_DUE_SNAPSHOT, step) ||
           (double)(hsg_case_steps(setup) - step) * particles < SHORT_WAIT;
}

hsg_status app_pictures_take(app_pictures *pictures, bool probes_filled, hsg_error *error)
{
    app_state *state = pictures->state;
    const hsg_case *setup = &state->model->setup;
    if (!app_pictures_probes(pictures)) {
        bool drawn = true;
        const hsg_status status = app_profiles_draw(state, pictures->folder.text, &drawn, error);
        note_if_missing(pictures, drawn, error);
        return status;
    }
    if (!probes_filled)
        HSG_TRY(app_state_answer(state, (hsg_job){.probes = &pictures->map}, error));
    if (!app_is_root(&state->ranks))
        return HSG_OK;
    if (app_map_write(&pictures->map, setup, state->plasma.step, pictures->folder.text, error) ==
        HSG_OK)
        pictures->steps[pictures->waiting++] = state->plasma.step;
    else
        note_if_missing(pictures, false, error);
    if (pictures->waiting == HSG_GNUPLOT_MOST || !snapshot_is_near(setup, state->plasma.step))
        draw(pictures, MAPS);
    return HSG_OK;
}

void app_pictures_draw(app_pictures *pictures)
{
    for (int task = 0; task < TASKS; task++)
        draw(pictures, task);
}

app_tasks app_pictures_as_tasks(app_pictures *pictures)
{
    return (app_tasks){pictures->waiting > 0 || pictures->plots_due ? TASKS : 0, draw, pictures};
}
