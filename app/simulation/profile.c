/* The pictures of a run in 1D. */
#include "app/simulation/map.h"
#include "app/simulation/pictures.h"
#include "app/state/state.h"
#include "io/format.h"
#include "verify/report/figure.h"

enum { POINTS = 256 };

static hsg_curve curve_of(const hsg_probes *line, const double *values, hsg_point *points)
{
    for (size_t i = 0; i < POINTS; i++)
        points[i] = (hsg_point){.x = line->x[0][i], .y = values[i]};
    return (hsg_curve){"", HSG_TRACE, HSG_OTHER, 0, POINTS, points};
}

static bool draw(const app_state *state, const char *quantity, const hsg_curve *curves,
                 size_t count, const char *folder, hsg_error *error)
{
    hsg_axes axes = app_map_axes(&state->model->setup, quantity, state->plasma.step);
    if (count > 1 || strcmp(quantity, "density") != 0)
        HSG_WRITE(axes.y_label, "%s", quantity);
    bool drawn = false;
    return hsg_figure_write(&axes, curves, count, folder, &drawn, error) == HSG_OK && drawn;
}

hsg_status app_profiles_draw(app_state *state, const char *folder, bool *drawn, hsg_error *error)
{
    const hsg_case *setup = &state->model->setup;
    const bool walled = hsg_problem_has_walls(&setup->problem);
    const size_t count = walled ? setup->species_count : 1;
    hsg_point points[HSG_MAX_SPECIES + 1][POINTS];
    hsg_curve densities[HSG_MAX_SPECIES];
    hsg_probes line;
    hsg_status status =
        app_mesh_alloc(&line, &setup->problem, (size_t[]){POINTS}, APP_X_FASTEST, error);
    for (size_t s = 0; status == HSG_OK && s < count; s++) {
        line.species = s;
        status = app_state_answer(state, (hsg_job){.probes = &line}, error);
        densities[s] = curve_of(&line, line.density, points[s]);
        HSG_WRITE(densities[s].label, "%s", count > 1 ? setup->species[s].name : "");
    }
    if (status == HSG_OK && app_is_root(&state->ranks)) {
        const hsg_curve potential = curve_of(&line, line.potential, points[count]);
        *drawn = draw(state, "density", densities, count, folder, error);
        if (walled)
            *drawn &= draw(state, "potential", &potential, 1, folder, error);
    }
    hsg_probes_free(&line);
    return status;
}
