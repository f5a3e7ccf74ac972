/* The grids that particles visit, in two layouts with axis 0 running fastest. The particles see
 * the nodes padded with their periodic images, so no index needs wrapping, and at degree 1 in
 * strips. The field solve sees them folded, each node once. Between walls there are no images. */
#ifndef HSG_FAST_CARRIER_H
#define HSG_FAST_CARRIER_H

#include "fast/cover.h"
#include "fast/pool.h"

/* An array of nodes[0] x nodes[1] x nodes[2] values, from `first` on in a longer one. */
typedef struct {
    size_t nodes[HSG_MAX_DIMENSION];
    size_t first;
    size_t size;
} hsg_fast_extent;

typedef struct {
    hsg_fast_levels level;
    hsg_fast_extent folded;
    hsg_fast_extent padded;
    double origin; /* the index of the first value */
    /* The axes that it spans, and along each of them: */
    int dimension, axis[HSG_MAX_DIMENSION];
    size_t pitch[HSG_MAX_DIMENSION];      /* values from one node to the next */
    double cell_pitch[HSG_MAX_DIMENSION]; /* and from one cell to the next */
    double step[HSG_MAX_DIMENSION], inverse_step[HSG_MAX_DIMENSION];
} hsg_fast_carrier;

typedef struct {
    hsg_fast_shape shape;
    size_t count;
    hsg_fast_carrier *at;
    size_t extra[HSG_MAX_DIMENSION]; /* folded nodes beyond the cells': p between walls, else 0 */
    size_t folded_size;
    size_t strip_width;
    size_t padded_size; /* nodes: whole cache lines, with room for a vector to overreach */
    size_t values;      /* padded_size * strip_width */
    size_t largest;     /* folded size of one carrier */
} hsg_fast_carriers;

void hsg_fast_carriers_alloc(hsg_fast_carriers *carriers, const hsg_problem *problem,
                             const hsg_fast_cover *cover, hsg_fast_pool *pool);

/* folded += every image and copy in the deposits */
void hsg_fast_carriers_fold(const hsg_fast_carriers *carriers, const double *deposits,
                            double *folded);

/* Set the padded values, `spacing` apart, from the folded ones. */
void hsg_fast_carriers_unfold(const hsg_fast_carriers *carriers, const double *folded,
                              double *padded, size_t spacing);

/* The folded nodes of a grid, `stride` to a cell. */
hsg_fast_extent hsg_fast_extent_make(const hsg_fast_levels *level, int dimension, size_t stride,
                                     const size_t *extra, size_t first);

/* The distance between neighbours along an axis. */
size_t hsg_fast_extent_pitch(const hsg_fast_extent *extent, int axis);

/* `count` lines of `length` values that stand `pitch` apart, as along an axis of a grid. */
typedef struct {
    double *values;
    size_t length, pitch, count;
} hsg_fast_lines;

hsg_fast_lines hsg_fast_extent_lines(const hsg_fast_extent *extent, int axis, double *values);

#endif
