/* The mass and stiffness matrices (Section 3.2), and their factors. */
#ifndef HSG_MATRICES_H
#define HSG_MATRICES_H

#include "ref/hsg/space.h"

/* ---- overlap.c: integrals over [0, 1) of products of two functions of one variable ---- */

typedef struct {
    double mass;       /* (phi_row, phi_column) */
    double stiffness;  /* (phi_row', phi_column') */
    double transverse; /* the mass, as it enters the stiffness along y; in a box they are equal */
} hsg_integrals;

enum { HSG_MAX_GAUSS_POINTS = HSG_MAX_DEGREE + 9 };

struct hsg_quadrature {
    double end; /* of the piece that it covers */
    size_t count;
    double u[HSG_MAX_GAUSS_POINTS];
    hsg_integrals weight[HSG_MAX_GAUSS_POINTS];
};

void hsg_gauss_quadrature(size_t points, double from, double to, hsg_quadrature *rule);

/* An hsg_axis's quadrature in a box. */
void hsg_exact_quadrature(const hsg_axis *axis, double from, double to, hsg_quadrature *rule);

typedef struct {
    size_t row;
    size_t column;
    hsg_integrals of;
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

/* ---- matrices.c ---- */

hsg_status hsg_matrices_assemble(hsg_matrices *matrices, const hsg_space *space, hsg_error *error);

/* ---- cholesky.c: A = L L^T by CHOLMOD. Factorise once, solve at every step. ---- */

typedef struct hsg_cholesky hsg_cholesky;

/* `values` is the pattern's mass or its stiffness. */
hsg_status hsg_cholesky_alloc(hsg_cholesky **cholesky, const hsg_matrices *pattern, double *values,
                              hsg_error *error);

/* Replace b by the solution of A x = b. */
hsg_status hsg_cholesky_solve(hsg_cholesky *cholesky, double *b, hsg_error *error);
void hsg_cholesky_free(hsg_cholesky *cholesky);

#endif
