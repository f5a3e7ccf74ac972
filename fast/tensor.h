/* hsg-full, STD and SGCT: one tensor-product grid or a combination of them. Mass and Laplacian are
 * circulant and even along each axis, so the Hartley transform makes them diagonal. */
#ifndef HSG_FAST_TENSOR_H
#define HSG_FAST_TENSOR_H

#include "fast/workspace.h"

/* ---- stencil.c ---- */

/* A periodic linear map along one axis of a grid, from its cells to `points` values in each:
 *
 *     fine[cell * points + r] = sum_a weight[r * weight_pitch + a] coarse[(cell + a + shift) mod N]
 *
 * Interpolation onto a finer grid and centred differences are both of this form. */
typedef struct {
    int axis;
    size_t points;
    size_t width;
    size_t shift;
    const double *weight;
    size_t weight_pitch;
} hsg_fast_stencil;

/* These add to their result. `extent` is that of the coarse grid. */
void hsg_fast_stencil_apply(const hsg_fast_stencil *stencil, const hsg_fast_extent *extent,
                            const double *coarse, double *fine);
void hsg_fast_stencil_transpose(const hsg_fast_stencil *stencil, const hsg_fast_extent *extent,
                                const double *fine, double *coarse);

static inline void hsg_fast_add_multiple(double *to, double factor, const double *from,
                                         size_t count)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        to[i] += factor * from[i];
}

/* ---- slab.c ---- */

/* K v = eigenvalue M v, with v^T M v = 1. */
typedef struct {
    double *eigenvalue;
    double *analysis; /* a row for each v */
    double *synthesis;
} hsg_fast_modes;

typedef struct {
    int axis; /* the first with walls */
    hsg_fast_modes modes[HSG_MAX_DIMENSION];
    double *shift, *factor; /* of each line's system */
    double *eigen_work;
} hsg_fast_slab;

void hsg_fast_slab_alloc(hsg_fast_slab *slab, const hsg_fast_workspace *work, hsg_fast_pool *pool);
void hsg_fast_slab_fill(const hsg_fast_slab *slab, const hsg_fast_workspace *work);

/* Replace a load by the coefficients, times a factor. */
void hsg_fast_slab_solve(const hsg_fast_slab *slab, const hsg_fast_workspace *work,
                         hsg_fast_unknown unknown, double factor, double *values);

/* ---- tensor.c and circulant.c ---- */

typedef struct {
    hsg_fast_levels level;
    hsg_fast_extent extent; /* within a vector */
    double weight;          /* in the combination; coefficients include it */
    const hsg_fast_carrier *carrier;
} hsg_fast_component;

typedef struct {
    size_t size;
    size_t count;
    hsg_fast_component *components;
    /* The components' p + 1 shapes at `points` even steps across a cell, where they differ from
     * the carriers'; otherwise each component is its own carrier. */
    size_t points;
    double *interpolation;
    double *scratch[2];
    double *derived;    /* a vector: the density, or a component of the field */
    hsg_fast_slab slab; /* solves instead between walls */
} hsg_fast_tensor;

void hsg_fast_tensor_alloc(hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                           hsg_fast_shape_kind kind, hsg_fast_pool *pool);
void hsg_fast_tensor_fill(hsg_fast_tensor *tensor, const hsg_fast_workspace *work);

/* From the load on the carriers, and to coefficients on them. */
void hsg_fast_tensor_restrict(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                              double *load);
void hsg_fast_tensor_prolong(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                             const double *coefficients);

void hsg_fast_tensor_potential(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                               const double *load, double *potential);

/* These fill tensor->derived. */
void hsg_fast_tensor_density(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                             const double *load, double factor);
void hsg_fast_tensor_field(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                           const double *potential, int axis);

#endif
