/* From a case to its exact solution: the density of the first species and the field of all.
 * It is known at any time for a manufactured case, and at t = 0 for formulas. */
#ifndef HSG_CASE_EXACT_H
#define HSG_CASE_EXACT_H

#include "verify/case/fields.h"
#include "verify/case/model.h"
#include "verify/measure/norm.h"

/* It points to the model, and threads may share it. */
typedef struct {
    const hsg_model *model;
    hsg_moment moment;         /* moment.time is set for formulas too */
    hsg_fourier_field fourier; /* the field in a periodic box */
    hsg_walled_field walled;   /* and between walls */
    double uncertainty;        /* the estimated root mean square error of either */
    double wavenumber;
    hsg_norm tabulated; /* see hsg_exact_tabulate */
    hsg_solution_values *values;
} hsg_exact;

/* For formulas, `time` must be 0. */
hsg_status hsg_exact_alloc(hsg_exact *exact, const hsg_model *model, double time, hsg_error *error);
void hsg_exact_free(hsg_exact *exact);

/* The result takes Cartesian points, and points to *exact. */
hsg_solution hsg_exact_solution(const hsg_exact *exact);

/* Whether other species than the first add to the field. If so, hsg_exact_charge gives the total
 * charge density over the permittivity, with its field. */
bool hsg_exact_has_other_sources(const hsg_exact *exact);
hsg_solution hsg_exact_charge(const hsg_exact *exact);

/* L2 errors. */
typedef struct {
    double density;        /* relative */
    double field;          /* relative; NaN where the exact field vanishes */
    double field_absolute; /* root mean square */
} hsg_case_errors;

hsg_case_errors hsg_exact_relative(const hsg_exact *exact, const hsg_errors *errors);

/* Keep the solution at the probes of hsg_norm_alloc(problem, budget), so that the errors of many
 * runs cost less. It changes no result. Not while other threads use *exact. */
hsg_status hsg_exact_tabulate(hsg_exact *exact, const hsg_problem *problem, size_t budget,
                              hsg_error *error);

/* Of what a job has left in the norm's probes. */
hsg_case_errors hsg_exact_errors(const hsg_exact *exact, const hsg_norm *norm);

#endif
