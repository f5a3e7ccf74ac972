/* Lemma A.2 on the full grid of degree 1, where a spline's coefficients are its nodal values. X is
 * uniform; by symmetry one cell will do, and two Gauss points an axis give its means exactly. */
#include "verify/measure/gauss.h"
#include "verify/studies/loading.h"
#include "verify/trial/claim.h"

enum { LEVEL = 3, SIDE = 1 << LEVEL, NODES = SIDE * SIDE };

typedef struct {
    double sum;      /* E sum_j alpha_j */
    double absolute; /* E sum_j |alpha_j| */
    double least;    /* of any alpha_j */
    double square;   /* E |Pi delta_X|^2 = E (Pi delta_X)(X) */
} coefficients;

static void add_position(hsg_trial *trial, const hsg_scheme *scheme, const double *position,
                         double weight, coefficients *mean)
{
    double x[2][NODES + 1], alpha[NODES + 1];
    for (int j = 0; j < 2; j++) {
        for (int node = 0; node < NODES; node++)
            x[j][node] = scheme->box.length[j] * ((node >> (LEVEL * j)) % SIDE) / SIDE;
        x[j][NODES] = position[j];
    }
    hsg_small_job one;
    hsg_small_job_single(&one, &scheme->box, position);
    hsg_probes probes = {.count = NODES + 1, .x = {x[0], x[1]}, .density = alpha};
    hsg_trial_deposit(trial, scheme, &one.particles, -1, &probes);
    for (int node = 0; node < NODES; node++) {
        mean->sum += weight * alpha[node];
        mean->absolute += weight * fabs(alpha[node]);
        mean->least = fmin(mean->least, alpha[node]);
    }
    mean->square += weight * alpha[NODES];
}

static void run(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(trial, LEVEL);
    const hsg_gauss rule = hsg_gauss_rule(0, 2);
    coefficients mean = {0};
    for (int g = 0; g < 4; g++) {
        const double x[] = {scheme.box.length[0] * rule.node[g % 2] / SIDE,
                            scheme.box.length[1] * rule.node[g / 2] / SIDE, 0};
        add_position(trial, &scheme, x, 0.25, &mean);
    }
    hsg_trial_check(trial, "sum", mean.sum, hsg_near(NODES, 1e-10, "h^-d, to round-off"));
    hsg_trial_check(trial, "absolute-sum", mean.absolute,
                    hsg_at_most(9 * NODES, "3^d h^-d, the norm of the inverse mass matrix"));
    hsg_check *check =
        hsg_trial_check(trial, "mean-square", mean.square,
                        hsg_near(NODES, 1e-10, "the rank of the projection, to round-off"));
    HSG_WRITE(check->note, "This identity gives Theorem 3.1 (ii) without the lemma.");
    HSG_NOTE_COUNTER_EXAMPLE(
        hsg_trial_check(trial, "as-printed", mean.least,
                        hsg_at_most(-1e-10, "negative beyond round-off")),
        "The proof takes the coefficients of the projected δ to be non-negative; the least is "
        "%.1f. For v_h = −Πδ the first inequality would bound %.0f by %.0f, so it needs |α_j|.",
        mean.least, mean.square, -mean.sum);
}

const hsg_claim hsg_claim_appendix_coefficients = {
    .id = "appendix.coefficients",
    .statement = "The coefficients of the projected δ sum to h^-d in the mean, and their absolute "
                 "values to a multiple of it (Lemma A.2, corrected).",
    .group = HSG_LEMMAS,
    .variants = HSG_VARIANTS({HSG_FULL, 2, 1, HSG_QUICK}),
    .run = run};
