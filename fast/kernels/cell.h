/* Where a vector of particles lies on a carrier, and the shapes there. */
#ifndef HSG_FAST_CELL_H
#define HSG_FAST_CELL_H

/* The index of each cell's first value, and in t the place within the cell, from 0 to 1. Where the
 * function `jumps` between cells, a particle on a node must not be rounded into the cell before. */
INLINE bits find_cells(const hsg_fast_carrier *carrier, const vec *x, bool jumps, int d, vec *t)
{
    vec index = splat(carrier->origin);
    UNROLL
    for (int j = 0; j < d; j++) {
        const vec inverse_step = splat(carrier->inverse_step[j]);
        vec scaled =
            jumps ? quotient(x[j], splat(carrier->step[j]), inverse_step) : x[j] * inverse_step;
        vec cell = round_down(scaled);
        t[j] = scaled - cell;
        index = mul_add(cell, splat(carrier->cell_pitch[j]), index);
    }
    return (bits)index - (bits)splat(HSG_FAST_ROUNDER);
}

/* Functions a and p - a are mirror images (times `sign`), so they share even and odd parts. */
INLINE void mirrored_polynomials(const double (*coefficient)[HSG_FAST_WIDTH], int p, int degree,
                                 int sign, vec t, vec *out)
{
    FORGET(coefficient);
    const vec centred = t - 0.5, square = centred * centred;
    UNROLL
    for (int a = 0; 2 * a <= p; a++) {
        const vec even = polynomial(coefficient[a], 2, degree / 2, square);
        const vec odd = polynomial(coefficient[a] + 1, 2, (degree - 1) / 2, square);
        out[a] = mul_add(centred, odd, even);
        if (2 * a < p)
            out[p - a] = sign > 0 ? mul_add(-centred, odd, even) : mul_add(centred, odd, -even);
    }
}

INLINE void shape_values(const hsg_fast_shape *shape, int p, vec t, vec *value)
{
    if (p == 1) {
        value[0] = 1 - t;
        value[1] = t;
    } else {
        mirrored_polynomials(shape->value, p, p, 1, t, value);
    }
}

INLINE void shape_slopes(const hsg_fast_shape *shape, int p, vec t, vec *slope)
{
    mirrored_polynomials(shape->slope, p, p - 1, -1, t, slope);
}

#endif
