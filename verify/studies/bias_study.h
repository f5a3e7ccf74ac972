/* The bias: the error that is left when the particles carry no noise. */
#ifndef HSG_BIAS_STUDY_H
#define HSG_BIAS_STUDY_H

#include "verify/measure/bias.h"
#include "verify/studies/curve.h"

typedef enum { HSG_L2, HSG_MAXIMUM } hsg_norm_kind;

typedef struct {
    hsg_solution solution; /* of the trial's problem */
    double charge;
    hsg_loading loading;
    size_t probes;      /* the budget of hsg_norm_alloc */
    const char *domain; /* its name in checks and figures; NULL for the solver's own box */
} hsg_bias_setup;

/* Fill in the relative errors on the curve's levels, judge their order and plot them. The study
 * adds the solver's round-off to the target. */
hsg_check *hsg_bias_study(hsg_trial *trial, const hsg_bias_setup *setup, hsg_quantity quantity,
                          hsg_norm_kind norm, hsg_error_curve *curve, hsg_order_target target);

/* A relative error up to this says nothing about the bias. */
double hsg_bias_round_off(const hsg_variant *variant, int level);

/* The study in the solver's own box, with a check on the error's size where an independent figure
 * exists. The order of an outside solver's own method is the one that it declares, or more. */
void hsg_bias_judge(hsg_trial *trial, hsg_quantity quantity, hsg_norm_kind norm, double order);

#endif
