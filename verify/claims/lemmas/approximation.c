/* Lemma 3.2 in 2D, on a function of limited smoothness.
 *
 * u = prod_j B_m({x_j / L_j - 1/3}), with B_m a Bernoulli polynomial. Its derivative m - 1 jumps at
 * a third of each side, which is no node of any level, so u lies in H^q_mix for q < m - 1/2 and no
 * more.
 *
 * Both approximations are orthogonal projections, so |u - u_h|^2 = |u|^2 - (u, u_h). Gauss rules on
 * thirds of the cells give the load and that product exactly: all is piecewise polynomial. */
#include "verify/measure/gauss.h"
#include "verify/measure/grids.h"
#include "verify/measure/points.h"
#include "verify/studies/curve.h"
#include "verify/trial/jobs.h"

static double bernoulli(int m, const hsg_box *box, const double *x, int axis)
{
    const double t = hsg_wrap(x[axis] / box->length[axis] - 1. / 3, 1);
    return m == 1 ? t - 0.5 : m == 2 ? t * t - t + 1. / 6 : t * (t - 0.5) * (t - 1);
}

static double kinked(const hsg_box *box, const double *x)
{
    return bernoulli(2, box, x, 0) * bernoulli(2, box, x, 1);
}

/* -Laplace (B_3 B_3), with B_3'' = 6 B_1. */
static double charge(const hsg_box *box, const double *x)
{
    return -6 * (bernoulli(1, box, x, 0) * bernoulli(3, box, x, 1) / pow(box->length[0], 2) +
                 bernoulli(3, box, x, 0) * bernoulli(1, box, x, 1) / pow(box->length[1], 2));
}

typedef double profile(const hsg_box *box, const double *x);

/* Weights for means over the box. */
static hsg_particles *place(hsg_trial *trial, const hsg_scheme *scheme, profile *load)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    const int points = (scheme->degree + 5) / 2;
    const size_t count = (size_t)(hsg_grids_nodes(&grids) * pow(3 * points, 2));
    hsg_particles *particles = hsg_trial_particles(trial, 2, count, HSG_AT_REST);
    for (size_t g = 0, filled = 0; g < grids.count; g++) {
        hsg_gauss rules[2];
        for (int j = 0; j < 2; j++) {
            rules[j] = hsg_gauss_rule(grids.grid[g].level[j], points);
            rules[j].cells *= 3;
        }
        filled = hsg_gauss_fill(rules, &scheme->box, grids.grid[g].weight, particles->x,
                                particles->weight, filled);
    }
    for (size_t s = 0; s < count; s++)
        particles->weight[s] *= load(&scheme->box, hsg_vector_get(particles->x, 2, s).at);
    return particles;
}

/* `exact` is the mean of load * u. */
static double measure(hsg_trial *trial, int level, profile *load, double exact)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, level);
    const hsg_particles *particles = place(trial, &scheme, load);
    double *values = hsg_trial_alloc(trial, particles->count, sizeof *values, "probes");
    hsg_probes probes = {.count = particles->count, .x = {particles->x[0], particles->x[1]}};
    *(load == kinked ? &probes.density : &probes.potential) = values;
    long double sum = 0;
    hsg_trial_deposit(trial, &scheme, particles, 1, &probes);
    for (size_t s = 0; s < particles->count; s++)
        sum += particles->weight[s] * values[s];
    return sqrt(1 - (double)sum * hsg_box_volume(&scheme.box) / exact);
}

/* The relative error of the L2 projection of u with m = 2, which has a kink. The means of B_2^2 and
 * B_3^2 are 1/180 and 1/840, and B_3' = 3 B_2. */
static double projection_error(hsg_trial *trial, int level)
{
    return measure(trial, level, kinked, 1. / 180 / 180);
}

/* In H1, of the Galerkin solution for Phi = u with m = 3. */
static double potential_error(hsg_trial *trial, int level)
{
    const hsg_box box = hsg_trial_scheme(trial, 1).box;
    return measure(trial, level, charge,
                   9. / 180 / 840 * (pow(box.length[0], -2) + pow(box.length[1], -2)));
}

