/* The index sets. Each method is a list of blocks: tensor products of one level on each axis. */
#ifndef HSG_LEVELS_H
#define HSG_LEVELS_H

#include "hsgpic.h"

/* hsg-sparse has a block for each increment W_l, sgct for each grid; the others have one block.
 * Axes beyond the dimension have level 0 and a single function, the constant 1. */
typedef struct {
    int level[HSG_MAX_DIMENSION];
    size_t count[HSG_MAX_DIMENSION]; /* functions along each axis */
    size_t size;                     /* their product */
    size_t offset;                   /* of the block's first function in a vector */
    double weight;                   /* the combination coefficient c_l; 1 except for sgct */
    size_t extra[HSG_MAX_DIMENSION]; /* functions that walls add to a level; see axis.h */
} hsg_block;

/* for (hsg_block block = {0}; hsg_block_next(scheme, &block);) visits every block. */
bool hsg_block_next(const hsg_scheme *scheme, hsg_block *block);

/* |l|_1 */
int hsg_block_level_sum(const hsg_block *block);

/* Within a block, the first axis runs fastest. */
static inline size_t hsg_block_index(const hsg_block *block, size_t i, size_t j, size_t k)
{
    return block->offset + i + block->count[0] * (j + block->count[1] * k);
}

/* The inverse: the position along each axis of the block's function number `within`. */
void hsg_block_position(const hsg_block *block, size_t within, size_t *position);

#endif
