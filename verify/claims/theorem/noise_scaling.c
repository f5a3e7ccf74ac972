/* The noise against h: its value on each level, and its growth as Theorem 3.1 bounds it. */
#include "verify/studies/noise_study.h"
#include "verify/trial/subject.h"

static void plot(hsg_trial *trial, hsg_quantity quantity, const hsg_noise_curve *curve)
{
    const hsg_variant *variant = &trial->variant;
    const char *name = hsg_quantity_name(quantity);
    hsg_axes axes = {0};
    HSG_WRITE(axes.id, "noise-%s-%dd-p%d", name, variant->dimension, variant->degree);
    HSG_WRITE(axes.title, "Noise of the %s, %dD, N = %d (thin lines: exact expectation)", name,
              variant->dimension, HSG_NOISE_PARTICLES);
    hsg_noise_plot(trial, &axes, quantity, curve, false);
    if (quantity == HSG_FIELD || !hsg_method_is_galerkin(variant->method))
        return;
    hsg_point guide[HSG_NOISE_LEVELS];
    const double lift = variant->method == HSG_SPARSE ? 1.15 : 1.3; /* clear of the data */
    for (size_t i = 0; i < curve->count; i++) {
        const int level = curve->point[i].level;
        guide[i] = (hsg_point){.x = ldexp(1, -level),
                               .y = lift * hsg_noise_bound(variant, level, HSG_NOISE_PARTICLES)};
    }
    static const char *const labels[][HSG_MAX_DIMENSION] = {
        [HSG_SPARSE] = {"1/√(Nh)", "√(|log h|/Nh)", "|log h|/√(Nh)"},
        [HSG_FULL] = {"1/√(Nh)", "1/√(Nh²)", "1/√(Nh³)"}};
    const char *label = labels[variant->method][variant->dimension - 1];
    hsg_trial_plot(trial, &axes, HSG_GUIDE, label, guide, curve->count);
}

/* The power of 1 / h by which a quantity grows from the coarsest point to the finest. */
static double exponent(const hsg_noise_curve *curve, double coarse, double fine)
{
    return log2(fine / coarse) / (curve->point[curve->count - 1].level - curve->point[0].level);
}

/* The bound's constant is unknown, so only its growth with 1 / h can be checked. */
static void check_growth(hsg_trial *trial, const hsg_noise_curve *curve, int components)
{
    const hsg_noise_point *a = &curve->point[0], *b = &curve->point[curve->count - 1];
    const double bound = exponent(curve, hsg_noise_bound(&trial->variant, a->level, a->count),
                                  hsg_noise_bound(&trial->variant, b->level, b->count));
    const double exact = exponent(curve, a->expected, b->expected) / 2;
    const double up = exponent(curve, a->chance.low, b->chance.high) / 2;
    const double down = exponent(curve, a->chance.high, b->chance.low) / 2;
    const double l2 = exponent(curve, a->measured.variance, b->measured.variance) / 2;
    const double l1 = exponent(curve, a->measured.deviation, b->measured.deviation);
    const double limit = bound + up;
    hsg_trial_check(
        trial, "growth-l2", l2,
        (hsg_limits){bound, -INFINITY, limit,
                     "power of 1/h: at most the bound's, plus the chance of both ends"});
    /* Hoelder: L2 / sqrt(kurtosis) <= L1 <= L2 for each component. */
    hsg_trial_check(trial, "growth-l1", l1,
                    (hsg_limits){bound, -INFINITY,
                                 limit + exponent(curve, 1, a->kurtosis * components) / 2,
                                 "as in L2, plus the room that Hoelder's inequality leaves to L1"});
    const double ceiling = sqrt(components * b->expected * b->chance.high);
    hsg_trial_check(trial, "value-l1", b->measured.deviation,
                    (hsg_limits){NAN, sqrt(b->expected * b->chance.low / b->kurtosis), ceiling,
                                 "finest level: the exact L2 value, by Hoelder's inequality"});
    hsg_check *check = hsg_trial_check(
        trial, "sharpness", l2,
        (hsg_limits){
            exact, exact + down, exact + up,
            "power of 1/h: that of the exact expectation, within the chance of both ends"});
    /* A factor of |log h|^(1/2) is worth 0.1 or more on these levels. */
    HSG_WRITE(check->note, "The bound grows with the power %.2f: it is %s.", bound,
              exact > bound - 0.09 ? "sharp" : "not sharp on these levels");
}

/* Check the value at each level, and that the noise grows no faster than the bound, in L2 and in
 * L1. Report whether the bound is sharp, and plot it all. */
static void judge(hsg_trial *trial, hsg_quantity quantity)
{
    const hsg_noise_curve curve = hsg_noise_by_level(trial, quantity);
    for (size_t i = 0; i < curve.count; i++)
        hsg_noise_check_value(trial, HSG_NAME("level-%d", curve.point[i].level), &curve.point[i]);
    if (curve.count > 1)
        check_growth(trial, &curve, quantity == HSG_FIELD ? trial->variant.dimension : 1);
    plot(trial, quantity, &curve);
}

/* Theorem 3.1 (ii). For HSG, N times the variance is exactly the number of nodes less one. */
static void run_density(hsg_trial *trial)
{
    judge(trial, HSG_DENSITY);
}

const hsg_claim hsg_claim_noise_density = {
    .id = "noise.density",
    .statement = "The noise of the density has its exact expectation, and grows at most as "
                 "(|log h|^(d-1) / N h)^½ on the sparse space and (N h^d)^-½ on the full one "
                 "(Theorem 3.1 ii; for SGCT and STD, the bounds of Proposition 2.1).",
    .group = HSG_THEOREM,
    .scope = HSG_PORTABLE,
    .needs = {.periodic = true},
    .seeded = true,
    .variants = hsg_noise_variants,
    .concerns = hsg_claims_our_method,
    .run = run_density};

/* Theorem 3.1 (iv). For HSG, N times the variance is the sum of 1 / lambda over the eigenvalues of
 * the discrete Laplacian. A few long waves carry much of it, so its limits are wide and skewed. */
static void run_field(hsg_trial *trial)
{
    judge(trial, HSG_FIELD);
}

const hsg_claim hsg_claim_noise_field = {
    .id = "noise.field",
    .statement = "The noise of the field has its exact expectation, and obeys the same bounds as "
                 "that of the density (Theorem 3.1 iv).",
    .group = HSG_THEOREM,
    .scope = HSG_PORTABLE,
    .needs = {.periodic = true, .field = true},
    .seeded = true,
    .variants = hsg_noise_variants,
    .concerns = hsg_claims_our_method,
    .run = run_field};
