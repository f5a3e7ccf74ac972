/* Mapped domains, for a block of particles. */
#ifndef HSG_FAST_MAPS_H
#define HSG_FAST_MAPS_H

#include "fast/kernels/annulus.h"

struct map_kernel {
    const hsg_map *map;
    /* Set `inside`, and `wrapped` to the coordinates in the box. Those beyond a wall get any. */
    void (*to_box)(const hsg_problem *problem, block *self);
    /* Make the gathered field Cartesian. */
    void (*gradient)(const hsg_problem *problem, block *self);
};

/* A map without a kernel of its own asks the reference, one particle at a time. */
KERNEL void any_to_box(const hsg_problem *problem, block *self)
{
    const hsg_box *box = &problem->scheme.box;
    for (size_t s = 0; s < self->vectors * LANES; s++) {
        const hsg_vector x = hsg_vector_get(self->particles.x, box->dimension, s);
        const hsg_vector in_box = hsg_problem_to_box(problem, x);
        const bool inside = hsg_vector_is_finite(x) && !hsg_problem_excludes(problem, in_box);
        self->inside[s / LANES][s % LANES] = inside ? -1 : 0;
        for (int j = 0; j < box->dimension; j++)
            self->wrapped[j][s / LANES][s % LANES] =
                inside ? fmin(in_box.at[j], box->length[j] * BELOW_ONE) : 0;
    }
}

KERNEL void any_gradient(const hsg_problem *problem, block *self)
{
    const int d = problem->scheme.box.dimension;
    double *const field[] = {(double *)self->gathered[0], (double *)self->gathered[1],
                             (double *)self->gathered[2]};
    for (size_t s = 0; s < self->vectors * LANES; s++)
        if (self->inside[s / LANES][s % LANES]) {
            const hsg_vector x = hsg_vector_get(self->particles.x, d, s);
            hsg_vector_put(hsg_problem_gradient(problem, x, hsg_vector_get(field, d, s)), field, d,
                           s);
        }
}

static const map_kernel map_kernels[] = {{&hsg_annulus, annulus_to_box, annulus_gradient},
                                         {NULL, any_to_box, any_gradient}};

/* NULL for a box. */
INLINE const map_kernel *kernel_of(const hsg_map *map)
{
    const map_kernel *kernel = map_kernels;
    while (kernel->map && kernel->map != map)
        kernel++;
    return map ? kernel : NULL;
}

#endif
