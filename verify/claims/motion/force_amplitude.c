/* Most codes push with the very field that they report, and then the ratio is 1 on every grid. One
 * that interpolates or filters the two differently has that ratio only in the limit. */
#include "verify/studies/gain.h"
#include "verify/studies/kick.h"
#include "verify/studies/loading.h"

static void measure(hsg_trial *trial, int level, int index, double ratio[][HSG_LIMIT_LEVELS])
{
    const size_t count = hsg_displaced_count(trial->variant.dimension);
    hsg_experiment *job = hsg_setup_displaced(trial, level, count);
    hsg_probe_particles(job);
    const hsg_kick kick = hsg_kick_ask(trial, job);
    for (int j = 0; j < trial->variant.dimension; j++) {
        const hsg_box *box = &job->scheme.box;
        const hsg_mode mode = {{j == 0, j == 1, j == 2}};
        ratio[j][index] = hsg_signed_modulus(
            hsg_mode_at(box, mode, job->probes.x, kick.force->probes.field[j], count) /
            hsg_mode_at(box, mode, job->probes.x, job->probes.field[j], count));
    }
    hsg_kick_free(&kick);
}

static void run(hsg_trial *trial)
{
    const int first = hsg_limit_first_level(trial, hsg_setup_fine_level(trial));
    double ratio[HSG_MAX_DIMENSION][HSG_LIMIT_LEVELS] = {{0}};
    for (int i = 0; first > 0 && i < HSG_LIMIT_LEVELS; i++)
        measure(trial, first + i, i, ratio);
    for (int j = 0; first > 0 && j < trial->variant.dimension; j++) {
        const hsg_limit limit = hsg_limit_of(ratio[j]);
        hsg_check *check = hsg_limit_judge(trial, HSG_NAME("along-%c", 'x' + j), limit, 5e-4,
                                           "the ripple of the particles under two interpolations");
        if (check->verdict == HSG_VERDICT_FAIL && 10 * limit.uncertainty < fabs(limit.value - 1))
            HSG_WRITE(check->diagnosis,
                      "The force along %c is off by a factor of %.4f: particles gain that times "
                      "the velocity (q/m) E t of the field at the probes, however fine the grid.",
                      'x' + j, limit.value);
    }
}

const hsg_claim hsg_claim_force_amplitude = {
    .id = "force.amplitude",
    .statement = "As the cells shrink, the force of a long wave tends to q times the field that "
                 "the probes report.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true, .since = HSG_RELEASE_1_1},
    .universal = true,
    .variants = hsg_few_variants,
    .run = run,
};
