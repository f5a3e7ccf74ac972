/* Composite Gauss-Legendre rules on a box. */
#ifndef HSG_GAUSS_H
#define HSG_GAUSS_H

#include "hsgpic.h"

enum { HSG_MAX_GAUSS = 16 };

/* 2 to HSG_MAX_GAUSS points in each of the equal cells of [0, 1). */
typedef struct {
    size_t cells;
    int points;
    double node[HSG_MAX_GAUSS];
    double weight[HSG_MAX_GAUSS];
} hsg_gauss;

/* With 2^level cells. */
hsg_gauss hsg_gauss_rule(int level, int points);
size_t hsg_gauss_count(const hsg_gauss *rule);

/* Point i, and its weight; the weights sum to 1. */
double hsg_gauss_point(const hsg_gauss *rule, size_t i, double *weight);

/* Write the product of one rule an axis into the arrays, from `first` on, with weights that sum to
 * `total`. Returns the place after the last. */
size_t hsg_gauss_fill(const hsg_gauss *rules, const hsg_box *box, double total, double *const *x,
                      double *weight, size_t first);

/* Weights for the points of the rules `few`, in the order of hsg_gauss_fill, which integrate the
 * density times any polynomial that they can interpolate on a cell as well as the rules `many` do.
 * Both have the same cells. */
void hsg_gauss_condense(const hsg_gauss *many, const hsg_gauss *few, const hsg_box *box,
                        double total, hsg_function density, double *weight);

#endif
