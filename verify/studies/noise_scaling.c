/* The noise against h: its value on each level, and its growth as Theorem 3.1 bounds it. */
#include "verify/studies/noise_study.h"

double hsg_noise_bound(const hsg_variant *variant, int level, size_t count)
{
    const int d = variant->dimension;
    const double growth = variant->method == HSG_SPARSE ? ldexp(pow(level, d - 1), level)
                          : variant->method == HSG_SGCT ? ldexp(pow(level, 2 * (d - 1)), level)
                                                        : ldexp(1, d * level);
    return sqrt(growth / (double)count);
}

void hsg_noise_plot(hsg_trial *trial, hsg_axes *axes, hsg_quantity quantity,
                    const hsg_noise_curve *curve, bool by_count)
{
    HSG_WRITE(axes->x_label, by_count ? "particles N" : "mesh size h");
    HSG_WRITE(axes->y_label, "standard deviation of the %s, L² norm", hsg_quantity_name(quantity));
    axes->log_x = axes->log_y = true;
    hsg_point measured[HSG_NOISE_LEVELS], expected[HSG_NOISE_LEVELS];
    for (size_t i = 0; i < curve->count; i++) {
        const hsg_noise_point *point = &curve->point[i];
        const double x = by_count ? (double)point->count : ldexp(1, -point->level);
        const double y = sqrt(point->measured.variance), scatter = point->measured.scatter;
        measured[i] = (hsg_point){x, y, y - scatter, y + scatter};
        expected[i] = (hsg_point){.x = x, .y = sqrt(point->expected)};
    }
    hsg_trial_plot(trial, axes, HSG_MEASURED, NULL, measured, curve->count);
    if (trial->variant.method != HSG_OTHER)
        hsg_trial_plot(trial, axes, HSG_EXPECTED, "", expected, curve->count);
}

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

void hsg_noise_judge(hsg_trial *trial, hsg_quantity quantity)
{
    hsg_noise_curve curve;
    if (!hsg_noise_by_level(trial, quantity, &curve))
        return;
    for (size_t i = 0; i < curve.count; i++) {
        char name[32];
        HSG_WRITE(name, "level-%d", curve.point[i].level);
        hsg_noise_check_value(trial, name, &curve.point[i]);
    }
    if (curve.count > 1)
        check_growth(trial, &curve, quantity == HSG_FIELD ? trial->variant.dimension : 1);
    plot(trial, quantity, &curve);
}

void hsg_noise_judge_grounded(hsg_trial *trial, hsg_grounded_domain domain)
{
    const int d = trial->variant.dimension;
    trial->problem = hsg_grounded_problem(domain, &trial->problem.scheme);
    hsg_noise_curve curves[2];
    if (!hsg_noise_by_level(trial, HSG_DENSITY, &curves[HSG_DENSITY]) ||
        !hsg_noise_by_level(trial, HSG_FIELD, &curves[HSG_FIELD]))
        return;
    for (size_t i = 0; i < curves->count; i++)
        for (hsg_quantity quantity = HSG_DENSITY; quantity <= HSG_FIELD; quantity++) {
            char id[32];
            HSG_WRITE(id, "level-%d-%s", curves->point[i].level, hsg_quantity_name(quantity));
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
