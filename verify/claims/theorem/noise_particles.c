/* Independent particles give any linear method a variance of exactly 1 / N times a constant. */
#include "verify/studies/noise_study.h"
#include "verify/trial/subject.h"

static void plot(hsg_trial *trial, hsg_quantity quantity, const hsg_noise_curve *curve)
{
    const char *name = hsg_quantity_name(quantity);
    const hsg_variant *variant = &trial->variant;
    hsg_axes axes = {0};
    HSG_WRITE(axes.id, "noise-%s-by-particles-%dd-p%d", name, variant->dimension, variant->degree);
    HSG_WRITE(axes.title, "Noise of the %s against N, %dD", name, variant->dimension);
    hsg_noise_plot(trial, &axes, quantity, curve, true);
    if (variant->method != HSG_SGCT && !trial->options->subject)
        return; /* one guide a figure, under the lowest curve */
    const double count = (double)curve->point[0].count;
    const double below = sqrt(curve->point[0].measured.variance) / 2;
    const hsg_point guide[] = {{.x = 4 * count, .y = below / 2}, {.x = 16 * count, .y = below / 4}};
    hsg_trial_plot(trial, &axes, HSG_GUIDE, "slope −½", guide, 2);
}

static void judge(hsg_trial *trial, hsg_quantity quantity)
{
    const char *name = hsg_quantity_name(quantity);
    const hsg_noise_curve curve = hsg_noise_by_count(trial, quantity);
    const hsg_noise_point *few = &curve.point[0], *many = &curve.point[curve.count - 1];
    const double range = 2 * log((double)many->count / (double)few->count);
    hsg_trial_check(trial, HSG_NAME("%s-order", name),
                    log(few->measured.variance / many->measured.variance) / range,
                    (hsg_limits){0.5, 0.5 + log(few->chance.low / many->chance.high) / range,
                                 0.5 + log(few->chance.high / many->chance.low) / range,
                                 "exactly 1/2, within the chance of both ends"});
    /* noise.density and noise.field check the value for the most particles. */
    for (size_t i = 0; i + 1 < curve.count && trial->variant.method != HSG_OTHER; i++)
        hsg_noise_check_value(trial, HSG_NAME("%s-%zu", name, curve.point[i].count),
                              &curve.point[i]);
    plot(trial, quantity, &curve);
}

static void run(hsg_trial *trial)
{
    judge(trial, HSG_DENSITY);
    if (hsg_trial_has_field(trial))
        judge(trial, HSG_FIELD);
    else
        hsg_trial_skip(trial, "field-order", "the program only deposits");
}

const hsg_claim hsg_claim_noise_particles = {
    .id = "noise.particles",
    .statement = "The noise of density and field falls as N^-½ (Theorem 3.1 ii and iv).",
    .group = HSG_THEOREM,
    .scope = HSG_PORTABLE,
    .needs = {.local_shapes = true},
    .seeded = true,
    .variants = hsg_noise_variants,
    .run = run};
