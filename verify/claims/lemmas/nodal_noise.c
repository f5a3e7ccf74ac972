/* Proposition 2.1, second estimate, and its counterpart for STD. The largest of many sampled
 * variances is biased, so none is sampled: for uniform particles N Var(x) = |T delta_x|^2 - 1,
 * which is the variance over the box of the density of one particle at x. */
#include "verify/exact/kernel.h"
#include "verify/measure/norm.h"
#include "verify/studies/loading.h"
#include "verify/studies/noise_study.h"

typedef struct {
    hsg_vector x;
    double deviation; /* for N = 1 */
} peak;

/* The noisiest of the origin, which is a node of every grid, and 1,000 other points. */
static peak find_peak(hsg_trial *trial, const hsg_scheme *scheme)
{
    hsg_kernel kernel;
    hsg_trial_require(trial, hsg_kernel_alloc(&kernel, scheme, trial->error));
    peak worst = {.deviation = 0};
    for (uint64_t i = 0; i <= 1000; i++) {
        hsg_vector x = {{0}};
        for (int j = 0; j < scheme->box.dimension && i > 0; j++)
            x.at[j] = scheme->box.length[j] * hsg_random_uniform(0, (uint64_t)j, i);
        const double deviation = sqrt(hsg_kernel_square(&kernel, x.at) - 1);
        if (deviation > worst.deviation)
            worst = (peak){x, deviation};
    }
    hsg_kernel_free(&kernel);
    return worst;
}

static void check_level(hsg_trial *trial, int level, double *over_bound)
{
    const hsg_problem problem = hsg_trial_problem(trial, level);
    const peak worst = find_peak(trial, &problem.scheme);
    hsg_small_job one;
    hsg_small_job_single(&one, &problem.scheme.box, worst.x.at);
    hsg_norm *norm = hsg_trial_norm(trial, &problem, SIZE_MAX);
    hsg_trial_deposit(trial, &problem.scheme, &one.particles, -1, &norm->probes);
    const hsg_solution uniform = {.density = hsg_function_one()};
    const double measured = hsg_norm_errors(norm, &uniform).density.error_l2;
    hsg_trial_check(trial, HSG_NAME("level-%d", level), measured,
                    hsg_near(worst.deviation, 1e-10 * worst.deviation, "round-off"));
    *over_bound = hsg_worse(*over_bound, measured / hsg_noise_bound(&trial->variant, level, 1));
}

/* If the bound were sharp, the ratio of the noise to it would be constant. With |log h|^(1/2) in
 * place of |log h|, that ratio falls by the factor 3^-1/2 from level 4 to level 12. */
static void check_sharpness(hsg_trial *trial)
{
    double ratio[2];
    const int level[] = {4, 12};
    for (int i = 0; i < 2; i++) {
        const hsg_scheme scheme = hsg_trial_scheme(trial, level[i]);
        ratio[i] =
            find_peak(trial, &scheme).deviation / hsg_noise_bound(&trial->variant, level[i], 1);
    }
    hsg_check *check = hsg_trial_check(
        trial, "sharpness", ratio[1] / ratio[0],
        hsg_at_most((1 + sqrt(1. / 3)) / 2,
                    "halfway between a sharp bound and one with half the logarithm"));
    HSG_WRITE(check->note,
              "The bound is not sharp: over it, the exact noise is %.2f at level 4 and "
              "%.2f at level 12. It goes as (|log h| / N h)^½ in 2D.",
              ratio[0], ratio[1]);
}

static void run(hsg_trial *trial)
{
    double over_bound = 0;
    for (int level = 3; level <= 5; level++)
        check_level(trial, level, &over_bound);
    hsg_check *check = hsg_trial_check(trial, "bound", over_bound,
                                       hsg_at_most(1, "the bound, with the constant 1"));
    if (trial->variant.method == HSG_SGCT)
        check_sharpness(trial);
    else
        HSG_WRITE(check->note, "The paper prints (N h^-d)^½, a misprint for (N h^d)^-½.");
}

const hsg_claim hsg_claim_nodal_noise = {
    .id = "nodal.noise",
    .statement = "In the maximum norm the noise of the density is at most |log h|^(d-1) (N h)^-½ "
                 "for SGCT and (N h^d)^-½ for STD (Proposition 2.1).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS(HSG_NODAL(HSG_P1_P3, 2, HSG_QUICK)),
    .run = run};
