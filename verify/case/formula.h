/* Formulas: their values, their bounds and their integrals. names.h has what they may name. */
#ifndef HSG_FORMULA_H
#define HSG_FORMULA_H

#include "ref/problem.h"

enum { HSG_MAX_FORMULA = 4000, HSG_MAX_NESTING = 100 };

/* ---- Values, through muParser ---- */

/* A function of the coordinates of a problem's domain. */
typedef struct hsg_formula hsg_formula;

hsg_status hsg_formula_alloc(hsg_formula **formula, const char *text, const hsg_problem *problem,
                             hsg_error *error);
void hsg_formula_free(hsg_formula *formula);

/* At a drawn point: one of the box, which hsg_problem_place takes to the domain. May be called from
 * several threads at once. */
double hsg_formula_at(hsg_formula *formula, const double *x);

/* Whether it may vary along this axis of the box. */
bool hsg_formula_uses(const hsg_formula *formula, int axis);

/* Whether a valid formula has a chain of comparisons, such as 3 < x < 7. */
bool hsg_formula_has_chain(const char *text);

/* The value of a formula without coordinates. A problem of dimension 0 adds no names. */
hsg_status hsg_formula_constant(const char *text, const hsg_problem *problem, double *value,
                                hsg_error *error);

/* ---- Bounds over a whole cell, by interval arithmetic ---- */

typedef struct {
    double low, high;
} hsg_value_range;

/* Unlike any set of points, they miss no peak. They may be too wide, and ignore round-off. */
typedef struct hsg_bounds hsg_bounds;

/* For a text that muParser has accepted. NULL if memory is short; the caller frees the result. */
hsg_bounds *hsg_bounds_alloc(const char *text, const hsg_problem *problem);
hsg_bounds *hsg_formula_bounds(const hsg_formula *formula);

/* `cell` has an interval for each axis of the box. */
hsg_value_range hsg_bounds_over(hsg_bounds *bounds, const hsg_value_range *cell);

/* ---- A survey of a density: its mean, its narrow peaks and its jumps ---- */

typedef struct {
    double mean;
    double mean_magnitude;
    double low, high;
    double narrow_share; /* of the integral of the magnitude, in peaks that are narrow */
    double narrow_at[HSG_MAX_DIMENSION]; /* the highest point in them */
} hsg_survey;

/* A peak is narrow if it falls to half within this share of a side, both ways along some axis. */
double hsg_narrow_width(const hsg_box *box);

/* By points that crowd where the formula may vary, so that no thin sheet or spot slips between
 * them. The integrals are good to about 0.1 %. Values that are not finite are left out. */
hsg_status hsg_survey_take(hsg_survey *survey, hsg_formula *formula, const hsg_problem *problem,
                           hsg_error *error);

typedef struct {
    double x[HSG_MAX_DIMENSION]; /* on the face */
    double first, last;          /* the values at 0 and at L */
} hsg_jump;

/* The largest one between the two faces across this axis. */
hsg_jump hsg_survey_jump(hsg_formula *formula, const hsg_box *box, int axis);

#endif
