/* The paper's two test problems, in its box of side 60. */
#ifndef HSG_PROFILES_H
#define HSG_PROFILES_H

#include "verify/measure/norm.h"

hsg_box hsg_paper_box(int dimension);

/* The manufactured solution at t = 0.5, where its perturbation is largest. */
hsg_moment hsg_paper_moment(int dimension);

/* The diocotron ring in 2D, with mean density 1. Its field is not given. */
hsg_solution hsg_paper_ring(void);

#endif
