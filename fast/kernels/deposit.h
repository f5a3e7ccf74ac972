/* Add particles to the carriers. Indices and shapes are found a vector of particles at a time; then
 * each particle in turn adds its rows of nodes, so two in one cell do not collide. */
#ifndef HSG_FAST_DEPOSIT_H
#define HSG_FAST_DEPOSIT_H

#include "fast/kernels/cell.h"

typedef double two __attribute__((vector_size(16), aligned(8), may_alias));
#if LANES >= 4
typedef double four __attribute__((vector_size(32), aligned(8), may_alias));
#endif

/* The shapes of a block: along axis 0 particle by particle, times the charge and padded with
 * zeros; along the other axes node by node. */
typedef struct {
    alignas(64) int64_t index[HSG_FAST_BLOCK];
    double head[HSG_FAST_BLOCK][4];
    double tail[HSG_FAST_BLOCK][2];
    double across[HSG_MAX_DIMENSION - 1][HSG_FAST_WIDTH][HSG_FAST_BLOCK];
} imprints;

/* A row is a head of four nodes and a tail of two, either of which may be absent. */
INLINE size_t head_length(int p)
{
    return p >= 2 ? 4 : 0;
}

INLINE bool has_tail(int p)
{
    return p == 1 || p >= 4;
}

INLINE void store_rows(imprints *prints, size_t s, const vec *along, int p)
{
    if (head_length(p) > 0) {
        vec even[2], odd[2];
        zip(along[0], along[2], even);
        zip(along[1], along[3], odd);
        zip(even[0], odd[0], (vec *)prints->head[s]);
        zip(even[1], odd[1], (vec *)prints->head[s + LANES / 2]);
    }
    if (has_tail(p))
        zip(along[head_length(p)], along[head_length(p) + 1], (vec *)prints->tail[s]);
}

INLINE void find_imprints(const hsg_fast_carrier *carrier, const hsg_fast_shape *shape,
                          const hsg_fast_block *block, double charge, imprints *restrict prints,
                          int d, int p)
{
    for (size_t s = 0; s < block->particles.count; s += LANES) {
        vec t[HSG_MAX_DIMENSION], value[HSG_FAST_WIDTH + 1];
        *(bits *)(prints->index + s) = find_cells(carrier, block, s, d, t);
        vec weight = load(block->particles.weight + s) * charge;
        shape_values(shape, p, t[0], value);
        UNROLL
        for (int a = 0; a <= p; a++)
            value[a] *= weight;
        value[p + 1] = splat(0);
        store_rows(prints, s, value, p);
        UNROLL
        for (int j = 1; j < d; j++) {
            shape_values(shape, p, t[j], value);
            UNROLL
            for (int a = 0; a <= p; a++)
                store(prints->across[j - 1][a] + s, value[a]);
        }
    }
}

INLINE void add_row(double *row, const imprints *restrict prints, size_t s, double y, double z,
                    int p)
{
    if (head_length(p) > 0) {
#if LANES >= 4
        *(four *)row += *(const four *)prints->head[s] * z * y;
#else
        *(two *)row += *(const two *)prints->head[s] * z * y;
        *(two *)(row + 2) += *(const two *)(prints->head[s] + 2) * z * y;
#endif
    }
    if (has_tail(p))
        *(two *)(row + head_length(p)) += *(const two *)prints->tail[s] * z * y;
}

INLINE void add_particle(double *restrict padded, size_t row, size_t plane,
                         const imprints *restrict prints, size_t s, int d, int p)
{
    const int rows = d > 1 ? p + 1 : 1, planes = d > 2 ? p + 1 : 1;
    double *corner = padded + prints->index[s];
    UNROLL_TWICE
    for (int c = 0; c < planes; c++) {
        double z = d > 2 ? prints->across[1][c][s] : 1;
        UNROLL
        for (int b = 0; b < rows; b++)
            add_row(corner + (size_t)c * plane + (size_t)b * row, prints, s,
                    d > 1 ? prints->across[0][b][s] : 1, z, p);
    }
}

INLINE void deposit(const hsg_fast_carriers *carriers, const hsg_fast_block *block, double charge,
                    double *padded, int d, int p)
{
    imprints prints;
    const size_t count = block->particles.count;
    for (size_t c = 0; c < carriers->count; c++) {
        const hsg_fast_carrier *carrier = &carriers->at[c];
        const size_t row = carrier->padded.nodes[0], plane = row * carrier->padded.nodes[1];
        double *nodes = padded + carrier->padded.first;
        find_imprints(carrier, &carriers->shape, block, charge, &prints, d, p);
        for (size_t s = 0; s < count; s += HSG_FAST_LANES) {
            __builtin_prefetch(block->ahead.weight + s);
            UNROLL
            for (int j = 0; j < d; j++)
                __builtin_prefetch(block->ahead.x[j] + s);
            for (size_t lane = 0; lane < HSG_FAST_LANES; lane++)
                add_particle(nodes, row, plane, &prints, s + lane, d, p);
        }
    }
}

#endif
