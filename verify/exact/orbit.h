/* The helix of a particle in a constant magnetic field. */
#ifndef HSG_ORBIT_H
#define HSG_ORBIT_H

#include "hsgpic.h"

typedef struct {
    double x[3];
    double v[3];
} hsg_phase_point;

/* Particle s, with zeros beyond the dimension. */
hsg_phase_point hsg_phase_point_of(const hsg_particles *particles, int dimension, size_t s);

/* Solves dv/dt = (q/m) v x B, for any B including 0. The result is linear in `start`. */
hsg_phase_point hsg_orbit(hsg_phase_point start, double charge_to_mass, const double *b,
                          double time);

#endif
