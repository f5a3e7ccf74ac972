/* The pictures of a run. Starting gnuplot costs as much as a map does, and a snapshot leaves
 * threads idle, so a map may wait for others or for a snapshot that is near. If a picture fails,
 * one note says so and the run goes on. */
#ifndef APP_PICTURES_H
#define APP_PICTURES_H

#include "app/cli/progress.h"
#include "app/snapshot/snapshot.h"
#include "io/files.h"
#include "io/gnuplot.h"

typedef struct {
    app_state *state;
    app_progress *progress;
    hsg_path folder;
    hsg_probes map;
    size_t waiting;
    int64_t steps[HSG_GNUPLOT_MOST]; /* of the maps that are written but not drawn */
    bool plots_due;                  /* the caller sets it once the logs are complete */
    bool plotted;
    bool failed;
} app_pictures;

hsg_status app_pictures_alloc(app_pictures *pictures, app_state *state, app_progress *progress,
                              hsg_error *error);
void app_pictures_free(app_pictures *pictures);

/* What the job before app_pictures_take may fill, which saves a deposit. NULL in 1D. */
hsg_probes *app_pictures_probes(app_pictures *pictures);

/* Of the present step, by all ranks together. */
hsg_status app_pictures_take(app_pictures *pictures, bool probes_filled, hsg_error *error);

/* Draw whatever waits: now, or beside a snapshot. */
void app_pictures_draw(app_pictures *pictures);
app_tasks app_pictures_as_tasks(app_pictures *pictures);

/* In 1D, in place of a map: the figure FOLDER/density_STEP of the first species, or between walls
 * that of each species and potential_STEP. By all ranks together. It fails only if the solver does;
 * where a figure is missing, *drawn is false and *error says why. */
hsg_status app_profiles_draw(app_state *state, const char *folder, bool *drawn, hsg_error *error);

/* The logs are read back from their files, so the plots span every resumption. *drawn is that of
 * hsg_figure_write. */
hsg_status app_logs_plot(const char *folder, const hsg_case *setup, bool *drawn, hsg_error *error);

#endif
