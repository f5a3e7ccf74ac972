/* How far a ring of particles in 2D has broken into vortices. */
#ifndef HSG_VORTICES_H
#define HSG_VORTICES_H

#include "hsgpic.h"

/* |integral rho e^(i m theta)| / integral rho, about the centre of the box. */
double hsg_vortex_amplitude(const hsg_particles *particles, const hsg_box *box, int m);

#endif
