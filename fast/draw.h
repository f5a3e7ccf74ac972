/* The particles of hsg_population_draw, bit for bit, from a table that threads can share. The
 * search starts from a guide that stays in the cache, and a batch of particles waits for memory
 * together. */
#ifndef HSG_FAST_DRAW_H
#define HSG_FAST_DRAW_H

#include "fast/pool.h"
#include "ref/particles/sampling.h"

/* The box, cut into slabs along its first few axes; the first axis runs slowest. */
typedef struct {
    size_t count;
    double *cumulative; /* the probability below each slab, and then the total */
    size_t knots;
    float *guide; /* the inverse of `cumulative`, in slabs, at 0, 1 / knots, 2 / knots, ... */
} hsg_fast_slabs;

typedef struct {
    hsg_fast_pool pool;
    hsg_placer table;
    hsg_fast_slabs cut[HSG_MAX_DIMENSION + 1]; /* along 0, 1, ..., d axes */
} hsg_fast_placer;

/* The density is that of the problem's box, and may vary only along the axes that are marked.
 * Several threads call it at once. The problem must outlast the placer. */
hsg_status hsg_fast_placer_alloc(hsg_fast_placer *placer, const hsg_problem *problem,
                                 const hsg_population *population, const bool *varies,
                                 hsg_error *error);
void hsg_fast_placer_free(hsg_fast_placer *placer);

/* The particles are placed in the problem's domain. */
hsg_status hsg_fast_draw(const hsg_population *population, const hsg_fast_placer *placer,
                         const hsg_draw *draw, hsg_particles *particles, hsg_error *error);

#endif
