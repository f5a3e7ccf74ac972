/* Why is a density or a field wrong? A fault is named only if the reference, made to imitate it,
 * gives the solver's answer, or if a control experiment or the answer's digits show it. */
#ifndef HSG_DIAGNOSIS_H
#define HSG_DIAGNOSIS_H

#include "verify/trial/setup.h"

/* Control experiments: what does the answer depend on at all? Indexed by hsg_quantity. */
typedef struct {
    bool zero[2];
    bool ignores_positions[2];
    bool ignores_weights[2];
} hsg_controls;

/* Three small jobs, asked once in a run. */
hsg_controls hsg_controls_measure(hsg_trial *trial);

/* If they show a fault in the quantity, make it the check's diagnosis. */
bool hsg_controls_explain(const hsg_controls *controls, hsg_quantity quantity, hsg_check *check);

/* Stretch a job's box, particles and probes along one axis, or until all sides equal the first. */
void hsg_stretch(hsg_experiment *job, int axis, double length);
void hsg_make_square(hsg_experiment *job);

/* Let the particles trade weights. The first and last weights and the sum stay, so a solver that
 * gives every particle one of those, or their mean, is found out as well as one that takes 1. */
void hsg_shuffle_weights(hsg_experiment *cloud);

typedef enum {
    HSG_POINT_BY_POINT, /* the solver claims one of our methods */
    HSG_BY_WAVES        /* the job is that of hsg_setup_waves, and any discretisation will do */
} hsg_matching;

typedef struct {
    const hsg_experiment *answer;
    hsg_quantity quantity;
    hsg_matching matching;
    const hsg_controls *controls;
    double square_error; /* what the check measures for the same job in a square box; NaN in 1D */
} hsg_evidence;

/* Write the diagnosis of a failed check, or leave it as it is. */
void hsg_diagnose(hsg_trial *trial, const hsg_evidence *evidence, hsg_check *check);

/* hsg_products_add for the amplitudes of cos and sin of one period, along a line of probes of
 * hsg_setup_waves. */
void hsg_line_wave_add(hsg_products *sum, const double *a, const double *m, int line);

/* A sentence about an answer that is `factor` times the right one, to within the relative
 * `uncertainty`; empty if that may be 1. */
void hsg_factor_describe(const hsg_experiment *job, hsg_quantity quantity, double factor,
                         double uncertainty, char *text, size_t size);

/* The most significant decimal digits that any value of the density has; 17 for full doubles. */
int hsg_printed_digits(const hsg_experiment *answer);

/* If every value is a single-precision number as far as it is printed, the odds against that
 * being chance, in bits; otherwise 0. */
double hsg_single_precision_odds_of(const double *values, size_t count);

/* The highest of those odds for a column of the quantity. */
double hsg_single_precision_odds(const hsg_experiment *answer, hsg_quantity quantity);

/* Odds that no run of the suite will ever meet by chance. */
#define HSG_CONCLUSIVE_ODDS 40.0

/* Ends each diagnosis of lost digits. */
#define HSG_DECLARE_SINGLE " If that is intended, declare --single-precision."

/* If a failed check's relative difference is only a loss of digits, say so in its diagnosis. */
bool hsg_explain_lost_digits(hsg_check *check, const hsg_experiment *answer, double difference);

#endif
