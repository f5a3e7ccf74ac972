/* A pass over particles, as a pipeline. In each turn of the loop five vectors of particles are each
 * at another stage:
 *
 *     find cells -> gather -> move -> find cells and shapes -> deposit
 *
 * No stage then waits for the one before, and arithmetic, cache and memory are busy at once. */
#ifndef HSG_FAST_PASS_H
#define HSG_FAST_PASS_H

#include "fast/kernels/deposit.h"
#include "fast/kernels/gather.h"
#include "fast/kernels/push.h"
#include "fast/kernels/source.h"

enum { STAGES = 5, PREFETCH_BYTES = 1024 };

typedef struct {
    hsg_particles particles;
    vec length[HSG_MAX_DIMENSION];
    vec gathered[HSG_MAX_DIMENSION];  /* from gather to move */
    vec x[HSG_MAX_DIMENSION], charge; /* from move to the deposit */
    moment_sums sums;
    bool settled; /* the drift of the step that is being closed has left every x in the box */
} pipeline;

/* The arrays are read in order, but the processor's own prefetch stops at the end of each page. */
INLINE vec stream(const double *array, size_t s)
{
    __builtin_prefetch((const char *)(array + s) + PREFETCH_BYTES);
    return load(array + s);
}

INLINE void gather_stages(hsg_fast_pass *pass, pipeline *self, size_t s, bool finding,
                          bool reading_now, int d, int p, hsg_fast_reading reading)
{
    vec x[HSG_MAX_DIMENSION] = {{0}};
    UNROLL
    for (int j = 0; j < d; j++) {
        self->gathered[j] = splat(0);
        if (finding)
            x[j] = stream(self->particles.x[j], s);
    }
    if (!self->settled)
        bring_inside(pass, self->length, x, d);
    const hsg_fast_carriers *carriers = pass->carriers;
    const hsg_fast_carrier *carrier = carriers->at, *end = carrier + carriers->count;
    hsg_fast_visit *visit = pass->visits;
    do {
        if (reading_now)
            gather(carrier, &carriers->shape, visit, pass->table, self->gathered, d, p, reading);
        prepare_gather(carrier, visit++, x, d, p, reading);
    } while (++carrier < end);
}

INLINE void store_gathered(const pipeline *self, size_t s, int outputs)
{
    UNROLL
    for (int k = 0; k < outputs; k++)
        if (self->particles.v[k])
            store(self->particles.v[k] + s, self->gathered[k]);
}

INLINE void move_stage(hsg_fast_pass *pass, const hsg_particles *shared, pipeline *self, size_t s,
                       int d)
{
    const hsg_particles *particles = &self->particles;
    const hsg_fast_motion *motion = pass->motion;
    vec v[HSG_MAX_DIMENSION], weight = stream(particles->weight, s);
    UNROLL
    for (int j = 0; j < d; j++) {
        self->x[j] = load(particles->x[j] + s);
        v[j] = stream(particles->v[j], s);
    }
    kick(motion, self->gathered, weight, v, &self->sums, d);
    if (motion->closing || motion->opening) {
        UNROLL
        for (int j = 0; j < d; j++)
            store(particles->v[j] + s, v[j]);
    }
    if (!motion->opening)
        return;
    UNROLL
    for (int j = 0; j < d; j++)
        self->x[j] = mul_add(v[j], splat(motion->dt), self->x[j]);
    bring_inside(pass, self->length, self->x, d);
    UNROLL
    for (int j = 0; j < d; j++)
        store(particles->x[j] + s, self->x[j]);
    if (RARELY(pass->source != NULL)) {
        stream(particles->volume, s);
        add_source(pass->source, shared, s, d);
        weight = load(particles->weight + s);
    }
    self->charge = weight * pass->charge;
}

INLINE void rest_stage(hsg_fast_pass *pass, pipeline *self, size_t s, int d)
{
    UNROLL
    for (int j = 0; j < d; j++)
        self->x[j] = stream(self->particles.x[j], s);
    bring_inside(pass, self->length, self->x, d);
    self->charge = stream(self->particles.weight, s) * pass->charge;
}

INLINE void deposit_stages(const hsg_fast_pass *pass, const pipeline *self, bool adding, int d,
                           int p)
{
    const hsg_fast_carriers *carriers = pass->carriers;
    const hsg_fast_carrier *carrier = carriers->at, *end = carrier + carriers->count;
    hsg_fast_visit *visit = pass->visits;
    do {
        if (adding)
            deposit(carrier, visit, pass->deposits, d, p);
        prepare_deposit(carrier, &carriers->shape, visit++, self->x, self->charge, d, p);
    } while (++carrier < end);
}

/* Whether the stage has particles in this turn. Before its first the difference wraps round. */
INLINE bool is_busy(size_t s, size_t stage, size_t count)
{
    return s - stage * LANES < count;
}

INLINE void run_pass(hsg_fast_pass *pass, const hsg_particles *particles, int d, int p,
                     hsg_fast_reading reading)
{
    const size_t count = particles->count;
    const bool only_gather = reading == HSG_FAST_VALUE;
    pipeline self = {.particles = *particles, .settled = pass->motion && pass->motion->closing};
    UNROLL
    for (int j = 0; j < d; j++)
        self.length[j] = splat(pass->box->length[j]);
    /* The last stage goes first, as each makes room for what the one before hands on. */
    for (size_t s = 0; s < count + (size_t)(STAGES - 1) * LANES; s += LANES) {
        if (!only_gather && pass->deposits)
            deposit_stages(pass, &self, is_busy(s, 4, count), d, p);
        if (is_busy(s, 2, count)) {
            const size_t moving = s - (size_t)2 * LANES;
            if (!only_gather && pass->motion)
                move_stage(pass, particles, &self, moving, d);
            else if (!only_gather && pass->deposits)
                rest_stage(pass, &self, moving, d);
            else
                store_gathered(&self, moving, only_gather ? 1 : d);
        }
        if (pass->table)
            gather_stages(pass, &self, s, is_busy(s, 0, count), is_busy(s, 1, count), d, p,
                          reading);
    }
    add_moments(&pass->moments, &self.sums, d);
}

#endif
