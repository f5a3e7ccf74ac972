#ifndef HSG_MATRICES_H
#define HSG_MATRICES_H

#include "ref/hsg/space.h"

/* hsg_matrices_alloc for the space of an HSG method on any domain. */
hsg_status hsg_matrices_assemble(hsg_matrices *matrices, const hsg_space *space, hsg_error *error);

#endif
