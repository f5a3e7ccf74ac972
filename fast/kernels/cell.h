/* Where a vector of particles lies on a carrier, and the shapes there. */
#ifndef HSG_FAST_CELL_H
#define HSG_FAST_CELL_H

/* The padded index of the cell's first node, and in t the place within the cell, from 0 to 1. */
INLINE bits find_cells(const hsg_fast_carrier *carrier, const hsg_fast_block *block, size_t s,
                       int d, vec *t)
{
    vec index = splat(ROUNDER);
    UNROLL
    for (int j = 0; j < d; j++) {
        vec scaled = load(block->unit[j] + s) * carrier->cells[j];
        vec cell = round_down(scaled);
        t[j] = scaled - cell;
        index = mul_add(cell, splat(carrier->cell_pitch[j]), index);
    }
    return (bits)index - (bits)splat(ROUNDER);
}

INLINE void shape_values(const hsg_fast_shape *shape, int p, vec t, vec *value)
{
    if (p == 1) {
        value[0] = 1 - t;
        value[1] = t;
        return;
    }
    UNROLL
    for (int a = 0; a <= p; a++)
        value[a] = polynomial(shape->value[a], p, t - 0.5);
}

INLINE void shape_slopes(const hsg_fast_shape *shape, int p, vec t, vec *slope)
{
    UNROLL
    for (int a = 0; a <= p; a++)
        slope[a] = p == 1 ? splat(2 * a - 1) : polynomial(shape->slope[a], p - 1, t - 0.5);
}

#endif
