#include "ref/hsg/levels.h"

#include <gsl/gsl_sf_gamma.h>

int hsg_block_level_sum(const hsg_block *block)
{
    return block->level[0] + block->level[1] + block->level[2];
}

/* Section 2.2: grids have l_j >= 1 and |l|_1 = n + d - 1 - family, for family = 0 ... d - 1,
 * with c_l = (-1)^family C(d - 1, family). */
static double combination_weight(const hsg_scheme *scheme, const hsg_block *block)
{
    const int d = scheme->box.dimension;
    for (int j = 0; j < d; j++)
        if (block->level[j] < 1)
            return 0;
    const int family = scheme->level + d - 1 - hsg_block_level_sum(block);
    if (family < 0 || family > d - 1)
        return 0;
    return (family % 2 ? -1 : 1) * gsl_sf_choose((unsigned)(d - 1), (unsigned)family);
}

/* 0 for a level that the method does not have. */
static double block_weight(const hsg_scheme *scheme, const hsg_block *block)
{
    switch (scheme->method) {
    case HSG_SPARSE: /* Definition 3.1: |l|_1 <= n */
        return hsg_block_level_sum(block) <= scheme->level;
    case HSG_SGCT:
        return combination_weight(scheme, block);
    default: /* l = (n, ..., n); for hsg-full, the sum of the increments with |l|_inf <= n */
        return hsg_block_level_sum(block) == scheme->box.dimension * scheme->level;
    }
}

/* Count through {0 ... n}^d like an odometer. */
static bool next_level(const hsg_scheme *scheme, int *level)
{
    for (int j = 0; j < scheme->box.dimension; j++) {
        if (++level[j] <= scheme->level)
            return true;
        level[j] = 0;
    }
    return false;
}

bool hsg_block_next(const hsg_scheme *scheme, hsg_block *block)
{
    if (block->size == 0)
        block->level[0] = -1; /* so that l = 0 comes first */
    block->offset += block->size;
    do {
        if (!next_level(scheme, block->level))
            return false;
        block->weight = block_weight(scheme, block);
    } while (block->weight == 0);

    block->size = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const size_t nodes = (size_t)1 << block->level[j];
        const bool increment = scheme->method == HSG_SPARSE && block->level[j] > 0;
        block->count[j] = increment ? nodes / 2 : nodes + block->extra[j]; /* odd nodes, or all */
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
