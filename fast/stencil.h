/* A periodic linear map along one axis of a grid, from its cells to `points` values in each:
 *
 *     fine[cell * points + r] = sum_a weight[r * weight_pitch + a] coarse[(cell + a + shift) mod N]
 *
 * Interpolation onto a finer grid and centred differences are both of this form. */
#ifndef HSG_FAST_STENCIL_H
#define HSG_FAST_STENCIL_H

#include "fast/carrier.h"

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

#endif
