#include "verify/measure/vortices.h"

#include <complex.h>
#include <math.h>

double hsg_vortex_amplitude(const hsg_particles *particles, const hsg_box *box, int m)
{
    double complex sum = 0;
    double total = 0;
    for (size_t s = 0; s < particles->count; s++) {
        const double theta =
            atan2(particles->x[1][s] - box->length[1] / 2, particles->x[0][s] - box->length[0] / 2);
        sum += particles->weight[s] * cexp(I * (m * theta));
        total += particles->weight[s];
    }
    return cabs(sum) / total;
}
