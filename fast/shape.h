/* The p + 1 functions of one axis that are not zero on a cell, as polynomials in the distance t
 * from the cell's centre, |t| <= 1/2. Function a of cell c belongs to node c * stride + a. At
 * degree 1 all three kinds are the hat. */
#ifndef HSG_FAST_SHAPE_H
#define HSG_FAST_SHAPE_H

#include "hsgpic.h"

enum { HSG_FAST_WIDTH = HSG_MAX_DEGREE + 1 };

typedef enum {
    HSG_FAST_SPLINE,   /* B-splines */
    HSG_FAST_LAGRANGE, /* centred interpolation on p + 1 nodes, the shape of STD and SGCT */
    HSG_FAST_ELEMENT   /* interpolation on p + 1 points of the cell: holds any coarser shape */
} hsg_fast_shape_kind;

typedef struct {
    int degree;
    size_t stride;
    double value[HSG_FAST_WIDTH][HSG_FAST_WIDTH]; /* [a][power of t] */
    double slope[HSG_FAST_WIDTH][HSG_FAST_WIDTH];
} hsg_fast_shape;

hsg_fast_shape hsg_fast_shape_make(hsg_fast_shape_kind kind, int degree);
double hsg_fast_shape_at(const hsg_fast_shape *shape, int a, double t);

#endif
