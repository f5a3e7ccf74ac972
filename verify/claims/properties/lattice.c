/* Shapes that sum to 1 turn a perfect lattice into a uniform density. Its charge is then only
 * round-off, and the field, measured against q n L, must be no more. */
#include "verify/studies/compare.h"

static void judge(hsg_trial *trial, const hsg_experiment *lattice, hsg_quantity quantity,
                  double expected, double size)
{
    const double worst = hsg_experiment_deviation(lattice, quantity, expected);
    hsg_limits limits = hsg_round_off(trial, &lattice->scheme, quantity);
    if (trial->variant.method == HSG_OTHER)
        limits = hsg_near(0, 0.01, "room for a kernel whose samples do not sum exactly to 1");
    hsg_check_answer(trial, lattice, worst / size, limits, hsg_quantity_name(quantity));
}

static void run(hsg_trial *trial)
{
    hsg_experiment *lattice = hsg_setup_lattice(trial, hsg_setup_coarse_level(trial), 0, 3, 101);
    hsg_trial_run(trial, lattice);
    const double n = HSG_LATTICE_DENSITY, length = lattice->scheme.box.length[0];
    judge(trial, lattice, HSG_DENSITY, n, n);
    if (!lattice->no_field)
        judge(trial, lattice, HSG_FIELD, 0, fabs(lattice->charge) * n * length);
}

const hsg_claim hsg_claim_lattice = {
    .id = "lattice",
    .statement = "A perfect lattice of particles has a uniform density and no field.",
    .group = HSG_PROPERTIES,
    .scope = HSG_PORTABLE,
    .needs = {.periodic = true},
    .variants = hsg_static_variants,
    .run = run,
};
