/* Which grids the particles visit. A sparse method has many grids, but the spaces nest: to deposit
 * on a finer grid and restrict is exact, and so is to prolong and gather there. So a few
 * "carriers" that fit in cache stand in for them all. */
#ifndef HSG_FAST_COVER_H
#define HSG_FAST_COVER_H

#include "fast/shape.h"
#include "ref/api/api.h"

/* SGCT in 3D has three triangles of grids. */
enum { HSG_FAST_MAX_GRIDS = 3 * HSG_MAX_LEVEL * (HSG_MAX_LEVEL + 1) / 2 };

typedef struct {
    int of[HSG_MAX_DIMENSION]; /* 0 beyond the dimension */
} hsg_fast_levels;

typedef struct {
    size_t count;
    hsg_fast_levels grid[HSG_FAST_MAX_GRIDS];
} hsg_fast_grids;

typedef struct {
    hsg_fast_shape_kind kind;
    bool flat[HSG_MAX_DIMENSION]; /* a carrier of level 0 along this axis may leave it out */
    hsg_fast_grids carriers;
} hsg_fast_cover;

void hsg_fast_cover_make(hsg_fast_cover *cover, const hsg_problem *problem);

/* Along a periodic axis level 0 is the constant, so a visit can ignore that axis. The first carrier
 * spans them all, as it starts each sum; so do hats, whose strips have one layout. */
bool hsg_fast_cover_spans(const hsg_fast_cover *cover, size_t carrier, int axis);

/* A visit costs by the number of its loads and stores. So hats use strips: beside each padded node
 * stands a value for the next one along axis 1, and a cell's four corners are adjacent. That value
 * is the next node's part of this one's deposit, or in a lookup the rise to the next. */
static inline int hsg_fast_strip_width(int dimension, int degree)
{
    return dimension > 1 && degree == 1 ? 2 : 1;
}

bool hsg_fast_levels_contain(const hsg_fast_levels *fine, const hsg_fast_levels *coarse);

/* The highest level along an axis that the space has with these levels on the others, or -1. */
int hsg_fast_top_level(const hsg_space *space, int axis, hsg_fast_levels others);

#endif
