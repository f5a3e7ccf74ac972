/* Basis functions of one variable u on [0, 1], between two walls. */
#ifndef HSG_CLAMPED_H
#define HSG_CLAMPED_H

#include "ref/hsg/levels.h"
#include "ref/hsg/splines.h"

/* S_l: the 2^l + p B-splines whose knots are the nodes, with p more on each wall. All but the first
 * and the last vanish on both walls. */
hsg_shape hsg_clamped_bsplines;

/* On level 0, S_0: the polynomials of degree p. Above it W_l: a wavelet for each of the 2^(l-1)
 * new knots. These complete S_{l-1} to S_l, and vanish on both walls. */
hsg_shape hsg_hierarchical_clamped_bsplines;

hsg_shape *hsg_method_clamped_shape(hsg_method method);

/* Whether the block's function number `within` is other than 0 on a wall. */
bool hsg_block_touches_wall(const hsg_block *block, hsg_method method, size_t within);

#endif
