/* Fitting a window's amplitudes to sqrt(scale^2 |n(t - delay; factors)|^2 + floor^2). */
#ifndef HSG_HISTORY_FIT_H
#define HSG_HISTORY_FIT_H

#include "verify/tables/history_window.h"

typedef struct {
    hsg_window window;
    hsg_factors factors;
    bool free[HSG_FACTOR_COUNT];
    double sigma[HSG_FACTOR_COUNT];
    double scale;
    double floor;
    double delay;
    double misfit;      /* the weighted residual over the weighted amplitudes; infinite if no fit */
    double wave_misfit; /* the same over the part of the curve that stands above the floor */
    double smooth_misfit; /* the part of the misfit that neighbouring rows share */
} hsg_history_fit;

/* These need the fit's window and factors. The first only chooses the scale and the floor. */
void hsg_history_fit_scale(hsg_history_fit *fit, const hsg_ripple *ripple);

/* Also frees the factor on omega_p^2, that on the thermal speed if the curve depends on it, and
 * `last`. That is a rate, the drifts if they matter, or HSG_ON_THERMAL for nothing more. Gives the
 * uncertainties. */
void hsg_history_fit_all(hsg_history_fit *fit, const hsg_comparison *comparison, hsg_factor last);

/* The rate that the fit has freed; the extra rate if none. */
hsg_factor hsg_history_fit_rate(const hsg_history_fit *fit);

/* The fitted curve at each of these times, in the window's units. */
void hsg_history_fit_curve(const hsg_history_fit *fit, const hsg_ripple *ripple, size_t count,
                           const double *time, double *curve);

/* The uncertainties, from the weighted derivatives of the curve (count x columns, by rows) and
 * the squared weighted residual. Infinite where the columns do not determine them. */
enum { HSG_FIT_PARAMETERS = 6 }; /* the scale, the floor, the delay and three factors */
void hsg_history_fit_spread(const hsg_history_fit *fit, const hsg_ripple *ripple,
                            const hsg_responses *n, const double *jacobian, size_t columns,
                            double residual, double *sigma);

#endif
