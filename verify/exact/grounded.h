/* Three domains with grounded walls, and in each a potential that vanishes on them. It is a product
 * of functions of one variable, which run over u = 0 ... 1:
 *
 *     box                  sin(pi u) e^u, times sin(pi u) along each further axis
 *     channel              sin(pi u) e^u across the walls, 1 + cos(2 pi u - 0.3) / 2 along them
 *     annulus, r = 1 + 2u  sin(pi u) (1 + cos(theta - 0.3) / 2) */
#ifndef HSG_GROUNDED_H
#define HSG_GROUNDED_H

#include "verify/measure/norm.h"

typedef enum {
    HSG_GROUNDED_BOX,     /* 3 x 2 x 2.5, with walls across every axis */
    HSG_GROUNDED_CHANNEL, /* the same box, with walls across its last axis only */
    HSG_GROUNDED_ANNULUS
} hsg_grounded_domain;

/* The scheme's method, dimension, level and degree in that domain. */
hsg_problem hsg_grounded_problem(hsg_grounded_domain domain, const hsg_scheme *scheme);

/* The same in an annulus with any radii 0 < inner < outer. The scheme must be in 2D. */
hsg_problem hsg_between_cylinders(const hsg_scheme *scheme, double inner, double outer);

/* "box", "channel" or "annulus". */
const char *hsg_grounded_name(hsg_grounded_domain domain);

/* rho = -Laplace Phi and E = -grad Phi, for a unit charge. The result points to *problem. */
hsg_solution hsg_grounded_solution(const hsg_problem *problem);

#endif
