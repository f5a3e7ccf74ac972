/* The noise of density and field on each level, in the domains of verify/exact/grounded.h. */
#include "verify/exact/grounded.h"
#include "verify/studies/noise_study.h"

static void judge(hsg_trial *trial, hsg_grounded_domain domain)
{
    const int d = trial->variant.dimension;
    trial->problem = hsg_grounded_problem(domain, &trial->problem.scheme);
    const hsg_noise_curve density = hsg_noise_by_level(trial, HSG_DENSITY);
    const hsg_noise_curve curves[] = {density, hsg_noise_by_level(trial, HSG_FIELD)};
    for (size_t i = 0; i < curves->count; i++)
        for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
            const char *id =
                HSG_NAME("level-%d-%s", curves->point[i].level, hsg_quantity_name(quantity));
            hsg_noise_check_value(trial, id, &curves[quantity].point[i]);
        }
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        const char *name = hsg_quantity_name(quantity);
        hsg_axes axes = {0};
        HSG_WRITE(axes.id, "noise-%s-%s-%dd", hsg_grounded_name(domain), name, d);
        HSG_WRITE(axes.title,
                  "Noise of the %s in a grounded %s, %dD, N = %d (thin lines: exact expectation)",
                  name, hsg_grounded_name(domain), d, HSG_NOISE_PARTICLES);
        hsg_noise_plot(trial, &axes, quantity, &curves[quantity], false);
    }
}

/* Theorem 3.1 (ii) and (iv). Along an axis with walls the density has p more functions, and the
 * potential only those that vanish on the walls. */
static void run_box(hsg_trial *trial)
{
    judge(trial, HSG_GROUNDED_BOX);
}

const hsg_claim hsg_claim_noise_walls = {
    .id = "noise.walls",
    .statement = "In a box with grounded walls, the noise of the density and of the field has its "
                 "exact expectation.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .seeded = true,
    .variants =
        HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_GALERKIN(HSG_P3, 2, HSG_FULL_PROFILE),
                     HSG_GALERKIN(HSG_P1, 3, HSG_FULL_PROFILE)),
    .run = run_box};

/* Theorem 3.1 (ii) and (iv). The small cells at the inner wall are the noisiest. But N times the
 * mean variance of the density is still the number of nodes less one. */
static void run_annulus(hsg_trial *trial)
{
    judge(trial, HSG_GROUNDED_ANNULUS);
}

const hsg_claim hsg_claim_noise_annulus = {
    .id = "noise.annulus",
    .statement = "Between two grounded cylinders, the noise of the density and of the field has "
                 "its exact expectation.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .seeded = true,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
                             HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE)),
    .run = run_annulus};
