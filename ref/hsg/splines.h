/* Basis functions of one variable u on the periodic interval [0, 1). */
#ifndef HSG_SHAPE_H
#define HSG_SHAPE_H

#include "hsgpic.h"

/* The functions of one level that do not vanish at a point. On a coarse level a function wraps
 * round the interval; it is then listed once for each image, and the images add. */
typedef struct {
    int count;
    size_t index[HSG_MAX_DEGREE + 1];
    double value[HSG_MAX_DEGREE + 1];
    double slope[HSG_MAX_DEGREE + 1]; /* d/du; B-splines only */
} hsg_line;

typedef void hsg_shape(int degree, int level, double u, hsg_line *line);

/* S_l: the 2^l B-splines phi_{l,i}, with knots on the nodes. */
hsg_shape hsg_bsplines;

/* W_l: those of odd index, which complete S_{l-1} to S_l. phi_{l,i} has the index i / 2. */
hsg_shape hsg_hierarchical_bsplines;

/* The shape function of STD and SGCT: weights of Lagrange interpolation on p + 1 nodes. */
hsg_shape hsg_lagrange_shapes;

/* The one of these that the method uses. */
hsg_shape *hsg_method_shape(hsg_method method);

#endif
