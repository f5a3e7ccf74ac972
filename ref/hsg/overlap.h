/* Integrals over [0, 1) of products of two basis functions of one variable. The weight w is the
 * axis's flare, which is 1 in a box. */
#ifndef HSG_OVERLAP_H
#define HSG_OVERLAP_H

#include "ref/domain/axis.h"

typedef struct {
    size_t row;
    size_t column;
    double mass;      /* (w phi_row, phi_column) */
    double stiffness; /* (w phi_row', phi_column') */
    double across;    /* (phi_row / w, phi_column), for a derivative along another axis */
} hsg_overlap;

typedef struct {
    size_t count;
    hsg_overlap *entries;
} hsg_overlaps;

/* Every pair of a function of row_level and one of column_level whose supports meet. The caller
 * frees overlaps->entries. */
hsg_status hsg_overlaps_alloc(hsg_overlaps *overlaps, const hsg_axis *axis, int row_level,
                              int column_level, hsg_error *error);

/* Append the part of one cell of the finer level, row by row, to entries that are zero so far. */
void hsg_overlaps_add_cell(hsg_overlaps *overlaps, const hsg_axis *axis, int row_level,
                           int column_level, size_t cell);

#endif
