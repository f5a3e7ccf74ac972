/* The calls to CHOLMOD. There is nothing of the method in this file. */
#include "ref/hsg/matrices.h"

#include <cholmod.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

struct hsg_cholesky {
    cholmod_common common;
    cholmod_factor *factor;
};

static void configure(cholmod_common *common)
{
    cholmod_l_start(common);
    common->print = 0;
    common->nmethods = 1;
    common->method[0].ordering = CHOLMOD_AMD; /* METIS calls rand() */
    common->supernodal_switch = 200;          /* flops an entry from which calling BLAS pays */
    common->final_ll = true;                  /* L D L^T would accept an indefinite matrix */
}

/* CHOLMOD asks for four threads by number, which on fewer free cores wait for each other. Only
 * settings of the calling thread may stop it. In GNU's OpenMP, a dynamic team never exceeds
 * omp_set_num_threads, whereas the active levels may be shared by the whole process. In LLVM's it
 * may exceed it, and the levels are the thread's own.
 * A BLAS that uses OpenMP must be told the number, or it waits for threads that never start. */
static void factorise(cholmod_sparse *matrix, cholmod_factor *factor, cholmod_common *common)
{
    const int threads = omp_get_max_threads();
    omp_set_num_threads(1);
#ifdef KMP_VERSION_MAJOR /* LLVM's */
    const int levels = omp_get_max_active_levels();
    omp_set_max_active_levels(0);
    cholmod_l_factorize(matrix, factor, common);
    omp_set_max_active_levels(levels);
#else
    const int dynamic = omp_get_dynamic();
    omp_set_dynamic(true);
    cholmod_l_factorize(matrix, factor, common);
    omp_set_dynamic(dynamic);
#endif
    omp_set_num_threads(threads);
}

static hsg_status status_of(const cholmod_common *common, size_t size, hsg_error *error)
{
    if (common->status == CHOLMOD_OK)
        return HSG_OK;
    if (common->status == CHOLMOD_NOT_POSDEF)
        return HSG_FAIL(error, HSG_NUMERICAL,
                        "the matrix of %zu unknowns is not definite in double precision: lower "
                        "the level or the degree, or use the fast engine",
                        size);
    return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the factor of %zu unknowns", size);
}

hsg_status hsg_cholesky_alloc(hsg_cholesky **cholesky, const hsg_matrices *pattern, double *values,
                              hsg_error *error)
{
    hsg_cholesky *self = *cholesky = calloc(1, sizeof *self);
    if (!self)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a Cholesky factor");
    cholmod_common *common = &self->common;
    configure(common);
    cholmod_triplet upper = {.nrow = pattern->size,
                             .ncol = pattern->size,
                             .nzmax = pattern->count,
                             .nnz = pattern->count,
                             .i = pattern->row,
                             .j = pattern->column,
                             .stype = 1,
                             .itype = CHOLMOD_LONG,
                             .xtype = CHOLMOD_REAL,
                             .dtype = CHOLMOD_DOUBLE};
    upper.x = values;
    cholmod_sparse *matrix = cholmod_l_triplet_to_sparse(&upper, 0, common);
    if (matrix)
        self->factor = cholmod_l_analyze(matrix, common);
    if (self->factor)
        factorise(matrix, self->factor, common);
    const hsg_status status = status_of(common, pattern->size, error);
    cholmod_l_free_sparse(&matrix, common);
    return status;
}

hsg_status hsg_cholesky_solve(hsg_cholesky *cholesky, double *b, hsg_error *error)
{
    const size_t size = cholesky->factor->n;
    cholmod_dense right = {.nrow = size,
                           .ncol = 1,
                           .nzmax = size,
                           .d = size,
                           .x = b,
                           .xtype = CHOLMOD_REAL,
                           .dtype = CHOLMOD_DOUBLE};
    cholmod_dense *x = cholmod_l_solve(CHOLMOD_A, cholesky->factor, &right, &cholesky->common);
    if (!x)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory to solve for %zu unknowns", size);
    memcpy(b, x->x, size * sizeof *b);
    cholmod_l_free_dense(&x, &cholesky->common);
    return HSG_OK;
}

void hsg_cholesky_free(hsg_cholesky *cholesky)
{
    if (!cholesky)
        return;
    cholmod_l_free_factor(&cholesky->factor, &cholesky->common);
    cholmod_l_finish(&cholesky->common);
    free(cholesky);
}
