/* Polar coordinates for a block of particles, as in ref/domain/annulus.c. An angle takes a long
 * chain of operations. It is cut into short loops, whose iterations the processor can overlap. */
#ifndef HSG_FAST_ANNULUS_H
#define HSG_FAST_ANNULUS_H

#include "fast/kernels/block.h"

#include <float.h>

/* atan(t) / (pi t) in t^2, interpolated at Chebyshev's points for |t| <= tan(pi / 8). */
static const double turns_series[] = {
    0.31830988618379064,  -0.10610329539458128,  0.0636619772331091,   -0.04547284054962621,
    0.035367749421264014, -0.028936829067455972, 0.02447787714828144,  -0.021136476996196408,
    0.018106347345718678, -0.013839613896490289, 0.0067267824455824144};

INLINE vec magnitude(vec a)
{
    return (vec)((bits)a & INT64_MAX);
}

INLINE vec times_sign(vec a, vec sign)
{
    return (vec)((bits)a ^ ((bits)sign & INT64_MIN));
}

/* tan of half the angle from (|x|, |y|) up to the diagonal. The root of 2 is a few ulp short, so
 * that a point on an axis surely reaches the end of the range, where turns() cuts it off. */
INLINE vec half_tangent(vec x, vec y, vec r)
{
    const vec root = splat(1.4142135623730951 * (1 - 0x1p-49));
    return (magnitude(x) - magnitude(y)) / mul_add(root, r, magnitude(x) + magnitude(y));
}

/* The angle from (|x|, |y|) up to the y axis, in turns, from that tangent. */
INLINE vec turns_to_axis(vec t)
{
    const vec square = t * t, fourth = square * square;
    const vec series = mul_add(polynomial(turns_series + 1, 2, 4, fourth), square,
                               polynomial(turns_series, 2, 5, fourth));
    return mul_add(t, series, splat(0.125));
}

/* The angle of (x, y) in turns, from 0 to 1, and exact on the axes and the diagonals. */
INLINE vec turns(vec x, vec y, vec to_axis)
{
    to_axis = lesser(greater(to_axis, splat(0)), splat(0.25));
    return 0.5 - times_sign(0.25 + times_sign(to_axis, x), y);
}

/* It leaves r in the scratch, or the inner radius if that is more. */
KERNEL void annulus_to_box(const hsg_problem *problem, block *self)
{
    const double a = problem->parameters[0], b = problem->parameters[1];
    const vec last = splat(problem->scheme.box.length[0] * BELOW_ONE),
              circuit = splat(problem->scheme.box.length[1]);
    const double *xs = self->particles.x[0], *ys = self->particles.x[1];
    const double *ahead = array_ahead(self);
    const size_t vectors = self->vectors;
    for (size_t i = 0; i < vectors; i++) {
        prefetch(ahead, i);
        const vec x = load(xs + i * LANES), y = load(ys + i * LANES);
        const vec r = square_root(mul_add(x, x, y * y)), radius = greater(r, splat(a));
        self->inside[i] = (r >= a - 4 * DBL_EPSILON * a) & (r <= b + 4 * DBL_EPSILON * b);
        self->wrapped[0][i] = lesser(radius - a, last);
        self->scratch[i] = radius;
        self->wrapped[1][i] = half_tangent(x, y, r);
    }
    for (size_t i = 0; i < vectors; i++)
        self->wrapped[1][i] = turns_to_axis(self->wrapped[1][i]);
    for (size_t i = 0; i < vectors; i++) {
        const vec arc =
            circuit * turns(load(xs + i * LANES), load(ys + i * LANES), self->wrapped[1][i]);
        self->wrapped[1][i] = only_where(arc < circuit, arc);
    }
}

KERNEL void annulus_gradient(const hsg_problem *problem, block *self)
{
    const vec middle = splat((problem->parameters[0] + problem->parameters[1]) / 2);
    const double *xs = self->particles.x[0], *ys = self->particles.x[1];
    const size_t vectors = self->vectors;
    for (size_t i = 0; i < vectors; i++) {
        const vec x = load(xs + i * LANES), y = load(ys + i * LANES);
        const vec inverse = 1 / self->scratch[i], radial = self->gathered[0][i];
        const vec azimuthal = self->gathered[1][i] * middle * inverse;
        self->gathered[0][i] = mul_add(radial, x, -(azimuthal * y)) * inverse;
        self->gathered[1][i] = mul_add(radial, y, azimuthal * x) * inverse;
    }
}

#endif
