/* The density integrates to the sum of the weights, also once particles have crossed the faces of
 * the box. B-splines and Lagrange shapes sum to 1 over any lattice of the grid's spacing, so the
 * mean over such a lattice of probes is the exact integral. */
#include "verify/studies/compare.h"

static void measure(hsg_trial *trial, const char *name, hsg_experiment *cloud)
{
    hsg_trial_run(trial, cloud);
    double integral = 0, total = 0, size = 0, changed = 0;
    for (size_t i = 0; i < cloud->probes.count; i++)
        integral += cloud->probes.density[i];
    integral *= hsg_box_volume(&cloud->scheme.box) / (double)cloud->probes.count;
    for (size_t s = 0; s < cloud->start.count; s++) {
        total += cloud->start.weight[s];
        size += fabs(cloud->start.weight[s]);
        changed += fabs(cloud->end.weight[s] - cloud->start.weight[s]);
    }
    hsg_limits limits = hsg_round_off(trial, &cloud->scheme, HSG_DENSITY);
    if (trial->variant.method == HSG_OTHER)
        limits = hsg_near(0, 0.005, "room for a kernel that the probes do not integrate exactly");
    hsg_check *check =
        hsg_check_answer(trial, cloud, (fabs(integral - total) + changed) / size, limits, name);
    if (changed / size > limits.high)
        HSG_WRITE(check->diagnosis, "The weights after the steps are not those before. The "
                                    "particles must keep their weights and their order, unless "
                                    "--reorders-particles is declared.");
}

static void ask(hsg_trial *trial)
{
    int dimension = trial->variant.dimension;
    int level = hsg_setup_coarse_level(trial) + (trial->variant.method == HSG_OTHER);
    if (hsg_trial_has_walls(trial))
        level = hsg_setup_fine_level(trial);
    hsg_experiment *cloud = hsg_setup_cloud(trial, 37, (size_t)1 << (level * dimension));
    /* No shape may reach a wall, and the cloud must not fly apart. */
    if (hsg_trial_has_walls(trial)) {
        cloud->scheme.level = level;
        cloud->mass *= 1e4;
        hsg_keep_off_walls(trial, cloud, 0.1, 0.1);
    }
    hsg_probe_lattice(cloud, (size_t)1 << level, 0.37);
    measure(trial, "deposited", cloud);
    hsg_cloud_set_steps(trial, cloud, 11, 0.07);
    if (hsg_trial_has_steps(trial))
        measure(trial, "after-steps", cloud);
}

static void run(hsg_trial *trial)
{
    hsg_trial_attempt(trial, ask);
    if (!hsg_trial_has_steps(trial))
        hsg_trial_skip(trial, "after-steps", "the program has no time loop");
}

const hsg_claim hsg_claim_charge = {
    .id = "charge",
    .statement = "Charge is conserved: the density integrates to the sum of the weights.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.local_shapes = true},
    .variants = hsg_static_variants,
    .run = run,
};
