/* Integrals over [0, 1) of products of two basis functions of one variable. */
#ifndef HSG_OVERLAP_H
#define HSG_OVERLAP_H

#include "hsgpic.h"

typedef struct {
    size_t row;
    size_t column;
    double mass;      /* (phi_row, phi_column) */
    double stiffness; /* (phi_row', phi_column') */
} hsg_overlap;

typedef struct {
    size_t count;
    hsg_overlap *entries;
} hsg_overlaps;

/* Every pair of a function of row_level and one of column_level whose supports meet. The caller
 * frees overlaps->entries. */
hsg_status hsg_overlaps_alloc(hsg_overlaps *overlaps, const hsg_scheme *scheme, int row_level,
                              int column_level, hsg_error *error);

#endif
