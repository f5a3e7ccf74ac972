/* Formulas, through muParser. names.h has their constants and functions. */
#ifndef HSG_FORMULA_H
#define HSG_FORMULA_H

#include "verify/case/bounds.h"

enum { HSG_MAX_FORMULA = 4000, HSG_MAX_NESTING = 100 };

/* A function of a region's coordinates. */
typedef struct hsg_formula hsg_formula;

hsg_status hsg_formula_alloc(hsg_formula **formula, const char *text, const hsg_region *region,
                             hsg_error *error);
void hsg_formula_free(hsg_formula *formula);

/* At a point of the region's box. May be called from several threads at once. */
double hsg_formula_at(hsg_formula *formula, const double *x);

/* Whether it may vary along this axis of the region's box. */
bool hsg_formula_uses(const hsg_formula *formula, int axis);

/* As from hsg_bounds_alloc. */
hsg_bounds *hsg_formula_bounds(const hsg_formula *formula);

/* Whether a valid formula has a chain of comparisons, such as 3 < x < 7. */
bool hsg_formula_has_chain(const char *text);

/* The value of a formula without coordinates. A region of dimension 0 adds no names. */
hsg_status hsg_formula_constant(const char *text, const hsg_region *region, double *value,
                                hsg_error *error);

#endif
