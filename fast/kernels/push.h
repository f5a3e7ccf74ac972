/* Kicks, moments, drift and the periodic wrap, for a block of particles. */
#ifndef HSG_FAST_PUSH_H
#define HSG_FAST_PUSH_H

#include "fast/kernels/walls.h"

#include <math.h>

/* Of w, w |v|^2 and w v. */
typedef struct {
    vec weight, speed_squared, velocity[HSG_MAX_DIMENSION];
} moment_sums;

__attribute__((noinline, cold)) KERNEL vec wrap_each(vec x, double length, bool *lost)
{
    for (int lane = 0; lane < LANES; lane++) {
        *lost |= !isfinite(x[lane]);
        x[lane] = isfinite(x[lane]) ? hsg_wrap(x[lane], length) : 0;
    }
    return x;
}

/* Few particles leave the box in a step, and hardly any by more than its length. */
INLINE vec wrap(vec x, vec length, bool *lost)
{
    if (!RARELY(outside(x, length)))
        return x;
    const vec image = x + only_where(x < 0, length) - only_where(x >= length, length);
    return RARELY(outside(image, length)) ? wrap_each(x, length[0], lost) : image;
}

/* The caller's positions may lie anywhere, and only a drift may change them. */
KERNEL void wrap_copy(hsg_fast_pass *pass, block *self, int d)
{
    const size_t vectors = self->vectors;
    for (int j = 0; j < d; j++) {
        if (!pass->wraps[j])
            continue;
        const vec length = splat(pass->box->length[j]);
        const double *x = self->particles.x[j];
        for (size_t i = 0; i < vectors; i++)
            self->wrapped[j][i] = wrap(load(x + i * LANES), length, &pass->lost);
        self->x[j] = (const double *)self->wrapped[j];
    }
}

/* out = matrix * in + offset; out may be in. */
INLINE void affine(const double (*matrix)[HSG_MAX_DIMENSION], const vec *in, const vec *offset,
                   vec *out, int d)
{
    vec sum[HSG_MAX_DIMENSION];
    UNROLL
    for (int j = 0; j < d; j++) {
        sum[j] = offset[j];
        UNROLL
        for (int k = 0; k < d; k++)
            sum[j] = mul_add(splat(matrix[j][k]), in[k], sum[j]);
    }
    UNROLL
    for (int j = 0; j < d; j++)
        out[j] = sum[j];
}

INLINE void half_kick(const hsg_fast_motion *motion, bool magnetised, const vec *field, vec *v,
                      int d)
{
    if (magnetised) {
        vec gain[HSG_MAX_DIMENSION] = {{0}};
        affine(motion->response, field, gain, gain, d);
        affine(motion->rotation, v, gain, v, d);
        return;
    }
    UNROLL
    for (int j = 0; j < d; j++)
        v[j] = mul_add(splat(motion->response[0][0]), field[j], v[j]);
}

INLINE void take_moments(moment_sums *sums, vec weight, const vec *v, int d)
{
    vec squared = weight * v[0] * v[0];
    UNROLL
    for (int j = 1; j < d; j++)
        squared = mul_add(weight * v[j], v[j], squared);
    sums->weight += weight;
    sums->speed_squared += squared;
    UNROLL
    for (int j = 0; j < d; j++)
        sums->velocity[j] += weight * v[j];
}

INLINE void add_moments(hsg_fast_moments *moments, const moment_sums *sums, int d)
{
    *(vec *)moments->weight += sums->weight;
    *(vec *)moments->speed_squared += sums->speed_squared;
    UNROLL
    for (int j = 0; j < d; j++)
        *(vec *)moments->velocity[j] += sums->velocity[j];
}

