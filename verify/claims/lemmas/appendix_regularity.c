/* The mixed regularity of the potential, mode by mode. */
#include "verify/trial/jobs.h"

enum { HIGHEST = 8 };

/* |Phi|^2 in H^(q+gain)_mix over |rho|^2 in H^q_mix, for rho = cos(k . x) on the box of side 2 pi.
 * It is prod_j (1 + k_j^2)^gain |Phi_k / rho_k|^2, whatever q. The solver supplies Phi_k, to within
 * 1 % for |k_j| <= HIGHEST / 2, and 5 % up to HIGHEST, at degree 5.
 * A particle on each node gives STD exactly the nodal values of the density. */
static double mode_multiplier(hsg_trial *trial, const int *k, int gain)
{
    enum { LEVEL = 5, SIDE = 1 << LEVEL };
    const int d = trial->variant.dimension;
    hsg_scheme scheme = hsg_trial_scheme(trial, LEVEL);
    scheme.box = (hsg_box){d, {2 * HSG_PI, 2 * HSG_PI, 2 * HSG_PI}};
    hsg_experiment *job = hsg_trial_experiment(trial, &scheme, (size_t)1 << (LEVEL * d), 0);
    const hsg_particles particles = job->start;
    for (size_t s = 0; s < particles.count; s++) {
        double phase = 0;
        for (int j = 0; j < d && j < HSG_MAX_DIMENSION; j++) {
            particles.x[j][s] = (double)((s >> (LEVEL * j)) % SIDE) * 2 * HSG_PI / SIDE;
            phase += k[j] * particles.x[j][s];
        }
        particles.weight[s] = cos(phase) * hsg_box_volume(&scheme.box) / (double)particles.count;
    }
    double origin = 0, amplitude = NAN;
    hsg_probes probe = {.count = 1, .x = {&origin, &origin, &origin}, .potential = &amplitude};
    hsg_trial_deposit(trial, &scheme, &particles, 1, &probe);
    double multiplier = amplitude * amplitude;
    for (int j = 0; j < d && j < HSG_MAX_DIMENSION; j++)
        multiplier *= pow(1 + k[j] * k[j], gain);
    hsg_experiment_free(job);
    return multiplier;
}

/* Lemma A.4. The modes are orthogonal in every mixed norm, so the constant of the estimate is the
 * largest multiplier, 1 / |k|^4. */
static void run(hsg_trial *trial)
{
    static const int modes[][3] = {{1, 0, 0}, {0, 1, 0}, {1, 1, 1}, {3, 1, 2}, {4, 4, 4}};
    double largest = 0;
    for (size_t m = 0; m < sizeof modes / sizeof *modes; m++)
        largest = hsg_worse(largest, mode_multiplier(trial, modes[m], 0));
    hsg_trial_check(trial, "constant", largest,
                    hsg_near(1, 1e-4, "attained by the longest wave, within its error of (k h)^6"));
}

const hsg_claim hsg_claim_appendix_regularity = {
    .id = "appendix.regularity",
    .statement = "The potential has the mixed regularity of the density (Lemma A.4).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_STD, 2, 5, HSG_QUICK}, {HSG_STD, 3, 5, HSG_QUICK}),
    .run = run};

/* Remark A.1. On the diagonal modes the multiplier for a gain g is (1 + k^2)^(g d) / (d k^2)^2. It
 * stays bounded only while g d <= 2. */
static void check_growth(hsg_trial *trial, const char *name, int gain)
{
    enum { LOW = HIGHEST / 2, HIGH = HIGHEST };
    const double low = mode_multiplier(trial, (int[]){LOW, LOW, LOW}, gain);
    const double high = mode_multiplier(trial, (int[]){HIGH, HIGH, HIGH}, gain);
    const int exponent = 2 * gain * trial->variant.dimension - 4;
    hsg_check *check = hsg_trial_check(
        trial, name, log2(high / low),
        hsg_near(exponent, 0.5, "the power of k from k = 4 to 8; the possible powers differ by 2"));
    HSG_WRITE(check->note, exponent > 0 ? "The multiplier is unbounded: no such gain."
                                        : "The multiplier is bounded: the gain holds.");
}

static void check_constant(hsg_trial *trial)
{
    double largest = 0;
    for (int a = 1; a <= 4; a++)
        for (int b = 0; b <= a; b++)
            largest = hsg_worse(largest, mode_multiplier(trial, (int[]){a, b, 0}, 1));
    hsg_trial_check(trial, "constant", largest,
                    hsg_near(2, 2e-4, "attained by the longest wave, within its error of (k h)^6"));
}

static void run_gain(hsg_trial *trial)
{
    check_growth(trial, "one-order", 1);
    if (trial->variant.dimension != 2)
        return;
    check_growth(trial, "two-orders", 2);
    check_constant(trial);
}

const hsg_claim hsg_claim_appendix_regularity_gain = {
    .id = "appendix.regularity-gain",
    .statement = "In 2D the potential gains exactly one order of mixed regularity, and in 3D none "
                 "(Remark A.1).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_STD, 2, 5, HSG_QUICK}, {HSG_STD, 3, 5, HSG_QUICK}),
    .run = run_gain};