/* Lemma 3.2 (i) for q < p + 1. The case q = p + 1 is bias.density. */
static void run_full(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = 2, .count = 4};
    hsg_curve_study(trial, &curve, projection_error,
                    (hsg_order_target){.order = 1.5, .round_off = 1e-6},
                    (hsg_axes){.id = "approximation-full",
                               .title = "A function with a kink on the full grid",
                               .y_label = "relative error, L² norm"});
}

const hsg_claim hsg_claim_approximation_full = {
    .id = "approximation.full",
    .statement = "On the full grid a function in H^q is approximated to h^q, and no better: with a "
                 "kink the order stops at 3/2 whatever the degree (Lemma 3.2 i).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_FULL, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 3, HSG_QUICK}),
    .run = run_full};

static double scaled_square(const hsg_error_curve *curve, size_t i)
{
    return ldexp(pow(curve->error[i], 2), 3 * (curve->first + (int)i));
}

/* Lemma 3.2 (ii) for q < p + 1, on a function that shows the logarithm. Each increment of the
 * kinked function has a squared norm of about C 8^-|l|, and n + 2 of them have |l| = n + 1. They
 * are orthogonal, so error^2 / h^3 grows by the same amount on every level. */
static void run_sparse(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = 4, .count = 5};
    for (size_t i = 0; i < curve.count; i++)
        curve.logarithm[i] = sqrt(curve.first + (int)i);
    hsg_curve_study(trial, &curve, projection_error,
                    (hsg_order_target){.order = 1.5, .round_off = 1e-6},
                    (hsg_axes){.id = "approximation-sparse",
                               .title = "A function with a kink on the sparse grid",
                               .y_label = "relative error, L² norm"});
    const double last_gain = scaled_square(&curve, 4) - scaled_square(&curve, 3);
    const double gain_before = scaled_square(&curve, 3) - scaled_square(&curve, 2);
    hsg_check *check = hsg_trial_check(
        trial, "logarithm", last_gain / gain_before,
        (hsg_limits){1, 0.9, 1.07,
                     "the ratio of successive gains of error^2 / h^3: 1/2 or less without "
                     "a logarithm, 1 for |log h|^(1/2), 15/13 for |log h|"});
    HSG_WRITE(check->note,
              "The logarithm shows as |log h|^½: the bound's |log h| is not sharp here.");
}

const hsg_claim hsg_claim_approximation_sparse = {
    .id = "approximation.sparse",
    .statement = "On the sparse grid a function in H^q_mix is approximated to h^q |log h|^(d-1): "
                 "with a kink the order stops at 3/2, and a logarithm shows (Lemma 3.2 ii).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 3, HSG_QUICK}),
    .run = run_sparse};

/* Lemma 3.2 (iii). The Galerkin solution is the best approximation in the H1 seminorm. This Phi
 * lies in H^q_mix for q < 5/2 only: enough for order 1, and a ceiling of 3/2 for higher degrees. */
static void run_energy(hsg_trial *trial)
{
    hsg_error_curve curve = {.first = trial->variant.method == HSG_SPARSE ? 4 : 2, .count = 4};
    hsg_curve_study(
        trial, &curve, potential_error,
        (hsg_order_target){.order = fmin(trial->variant.degree, 1.5), .round_off = 1e-6},
        (hsg_axes){.id = "approximation-energy",
                   .title = "A potential whose second derivative jumps",
                   .y_label = "relative error, H¹ seminorm"});
}

const hsg_claim hsg_claim_approximation_energy = {
    .id = "approximation.energy",
    .statement = "At degree 1, both spaces approximate a function in H²_mix to order h in H¹, with "
                 "no logarithm (Lemma 3.2 iii); a higher degree gains only what smoothness allows.",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS(HSG_GALERKIN(HSG_P1_P3, 2, HSG_QUICK)),
    .run = run_energy};
