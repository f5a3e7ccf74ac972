/* The sparse Poisson equation by conjugate gradients. The multilevel basis is stable in H^1, so
 * with diagonal scaling the number of iterations does not grow with the level. Each solve starts
 * from zero: the field then depends on the particles alone, and a resumed run repeats exactly. */
#include "fast/sparse.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { MAX_ITERATIONS = 500 };

/* The residual at which to stop, relative to the load, in about the norm of the field. */
static const double tolerance = 1e-15;

static void stiffen_lines(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work, int axis,
                          double *values)
{
    const double length = work->problem.scheme.box.length[axis];
    const size_t *lines = sparse->lines[axis];
    for (int level = work->problem.scheme.level; level >= 0; level--) {
        if (lines[level] > 0)
            work->kernels->stiffen(&work->spectrum, level, 1 / (length * length), lines[level],
                                   values);
        values += lines[level] << level;
    }
}

/* product = stiffness * direction */
static void apply_stiffness(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work)
{
    const bool *walls = work->problem.walls;
    if (walls[0]) {
        memset(sparse->product, 0, sparse->size * sizeof(double));
    } else {
        memcpy(sparse->product, sparse->direction, sparse->size * sizeof(double));
        stiffen_lines(sparse, work, 0, sparse->product);
    }
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        if (walls[j]) {
            work->kernels->add_stiffened(&work->intervals[HSG_FAST_POTENTIAL][j], sparse->poles[j],
                                         sparse->pole_count[j], sparse->direction, sparse->product,
                                         work->tile);
        } else if (j > 0) {
            const uint32_t *along = sparse->along[j];
            for (size_t i = 0; i < sparse->size; i++)
                sparse->line[i] = sparse->direction[along[i]];
            stiffen_lines(sparse, work, j, sparse->line);
            for (size_t i = 0; i < sparse->size; i++)
                sparse->product[along[i]] += sparse->line[i];
        }
    }
}

static double curvature(const hsg_fast_sparse *sparse)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < sparse->size; i++)
        sum += sparse->direction[i] * sparse->product[i];
    return sum;
}

/* Move along the direction, and return the squared norm of the scaled residual. */
static double advance(const hsg_fast_sparse *sparse, double length, double *solution)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < sparse->size; i++) {
        solution[i] += length * sparse->direction[i];
        sparse->residual[i] -= length * sparse->product[i];
        sum += sparse->residual[i] * sparse->residual[i] * sparse->inverse_diagonal[i];
    }
    return sum;
}

static void turn(const hsg_fast_sparse *sparse, double kept)
{
#pragma omp simd
    for (size_t i = 0; i < sparse->size; i++)
        sparse->direction[i] =
            sparse->inverse_diagonal[i] * sparse->residual[i] + kept * sparse->direction[i];
}

hsg_status hsg_fast_sparse_potential(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                                     const double *load, double *potential, hsg_error *error)
{
    /* Work in units of the largest entry, so that squares neither overflow nor vanish. */
    double unit = DBL_MIN;
    for (size_t i = 0; i < sparse->size; i++) {
        sparse->residual[i] = sparse->inverse_diagonal[i] > 0 ? load[i] : 0;
        unit = fabs(sparse->residual[i]) > unit ? fabs(sparse->residual[i]) : unit;
    }
    for (size_t i = 0; i < sparse->size; i++) {
        sparse->residual[i] /= unit;
        potential[i] = sparse->direction[i] = sparse->product[i] = 0;
    }
    double norm = advance(sparse, 0, potential), goal = tolerance * tolerance * norm, kept = 0;
    for (int iteration = 0; !(norm <= goal); iteration++) {
        if (iteration == MAX_ITERATIONS)
            return HSG_FAIL(error, HSG_NUMERICAL, "the field solve does not converge");
        turn(sparse, kept);
        apply_stiffness(sparse, work);
        double before = norm;
        norm = advance(sparse, before / curvature(sparse), potential);
        kept = norm / before;
    }
    double volume = hsg_box_volume(&work->problem.scheme.box);
    for (size_t i = 0; i < sparse->size; i++)
        potential[i] = potential[i] / volume * unit;
    return HSG_OK;
}
