/* The basis functions phi_i of a method, block after block (Section 3.1). */
#ifndef HSG_SPACE_H
#define HSG_SPACE_H

#include "ref/levels.h"

typedef struct {
    size_t index;
    double value;                       /* phi_index(x) */
    double gradient[HSG_MAX_DIMENSION]; /* HSG only */
} hsg_term;

/* The basis functions that do not vanish at a point. */
typedef struct {
    size_t count;
    const hsg_term *term;
} hsg_support;

typedef struct {
    hsg_scheme scheme;
    size_t size;
    size_t block_count;
    hsg_block *blocks;
    hsg_term *terms; /* room for one support */
} hsg_space;

hsg_status hsg_space_alloc(hsg_space *space, const hsg_scheme *scheme, hsg_error *error);
void hsg_space_free(hsg_space *space);

/* For a finite x, inside the box or not. The result holds until the next call. */
hsg_support hsg_space_support(const hsg_space *space, const double *x);

/* The integral of each of the block's functions: the volume of one of its cells. */
double hsg_space_integral(const hsg_space *space, const hsg_block *block);

#endif
