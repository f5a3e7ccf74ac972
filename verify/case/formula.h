/* Formulas, through muParser. names.h has their constants and functions. */
#ifndef APP_FORMULA_H
#define APP_FORMULA_H

#include "verify/case/bounds.h"

enum { APP_MAX_FORMULA = 4000, APP_MAX_NESTING = 100 };

/* A function of a region's coordinates. */
typedef struct app_formula app_formula;

hsg_status app_formula_alloc(app_formula **formula, const char *text, const app_region *region,
                             hsg_error *error);
void app_formula_free(app_formula *formula);

/* At a point of the region's box. May be called from several threads at once. */
double app_formula_at(app_formula *formula, const double *x);

/* Whether it may vary along this axis of the region's box. */
bool app_formula_uses(const app_formula *formula, int axis);

/* As from app_bounds_alloc. */
app_bounds *app_formula_bounds(const app_formula *formula);

/* Whether a valid formula has a chain of comparisons, such as 3 < x < 7. */
bool app_formula_has_chain(const char *text);

/* The value of a formula without coordinates. A region of dimension 0 adds no names. */
hsg_status app_formula_constant(const char *text, const app_region *region, double *value,
                                hsg_error *error);

#endif
