/* STD and SGCT deposit and gather with one shape, and their gradient is antisymmetric, so the
 * forces between particles cancel in pairs. Any Runge-Kutta or splitting scheme then keeps
 * sum w v. Its change is measured against sum |w v|. HSG keeps energy instead. */
#include "verify/studies/compare.h"

static void run(hsg_trial *trial)
{
    hsg_experiment *cloud = hsg_setup_cloud(trial, 101, 3);
    hsg_cloud_set_steps(trial, cloud, 23, 0.03);
    hsg_trial_run(trial, cloud);
    double worst = 0;
    for (int j = 0; j < cloud->scheme.box.dimension; j++) {
        double change = 0, size = 0;
        for (size_t s = 0; s < cloud->start.count; s++) {
            change += cloud->start.weight[s] * (cloud->end.v[j][s] - cloud->start.v[j][s]);
            size += fabs(cloud->start.weight[s] * cloud->end.v[j][s]);
        }
        worst = hsg_worse(worst, fabs(change) / size);
    }
    hsg_check_answer(trial, cloud, worst, hsg_round_off(trial, &cloud->scheme, HSG_FIELD),
                     "change");
}

static bool concerns(const hsg_subject *subject)
{
    return subject->method == HSG_STD || subject->method == HSG_SGCT;
}

const hsg_claim hsg_claim_momentum = {
    .id = "momentum",
    .statement = "Without a magnetic field, STD and SGCT conserve momentum to round-off.",
    .group = HSG_MOTION,
    .scope = HSG_PORTABLE,
    .needs = {.field = true, .steps = true},
    .variants = HSG_VARIANTS({HSG_SGCT, 1, 1, HSG_QUICK}, {HSG_STD, 1, 5, HSG_QUICK},
                             HSG_NODAL(HSG_P1_P3, 2, HSG_QUICK), {HSG_SGCT, 3, 1, HSG_QUICK},
                             {HSG_STD, 3, 3, HSG_QUICK}),
    .concerns = concerns,
    .run = run,
};
