/* The bias of density and field in the domains of verify/exact/grounded.h. */
#include "verify/exact/independent.h"
#include "verify/studies/bias_study.h"

/* Up to that level the norm has Gauss points. Beyond it, quasi-random ones give it to about 1 %,
 * which is harmless to an order but not to a constant. */
enum { PROBES = 1 << 16, COMPARED_LEVEL = 5 };

/* The square of a sparse projection's error is the sum of those of the increments that it leaves
 * out. The first of them have |l|_1 = n + 1, and their number grows as n^(d-1). */
static hsg_error_curve grounded_levels(const hsg_variant *variant, hsg_quantity quantity)
{
    const int d = variant->dimension;
    if (variant->method == HSG_FULL || d == 1)
        return (hsg_error_curve){.first = d == 3 ? 2 : 3, .count = 4};
    hsg_error_curve curve = {.first = 3, .count = d == 3 ? 5 : 6};
    for (size_t i = 0; i < curve.count && quantity == HSG_DENSITY; i++)
        curve.logarithm[i] = pow(curve.first + (int)i, (d - 1) / 2.);
    return curve;
}

static void check_size(hsg_trial *trial, hsg_grounded_domain domain, hsg_quantity quantity,
                       const hsg_error_curve *curve)
{
    const hsg_variant *variant = &trial->variant;
    for (size_t k = 0; variant->dimension == 2 && k < hsg_known_grounded_count; k++) {
        const hsg_known_grounded *row = &hsg_known_grounded_values[k];
        if (row->domain != domain || row->method != variant->method ||
            row->degree != variant->degree || row->level != COMPARED_LEVEL)
            continue;
        hsg_trial_check(
            trial, HSG_NAME("%s-level-%d", hsg_quantity_name(quantity), row->level),
            curve->error[row->level - curve->first],
            hsg_near(row->error[quantity], 0.02 * row->error[quantity],
                     "an independent implementation, within 1 % for each of the two norms"))
            ->drift = 1e-4;
    }
}

static void judge(hsg_trial *trial, hsg_grounded_domain domain)
{
    const hsg_variant *variant = &trial->variant;
    trial->problem = hsg_grounded_problem(domain, &trial->problem.scheme);
    const hsg_bias_setup setup = {hsg_grounded_solution(&trial->problem), 1, HSG_EXACT_LOAD, PROBES,
                                  hsg_grounded_name(domain)};
    for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
        hsg_error_curve curve = grounded_levels(variant, quantity);
        const hsg_order_target target = {.order = variant->degree + (quantity == HSG_DENSITY)};
        hsg_check *check = hsg_bias_study(trial, &setup, quantity, HSG_L2, &curve, target);
        if (curve.logarithm[0] > 0)
            HSG_APPEND(check->note, " After division by the logarithm, %s.",
                       variant->dimension == 2 ? "√n" : "n");
        check_size(trial, domain, quantity, &curve);
    }
}

/* Theorem 3.1 (i) and (iii) on splines that end at the walls. In 2D the sparse density of degrees
 * 4 and 5 nears round-off before its order settles, so those degrees are tried in 1D. */
static void run_box(hsg_trial *trial)
{
    judge(trial, HSG_GROUNDED_BOX);
}

const hsg_claim hsg_claim_bias_walls = {
    .id = "bias.walls",
    .statement = "In a box with grounded walls, the bias of the density falls as h^(p+1), up to a "
                 "logarithm if sparse, and that of the field as h^p.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants = HSG_VARIANTS(
        HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
        HSG_GALERKIN(HSG_P1_P3, 1, HSG_QUICK), HSG_GALERKIN(HSG_P2_P4_P5, 1, HSG_QUICK),
        {HSG_SPARSE, 2, 2, HSG_FULL_PROFILE}, HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
        HSG_P2_P4_P5(HSG_FULL, 2, HSG_FULL_PROFILE), HSG_GALERKIN(HSG_P1, 3, HSG_FULL_PROFILE)),
    .run = run_box};

/* Periodic axes beside one with walls. That is the last axis here, and the first in the annulus. */
static void run_channel(hsg_trial *trial)
{
    judge(trial, HSG_GROUNDED_CHANNEL);
}

const hsg_claim hsg_claim_bias_channel = {
    .id = "bias.channel",
    .statement = "With grounded walls across one axis only, the bias has the same orders.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants = HSG_VARIANTS(HSG_P1(HSG_FULL, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_FULL_PROFILE),
                             HSG_P1_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
                             HSG_P1(HSG_SPARSE, 3, HSG_FULL_PROFILE)),
    .run = run_channel};

/* Theorem 3.1 (i) and (iii) on polar splines, with r dr dtheta in every integral. */
static void run_annulus(hsg_trial *trial)
{
    judge(trial, HSG_GROUNDED_ANNULUS);
}

const hsg_claim hsg_claim_bias_annulus = {
    .id = "bias.annulus",
    .statement = "Between two grounded cylinders, the bias of the density falls as h^(p+1), up to "
                 "a logarithm if sparse, and that of the field as h^p.",
    .group = HSG_THEOREM,
    .needs = {.walls = true},
    .variants =
        HSG_VARIANTS(HSG_GALERKIN(HSG_P1, 2, HSG_QUICK), HSG_P3(HSG_FULL, 2, HSG_QUICK),
                     {HSG_SPARSE, 2, 2, HSG_FULL_PROFILE}, HSG_P3(HSG_SPARSE, 2, HSG_FULL_PROFILE),
                     HSG_P2_P4_P5(HSG_FULL, 2, HSG_FULL_PROFILE)),
    .run = run_annulus};
