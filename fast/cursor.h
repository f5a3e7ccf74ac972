/* A walk over one thread's share of the particles or probes, block by block. The blocks depend on
 * the count and the number of shares alone, and with them the order of every sum. */
#ifndef HSG_FAST_CURSOR_H
#define HSG_FAST_CURSOR_H

#include "fast/kernels/kernels.h"

enum { HSG_FAST_ARRAYS = 2 * HSG_MAX_DIMENSION + 2 };

typedef struct {
    hsg_fast_block block;
    /* A last block that does not fill its vectors is copied here and padded with zeros. */
    double spare[HSG_FAST_ARRAYS][HSG_FAST_BLOCK];
    double *array[HSG_FAST_ARRAYS];
    size_t first, count, end; /* the block holds `count` of the caller's from `first` on */
    const hsg_box *box;
    const hsg_fast_particle_kernels *kernels;
    bool lost; /* a position was not finite, and 0 was used for it */
} hsg_fast_cursor;

/* Arrays that are NULL in `all` are left alone. */
void hsg_fast_cursor_start(hsg_fast_cursor *cursor, const hsg_fast_kernels *kernels,
                           const hsg_box *box, const hsg_particles *all, size_t share,
                           size_t shares);
bool hsg_fast_cursor_next(hsg_fast_cursor *cursor);

/* Set the block's unit positions, from anywhere; the second also moves x into the box. */
void hsg_fast_cursor_locate(hsg_fast_cursor *cursor);
void hsg_fast_cursor_wrap(hsg_fast_cursor *cursor);

/* Call after changing a block's particles. */
void hsg_fast_cursor_commit(const hsg_fast_cursor *cursor);

/* How many threads pay for themselves, if each must also clear and add a grid of `nodes`. */
size_t hsg_fast_shares(size_t count, size_t nodes);

#endif
