/* A block of particles: so few that what one stage leaves for the next stays in the first cache.
 * Each stage is then a short loop, with its constants in registers. */
#ifndef HSG_FAST_BLOCK_H
#define HSG_FAST_BLOCK_H

enum { BLOCK = 256, VECTORS = BLOCK / LANES };

/* A length times this is the double before it: a point on the far wall belongs to the last cell. */
#define BELOW_ONE (1 - 0x1p-53)

typedef struct map_kernel map_kernel;

typedef struct {
    hsg_particles particles;
    const map_kernel *map; /* NULL in a box */
    size_t vectors;
    const double *ahead[2 * HSG_MAX_DIMENSION + 2]; /* the next block's arrays, not yet asked for */
    size_t arrays_ahead;
    const double *x[HSG_MAX_DIMENSION]; /* inside the box: the particles' own, or `wrapped` */
    vec wrapped[HSG_MAX_DIMENSION][VECTORS];
    vec gathered[HSG_MAX_DIMENSION][VECTORS];
    /* Between walls: */
    bits inside[VECTORS];
    vec weight[VECTORS];  /* 0 for those beyond a wall */
    vec scratch[VECTORS]; /* what a map's to_box leaves for its gradient */
} block;

INLINE double *enter_array(block *self, double *array, size_t first)
{
    if (!array)
        return NULL;
    self->ahead[self->arrays_ahead++] = array + first + BLOCK;
    return array + first;
}

INLINE void start_block(block *self, const hsg_particles *all, size_t first, int d)
{
    const size_t left = all->count - first;
    self->vectors = (left < BLOCK ? left : BLOCK) / LANES;
    self->arrays_ahead = 0;
    self->particles.volume = enter_array(self, all->volume, first);
    self->particles.weight = enter_array(self, all->weight, first);
    UNROLL
    for (int j = 0; j < d; j++)
        self->particles.v[j] = enter_array(self, all->v[j], first);
    UNROLL
    for (int j = 0; j < d; j++)
        self->x[j] = self->particles.x[j] = enter_array(self, all->x[j], first);
}

/* Each stage asks for one array of the next block, a vector at a time, so that the memory works
 * evenly while the processor does. When none is left, it asks for what is at hand. */
INLINE const double *array_ahead(block *self)
{
    return self->arrays_ahead > 0 ? self->ahead[--self->arrays_ahead]
                                  : (const double *)self->gathered;
}

INLINE void prefetch(const double *ahead, size_t i)
{
    __builtin_prefetch(ahead + i * LANES);
}

#endif
