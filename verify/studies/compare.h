/* Checks on the answer to a job, and comparisons with the answer that is expected. */
#ifndef HSG_COMPARE_H
#define HSG_COMPARE_H

#include "verify/trial/setup.h"

/* Add the check ID/NAME. If it fails, offer the answered job as a witness. */
hsg_check *hsg_check_answer(hsg_trial *trial, const hsg_experiment *job, double measured,
                            hsg_limits limits, const char *name);

typedef struct {
    const hsg_experiment *answer;
    const hsg_experiment *expected;
} hsg_answer_pair;

typedef enum {
    HSG_EXACT,          /* in any correct code */
    HSG_EXACT_ON_A_GRID /* in our four methods; in another, up to its discretisation error */
} hsg_exactness;

/* Add the check that the values at the probes are the expected ones, and if it fails, plot both
 * and offer the job as a witness. */
hsg_check *hsg_compare_quantity(hsg_trial *trial, const char *name, const hsg_experiment *answer,
                                const hsg_experiment *expected, hsg_quantity quantity,
                                hsg_limits limits);

/* Ask the job that `expected` holds, and compare both quantities. */
void hsg_compare_run(hsg_trial *trial, const char *name, const hsg_experiment *expected,
                     hsg_exactness exactness);

/* Changes the job of an experiment, and its answer to what the mathematics then requires. */
typedef void (*hsg_move)(const hsg_trial *trial, hsg_experiment *experiment);

/* Move a copy of an answered experiment, ask the moved job and compare. */
void hsg_compare_moved(hsg_trial *trial, const char *name, const hsg_experiment *answered,
                       hsg_move move, hsg_exactness exactness);

/* Plot the answer, the expected values and their difference, probe by probe. */
void hsg_plot_difference(hsg_trial *trial, const char *name, const hsg_experiment *answer,
                         const hsg_experiment *expected, hsg_quantity quantity);

/* Plot a few measured points, with no line between them, and the exact curve. */
void hsg_plot_with_exact(hsg_trial *trial, const hsg_axes *axes, const hsg_point *measured,
                         size_t count, const hsg_point *exact, size_t exact_count);

#endif
