/* The steps of hsg_population_draw, which the fast engine's draw shares. */
#ifndef HSG_SAMPLING_H
#define HSG_SAMPLING_H

#include "ref/problem.h"

/* ---- uniform.c: a point of the unit cube for each particle, independent or quiet ---- */

enum { HSG_MAX_UNIFORMS = 3 * HSG_MAX_DIMENSION, HSG_SOBOL_BITS = 30 };

typedef struct {
    hsg_draw draw;
    unsigned dimension;
    uint64_t next;
    uint64_t sobol[HSG_MAX_UNIFORMS]; /* the next quiet point, in binary fractions */
    uint64_t direction[HSG_MAX_UNIFORMS][HSG_SOBOL_BITS + 1];
} hsg_uniforms;

/* For `count` points from draw->first on. */
hsg_status hsg_uniforms_start(hsg_uniforms *uniforms, const hsg_draw *draw, int dimension,
                              size_t count, hsg_error *error);

/* Coordinates strictly between 0 and 1; `point` has room for HSG_MAX_UNIFORMS. */
void hsg_uniforms_next(hsg_uniforms *uniforms, double *point);

/* ---- placement.c: positions that follow a density, by the inverse of its distribution ---- */

typedef struct {
    const hsg_problem *problem; /* in whose box the positions are drawn */
    size_t side;                /* cells along each axis */
    size_t cells;               /* side^d */
    double *cumulative;         /* cells + 1 values; the first axis runs slowest */
} hsg_placer;

/* Uniform positions are a table of one cell. The caller frees placer->cumulative. */
hsg_status hsg_placer_alloc(hsg_placer *placer, const hsg_problem *problem, hsg_placement placement,
                            hsg_error *error);

/* To fill a larger table, put the density at each cell's centre into cumulative[cell + 1], and
 * then call hsg_placer_sum. */
hsg_vector hsg_placer_centre(const hsg_placer *placer, size_t cell);
hsg_status hsg_placer_sum(const hsg_placer *placer, hsg_error *error);

/* Map a point of the unit cube to x, and return the probability density there. */
double hsg_placer_place(const hsg_placer *placer, const double *u, double *x);

hsg_status hsg_density_refuse(const hsg_problem *problem, const double *x, double value,
                              hsg_error *error);

/* ---- sampling.c: weights and velocities ---- */

typedef struct {
    const hsg_problem *problem;
    const hsg_population *population;
    const hsg_particles *particles;
    double total_fraction; /* of the beams */
    hsg_uniforms uniforms; /* d numbers for a position, then d for a velocity */
} hsg_sampler;

/* For a sampler whose problem, population and particles are set. */
hsg_status hsg_sampler_start(hsg_sampler *sampler, const hsg_draw *draw, hsg_error *error);

/* Particle s, whose uniform numbers u drew it at x, where the probability density is pi. */
hsg_status hsg_sampler_set(const hsg_sampler *sampler, size_t s, double *u, const double *x,
                           double pi, hsg_error *error);

#endif
