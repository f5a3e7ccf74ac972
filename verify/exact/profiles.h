/* Exact solutions in a periodic box: the paper's two, in its box of side 60, and one of ours. */
#ifndef HSG_PROFILES_H
#define HSG_PROFILES_H

#include "verify/measure/norm.h"

hsg_box hsg_paper_box(int dimension);

/* The manufactured solution at t = 0.5, where its perturbation is largest. */
hsg_moment hsg_paper_moment(int dimension);

/* The diocotron ring in 2D, with mean density 1. Its field is not given. */
hsg_solution hsg_paper_ring(void);

/* rho = 1 + the sum, over each set of `factors` axes, of prod_j sin(k_j x_j + phase_j), with phases
 * that no node shares. */
typedef struct {
    hsg_box box;
    int factors; /* 1 or 2 */
    double charge;
} hsg_sine_products;

/* The result points to *sines. */
hsg_solution hsg_solution_of_sines(const hsg_sine_products *sines);

#endif
