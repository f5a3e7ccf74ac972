/* A particle counts where periodicity puts it: at L or at -1e-20 as at 0, and several boxes away
 * as inside. The answer for the images is held to the solver's own answer for the originals. */
#include "verify/studies/compare.h"

static void move_boxes_away(const hsg_trial *trial, hsg_experiment *cloud)
{
    const hsg_box *box = &cloud->scheme.box;
    for (int j = 0; j < box->dimension; j++)
        for (size_t s = (size_t)box->dimension + 1;
             s < cloud->start.count && !hsg_trial_has_wall(trial, j); s++)
            cloud->start.x[j][s] += ((double)((s + 3 * (size_t)j) % 8) - 3) * box->length[j];
}

static void move_faces(hsg_experiment *cloud, double sides, double offset)
{
    const hsg_box *box = &cloud->scheme.box;
    for (int j = 0; j < box->dimension; j++)
        for (size_t s = 0; s < cloud->start.count; s++)
            if (cloud->start.x[j][s] == 0)
                cloud->start.x[j][s] = sides * box->length[j] + offset;
}

static void move_to_far_face(const hsg_trial *trial, hsg_experiment *cloud)
{
    (void)trial;
    move_faces(cloud, 1, 0);
}

/* -1e-20 + L rounds to L, one past the last cell. */
static void move_below_zero(const hsg_trial *trial, hsg_experiment *cloud)
{
    (void)trial;
    move_faces(cloud, 0, -1e-20);
}

static void compare_images(hsg_trial *trial)
{
    hsg_experiment *cloud = hsg_setup_cloud(trial, 37, 101);
    hsg_trial_run(trial, cloud);
    hsg_compare_moved(trial, "boxes-away", cloud, move_boxes_away, HSG_EXACT);
    if (hsg_declared_order(trial, HSG_DENSITY) >= 2) {
        hsg_compare_moved(trial, "at-length", cloud, move_to_far_face, HSG_EXACT);
        hsg_compare_moved(trial, "below-zero", cloud, move_below_zero, HSG_EXACT);
    }
}

static void run(hsg_trial *trial)
{
    hsg_trial_attempt(trial, compare_images);
    if (hsg_declared_order(trial, HSG_DENSITY) < 2)
        hsg_trial_skip(trial, "faces", "a first-order shape may jump at the face of the box");
}

const hsg_claim hsg_claim_periodicity = {
    .id = "periodicity",
    .statement = "A particle at L, at −1e-20 or several boxes away acts as its image in the box.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.periodic_axis = true},
    .variants = hsg_static_variants,
    .run = run,
};
