/* A small job through the public interface alone, reduced to one number. */
#ifndef APP_TESTS_SMALL_JOB_H
#define APP_TESTS_SMALL_JOB_H

#include "hsgpic.h"

#include <math.h>

static double wavy_density(const void *context, const double *x)
{
    (void)context;
    return 1 + sin(x[0]) / 2;
}

static hsg_status small_job(const hsg_engine *engine, const hsg_scheme *scheme, size_t count,
                            double *digest, hsg_error *error)
{
    const hsg_beam beam = {.fraction = 1, .thermal_speed = {1, 1, 1}};
    const hsg_population population = {scheme->box,
                                       {wavy_density, NULL},
                                       scheme->box.dimension == 1 ? HSG_EQUAL_WEIGHTS
                                                                  : HSG_UNIFORM_POSITIONS,
                                       1,
                                       &beam};
    const hsg_draw draw = {HSG_QUIET, .seed = 1, .total = count};
    hsg_species species = {.charge = -1, .mass = 1};
    hsg_plasma plasma = {.species_count = 1, .species = &species, .dt = 0.1};
    hsg_probes probes = {0};
    hsg_solver *solver = NULL;
    const int dimension = scheme->box.dimension;
    hsg_status status =
        hsg_particles_alloc(&species.particles, dimension, count, HSG_MOVING, error);
    if (status == HSG_OK)
        status = hsg_population_draw(&population, &draw, &species.particles, error);
    if (status == HSG_OK)
        status = hsg_probes_alloc(&probes, dimension, 1, error);
    if (status == HSG_OK)
        status = hsg_solver_alloc(&solver, engine, scheme, error);
    if (status == HSG_OK)
        status = hsg_solver_answer(solver, &(hsg_job){&plasma, 2, .probes = &probes}, error);
    if (status == HSG_OK)
        *digest = probes.density[0] + probes.field[0][0] + species.particles.v[0][0];
    hsg_solver_free(solver);
    hsg_probes_free(&probes);
    hsg_particles_free(&species.particles);
    return status;
}

#endif
