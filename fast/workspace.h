/* What the field solvers share: the carriers, their folded values and the transforms. */
#ifndef HSG_FAST_WORKSPACE_H
#define HSG_FAST_WORKSPACE_H

#include "fast/kernels.h"

typedef struct {
    hsg_problem problem;
    hsg_space space; /* of the problem, and not allocated */
    const hsg_fast_kernels *kernels;
    hsg_fast_carriers carriers;
    hsg_fast_spectrum spectrum;                                        /* of a periodic axis */
    hsg_fast_interval intervals[HSG_FAST_UNKNOWNS][HSG_MAX_DIMENSION]; /* of those with walls */
    size_t size;    /* of a vector: the nodes of the scheme */
    double *folded; /* a value for each folded node of each carrier */
    double *tile;
} hsg_fast_workspace;

/* Returns the kind of shape on the carriers. */
hsg_fast_shape_kind hsg_fast_workspace_alloc(hsg_fast_workspace *work, const hsg_problem *problem,
                                             hsg_fast_pool *pool);
void hsg_fast_workspace_fill(hsg_fast_workspace *work, const hsg_fast_kernels *kernels);

/* The potential's stiffness among the psi_i of an axis with walls, into a square of zeros. */
void hsg_fast_stiffness_matrix(const hsg_fast_workspace *work, int axis, int level, double *matrix);

/* In place. HSG_FAST_HARTLEY needs a periodic axis, and HSG_FAST_STIFFEN one with walls. */
void hsg_fast_transform_axis(const hsg_fast_workspace *work, hsg_fast_unknown unknown,
                             hsg_fast_transform transform, int axis, int level,
                             const hsg_fast_lines *lines);

/* The same along every axis of a grid. */
void hsg_fast_transform_grid(const hsg_fast_workspace *work, hsg_fast_unknown unknown,
                             hsg_fast_transform transform, const hsg_fast_levels *level,
                             const hsg_fast_extent *extent, double *values);

#endif
