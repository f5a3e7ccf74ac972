/* The kernels of one vector path, specialised for each dimension d and degree p. */
#ifndef HSG_FAST_TABLE_H
#define HSG_FAST_TABLE_H

#include "fast/kernels/deposit.h"
#include "fast/kernels/gather.h"
#include "fast/kernels/push.h"
#include "fast/kernels/source.h"
#include "fast/kernels/transform.h"

#include "fast/kernels/stiffen.h"

#define DEFINE_GATHER(name, reading, d, p)                                                         \
    KERNEL void name##_##d##_##p(const hsg_fast_carriers *carriers, const double *padded,          \
                                 hsg_fast_block *block)                                            \
    {                                                                                              \
        gather(carriers, padded, block, d, p, reading);                                            \
    }

/* Only STD and SGCT read vectors, and they have no even degrees. */
#define DEFINE_EVEN(d, p)                                                                          \
    KERNEL void deposit_##d##_##p(const hsg_fast_carriers *carriers, const hsg_fast_block *block,  \
                                  double charge, double *padded)                                   \
    {                                                                                              \
        deposit(carriers, block, charge, padded, d, p);                                            \
    }                                                                                              \
    DEFINE_GATHER(value, HSG_FAST_VALUE, d, p)                                                     \
    DEFINE_GATHER(descent, HSG_FAST_DESCENT, d, p)

#define DEFINE_ODD(d, p) DEFINE_EVEN(d, p) DEFINE_GATHER(vector, HSG_FAST_VECTOR, d, p)

#define DEFINE_DIMENSION(d)                                                                        \
    KERNEL bool locate_##d(const hsg_box *box, double *const *x, hsg_fast_block *block)            \
    {                                                                                              \
        return locate(box, x, block, d);                                                           \
    }                                                                                              \
    KERNEL bool push_##d(const hsg_fast_motion *motion, hsg_fast_block *block,                     \
                         hsg_fast_moments *moments)                                                \
    {                                                                                              \
        return push(motion, block, moments, d);                                                    \
    }                                                                                              \
    KERNEL void add_source_##d(const hsg_fast_source *source, hsg_fast_block *block)               \
    {                                                                                              \
        add_source(source, block, d);                                                              \
    }                                                                                              \
    DEFINE_ODD(d, 1) DEFINE_EVEN(d, 2) DEFINE_ODD(d, 3) DEFINE_EVEN(d, 4) DEFINE_ODD(d, 5)

DEFINE_DIMENSION(1)
DEFINE_DIMENSION(2)
DEFINE_DIMENSION(3)

// clang-format off
#define EVEN(d, p) {deposit_##d##_##p, {value_##d##_##p, descent_##d##_##p, NULL}}
#define ODD(d, p) {deposit_##d##_##p, {value_##d##_##p, descent_##d##_##p, vector_##d##_##p}}
#define GRID_KERNELS(d) {ODD(d, 1), EVEN(d, 2), ODD(d, 3), EVEN(d, 4), ODD(d, 5)}
#define PARTICLE_KERNELS(d) {locate_##d, push_##d, add_source_##d}
// clang-format on

static const hsg_fast_kernels kernel_table = {
    .name = PATH,
    .particle = {PARTICLE_KERNELS(1), PARTICLE_KERNELS(2), PARTICLE_KERNELS(3)},
    .grid = {GRID_KERNELS(1), GRID_KERNELS(2), GRID_KERNELS(3)},
    .transform = transform_grid,
    .stiffen = stiffen,
};

#endif
