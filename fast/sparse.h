/* hsg-sparse in the orthonormal basis prod_j psi_{i_j}(x_j / L_j) of spectrum.h and interval.h. The
 * mass matrix is the identity, so the stiffness is a sum over the axes of one-dimensional
 * operators, each acting on the lines of the index set along its axis. No matrix is stored. */
#ifndef HSG_FAST_SPARSE_H
#define HSG_FAST_SPARSE_H

#include "fast/workspace.h"

/* Vectors list the nodes by their lines along axis 0, the longest lines first. */
typedef struct {
    size_t size;
    size_t lines[HSG_MAX_DIMENSION][HSG_MAX_LEVEL + 1]; /* along an axis, by their level */
    size_t *on_carrier;                                 /* a node's place among the folded values */
    uint32_t *along[HSG_MAX_DIMENSION]; /* the nodes by their lines along each axis */
    /* Along an axis with walls, the lines that are not empty. */
    hsg_fast_pole *poles[HSG_MAX_DIMENSION];
    size_t pole_count[HSG_MAX_DIMENSION];
    double *diagonal[HSG_MAX_DIMENSION]; /* of the stiffness along each axis */
    double *inverse_diagonal;            /* 0 where nothing is solved for */
    double *residual, *direction, *product, *line;
} hsg_fast_sparse;

void hsg_fast_sparse_alloc(hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                           hsg_fast_pool *pool);
void hsg_fast_sparse_fill(hsg_fast_sparse *sparse, const hsg_fast_workspace *work);

/* From the load on the carriers, which is lost, and to coefficients on them. */
void hsg_fast_sparse_restrict(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                              hsg_fast_unknown unknown, double *load);
void hsg_fast_sparse_prolong(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                             hsg_fast_unknown unknown, const double *coefficients, double factor);

/* For a finite load. */
hsg_status hsg_fast_sparse_potential(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                                     const double *load, double *potential, hsg_error *error);

#endif
