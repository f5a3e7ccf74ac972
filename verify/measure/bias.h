/* Bias without noise: particles on Gauss points turn a deposit into the exact integral. */
#ifndef HSG_BIAS_H
#define HSG_BIAS_H

#include "verify/measure/norm.h"

/* Where the particles sit. A fixed rule gives no exact load. But it is the same in every cell of
 * every level, so its error has the order of the bias, with one constant, wherever the shapes have
 * their kinks. */
typedef enum {
    HSG_EXACT_LOAD,
    HSG_FOUR_A_CELL, /* along each axis: two Gauss points in each half */
    HSG_ONE_A_CELL
} hsg_loading;

/* The number of particles of HSG_EXACT_LOAD. */
double hsg_quadrature_count(const hsg_scheme *scheme, double wavenumber);

/* The bias for one species of the given charge; the budget is that of hsg_norm_alloc. */
hsg_status hsg_bias_measure(const hsg_backend *backend, const hsg_problem *problem,
                            const hsg_solution *solution, double charge, hsg_loading loading,
                            size_t budget, hsg_errors *errors, hsg_error *error);

#endif
