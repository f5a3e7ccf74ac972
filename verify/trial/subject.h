/* What may be asked of the solver under test, and how closely it can answer. */
#ifndef HSG_SUBJECT_H
#define HSG_SUBJECT_H

#include "verify/measure/norm.h"
#include "verify/trial/claim.h"

/* Whether the subject says that it is one of our four methods, or HSG_OTHER. */
bool hsg_claims_our_method(const hsg_subject *subject);
bool hsg_claims_another_method(const hsg_subject *subject);

bool hsg_trial_has_field(const hsg_trial *trial);
bool hsg_trial_has_steps(const hsg_trial *trial);
bool hsg_trial_has_magnetic_field(const hsg_trial *trial);

/* False only for a batch that a release before that one wrote. */
bool hsg_trial_has_jobs_of(const hsg_trial *trial, hsg_release release);

bool hsg_trial_has_wall(const hsg_trial *trial, int axis);
bool hsg_trial_has_walls(const hsg_trial *trial);

/* Bit j is set if axis j is periodic. */
unsigned hsg_periodic_axes(const hsg_trial *trial);

/* Equal weights count as positive ones too. */
bool hsg_trial_has_habit(const hsg_trial *trial, hsg_habit habit);

/* One of our sparse methods, or another with logarithms in its error. */
bool hsg_trial_is_sparse(const hsg_trial *trial);

/* The declared level that is nearest to the wanted one. */
int hsg_trial_level(const hsg_trial *trial, int wanted);

/* The order that the subject declares, up to 2; 2 for our own methods. */
double hsg_declared_order(const hsg_trial *trial, hsg_quantity quantity);

/* Whether the field jumps from cell to cell, as the gradient of linear splines and any field of
 * first order may. */
bool hsg_field_jumps(const hsg_trial *trial);

/* For a relative difference that the mathematics makes zero. */
hsg_limits hsg_round_off(const hsg_trial *trial, const hsg_scheme *scheme, hsg_quantity quantity);

/* The least part of a wave that shapes and filters may leave, for |k|^2 h^2 in cells. Claims on one
 * grid allow for it, because the claim `amplitude` tells smoothing from a wrong factor. */
double hsg_least_gain(const hsg_trial *trial, double kh_squared);

#endif
