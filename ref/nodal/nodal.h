/* STD and SGCT (Sections 2.1 and 2.2): finite differences on each grid. The nodal values carry
 * the grid's coefficient c_l, so that interpolating them all gives the combination. */
#ifndef HSG_NODAL_H
#define HSG_NODAL_H

#include "ref/hsg/space.h"

/* Replace a load vector by nodal values. */
void hsg_nodal_density(const hsg_space *space, double *load);
hsg_status hsg_nodal_potential(const hsg_space *space, double *load, hsg_error *error);

/* E = -grad Phi along one axis. */
void hsg_nodal_field(const hsg_space *space, const double *potential, int axis, double *field);

#endif
