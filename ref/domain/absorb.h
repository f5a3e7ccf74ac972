#ifndef HSG_ABSORB_H
#define HSG_ABSORB_H

#include "ref/domain/geometry.h"

/* Particles beyond a wall lose their weight and their velocity. There is no field there, so they
 * stay where they are. */
void hsg_absorb(const hsg_geometry *geometry, const hsg_plasma *plasma);

#endif
