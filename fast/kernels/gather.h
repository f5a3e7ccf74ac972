/* Evaluate functions on the carriers: one lane for each particle, one axis after another. */
#ifndef HSG_FAST_GATHER_H
#define HSG_FAST_GATHER_H

#include "fast/kernels/cell.h"

typedef struct {
    const double *corner[LANES];
    size_t pitch[HSG_MAX_DIMENSION];
    vec value[HSG_MAX_DIMENSION][HSG_FAST_WIDTH];
    vec slope[HSG_MAX_DIMENSION][HSG_FAST_WIDTH];
} footprint;

INLINE int functions_read(hsg_fast_reading reading, int d)
{
    return reading == HSG_FAST_VECTOR ? d : 1;
}

/* A sum over the axes before `axis` has this many parts: the functions, or one function and its
 * derivatives along those axes. */
INLINE int parts_before(int axis, hsg_fast_reading reading, int d)
{
    return reading == HSG_FAST_DESCENT ? 1 + axis : functions_read(reading, d);
}

INLINE void clear_parts(vec *sum)
{
    UNROLL
    for (int k = 0; k <= HSG_MAX_DIMENSION; k++)
        sum[k] = splat(0);
}

INLINE void add_node(const footprint *at, int axis, int a, const vec *part, vec *sum, int d,
                     hsg_fast_reading reading)
{
    const int parts = parts_before(axis, reading, d);
    UNROLL
    for (int k = 0; k < parts; k++)
        sum[k] = mul_add(at->value[axis][a], part[k], sum[k]);
    if (reading == HSG_FAST_DESCENT)
        sum[parts] = mul_add(at->slope[axis][a], part[0], sum[parts]);
}

INLINE void sum_row(const footprint *at, size_t offset, vec *sum, int d, int p,
                    hsg_fast_reading reading)
{
    const int functions = functions_read(reading, d), length = (p + 1) * functions;
    vec row[HSG_FAST_WIDTH * HSG_MAX_DIMENSION + 2];
    UNROLL
    for (int i = 0; i < length; i += 4) {
        if (length - i > 2)
            load_four(at->corner, offset + (size_t)i, row + i);
        else
            load_two(at->corner, offset + (size_t)i, row + i);
    }
    clear_parts(sum);
    UNROLL
    for (int a = 0; a <= p; a++)
        add_node(at, 0, a, row + a * functions, sum, d, reading);
}

INLINE void sum_plane(const footprint *at, size_t offset, vec *sum, int d, int p,
                      hsg_fast_reading reading)
{
    vec part[HSG_MAX_DIMENSION + 1];
    clear_parts(sum);
    UNROLL_TWICE
    for (int a = 0; a <= p; a++) {
        sum_row(at, offset + (size_t)a * at->pitch[1], part, d, p, reading);
        add_node(at, 1, a, part, sum, d, reading);
    }
}

INLINE void sum_cube(const footprint *at, vec *sum, int p, hsg_fast_reading reading)
{
    vec part[HSG_MAX_DIMENSION + 1];
    clear_parts(sum);
    for (int a = 0; a <= p; a++) {
        sum_plane(at, (size_t)a * at->pitch[2], part, 3, p, reading);
        add_node(at, 2, a, part, sum, 3, reading);
    }
}

INLINE void gather_carrier(const hsg_fast_carrier *carrier, const hsg_fast_shape *shape,
                           const double *padded, bool first, hsg_fast_block *restrict block, int d,
                           int p, hsg_fast_reading reading)
{
    const size_t functions = (size_t)functions_read(reading, d), count = block->particles.count;
    alignas(64) int64_t index[HSG_FAST_BLOCK];
    vec t[HSG_FAST_BLOCK / LANES][HSG_MAX_DIMENSION];
    for (size_t s = 0; s < count; s += LANES)
        *(bits *)(index + s) = find_cells(carrier, block, s, d, t[s / LANES]);

    const int outputs = reading == HSG_FAST_VALUE ? 1 : d;
    footprint at;
    at.pitch[1] = functions * carrier->padded.nodes[0];
    at.pitch[2] = at.pitch[1] * carrier->padded.nodes[1];
    padded += functions * carrier->padded.first;
    for (size_t s = 0; s < count; s += LANES) {
        UNROLL
        for (size_t lane = 0; lane < LANES; lane++)
            at.corner[lane] = padded + functions * (size_t)index[s + lane];
        UNROLL
        for (int j = 0; j < d; j++) {
            __builtin_prefetch(block->ahead.v[j] + s);
            shape_values(shape, p, t[s / LANES][j], at.value[j]);
            if (reading == HSG_FAST_DESCENT)
                shape_slopes(shape, p, t[s / LANES][j], at.slope[j]);
        }
        vec sum[HSG_MAX_DIMENSION + 1];
        if (d == 1)
            sum_row(&at, 0, sum, d, p, reading);
        else if (d == 2)
            sum_plane(&at, 0, sum, d, p, reading);
        else
            sum_cube(&at, sum, p, reading);
        UNROLL
        for (int k = 0; k < outputs; k++) {
            vec own = reading == HSG_FAST_DESCENT ? sum[k + 1] * -carrier->inverse_step[k] : sum[k];
            store(block->gathered[k] + s, first ? own : own + load(block->gathered[k] + s));
        }
    }
}

INLINE void gather(const hsg_fast_carriers *carriers, const double *padded, hsg_fast_block *block,
                   int d, int p, hsg_fast_reading reading)
{
    for (size_t c = 0; c < carriers->count; c++)
        gather_carrier(&carriers->at[c], &carriers->shape, padded, c == 0, block, d, p, reading);
}

#endif
