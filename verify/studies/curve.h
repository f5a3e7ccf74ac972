/* Errors on successive halvings of h or of dt: their order, and their plot. */
#ifndef HSG_CURVE_H
#define HSG_CURVE_H

#include "verify/report/order.h"
#include "verify/trial/claim.h"

enum { HSG_CURVE_LEVELS = 12 };

typedef struct {
    int first; /* level */
    double dt; /* the first time step, for a curve against dt; otherwise 0 */
    size_t count;
    double error[HSG_CURVE_LEVELS];
    double logarithm[HSG_CURVE_LEVELS]; /* a known factor beside the power of h; 0 for none */
} hsg_error_curve;

/* Add the check ID/NAME on the order, and plot the curve with a slope guide. The axes need only
 * their id, title and y label. */
hsg_check *hsg_curve_judge(hsg_trial *trial, const char *name, const hsg_error_curve *curve,
                           hsg_order_target target, hsg_axes axes);

typedef double hsg_error_at(hsg_trial *trial, int level);

/* Measure the error on each of the curve's levels, and judge them as ID/order. */
void hsg_curve_study(hsg_trial *trial, hsg_error_curve *curve, hsg_error_at *error_at,
                     hsg_order_target target, hsg_axes axes);

#endif
