/* Proposition 3.2: the projection exists and is unique if the mass matrix is definite. */
#include "verify/trial/claim.h"

#include <float.h>
#include <gsl/gsl_eigen.h>

enum { MAX_SIZE = 64 };

/* Of the mass matrix scaled to a unit diagonal. */
static double smallest_eigenvalue(const hsg_matrices *matrices)
{
    const size_t size = matrices->size;
    double entries[MAX_SIZE * MAX_SIZE] = {0}, diagonal[MAX_SIZE] = {0}, values[MAX_SIZE],
                              work[2][MAX_SIZE];
    if (size > MAX_SIZE)
        return NAN;
    for (size_t k = 0; k < matrices->count; k++)
        if (matrices->row[k] == matrices->column[k])
            diagonal[matrices->row[k]] = matrices->mass[k];
    for (size_t k = 0; k < matrices->count; k++) {
        const size_t i = (size_t)matrices->row[k], j = (size_t)matrices->column[k];
        entries[j * size + i] = matrices->mass[k] / sqrt(diagonal[i] * diagonal[j]);
        if (!isfinite(entries[j * size + i]))
            return NAN;
    }
    gsl_matrix lower = gsl_matrix_view_array(entries, size, size).matrix;
    gsl_vector eigenvalues = gsl_vector_view_array(values, size).vector;
    gsl_eigen_symm(&lower, &eigenvalues, &(gsl_eigen_symm_workspace){size, work[0], work[1]});
    return gsl_vector_min(&eigenvalues);
}

static void run(hsg_trial *trial)
{
    const hsg_scheme scheme = hsg_trial_scheme(
        trial, trial->variant.method == HSG_FULL ? 3 : 6 - trial->variant.dimension);
    hsg_matrices matrices;
    hsg_trial_require(trial, hsg_matrices_alloc(&matrices, &scheme, trial->error));
    hsg_trial_check(
        trial, "smallest-eigenvalue", smallest_eigenvalue(&matrices),
        hsg_at_least(MAX_SIZE * MAX_SIZE * DBL_EPSILON, "above what round-off could make of zero"));
    hsg_matrices_free(&matrices);
}

const hsg_claim hsg_claim_projection_definite = {
    .id = "projection.definite",
    .statement = "The mass matrix is positive definite, so the projection exists and is unique "
                 "(Proposition 3.2).",
    .group = HSG_LEMMAS,
    .scope = HSG_MATHEMATICS,
    .variants = HSG_VARIANTS({HSG_SPARSE, 2, 1, HSG_QUICK}, {HSG_SPARSE, 2, 2, HSG_QUICK},
                             {HSG_SPARSE, 2, 5, HSG_QUICK}, {HSG_SPARSE, 3, 3, HSG_QUICK},
                             {HSG_FULL, 2, 1, HSG_QUICK}, {HSG_FULL, 2, 4, HSG_QUICK}),
    .run = run};
