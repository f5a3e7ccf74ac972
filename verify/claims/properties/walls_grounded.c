/* An outside program reports no potential. But if all walls have the same potential, the field has
 * no component along them, its integral from wall to wall is 0, and it vanishes without charge. If
 * the potential vanishes a distance d off a wall, that integral is d times the field on the wall,
 * whatever the shapes, the filter or a wrong factor. */
#include "verify/measure/points.h"
#include "verify/studies/domains.h"
#include "verify/studies/wall_survey.h"

/* Every other probe lies on a wall, as nearly as round-off in the annulus allows. */
static void judge_potential(hsg_trial *trial, int axis)
{
    hsg_experiment *cloud = hsg_setup_cloud(trial, 37, 100);
    hsg_probes *probes = &cloud->probes;
    for (size_t i = 0; i < probes->count; i += 2)
        probes->x[axis][i] = cloud->scheme.box.length[axis] * (i % 4 ? 1 - 1e-13 : 1e-13);
    /* An engine that gives no potential is still judged by its field. */
    const hsg_problem problem = hsg_problem_with(&trial->problem, &cloud->scheme);
    trial->status = hsg_backend_deposit(trial->backend, &problem, &cloud->start, cloud->charge,
                                        probes, trial->error);
    if (trial->status != HSG_OK)
        return;
    double largest[2] = {0}; /* on the walls, and elsewhere */
    for (size_t i = 0; i < probes->count; i++)
        largest[i % 2] = hsg_worse(largest[i % 2], fabs(probes->potential[i]));
    hsg_trial_check(trial, HSG_NAME("potential-%c", 'x' + axis), largest[0] / largest[1],
                    hsg_round_off(trial, &cloud->scheme, HSG_FIELD));
}

static void judge_field(hsg_trial *trial, const hsg_wall_survey *survey, int axis)
{
    const hsg_axis_reading *read = &survey->readings.axis[axis];
    const hsg_experiment *cloud = survey->readings.cloud;
    hsg_survey_check(
        trial, survey, "no-charge", axis, read->stray_field,
        hsg_near(0, 1e-6, "between the 1e-12 of the charge that is left, and all of it"),
        survey->no_charge[axis]);
    double cells[2]; /* d / h, from each sheet */
    for (int near = 0; near < 2; near++) {
        const hsg_sheet_reading *sheet = &read->sheet[near];
        cells[near] = fabs(sheet->voltage) /
                      (read->cell * (fabs(sheet->on_wall[0]) + fabs(sheet->on_wall[1])));
    }
    const hsg_experiment *worse = survey->sheet[axis][cells[1] > cells[0]].job;
    hsg_survey_check(trial, survey, "voltage", axis, hsg_worse(cells[0], cells[1]),
                     hsg_near(0, hsg_phase_per_cell(&worse->scheme) / 2,
                              "cells by which the walls are off: a first-order difference at the "
                              "wall is wrong by kh of the field, over half a cell"),
                     worse);
    if (trial->variant.dimension > 1)
        hsg_survey_check(trial, survey, "tangential", axis, read->tangential,
                         hsg_near(0, hsg_phase_per_cell(&cloud->scheme),
                                  "kh, since the field may be that of the first cell's centre"),
                         cloud);
}

static void run(hsg_trial *trial)
{
    const hsg_wall_survey survey = hsg_survey_walls(trial);
    for (int j = 0; j < trial->variant.dimension; j++) {
        if (!hsg_trial_has_wall(trial, j))
            continue;
        if (!trial->options->subject && trial->status == HSG_OK)
            judge_potential(trial, j);
        judge_field(trial, &survey, j);
    }
    hsg_survey_plot(trial, &survey, true);
}

const hsg_claim hsg_claim_walls_grounded = {
    .id = "walls.grounded",
    .statement = "The potential is 0 on every wall: the field has no component along a wall, and "
                 "no integral from one to the other.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .walls = true},
    .variants = hsg_wall_variants,
    .run = run,
};
