/* Between walls: where a block of particles lies in the box of its domain, and whether it does.
 * Absorbed particles stay in the arrays, so a mask marks them, and not a branch. */
#ifndef HSG_FAST_WALLS_H
#define HSG_FAST_WALLS_H

#include "fast/kernels/maps.h"

/* What lies beyond a wall is put on it. The periodic axes are wrapped already, and pass. */
INLINE void place_in_box(const hsg_box *box, block *self, int d)
{
    const double *positions[HSG_MAX_DIMENSION];
    vec length[HSG_MAX_DIMENSION];
    UNROLL
    for (int j = 0; j < d; j++) {
        positions[j] = self->x[j];
        length[j] = splat(box->length[j]);
    }
    const double *ahead = array_ahead(self);
    const size_t vectors = self->vectors;
    UNROLL_TWICE
    for (size_t i = 0; i < vectors; i++) {
        prefetch(ahead, i);
        bits inside = ~(bits){0};
        UNROLL
        for (int j = 0; j < d; j++) {
            const vec x = load(positions[j] + i * LANES), positive = greater(x, splat(0));
            inside &= lesser(positive, length[j]) == x;
            self->wrapped[j][i] = lesser(positive, length[j] * BELOW_ONE);
        }
        self->inside[i] = inside;
    }
}

INLINE void place(const hsg_problem *problem, block *self, int d)
{
    if (self->map)
        self->map->to_box(problem, self);
    else
        place_in_box(&problem->scheme.box, self, d);
    for (int j = 0; j < d; j++)
        self->x[j] = (const double *)self->wrapped[j];
}

/* A position that is not finite counts as beyond a wall, and must not vanish there. */
INLINE bool any_lost(const hsg_particles *particles, size_t i, int d)
{
    vec zero = splat(0);
    for (int j = 0; j < d; j++)
        zero += 0 * load(particles->x[j] + i * LANES);
    return any(zero != 0);
}

/* Particles at rest are not changed: those beyond a wall lose their weights in a copy. */
KERNEL void ignore_excluded(hsg_fast_pass *pass, block *self, int d)
{
    for (size_t i = 0; i < self->vectors; i++) {
        pass->lost |= any_lost(&self->particles, i, d);
        self->weight[i] = only_where(self->inside[i], load(self->particles.weight + i * LANES));
    }
    self->particles.weight = (double *)self->weight;
}

INLINE void keep_inside(bits inside, double *values)
{
    store(values, only_where(inside, load(values)));
}

INLINE void absorb_vector(hsg_fast_pass *pass, const hsg_particles *particles, size_t i,
                          bits inside, int d)
{
    pass->lost |= any_lost(particles, i, d);
    keep_inside(inside, particles->weight + i * LANES);
    UNROLL
    for (int j = 0; j < d; j++)
        keep_inside(inside, particles->v[j] + i * LANES);
}

/* Few arrive beyond a wall in a step, and only they have a weight or a velocity to lose. */
INLINE void absorb(hsg_fast_pass *pass, const block *self, int d)
{
    const hsg_particles particles = self->particles;
    const size_t vectors = self->vectors;
    UNROLL_TWICE
    for (size_t i = 0; i < vectors; i++) {
        bits left = (bits)load(particles.weight + i * LANES);
        UNROLL
        for (int j = 0; j < d; j++)
            left |= (bits)load(particles.v[j] + i * LANES);
        if (RARELY(any(~self->inside[i] & ((vec)left != 0))))
            absorb_vector(pass, &self->particles, i, self->inside[i], d);
    }
}

#endif
