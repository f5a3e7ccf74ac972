/* Kicks, moments and drift. */
#ifndef HSG_FAST_PUSH_H
#define HSG_FAST_PUSH_H

INLINE bool all_lanes(bits condition)
{
    int64_t all = -1;
    UNROLL
    for (int lane = 0; lane < LANES; lane++)
        all &= condition[lane];
    return all != 0;
}

/* Store x / L, and tell which positions lie in the box. */
INLINE bits store_unit(double *unit, vec x, double length, double reciprocal)
{
    store(unit, least(quotient(x, length, reciprocal), splat(1 - 0x1p-53)));
    return (x >= 0) & (x < length);
}

INLINE bool locate(const hsg_box *box, double *const *x, hsg_fast_block *restrict block, int d)
{
    bits inside = ~(bits){0};
    UNROLL
    for (int j = 0; j < d; j++) {
        const double length = box->length[j], reciprocal = 1 / length, *from = x[j];
        for (size_t s = 0; s < block->particles.count; s += LANES)
            inside &= store_unit(block->unit[j] + s, load(from + s), length, reciprocal);
    }
    return all_lanes(inside);
}

INLINE void half_kick(const hsg_fast_motion *motion, const vec *impulse, vec *v, int d)
{
    vec before[HSG_MAX_DIMENSION];
    UNROLL
    for (int j = 0; j < d; j++) {
        before[j] = v[j] + impulse[j];
        v[j] = before[j] + impulse[j];
    }
    if (!motion->magnetised)
        return;
    UNROLL
    for (int j = 0; j < d; j++) {
        v[j] = impulse[j];
        UNROLL
        for (int k = 0; k < d; k++)
            v[j] = mul_add(splat(motion->rotation[j][k]), before[k], v[j]);
    }
}

/* Back into the box from less than a box away. The second test also takes L - 1e-20 to 0. */
INLINE vec wrap_once(vec x, double length)
{
    x += only_where(x < 0, splat(length));
    return x - only_where(x >= length, splat(length));
}

INLINE bool push(const hsg_fast_motion *restrict motion, hsg_fast_block *restrict block,
                 hsg_fast_moments *restrict moments, int d)
{
    const hsg_particles particles = block->particles;
    const bool closing = motion->closing, opening = motion->opening;
    double reciprocal[HSG_MAX_DIMENSION];
    vec weights = {0}, energy = {0}, momentum[HSG_MAX_DIMENSION] = {{0}};
    bits inside = ~(bits){0};
    UNROLL
    for (int j = 0; j < d; j++)
        reciprocal[j] = 1 / motion->box.length[j];

    for (size_t s = 0; s < particles.count; s += LANES) {
        vec v[HSG_MAX_DIMENSION], impulse[HSG_MAX_DIMENSION], w = load(particles.weight + s);
        UNROLL
        for (int j = 0; j < d; j++) {
            v[j] = load(particles.v[j] + s);
            impulse[j] = load(block->gathered[j] + s) * motion->impulse;
        }
        if (closing)
            half_kick(motion, impulse, v, d);
        weights += w;
        UNROLL
        for (int j = 0; j < d; j++) {
            momentum[j] += w * v[j];
            energy = mul_add(w * v[j], v[j], energy);
        }
        if (opening) {
            half_kick(motion, impulse, v, d);
            vec x[HSG_MAX_DIMENSION];
            UNROLL
            for (int j = 0; j < d; j++)
                x[j] = mul_add(v[j], splat(motion->dt), load(particles.x[j] + s));
            UNROLL
            for (int j = 0; j < d; j++) {
                x[j] = wrap_once(x[j], motion->box.length[j]);
                store(particles.x[j] + s, x[j]);
                inside &=
                    store_unit(block->unit[j] + s, x[j], motion->box.length[j], reciprocal[j]);
            }
        }
        if (closing || opening) {
            UNROLL
            for (int j = 0; j < d; j++)
                store(particles.v[j] + s, v[j]);
        }
    }

    *(vec *)moments->weight += weights;
    *(vec *)moments->speed_squared += energy;
    UNROLL
    for (int j = 0; j < d; j++)
        *(vec *)moments->velocity[j] += momentum[j];
    return all_lanes(inside);
}

#endif
