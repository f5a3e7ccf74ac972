/* The flux of E into a wall is minus the charge on it. All walls together carry minus the charge of
 * the plasma, and a sheet shares it out as Green's function says: between planes in proportion to
 * the distance from the other wall, and between cylinders to the logarithm of the radii. */
#include "verify/studies/domains.h"
#include "verify/studies/wall_survey.h"

/* Limits on the flux through all walls over the cloud's charge. Its density falls to 0 at the
 * walls, so even a first-order difference there is of second order. Smoothing may carry charge into
 * a wall. */
static hsg_limits total_limits(const hsg_trial *trial, const hsg_scheme *scheme)
{
    const double kh = hsg_phase_per_cell(scheme), inner = hsg_inner_radius(trial);
    if (scheme->box.dimension > 1 && hsg_trial_is_sparse(trial) &&
        (scheme->method == HSG_OTHER || scheme->degree == 1))
        return hsg_near(1, 2 * kh, "kh on cells twice as wide, as a sparse grid has");
    if (inner > 0)
        return hsg_near(1, kh * kh + pow(hsg_cell_width(scheme, 0) / inner, scheme->degree),
                        "(kh)², and (h / a)^p for the curvature of the inner cylinder");
    const double least = scheme->method == HSG_OTHER
                             ? hsg_least_gain(trial, scheme->box.dimension * kh * kh / 4)
                             : 1;
    return (hsg_limits){1, least - kh * kh, 1 + kh * kh,
                        "(kh)², beyond the smoothing of another method"};
}

static void judge_shares(hsg_trial *trial, const hsg_wall_survey *survey, int axis)
{
    hsg_limits limits;
    const char *name = HSG_NAME("shares-%c", 'x' + axis);
    if (!hsg_sheet_limits(trial, survey->sheet[axis], name, &limits))
        return;
    double error[2] = {0};
    for (int near = 0; near < 2; near++) {
        const hsg_sheet_reading *read = &survey->readings.axis[axis].sheet[near];
        for (int wall = 0; wall < 2; wall++)
            error[near] = hsg_worse(
                error[near], fabs((read->on_wall[wall] - read->exact[wall]) / read->exact[near]));
    }
    hsg_survey_check(trial, survey, name, -1, hsg_worse(error[0], error[1]), limits,
                     survey->sheet[axis][error[1] > error[0]].job);
}

static void run(hsg_trial *trial)
{
    const hsg_wall_survey survey = hsg_survey_walls(trial);
    const hsg_experiment *cloud = survey.readings.cloud;
    hsg_check *check =
        hsg_survey_check(trial, &survey, "total", -1, hsg_total_flux(&survey.readings),
                         total_limits(trial, &cloud->scheme), cloud);
    hsg_skip_if_blind(check, 0); /* as with a background */
    for (int j = 0; j < trial->variant.dimension; j++)
        if (hsg_trial_has_wall(trial, j))
            judge_shares(trial, &survey, j);
    hsg_survey_plot(trial, &survey, false);
}

const hsg_claim hsg_claim_walls_gauss = {
    .id = "walls.gauss",
    .statement = "The field obeys Gauss's law with the walls' charge and no background, and each "
                 "wall takes its exact share.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .walls = true},
    .variants = hsg_wall_variants,
    .run = run,
};
