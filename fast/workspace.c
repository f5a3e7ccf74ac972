#include "fast/workspace.h"

/* In vectors: a line, and between walls also a band or a vector on each level. */
static size_t tile_size(const hsg_fast_workspace *work)
{
    const size_t cells = (size_t)1 << work->problem.scheme.level,
                 p = (size_t)work->problem.scheme.degree;
    return hsg_problem_has_walls(&work->problem) ? (p + 2) * (cells + 2 * p + 2 * HSG_MAX_LEVEL)
                                                 : cells;
}

hsg_fast_shape_kind hsg_fast_workspace_alloc(hsg_fast_workspace *work, const hsg_problem *problem,
                                             hsg_fast_pool *pool)
{
    const hsg_scheme *scheme = &problem->scheme;
    work->problem = *problem;
    work->size = (size_t)hsg_problem_nodes(problem);
    /* A sparse space with all nodes of a line is the full one, which is faster at walls. */
    if (scheme->box.dimension == 1 && problem->walls[0] &&
        work->size == hsg_clamped_bsplines.count(scheme->degree, scheme->level)) {
        work->problem.scheme.method = HSG_FULL;
        work->problem.levels = NULL;
    }
    work->space = hsg_problem_space(&work->problem);
    hsg_fast_cover cover;
    hsg_fast_cover_make(&cover, &work->problem);
    hsg_fast_carriers_alloc(&work->carriers, &work->problem, &cover, pool);
    hsg_fast_spectrum_alloc(&work->spectrum, &work->problem.scheme, pool);
    for (hsg_fast_unknown unknown = 0; unknown < HSG_FAST_UNKNOWNS; unknown++)
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            if (work->problem.walls[j])
                hsg_fast_interval_alloc(&work->intervals[unknown][j], scheme, unknown, pool);
    work->folded = hsg_fast_pool_doubles(pool, work->carriers.folded_size);
    work->tile = hsg_fast_pool_doubles(pool, HSG_FAST_LANES * tile_size(work));
    return cover.kind;
}

void hsg_fast_workspace_fill(hsg_fast_workspace *work, const hsg_fast_kernels *kernels)
{
    work->kernels = kernels;
    hsg_fast_spectrum_fill(&work->spectrum, &work->problem.scheme);
    for (hsg_fast_unknown unknown = 0; unknown < HSG_FAST_UNKNOWNS; unknown++)
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            if (work->problem.walls[j])
                hsg_fast_interval_fill(&work->intervals[unknown][j],
                                       work->problem.scheme.box.length[j], &work->space.axis[j]);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const hsg_fast_interval *interval = &work->intervals[HSG_FAST_POTENTIAL][j];
        if (work->problem.walls[j])
            hsg_fast_stiffness_matrix(work, j, interval->dense_level, interval->dense);
    }
}

void hsg_fast_stiffness_matrix(const hsg_fast_workspace *work, int axis, int level, double *matrix)
{
    const size_t size = work->intervals[HSG_FAST_POTENTIAL][axis].bands[level].size;
    for (size_t i = 0; i < size; i++)
        matrix[i * size + i] = 1;
    hsg_fast_transform_axis(work, HSG_FAST_POTENTIAL, HSG_FAST_STIFFEN, axis, level,
                            &(hsg_fast_lines){matrix, size, size, size});
}

void hsg_fast_transform_axis(const hsg_fast_workspace *work, hsg_fast_unknown unknown,
                             hsg_fast_transform transform, int axis, int level,
                             const hsg_fast_lines *lines)
{
    if (work->problem.walls[axis])
        work->kernels->cascade(&work->intervals[unknown][axis], transform, level, lines,
                               work->tile);
    else if (level > 0)
        work->kernels->transform(&work->spectrum, transform, level, lines, work->tile);
}

void hsg_fast_transform_grid(const hsg_fast_workspace *work, hsg_fast_unknown unknown,
                             hsg_fast_transform transform, const hsg_fast_levels *level,
                             const hsg_fast_extent *extent, double *values)
{
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        const hsg_fast_lines lines = hsg_fast_extent_lines(extent, j, values);
        hsg_fast_transform_axis(work, unknown, transform, j, level->of[j], &lines);
    }
}
