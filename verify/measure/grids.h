/* The grids whose signed sum is a method. Written apart from ref/, so as to test it. */
#ifndef HSG_GRIDS_H
#define HSG_GRIDS_H

#include "hsgpic.h"

typedef struct {
    int level[HSG_MAX_DIMENSION]; /* 0 beyond the dimension */
    double weight;
} hsg_grid;

typedef struct {
    size_t count;
    hsg_grid grid[3 * (HSG_MAX_LEVEL + 1) * (HSG_MAX_LEVEL + 2) / 2];
} hsg_grids;

/* One grid for hsg-full and std; for the others, the families of the combination formula. */
void hsg_grids_of(hsg_grids *grids, const hsg_scheme *scheme);

double hsg_grid_nodes(const hsg_grid *grid);

/* The dimension of the sum of the grids' spline spaces: sum_l c_l 2^|l|, by inclusion and
 * exclusion. */
double hsg_grids_span(const hsg_grids *grids);

/* The nodes of all the grids, whatever their weights. */
double hsg_grids_nodes(const hsg_grids *grids);

/* What hsg_scheme_nodes must give. Limits use this, lest they depend on the code under test. */
double hsg_expected_nodes(const hsg_scheme *scheme);

#endif
