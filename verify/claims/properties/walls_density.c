/* The part of a shape that reaches a wall may be folded back, dropped, or taken for an image of the
 * opposite sign. The field is of second order in each case, so the density there may be anything
 * from 0 to the true one. It must not be more, and must not come out at the other wall. In a
 * corner, its ratio to the true one must be the product of those at the walls that meet there. */
#include "verify/studies/sheet.h"

enum { CORNERS = 1 << HSG_MAX_DIMENSION, DEPTHS = 32 };

/* Probe m < CORNERS is in the middle of the box, but at the first wall of each axis in the bits of
 * m. A line of probes follows through the four cells at each of those walls. */
static hsg_experiment *ask_uniform(hsg_trial *trial)
{
    const int d = trial->variant.dimension, level = hsg_trial_level(trial, 4);
    const size_t side = (size_t)2 << level, count = (size_t)pow((double)side, d);
    hsg_experiment *job = hsg_setup_empty(trial, level, count, CORNERS + (size_t)d * DEPTHS);
    for (size_t s = 0; s < count; s++)
        hsg_lattice_place(&job->scheme.box, (size_t[]){side, side, side}, 0.5, s, job->start.x);
    hsg_weigh_equally(job, HSG_LATTICE_DENSITY * hsg_box_volume(&job->scheme.box) / (double)count);
    for (int j = 0; j < d; j++)
        for (size_t i = 0; i < job->probes.count; i++) {
            const bool near = i < CORNERS ? i >> j & 1 : (i - CORNERS) / DEPTHS == (size_t)j;
            const double cells = i < CORNERS ? 0.01 : (double)((i - CORNERS) % DEPTHS) / 8 + 0.01;
            job->probes.x[j][i] = near && hsg_trial_has_wall(trial, j)
                                      ? cells * hsg_cell_width(&job->scheme, j)
                                      : 0.493 * job->scheme.box.length[j];
        }
    return hsg_trial_run(trial, job);
}

static void judge_excess(hsg_trial *trial, const hsg_experiment *job)
{
    const double *density = job->probes.density;
    double most = 0, on_wall = 1;
    for (size_t i = CORNERS; i < job->probes.count; i++) {
        most = hsg_worse(most, density[i] / density[0]);
        on_wall = fmin(on_wall, density[i] / density[0]);
    }
    hsg_check *check = hsg_check_answer(
        trial, job, most,
        (hsg_limits){1, 0.75, 1.25, "a sharp filter overshoots an odd step by 0.18 (Gibbs)"},
        "excess");
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(most))
        HSG_WRITE(check->diagnosis,
                  "A uniform plasma reads %.2g times as dense at a wall as in the middle. Look at "
                  "the volume of the cells there: only a node on the wall has half a cell.",
                  most);
    else if (on_wall < 0.9)
        HSG_WRITE(check->note,
                  "A uniform plasma reads only %.2f of its density on a wall, which is allowed. If "
                  "you use that value, give a wall node half a cell, and fold the guards back.",
                  on_wall);
}

/* Over all corners and edges, the largest difference between that ratio and that product. */
static void judge_corners(hsg_trial *trial, const hsg_experiment *job)
{
    const double *density = job->probes.density;
    double found = 1, expected = 1;
    for (unsigned m = 1; m < 1U << trial->variant.dimension; m++) {
        double product = 1;
        for (int j = 0; j < trial->variant.dimension; j++)
            product *= m >> j & 1 ? density[1 << j] / density[0] : 1;
        if (!isnan(found) && !(fabs(density[m] / density[0] - product) <= fabs(found - expected))) {
            found = density[m] / density[0];
            expected = product;
        }
    }
    hsg_check *check = hsg_check_answer(
        trial, job, found - expected,
        hsg_near(0, 0.05,
                 "room for a filter that is no product over the axes; a lost corner takes "
                 "at least 1/8"),
        "corner");
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(found))
        HSG_WRITE(check->diagnosis,
                  "In a corner between walls a uniform plasma reads %.2g of its density, where the "
                  "walls that meet there would leave %.2g. Look at the corner node's volume and "
                  "its guard cells.",
                  found, expected);
}

/* A sheet fills the cells at one wall. Probe 0 is in it, and probe 1 on the opposite wall. */
static void try_wrap(hsg_trial *trial, int axis, int wall)
{
    hsg_sheet_job sheet;
    hsg_setup_sheet(trial, axis, wall ? 1 - 1e-9 : 0, 2, &sheet);
    hsg_experiment *job = sheet.job;
    const double inset = HSG_WALL_INSET * hsg_cell_width(&job->scheme, axis);
    job->probes.x[axis][0] = sheet.exact.at + (wall ? -100 : 100) * inset;
    job->probes.x[axis][1] = wall ? inset : sheet.exact.gap - inset;
    hsg_trial_run(trial, job);
    const double in_sheet = sheet.on_line / job->charge / hsg_cell_width(&job->scheme, axis);
    hsg_check *check = hsg_check_answer(
        trial, job, job->probes.density[1] / in_sheet,
        hsg_near(0, ldexp(1, -job->scheme.level), "1 / cells: the tail of a sharp filter"),
        HSG_NAME("wrapped-from-%c-%s", 'x' + axis, wall ? "L" : "0"));
    if (check->verdict == HSG_VERDICT_FAIL &&
        fabs(job->probes.density[1]) < 2 * fabs(job->probes.density[0]))
        HSG_WRITE(check->diagnosis,
                  "Charge beside the wall %c = %s is wrapped round to the opposite wall, as in a "
                  "periodic box.",
                  'x' + axis, wall ? "L" : "0");
}

static void run(hsg_trial *trial)
{
    int walls = 0;
    for (int j = 0; j < trial->variant.dimension; j++)
        for (int wall = 0; wall < 2 && hsg_trial_has_wall(trial, j); wall++, walls++)
            try_wrap(trial, j, wall);
    const hsg_experiment *uniform = ask_uniform(trial);
    judge_excess(trial, uniform);
    if (walls > 2)
        judge_corners(trial, uniform);
}

const hsg_claim hsg_claim_walls_density = {
    .id = "walls.density",
    .statement = "Charge at a wall is not wrapped round, counted twice, or lost in a corner.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.walls = true},
    .concerns = hsg_claims_another_method,
    .run = run,
};
