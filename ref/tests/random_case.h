/* Seeded random schemes and species for the tests of properties. */
#ifndef HSG_RANDOM_CASE_H
#define HSG_RANDOM_CASE_H

#include "hsgpic.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    uint64_t seed;
    uint64_t drawn;
} dice;

static inline double roll(dice *self, double low, double high)
{
    return low + (high - low) * hsg_random_uniform(self->seed, 0, self->drawn++);
}

/* cmocka 1.1.5 compares in single precision, and lets NaN through. */
#define assert_near(a, b, tolerance)                                                               \
    do {                                                                                           \
        if (!(fabs((a) - (b)) <= (tolerance)))                                                     \
            fail_msg("%s is %.17g, not %.17g", #a, (double)(a), (double)(b));                      \
    } while (0)

static inline hsg_scheme random_scheme(dice *self, hsg_method method)
{
    const int d = (int)roll(self, 1, 4);
    hsg_scheme scheme = {
        method, {.dimension = d}, (int)roll(self, 1, 6 - d), (int)roll(self, 1, 6)};
    if (!hsg_method_is_galerkin(method))
        scheme.degree |= 1;
    for (int j = 0; j < d; j++)
        scheme.box.length[j] = roll(self, 2, 7);
    return scheme;
}

/* Particles in and around the box, some of negative weight. */
static inline hsg_species random_species(dice *self, const hsg_box *box, size_t count)
{
    hsg_species species = {0};
    species.charge = roll(self, -2, 2);
    species.mass = roll(self, 0.5, 2);
    hsg_particles *particles = &species.particles;
    assert_int_equal(hsg_particles_alloc(particles, box->dimension, count, HSG_MOVING, NULL), 0);
    for (size_t s = 0; s < particles->count; s++) {
        for (int j = 0; j < box->dimension; j++) {
            particles->x[j][s] = roll(self, -2, 3) * box->length[j];
            particles->v[j][s] = roll(self, -2, 2);
        }
        particles->weight[s] = roll(self, -0.5, 1.5) / (double)count;
    }
    return species;
}

static inline hsg_probes random_probes(dice *self, const hsg_box *box, size_t count)
{
    hsg_probes probes;
    assert_int_equal(hsg_probes_alloc(&probes, box->dimension, count, NULL), HSG_OK);
    for (size_t i = 0; i < probes.count; i++)
        for (int j = 0; j < box->dimension; j++)
            probes.x[j][i] = roll(self, 0, box->length[j]);
    return probes;
}

static inline hsg_status ask_reference(const hsg_scheme *scheme, hsg_job job, hsg_error *error)
{
    hsg_solver *solver;
    hsg_status status = hsg_solver_alloc(&solver, hsg_engine_reference(), scheme, error);
    if (!status)
        status = hsg_solver_answer(solver, &job, error);
    hsg_solver_free(solver);
    return status;
}

#endif
