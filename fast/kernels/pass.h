/* A pass over particles, a block at a time: gather from each carrier, kick, drift, change the
 * weights, and deposit on each carrier. Memory is crossed once. */
#ifndef HSG_FAST_PASS_H
#define HSG_FAST_PASS_H

#include "fast/kernels/deposit.h"
#include "fast/kernels/gather.h"
#include "fast/kernels/push.h"
#include "fast/kernels/source.h"
#include "fast/kernels/walls.h"

#include <string.h>

/* A block's visits to a carrier of one dimension and degree. */
typedef void visit(const hsg_fast_pass *pass, const hsg_fast_carrier *carrier, block *self);
typedef struct {
    visit *deposit, *gather[HSG_FAST_READINGS];
} visits;

INLINE void store_gathered(const block *self, int outputs)
{
    for (int k = 0; k < outputs; k++)
        if (self->particles.v[k])
            memcpy(self->particles.v[k], self->gathered[k], self->vectors * sizeof(vec));
}

INLINE void run_pass(hsg_fast_pass *pass, const hsg_particles *particles,
                     const visits *by_dimension, int d)
{
    const hsg_fast_carrier *carriers = pass->carriers->at;
    const size_t count = pass->carriers->count;
    const bool probing = !(pass->motion || pass->deposits);
    const int outputs = outputs_of(pass->reading, d);
    /* The drift of a step that is being closed has left every x in the box. */
    const bool settled = pass->motion && pass->motion->closing;
    block self;
    self.map = kernel_of(pass->problem->map);
    for (size_t first = 0; first < particles->count; first += BLOCK) {
        start_block(&self, particles, first, d);
        if (!settled)
            wrap_copy(pass, &self, d);
        if (pass->walls)
            place(pass->problem, &self, d);
        if (pass->walls && !settled && pass->motion)
            absorb(pass, &self, d);
        else if (pass->walls && !settled && !probing)
            ignore_excluded(pass, &self, d);
        for (size_t c = 0; pass->lookup && c < count; c++)
            by_dimension[carriers[c].dimension - 1].gather[pass->reading](pass, &carriers[c],
                                                                          &self);
        if (self.map && pass->lookup && pass->reading == HSG_FAST_DESCENT)
            self.map->gradient(pass->problem, &self);
        if (probing) {
            store_gathered(&self, outputs);
            continue;
        }
        if (pass->motion)
            move(pass, &self, d);
        if (pass->source)
            change_weights(pass->source, &self, d);
        for (size_t c = 0; pass->deposits && c < count; c++)
            by_dimension[carriers[c].dimension - 1].deposit(pass, &carriers[c], &self);
    }
}

#endif
