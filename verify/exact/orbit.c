#include "verify/exact/orbit.h"

#include <math.h>

hsg_phase_point hsg_phase_point_of(const hsg_particles *particles, int dimension, size_t s)
{
    hsg_phase_point point = {{0}, {0}};
    for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++) {
        point.x[j] = particles->x[j][s];
        point.v[j] = particles->v[j][s];
    }
    return point;
}

/* The velocity turns about B by the angle -(q/m) |B| t, and x is its integral. */
hsg_phase_point hsg_orbit(hsg_phase_point start, double charge_to_mass, const double *b,
                          double time)
{
    const double strength = hypot(hypot(b[0], b[1]), b[2]);
    const double angle = -charge_to_mass * strength * time;
    const double cosine_integral = angle != 0 ? time * sin(angle) / angle : time;
    const double sine_integral = angle != 0 ? time * (1 - cos(angle)) / angle : 0;
    const double *v = start.v;
    double unit[3], along = 0;
    for (int j = 0; j < 3; j++) {
        unit[j] = strength > 0 ? b[j] / strength : 0;
        along += v[j] * unit[j];
    }
    hsg_phase_point end;
    for (int j = 0; j < 3; j++) {
        const double parallel = along * unit[j], across = v[j] - parallel;
        const double turned =
            unit[(j + 1) % 3] * v[(j + 2) % 3] - unit[(j + 2) % 3] * v[(j + 1) % 3];
        end.v[j] = parallel + across * cos(angle) + turned * sin(angle);
        end.x[j] = start.x[j] + parallel * time + across * cosine_integral + turned * sine_integral;
    }
    return end;
}
