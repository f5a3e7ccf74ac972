/* The sets of levels. Both engines take theirs from here. */
#include "ref/hsg/space.h"

/* Definition 3.1: the sparse space is the sum of the increments W_l with |l|_1 <= n. */
bool hsg_sparse_levels(const hsg_scheme *scheme, const int *level)
{
    return hsg_level_sum(level) <= scheme->level;
}

/* The one grid l = (n, ..., n). Its B-splines span all the increments with |l|_inf <= n. */
bool hsg_finest_level(const hsg_scheme *scheme, const int *level)
{
    return hsg_level_sum(level) == scheme->box.dimension * scheme->level;
}

/* Count through {0 ... n}^d, the first axis fastest. */
static bool next_level(const hsg_scheme *scheme, int *level)
{
    for (int j = 0; j < scheme->box.dimension; j++) {
        if (++level[j] <= scheme->level)
            return true;
        level[j] = 0;
    }
    return false;
}

bool hsg_block_next(const hsg_space *space, hsg_block *block)
{
    if (block->size == 0)
        block->level[0] = -1; /* so that l = 0 comes first */
    block->offset += block->size;
    do {
        if (!next_level(&space->scheme, block->level))
            return false;
    } while (!space->levels(&space->scheme, block->level));

    block->size = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        block->count[j] = space->axis[j].basis->count(space->scheme.degree, block->level[j]);
        block->size *= block->count[j];
    }
    return true;
}

void hsg_block_position(const hsg_block *block, size_t within, size_t *position)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        position[j] = within % block->count[j];
        within /= block->count[j];
    }
}
