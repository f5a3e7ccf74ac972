/* The approximation space (Section 3.1). Its basis functions phi_i are products of one function of
 * each coordinate, and its set of levels says which products it holds. */
#ifndef HSG_SPACE_H
#define HSG_SPACE_H

#include "ref/vector.h"

/* ---- splines.c: functions of one variable u on the periodic interval [0, 1) ---- */

/* The functions of one level that do not vanish at a point. On a coarse level a function wraps
 * round the interval; it is then listed once for each image, and the images add. */
typedef struct {
    int count;
    size_t index[HSG_MAX_DEGREE + 1];
    double value[HSG_MAX_DEGREE + 1];
    double slope[HSG_MAX_DEGREE + 1]; /* d/du */
} hsg_axis_support;

typedef struct {
    size_t (*count)(int degree, int level);
    void (*evaluate)(int degree, int level, double u, hsg_axis_support *here);
} hsg_basis;

/* S_l: the 2^l B-splines phi_{l,i}, with knots on the nodes. */
extern const hsg_basis hsg_bsplines;

/* W_l: those of odd index, which complete S_{l-1} to S_l. phi_{l,i} has the index i / 2. */
extern const hsg_basis hsg_hierarchical_bsplines;

size_t hsg_one_for_each_node(int degree, int level);

/* Number the p + 1 functions round u's cell, and return u's place t in [0, 1) within that cell. */
double hsg_axis_locate(int degree, int level, double u, hsg_axis_support *here);

/* ---- levels.c: which products there are ---- */

typedef struct hsg_space hsg_space;

hsg_level_set hsg_sparse_levels, hsg_finest_level;

/* |l|_1 */
static inline int hsg_level_sum(const int *level)
{
    return level[0] + level[1] + level[2];
}

/* The products of one level l = (l_1, l_2, l_3). An axis beyond the dimension has level 0 and a
 * single function, the constant 1. */
typedef struct {
    int level[HSG_MAX_DIMENSION];
    size_t count[HSG_MAX_DIMENSION]; /* functions along each axis */
    size_t size;                     /* their product */
    size_t offset;                   /* of the block's first function in a vector */
} hsg_block;

/* for (hsg_block block = {0}; hsg_block_next(space, &block);) visits every block. */
bool hsg_block_next(const hsg_space *space, hsg_block *block);

/* Within a block, the first axis runs fastest. */
static inline size_t hsg_block_index(const hsg_block *block, size_t i, size_t j, size_t k)
{
    return block->offset + i + block->count[0] * (j + block->count[1] * k);
}

/* The inverse: the position along each axis of the block's function number `within`. */
void hsg_block_position(const hsg_block *block, size_t within, size_t *position);

/* ---- space.c: the products at a point ---- */

typedef struct {
    size_t index;
    double value; /* phi_index(x) */
    double gradient[HSG_MAX_DIMENSION];
} hsg_term;

/* The basis functions that do not vanish at a point. */
typedef struct {
    size_t count;
    const hsg_term *term;
} hsg_support;

typedef struct hsg_axis hsg_axis;
typedef struct hsg_quadrature hsg_quadrature;

struct hsg_axis {
    const hsg_basis *basis;
    int degree;
    /* A rule for the integrals of matrices.h over [from, to], or over a first piece of it. */
    void (*quadrature)(const hsg_axis *self, double from, double to, hsg_quadrature *rule);
    const hsg_problem *problem;
};

struct hsg_space {
    hsg_scheme scheme;
    hsg_level_set *levels;
    hsg_axis axis[HSG_MAX_DIMENSION];
    /* hsg_space_alloc fills the rest. */
    size_t size;
    size_t block_count;
    hsg_block *blocks;
    int coarsest;    /* the lowest level of any block along any axis */
    hsg_term *terms; /* room for one support */
};

hsg_status hsg_space_alloc(hsg_space *space, hsg_error *error);
void hsg_space_free(hsg_space *space);

/* For an x inside the box. The result holds until the next call. */
hsg_support hsg_space_support(const hsg_space *space, hsg_vector x);

/* The integral of each of the block's periodic functions: the volume of one of its cells. */
double hsg_space_integral(const hsg_space *space, const hsg_block *block);

#endif
