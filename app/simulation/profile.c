#include "app/simulation/map.h"
#include "app/simulation/pictures.h"
#include "app/state/state.h"
#include "io/format.h"
#include "verify/report/figure.h"

hsg_status app_profiles_measure(app_profiles *profiles, app_state *state, hsg_error *error)
{
    const hsg_case *setup = &state->model->setup;
    profiles->species_count = hsg_domain_has_walls(&setup->domain) ? setup->species_count : 1;
    hsg_probes line;
    hsg_status status = app_mesh_alloc(&line, &(app_frame){.box = setup->scheme.box},
                                       (size_t[]){APP_PROFILE_POINTS}, APP_X_FASTEST, error);
    for (; status == HSG_OK && line.species < profiles->species_count; line.species++) {
        status = app_state_answer(state, (hsg_job){.probes = &line}, error);
        for (size_t i = 0; i < APP_PROFILE_POINTS; i++) {
            profiles->density[line.species][i] =
                (hsg_point){.x = line.x[0][i], .y = line.density[i]};
            profiles->potential[i] = (hsg_point){.x = line.x[0][i], .y = line.potential[i]};
        }
    }
    hsg_probes_free(&line);
    return status;
}

hsg_status app_profiles_write(const app_profiles *profiles, const hsg_case *setup, int64_t step,
                              const char *folder, bool *drawn, hsg_error *error)
{
    const bool walled = hsg_domain_has_walls(&setup->domain);
    hsg_curve curves[HSG_MAX_SPECIES];
    for (size_t s = 0; s < profiles->species_count; s++) {
        curves[s] =
            (hsg_curve){"", HSG_TRACE, HSG_OTHER, 0, APP_PROFILE_POINTS, profiles->density[s]};
        if (profiles->species_count > 1)
            HSG_WRITE(curves[s].label, "%s", setup->species[s].name);
    }
    hsg_axes axes = app_map_axes(setup, "density", step);
    if (profiles->species_count > 1)
        HSG_WRITE(axes.y_label, "density");
    const hsg_status status =
        hsg_figure_write(&axes, curves, profiles->species_count, folder, drawn, error);
    if (status != HSG_OK || !walled)
        return status;
    axes = app_map_axes(setup, "potential", step);
    HSG_WRITE(axes.y_label, "potential");
    curves[0] = (hsg_curve){"", HSG_TRACE, HSG_OTHER, 0, APP_PROFILE_POINTS, profiles->potential};
    return hsg_figure_write(&axes, curves, 1, folder, drawn, error);
}
