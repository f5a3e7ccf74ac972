/* The steps of hsg_population_draw before and after a particle is placed. */
#ifndef HSG_SAMPLING_H
#define HSG_SAMPLING_H

#include "ref/particles/uniform.h"

typedef struct {
    const hsg_population *population;
    const hsg_particles *particles;
    double total_fraction; /* of the beams */
    hsg_uniforms uniforms; /* d numbers for a position, then d for a velocity */
} hsg_sampler;

hsg_status hsg_sampler_start(hsg_sampler *sampler, const hsg_population *population,
                             const hsg_draw *draw, const hsg_particles *particles,
                             hsg_error *error);

/* Particle s, whose uniform numbers u put it at x, where the probability density is pi. */
hsg_status hsg_sampler_set(const hsg_sampler *sampler, size_t s, double *u, const double *x,
                           double pi, hsg_error *error);

#endif
