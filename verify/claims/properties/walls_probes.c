/* A point on a wall is inside, and the field there gives the wall's charge. A test such as x < L,
 * or the cell floor(x / h), takes the far wall for outside. */
#include "verify/diagnosis/diagnosis.h"
#include "verify/studies/sheet.h"

/* A uniform plasma. Probes 0 and 1 lie on the two walls, and 2 and 3 just inside them. The sides
 * are whole numbers, so that L is the same in any precision. */
static hsg_experiment *ask(hsg_trial *trial, int axis)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, hsg_trial_level(trial, 4));
    const hsg_box *box = &scheme.box;
    hsg_experiment *job = hsg_setup_lattice(trial, scheme.level, axis, 2, 4);
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
        hsg_stretch(job, j, box->length[j]);
        for (size_t i = 0; i < job->probes.count; i++) {
            const double inset = i < 2 ? 0 : HSG_WALL_INSET * hsg_cell_width(&scheme, j);
            job->probes.x[j][i] = j != axis ? 0.43 * box->length[j]
                                  : i % 2   ? box->length[j] - inset
                                            : inset;
        }
    }
    hsg_weigh_equally(job, HSG_LATTICE_DENSITY * hsg_box_volume(box) / (double)job->start.count);
    return hsg_trial_run(trial, job);
}

/* The scales are those of a uniform plasma: n, and the field q n L / 2 on two plates. */
static void judge(hsg_trial *trial, const hsg_experiment *job, int axis, hsg_quantity quantity)
{
    const double *value = hsg_experiment_column(job, quantity, axis);
    const double scale =
        HSG_LATTICE_DENSITY *
        (quantity == HSG_FIELD ? fabs(job->charge) * job->scheme.box.length[axis] / 2 : 1);
    const int wall = !(fabs(value[0] - value[2]) >= fabs(value[1] - value[3]));
    const char *name = HSG_NAME("%s-%c", hsg_quantity_name(quantity), 'x' + axis);
    if (quantity == HSG_DENSITY && hsg_declared_order(trial, quantity) < 2) {
        hsg_trial_skip(trial, name, "a first-order shape may jump at a wall");
        return;
    }
    hsg_check *check = hsg_check_answer(
        trial, job, fabs(value[wall] - value[wall + 2]) / scale,
        hsg_near(0, 20 * HSG_WALL_INSET, "the inset, times ten times the slope of a shape"), name);
    if (check->verdict == HSG_VERDICT_FAIL && isfinite(check->measured))
        HSG_WRITE(check->diagnosis,
                  "A probe exactly on the wall %c = %s reads a %s of %.3g, and one just inside it "
                  "%.3g. A point on a wall is inside.",
                  'x' + axis, wall ? "L" : "0", hsg_quantity_name(quantity), value[wall] + 0.0,
                  value[wall + 2]);
}

static void run(hsg_trial *trial)
{
    for (int axis = 0; axis < trial->variant.dimension; axis++) {
        if (!hsg_trial_has_wall(trial, axis))
            continue;
        const hsg_experiment *job = ask(trial, axis);
        judge(trial, job, axis, HSG_DENSITY);
        if (!job->no_field)
            judge(trial, job, axis, HSG_FIELD);
    }
}

const hsg_claim hsg_claim_walls_probes = {
    .id = "walls.probes",
    .statement = "A probe exactly on a wall reads what one just inside it does.",
    .group = HSG_PROPERTIES,
    .scope = HSG_SUBJECT_ONLY,
    .needs = {.walls = true, .since = HSG_RELEASE_1_2},
    .concerns = hsg_claims_another_method,
    .run = run,
};
