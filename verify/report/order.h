/* The order of convergence of a table of errors, judged on the settled part of the curve. */
#ifndef HSG_ORDER_H
#define HSG_ORDER_H

#include "verify/measure/convergence.h"
#include "verify/report/report.h"

typedef struct {
    double order;
    bool at_least;    /* a higher order passes too */
    double round_off; /* errors up to this say nothing about the order */

    /* For a bound: local orders that come down to it pass, as those of a compensated filter do. */
    bool from_above;

    /* The solver's declarations chose the levels or raised the round-off. If too few rows are left
     * through no fault of the solver, the check is skipped. */
    bool restricted;

    /* NULL, or for each of at most HSG_MAX_LEVEL rows a factor beside the power of h. The errors
     * are divided by the known one. They fail if they have the order only after division by the
     * undeclared one. A factor below 1 counts as 1. */
    const double *logarithm;
    const double *undeclared_logarithm;
} hsg_order_target;

/* Rows run from coarse to fine. Which of them count is decided without a look at target->order.
 * Fills all of *check but its id. */
hsg_order_fit hsg_order_judge(const hsg_order_row *rows, size_t count,
                              const hsg_order_target *target, hsg_check *check);

typedef struct {
    const hsg_order_row *rows;
    size_t count;
    hsg_order_fit fit;
    const double *x; /* where the rows lie on the axis; NULL for their h */
} hsg_fitted_rows;

/* Plot the rows of the fit with this look, and the others as left out. */
void hsg_order_plot(hsg_section *section, const hsg_axes *axes, const hsg_fitted_rows *fitted,
                    hsg_curve look);

/* A line of this order, from a little below the coarsest of the fit's last `span` rows. */
void hsg_order_plot_guide(hsg_section *section, const hsg_axes *axes, const hsg_fitted_rows *fitted,
                          size_t span, double order);

#endif
