/* hsg-full between walls. Every axis but the first with walls is made diagonal: a periodic one by
 * Hartley's transform, and a further one with walls by its eigenvectors. That leaves a banded
 * system on each line along the first. */
#include "fast/tensor.h"

#include <gsl/gsl_eigen.h>

static bool has_modes(const hsg_fast_slab *slab, const hsg_fast_workspace *work, int axis)
{
    return axis != slab->axis && work->problem.walls[axis];
}

void hsg_fast_slab_alloc(hsg_fast_slab *slab, const hsg_fast_workspace *work, hsg_fast_pool *pool)
{
    *slab = (hsg_fast_slab){0};
    while (!work->problem.walls[slab->axis])
        slab->axis++;
    const size_t size =
        work->intervals[HSG_FAST_POTENTIAL][slab->axis].bands[work->problem.scheme.level].size;
    const size_t lines = work->size / size + HSG_FAST_LANES;
    slab->shift = hsg_fast_pool_doubles(pool, lines);
    slab->factor = hsg_fast_pool_doubles(pool, lines);
    slab->eigen_work = hsg_fast_pool_doubles(pool, 4 * size);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (has_modes(slab, work, j))
            slab->modes[j] =
                (hsg_fast_modes){hsg_fast_pool_doubles(pool, size),
                                 hsg_fast_pool_doubles(pool, (size + HSG_FAST_ROWS) * size),
                                 hsg_fast_pool_doubles(pool, (size + HSG_FAST_ROWS) * size)};
}

/* Diagonalise the stiffness in the orthonormal basis. Its two empty places get an eigenvalue that
 * no true mode has, and their vectors vanish on the way back to B-splines. */
static void find_modes(const hsg_fast_slab *slab, const hsg_fast_workspace *work, int axis)
{
    const hsg_fast_interval *interval = &work->intervals[HSG_FAST_POTENTIAL][axis];
    const hsg_fast_modes *modes = &slab->modes[axis];
    const size_t size = interval->bands[interval->level].size, last = (size_t)interval->degree;
    gsl_matrix_view stiffness = gsl_matrix_view_array(modes->analysis, size, size);
    gsl_matrix_view vectors = gsl_matrix_view_array(modes->synthesis, size, size);
    gsl_vector_view values = gsl_vector_view_array(modes->eigenvalue, size);
    hsg_fast_stiffness_matrix(work, axis, interval->level, modes->analysis);
    modes->analysis[0] = modes->analysis[last * size + last] = -modes->analysis[size * size - 1];
    /* Not gsl_eigen_symmv_alloc, which aborts when memory runs out. */
    double *room = slab->eigen_work;
    gsl_eigen_symmv_workspace eigen = {size, room, room + size, room + 2 * size, room + 3 * size};
    gsl_eigen_symmv(&stiffness.matrix, &values.vector, &vectors.matrix, &eigen);
    work->kernels->cascade(interval, HSG_FAST_SYNTHESISE, interval->level,
                           &(hsg_fast_lines){modes->synthesis, size, size, size}, work->tile);
    gsl_matrix_transpose_memcpy(&stiffness.matrix, &vectors.matrix);
    for (size_t k = 0; k < size; k++)
        modes->eigenvalue[k] = fabs(modes->eigenvalue[k]);
}

void hsg_fast_slab_fill(const hsg_fast_slab *slab, const hsg_fast_workspace *work)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (has_modes(slab, work, j))
            find_modes(slab, work, j);
}

/* The density needs only a basis that is orthonormal, and the multilevel one is cheaper. */
static void transform_others(const hsg_fast_slab *slab, const hsg_fast_workspace *work,
                             hsg_fast_unknown unknown, hsg_fast_transform way, double *values)
{
    const hsg_fast_carrier *carrier = work->carriers.at;
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        const hsg_fast_lines lines = hsg_fast_extent_lines(&carrier->folded, j, values);
        const hsg_fast_modes *modes = &slab->modes[j];
        if (has_modes(slab, work, j) && unknown == HSG_FAST_POTENTIAL)
            work->kernels->multiply(way == HSG_FAST_ANALYSE ? modes->analysis : modes->synthesis,
                                    &lines, work->tile);
        else if (j != slab->axis)
            hsg_fast_transform_axis(work, unknown, work->problem.walls[j] ? way : HSG_FAST_HARTLEY,
                                    j, carrier->level.of[j], &lines);
    }
}

static void describe_line(const hsg_fast_slab *slab, const hsg_fast_workspace *work, size_t line,
                          double *shift, double *factor)
{
    const size_t *nodes = work->carriers.at->folded.nodes;
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        if (j == slab->axis)
            continue;
        const size_t k = line % nodes[j];
        const double length = work->problem.scheme.box.length[j];
        line /= nodes[j];
        if (has_modes(slab, work, j)) {
            *shift += slab->modes[j].eigenvalue[k];
        } else {
            *shift += work->spectrum.eigenvalue[nodes[j] + k] / (length * length);
            *factor /= work->spectrum.mass[nodes[j] + k];
        }
    }
}

void hsg_fast_slab_solve(const hsg_fast_slab *slab, const hsg_fast_workspace *work,
                         hsg_fast_unknown unknown, double factor, double *values)
{
    const hsg_fast_lines lines =
        hsg_fast_extent_lines(&work->carriers.at->folded, slab->axis, values);
    for (size_t i = 0; i < lines.count + HSG_FAST_LANES; i++) {
        double shift = 0;
        slab->factor[i] = factor;
        describe_line(slab, work, i < lines.count ? i : lines.count - 1, &shift, &slab->factor[i]);
        slab->shift[i] = unknown == HSG_FAST_DENSITY ? 1 : shift; /* whose K is 0 */
    }
    transform_others(slab, work, unknown, HSG_FAST_ANALYSE, values);
    work->kernels->solve(&work->intervals[unknown][slab->axis], slab->shift, slab->factor, &lines,
                         work->tile);
    transform_others(slab, work, unknown, HSG_FAST_SYNTHESISE, values);
}
