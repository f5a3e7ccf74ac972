/* In an L2-orthonormal multilevel basis the mass matrix is the identity, and the stiffness matrix
 * a sum of one-variable matrices S, one for each axis. */
#include "verify/exact/noise.h"
#include "verify/exact/shapes.h"
#include "verify/measure/grids.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>

/* Functions of one variable are numbered level by level: level l > 0 starts at 2^(l-1). */
static int level_of(size_t number)
{
    return number == 0 ? 0 : ilogb((double)number) + 1;
}

static int64_t index_of(size_t number)
{
    return number == 0 ? 0 : 2 * (int64_t)number - ((int64_t)1 << level_of(number)) + 1;
}

/* With M = L L^T, Gram-Schmidt turns the stiffness K into S = L^-1 K L^-T. */
static void orthonormal_stiffness(const hsg_shape_products *products, gsl_matrix *mass,
                                  gsl_matrix *s)
{
    for (size_t i = 0; i < s->size1; i++)
        for (size_t j = 0; j < s->size1; j++) {
            const hsg_shape_product product =
                hsg_product_of(products, level_of(i), index_of(i), level_of(j), index_of(j));
            gsl_matrix_set(mass, i, j, product.mass);
            gsl_matrix_set(s, i, j, product.stiffness);
        }
    gsl_linalg_cholesky_decomp1(mass);
    gsl_blas_dtrsm(CblasLeft, CblasLower, CblasNoTrans, CblasNonUnit, 1, mass, s);
    gsl_blas_dtrsm(CblasRight, CblasLower, CblasTrans, CblasNonUnit, 1, mass, s);
}

typedef struct {
    size_t number[HSG_MAX_DIMENSION];
} function;

/* All of the sparse space but the constant. */
static void list_functions(const hsg_scheme *scheme, function *list)
{
    const int n = scheme->level, d = scheme->box.dimension;
    for (size_t z = 0; z < (size_t)1 << (d > 2 ? n : 0); z++)
        for (size_t y = 0; y < (size_t)1 << (d > 1 ? n - level_of(z) : 0); y++)
            for (size_t x = y + z == 0; x < (size_t)1 << (n - level_of(z) - level_of(y)); x++)
                *list++ = (function){{x, y, z}};
}

static double stiffness_between(const hsg_box *box, const gsl_matrix *s, const size_t *a,
                                const size_t *b)
{
    double sum = 0;
    for (int j = 0; j < box->dimension; j++)
        if (a[(j + 1) % 3] == b[(j + 1) % 3] && a[(j + 2) % 3] == b[(j + 2) % 3])
            sum += gsl_matrix_get(s, a[j], b[j]) / pow(box->length[j], 2);
    return sum;
}

/* trace K^-1 = |L^-1|^2 in the Frobenius norm, for K = L L^T. */
static double inverse_trace(gsl_matrix *k)
{
    gsl_linalg_cholesky_decomp1(k);
    gsl_linalg_tri_lower_invert(k);
    double trace = 0;
    for (size_t i = 0; i < k->size1; i++)
        for (size_t j = 0; j <= i; j++)
            trace += pow(gsl_matrix_get(k, i, j), 2);
    return trace;
}

hsg_status hsg_sparse_inverse_trace(const hsg_scheme *scheme, double *trace, hsg_error *error)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    const size_t side = (size_t)1 << scheme->level, size = (size_t)hsg_grids_span(&grids) - 1;
    hsg_shape_products products;
    hsg_status status = hsg_shape_products_alloc(&products, scheme, error);
    double *storage = calloc(2 * side * side + size * size, sizeof *storage);
    function *list = calloc(size, sizeof *list);
    if (!storage || !list)
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a matrix of %zu rows", size);
    if (!status) {
        gsl_matrix mass = gsl_matrix_view_array(storage, side, side).matrix;
        gsl_matrix s = gsl_matrix_view_array(storage + side * side, side, side).matrix;
        gsl_matrix k = gsl_matrix_view_array(storage + 2 * side * side, size, size).matrix;
        orthonormal_stiffness(&products, &mass, &s);
        list_functions(scheme, list);
        for (size_t a = 0; a < size; a++)
            for (size_t b = 0; b < size; b++)
                gsl_matrix_set(&k, a, b,
                               stiffness_between(&scheme->box, &s, list[a].number, list[b].number));
        *trace = inverse_trace(&k);
    }
    free(list);
    free(storage);
    hsg_shape_products_free(&products);
    return status;
}
