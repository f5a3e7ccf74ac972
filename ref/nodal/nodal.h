/* STD and SGCT (Sections 2.1 and 2.2): finite differences on one grid, or on each of several. The
 * nodal values carry the grid's coefficient c_l, so that interpolating them all gives the
 * combination. */
#ifndef HSG_NODAL_H
#define HSG_NODAL_H

#include "ref/hsg/equations.h"

/* ---- grids.c ---- */

/* The shape function: the weights of Lagrange interpolation on p + 1 nodes. It has no slope. */
extern const hsg_basis hsg_lagrange_shapes;

hsg_level_set hsg_combination_levels;

/* c_l for a grid of SGCT, and 1 for the other methods. */
double hsg_combination_weight(const hsg_scheme *scheme, const int *level);

/* ---- differences.c ---- */

extern const hsg_equations hsg_nodal_equations;

#endif