/* Take the moments between the two half kicks, if they are made. */
INLINE void kick(const hsg_fast_motion *shared, bool closing, bool opening, bool magnetised,
                 block *self, hsg_fast_moments *totals, int d)
{
    /* Copies, which the compiler knows that no store to v can change. */
    const hsg_fast_motion motion = *shared;
    const hsg_particles particles = self->particles;
    const size_t vectors = self->vectors;
    const double *ahead = array_ahead(self);
    moment_sums sums = {0};
    for (size_t i = 0; i < vectors; i++) {
        vec v[HSG_MAX_DIMENSION], field[HSG_MAX_DIMENSION];
        prefetch(ahead, i);
        UNROLL
        for (int j = 0; j < d; j++) {
            v[j] = load(particles.v[j] + i * LANES);
            field[j] = closing || opening ? self->gathered[j][i] : splat(0);
        }
        if (closing)
            half_kick(&motion, magnetised, field, v, d);
        take_moments(&sums, load(particles.weight + i * LANES), v, d);
        if (opening)
            half_kick(&motion, magnetised, field, v, d);
        if (!closing && !opening)
            continue;
        UNROLL
        for (int j = 0; j < d; j++)
            store(particles.v[j] + i * LANES, v[j]);
    }
    add_moments(totals, &sums, d);
}

KERNEL void drift(hsg_fast_pass *pass, block *self, int d)
{
    const size_t count = self->vectors * LANES;
    const vec dt = splat(pass->motion->dt);
    for (int j = 0; j < d; j++) {
        const vec length = splat(pass->box->length[j]);
        const double *v = self->particles.v[j];
        double *x = self->particles.x[j];
        self->x[j] = x;
        if (!pass->wraps[j]) {
            UNROLL_TWICE
            for (size_t s = 0; s < count; s += LANES)
                store(x + s, mul_add(load(v + s), dt, load(x + s)));
            continue;
        }
        UNROLL_TWICE
        for (size_t s = 0; s < count; s += LANES)
            store(x + s, wrap(mul_add(load(v + s), dt, load(x + s)), length, &pass->lost));
    }
}

/* Wrap and absorb the vector i, in which a particle has just left the box. */
__attribute__((noinline)) KERNEL void confine(hsg_fast_pass *pass, block *self, size_t i, int d)
{
    bits inside = ~(bits){0};
    for (int j = 0; j < d; j++) {
        const vec length = splat(pass->box->length[j]);
        double *x = self->particles.x[j] + i * LANES;
        if (pass->wraps[j])
            store(x, self->wrapped[j][i] = wrap(load(x), length, &pass->lost));
        inside &= (load(x) >= 0) & (load(x) <= length);
    }
    absorb_vector(pass, &self->particles, i, inside, d);
}

/* Drift, place and absorb in one loop. Those that were absorbed before do not move. */
INLINE void drift_between_walls(hsg_fast_pass *pass, block *self, int d)
{
    const hsg_particles particles = self->particles;
    const vec dt = splat(pass->motion->dt);
    const double *ahead = array_ahead(self);
    vec top[HSG_MAX_DIMENSION];
    bits periodic[HSG_MAX_DIMENSION];
    UNROLL
    for (int j = 0; j < d; j++) {
        top[j] = splat(pass->box->length[j]) * BELOW_ONE;
        periodic[j] = splat(pass->wraps[j]) != 0;
        self->x[j] = (const double *)self->wrapped[j];
    }
    for (size_t i = 0, vectors = self->vectors; i < vectors; i++) {
        prefetch(ahead, i);
        bits left = {0};
        UNROLL
        for (int j = 0; j < d; j++) {
            const vec before = load(particles.x[j] + i * LANES);
            const vec x = mul_add(load(particles.v[j] + i * LANES), dt, before);
            const vec within = lesser(greater(x, splat(0)), top[j]);
            store(particles.x[j] + i * LANES, x);
            self->wrapped[j][i] = within;
            left |= (x != within) & ((x != before) | periodic[j]);
        }
        if (RARELY(any(left)))
            confine(pass, self, i, d);
    }
}

/* All passes of a job but the first and the last make both kicks, and get a loop of their own. */
INLINE void move(hsg_fast_pass *pass, block *self, int d)
{
    const hsg_fast_motion *motion = pass->motion;
    if (!motion->closing || !motion->opening)
        kick(motion, motion->closing, motion->opening, motion->magnetised, self, &pass->moments, d);
    else if (motion->magnetised)
        kick(motion, true, true, true, self, &pass->moments, d);
    else
        kick(motion, true, true, false, self, &pass->moments, d);
    if (!motion->opening)
        return;
    if (!pass->walls) {
        drift(pass, self, d);
    } else if (self->map) {
        drift(pass, self, d);
        place(pass->problem, self, d);
        absorb(pass, self, d);
    } else {
        drift_between_walls(pass, self, d);
    }
}

#endif
