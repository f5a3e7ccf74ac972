/* Kicks, moments, drift and the periodic wrap, for one vector of particles. */
#ifndef HSG_FAST_PUSH_H
#define HSG_FAST_PUSH_H

#include <math.h>

typedef struct {
    vec weight, speed_squared, velocity[HSG_MAX_DIMENSION];
} moment_sums;

__attribute__((noinline, cold)) static bool wrap_each(double *x, double length)
{
    bool lost = false;
    for (int lane = 0; lane < LANES; lane++) {
        lost |= !isfinite(x[lane]);
        x[lane] = isfinite(x[lane]) ? hsg_wrap(x[lane], length) : 0;
    }
    return lost;
}

INLINE bool any_outside(const vec *x, const vec *length, int d)
{
    int lanes = 0;
    UNROLL
    for (int j = 0; j < d; j++)
        lanes |= outside(x[j], length[j]);
    return lanes != 0;
}

/* Few particles leave the box in a step, and hardly any by more than its length. */
INLINE void bring_inside(hsg_fast_pass *pass, const vec *length, vec *x, int d)
{
    if (!RARELY(any_outside(x, length, d)))
        return;
    UNROLL
    for (int j = 0; j < d; j++) {
        const vec image =
            x[j] + only_where(x[j] < 0, length[j]) - only_where(x[j] >= length[j], length[j]);
        if (RARELY(outside(image, length[j]))) {
            double lanes[LANES];
            store(lanes, x[j]);
            pass->lost |= wrap_each(lanes, pass->box->length[j]);
            x[j] = load(lanes);
        } else {
            x[j] = image;
        }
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

/* Take the moments between the two half kicks, if they are made. */
INLINE void kick(const hsg_fast_motion *motion, const vec *field, vec weight, vec *v,
                 moment_sums *sums, int d)
{
    vec gain[HSG_MAX_DIMENSION] = {{0}};
    affine(motion->response, field, gain, gain, d);
    if (motion->closing)
        affine(motion->rotation, v, gain, v, d);
    sums->weight += weight;
    UNROLL
    for (int j = 0; j < d; j++) {
        sums->velocity[j] += weight * v[j];
        sums->speed_squared = mul_add(weight * v[j], v[j], sums->speed_squared);
    }
    if (motion->opening)
        affine(motion->rotation, v, gain, v, d);
}

INLINE void add_moments(hsg_fast_moments *moments, const moment_sums *sums, int d)
{
    *(vec *)moments->weight += sums->weight;
    *(vec *)moments->speed_squared += sums->speed_squared;
    UNROLL
    for (int j = 0; j < d; j++)
        *(vec *)moments->velocity[j] += sums->velocity[j];
}

#endif
