/* A = L L^T by CHOLMOD: factorise once, solve at every step. */
#ifndef HSG_CHOLESKY_H
#define HSG_CHOLESKY_H

#include "hsgpic.h"

typedef struct hsg_cholesky hsg_cholesky;

/* `values` is the pattern's mass or its stiffness. */
hsg_status hsg_cholesky_alloc(hsg_cholesky **cholesky, const hsg_matrices *pattern, double *values,
                              hsg_error *error);

/* Replace b by the solution of A x = b. */
hsg_status hsg_cholesky_solve(hsg_cholesky *cholesky, double *b, hsg_error *error);
void hsg_cholesky_free(hsg_cholesky *cholesky);

#endif
