/* The HSG method (Section 3.2): two linear systems on the spline space. Each solver replaces a
 * load vector by coefficients. */
#ifndef HSG_GALERKIN_H
#define HSG_GALERKIN_H

#include "ref/hsg/cholesky.h"
#include "ref/hsg/space.h"

typedef struct {
    hsg_cholesky *mass;
    hsg_cholesky *stiffness;
    bool *pinned; /* the coefficients of the potential that are held at 0 */
} hsg_galerkin;

hsg_status hsg_galerkin_alloc(hsg_galerkin *galerkin, const hsg_space *space, hsg_error *error);
void hsg_galerkin_free(hsg_galerkin *galerkin);

hsg_status hsg_galerkin_density(const hsg_galerkin *galerkin, double *load, hsg_error *error);
hsg_status hsg_galerkin_potential(const hsg_galerkin *galerkin, const hsg_space *space,
                                  double *load, hsg_error *error);

#endif
