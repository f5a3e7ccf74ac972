/* The uncertainty of a fit. Its residuals are far from independent: sampling noise is a sum of
 * streaming particles with random phases, each screened by the plasma. Each such particle moves the
 * fitted values and leaves a residual, and the residual that was found tells how many there are. */
#include "verify/tables/history_rule.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_multifit_nlin.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

/* The share of the noise that is taken to be white. Cold beams have so few kinds of particle that
 * the fit would otherwise absorb them all, and leave nothing to scale by. */
static const double WHITE = 0.01;

typedef struct {
    const double *jacobian;
    size_t rows;
    size_t columns;
    double inverse[HSG_FIT_PARAMETERS * HSG_FIT_PARAMETERS]; /* of J^T J */
    /* Sums of squares over the noise: */
    double moved[HSG_FIT_PARAMETERS];
    double whole;
    double absorbed;
} noise_sums;

/* As gsl_multifit_nlinear_covar, which allocates without a check. */
static void invert(noise_sums *sum)
{
    double copy[HSG_WINDOW_SAMPLES * HSG_FIT_PARAMETERS], work[2][HSG_FIT_PARAMETERS];
    size_t order[HSG_FIT_PARAMETERS];
    memcpy(copy, sum->jacobian, sum->rows * sum->columns * sizeof *copy);
    gsl_matrix_view qr = gsl_matrix_view_array(copy, sum->rows, sum->columns);
    gsl_matrix_view inverse = gsl_matrix_view_array(sum->inverse, sum->columns, sum->columns);
    gsl_vector_view tau = gsl_vector_view_array(work[0], sum->columns);
    gsl_vector_view norm = gsl_vector_view_array(work[1], sum->columns);
    gsl_permutation pivots = {sum->columns, order};
    int sign;
    gsl_linalg_QRPT_decomp(&qr.matrix, &tau.vector, &pivots, &sign, &norm.vector);
    gsl_multifit_covar_QRPT(&qr.matrix, &pivots, 1e-7, &inverse.matrix);
}

/* The error g moves the values by (J^T J)^-1 J^T g. */
static void add_error(noise_sums *sum, const double *g)
{
    double projection[HSG_FIT_PARAMETERS] = {0};
    for (size_t i = 0; i < sum->rows; i++) {
        sum->whole += g[i] * g[i];
        for (size_t k = 0; k < sum->columns; k++)
            projection[k] += sum->jacobian[i * sum->columns + k] * g[i];
    }
    for (size_t k = 0; k < sum->columns; k++) {
        double move = 0;
        for (size_t l = 0; l < sum->columns; l++)
            move += sum->inverse[k * sum->columns + l] * projection[l];
        sum->moved[k] += move * move;
        sum->absorbed += move * projection[k];
    }
}

/* A change dn in n changes the weighted curve by Re(gain dn). */
static void add_particle(noise_sums *sum, const hsg_history_fit *fit, const double complex *gain,
                         const hsg_response *particle, double share)
{
    double in_phase[HSG_WINDOW_SAMPLES], out_of_phase[HSG_WINDOW_SAMPLES];
    for (size_t i = 0; i < sum->rows; i++) {
        const double complex change =
            sqrt(share) * gain[i] * hsg_response_at(particle, fit->window.time[i] - fit->delay);
        in_phase[i] = creal(change);
        out_of_phase[i] = cimag(change);
    }
    add_error(sum, in_phase);
    add_error(sum, out_of_phase);
}

/* Over five thermal speeds either way, with velocities so close that they do not recur. The noise
 * in the density is alike in all modes, so in n it goes as 1 / alpha. */
static void add_beams(noise_sums *sum, const hsg_history_fit *fit, const hsg_ripple *ripple,
                      const hsg_responses *n, size_t m)
{
    const hsg_ripple_mode *mode = &ripple->modes[m];
    double complex gain[HSG_WINDOW_SAMPLES];
    for (size_t i = 0; i < sum->rows; i++) {
        const double t = fit->window.time[i] - fit->delay;
        const double curve = hypot(hsg_responses_size(n, ripple, t), fit->floor / fit->scale);
        gain[i] = fit->window.weight[i] * mode->share / mode->trapping *
                  conj(hsg_response_at(&n->of[m], t)) / fmax(curve, 1e-100);
    }
    hsg_response resolvent = n->of[m], particle;
    hsg_response_resolvent(&resolvent, mode, fit->factors);
    for (size_t b = 0; b < mode->count; b++) {
        const double drift = fit->factors.on[HSG_ON_DRIFT] * hsg_ripple_drift(mode, b);
        const double width = fit->factors.on[HSG_ON_THERMAL] * mode->beams[b].thermal_speed[0];
        const int half = (int)fmin(6 + width * fit->window.end, 100);
        for (int j = -half; j <= half; j++) {
            const double spacing = 5.0 / half, speed = j * spacing;
            hsg_response_to_particle(&particle, &resolvent, drift + width * speed);
            add_particle(sum, fit, gain, &particle,
                         mode->beams[b].fraction * spacing * gsl_ran_ugaussian_pdf(speed));
        }
    }
}

void hsg_history_fit_spread(const hsg_history_fit *fit, const hsg_ripple *ripple,
                            const hsg_responses *n, const double *jacobian, size_t columns,
                            double residual, double *sigma)
{
    noise_sums sum = {.jacobian = jacobian, .rows = fit->window.count, .columns = columns};
    invert(&sum);
    for (size_t m = 0; m < ripple->count; m++)
        add_beams(&sum, fit, ripple, n, m);
    const double white = WHITE * sum.whole / (double)sum.rows;
    const double left = fmax(sum.whole - sum.absorbed, 0) + white * (double)(sum.rows - columns);
    /* Other modes leave residuals too, which are independent at best once in 1 / omega_p. */
    const double length =
        (fit->window.end - fit->window.start) * hsg_ripple_pace(ripple, fit->factors);
    const double independent = fmin(length, (double)(sum.rows - columns));
    for (size_t k = 0; k < columns; k++) {
        const double diagonal = sum.inverse[k * columns + k]; /* 0 for a dependent column */
        const double variance =
            residual * fmax((sum.moved[k] + white * diagonal) / left, diagonal / independent);
        sigma[k] = diagonal > 0 && variance >= 0 ? sqrt(variance) : INFINITY;
    }
}
