/* The basis functions phi_i of a method, block after block (Section 3.1). */
#ifndef HSG_SPACE_H
#define HSG_SPACE_H

#include "ref/domain/axis.h"

typedef struct {
    size_t index;
    double value;                       /* phi_index(x) */
    double gradient[HSG_MAX_DIMENSION]; /* by the coordinates of the box; HSG only */
} hsg_term;

/* The basis functions that do not vanish at a point. */
typedef struct {
    size_t count;
    const hsg_term *term;
} hsg_support;

typedef struct {
    hsg_scheme scheme;
    hsg_geometry geometry;
    hsg_axis axis[HSG_MAX_DIMENSION];
    size_t size;
    size_t block_count;
    hsg_block *blocks;
    hsg_term *terms; /* room for one support */
} hsg_space;

/* A domain of NULL is the periodic box. */
hsg_status hsg_space_alloc(hsg_space *space, const hsg_scheme *scheme, const hsg_domain *domain,
                           hsg_error *error);
void hsg_space_free(hsg_space *space);

/* For a finite x, inside the box or not. The result holds until the next call. */
hsg_support hsg_space_support(const hsg_space *space, hsg_vector x);

/* The integral of each of the block's periodic functions: the volume of one of its cells. */
double hsg_space_integral(const hsg_space *space, const hsg_block *block);

#endif
