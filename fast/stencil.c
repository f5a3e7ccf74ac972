#include "fast/tensor.h"

/* The coarse grid is slabs of `cells` rows of `run` values, and `cells` is a power of two. */
static inline size_t coarse_row(const hsg_fast_stencil *stencil, size_t cells, size_t row, size_t a)
{
    return (row & ~(cells - 1)) + ((row + a + stencil->shift) & (cells - 1));
}

void hsg_fast_stencil_apply(const hsg_fast_stencil *stencil, const hsg_fast_extent *extent,
                            const double *coarse, double *fine)
{
    size_t cells = extent->nodes[stencil->axis], run = hsg_fast_extent_pitch(extent, stencil->axis);
    for (size_t row = 0; row < extent->size / run; row++)
        for (size_t r = 0; r < stencil->points; r++, fine += run) {
            const double *weight = stencil->weight + r * stencil->weight_pitch;
            if (run == 1) {
                double sum = 0;
                for (size_t a = 0; a < stencil->width; a++)
                    sum += weight[a] * coarse[coarse_row(stencil, cells, row, a)];
                *fine += sum;
                continue;
            }
            for (size_t a = 0; a < stencil->width; a++)
                if (weight[a] != 0)
                    hsg_fast_add_multiple(fine, weight[a],
                                          coarse + run * coarse_row(stencil, cells, row, a), run);
        }
}

void hsg_fast_stencil_transpose(const hsg_fast_stencil *stencil, const hsg_fast_extent *extent,
                                const double *fine, double *coarse)
{
    size_t cells = extent->nodes[stencil->axis], run = hsg_fast_extent_pitch(extent, stencil->axis);
    for (size_t row = 0; row < extent->size / run; row++, fine += stencil->points * run)
        for (size_t a = 0; a < stencil->width; a++) {
            const double *weight = stencil->weight + a;
            double *to = coarse + run * coarse_row(stencil, cells, row, a);
            if (run == 1) {
                double sum = 0;
                for (size_t r = 0; r < stencil->points; r++)
                    sum += weight[r * stencil->weight_pitch] * fine[r];
                *to += sum;
                continue;
            }
            for (size_t r = 0; r < stencil->points; r++)
                hsg_fast_add_multiple(to, weight[r * stencil->weight_pitch], fine + r * run, run);
        }
}
