#include "fast/cover.h"

#include <math.h>

bool hsg_fast_levels_contain(const hsg_fast_levels *fine, const hsg_fast_levels *coarse)
{
    return fine->of[0] >= coarse->of[0] && fine->of[1] >= coarse->of[1] &&
           fine->of[2] >= coarse->of[2];
}

int hsg_fast_top_level(const hsg_space *space, int axis, hsg_fast_levels others)
{
    others.of[axis] = space->scheme.level;
    while (others.of[axis] >= 0 && !space->levels(&space->scheme, others.of))
        others.of[axis]--;
    return others.of[axis];
}

/* Of the space's levels: the least along each axis, and the largest |l|_1. */
static int survey(const hsg_space *space, hsg_fast_levels *least)
{
    int largest_sum = 0;
    *least = (hsg_fast_levels){{HSG_MAX_LEVEL, HSG_MAX_LEVEL, HSG_MAX_LEVEL}};
    for (hsg_block block = {0}; hsg_block_next(space, &block);) {
        if (hsg_level_sum(block.level) > largest_sum)
            largest_sum = hsg_level_sum(block.level);
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            if (block.level[j] < least->of[j])
                least->of[j] = block.level[j];
    }
    return largest_sum;
}

/* A carrier for each grid of the method, the finest first. */
static void list_grids(hsg_fast_grids *grids, const hsg_space *space, int largest_sum)
{
    for (int sum = largest_sum; sum >= 0; sum--)
        for (hsg_block block = {0}; hsg_block_next(space, &block);)
            if (hsg_level_sum(block.level) == sum)
                grids->grid[grids->count++] =
                    (hsg_fast_levels){{block.level[0], block.level[1], block.level[2]}};
}

/* Cover the space's levels l >= from with carriers, which already have the levels `outer` on the
 * axes after `axis`. Along `axis` the levels are cut into runs: a run from a to b takes the level
 * b, and leaves those with l_axis >= a to the earlier axes. Returns the least number of carriers
 * with at most 2^size cells, plus a little for their cells; and lists them, if asked. */
static double cut_into_runs(const hsg_space *space, int axis, hsg_fast_levels from, int size,
                            hsg_fast_levels outer, hsg_fast_grids *carriers)
{
    const int first = from.of[axis], top = hsg_fast_top_level(space, axis, from);
    if (axis == 0) {
        outer.of[0] = top;
        if (carriers)
            carriers->grid[carriers->count++] = outer;
        int excess = hsg_level_sum(outer.of) - size;
        return excess > 0 ? INFINITY : 1 + ldexp(1e-3, excess);
    }
    double least_from[HSG_MAX_LEVEL + 2] = {0};
    int run_end[HSG_MAX_LEVEL + 1] = {0};
    for (int a = top; a >= first; a--) {
        least_from[a] = INFINITY;
        from.of[axis] = a;
        for (int b = a; b <= top; b++) {
            outer.of[axis] = b;
            double count =
                cut_into_runs(space, axis - 1, from, size, outer, NULL) + least_from[b + 1];
            if (count <= least_from[a]) {
                least_from[a] = count;
                run_end[a] = b;
            }
        }
    }
    for (int a = first; carriers && a <= top; a = run_end[a] + 1) {
        from.of[axis] = a;
        outer.of[axis] = run_end[a];
        cut_into_runs(space, axis - 1, from, size, outer, carriers);
    }
    return least_from[first];
}

/* Whether level n along one axis goes only with level 0 along the others. */
static bool finest_are_lines(const hsg_space *space)
{
    for (hsg_block block = {0}; hsg_block_next(space, &block);)
        for (int j = 0, n = space->scheme.level; j < HSG_MAX_DIMENSION; j++)
            if (block.level[j] == n && hsg_level_sum(block.level) > n)
                return false;
    return true;
}

/* Then a line for each axis can take that level from the carriers. */
static void peel_lines(hsg_fast_grids *carriers, const hsg_scheme *scheme)
{
    int d = scheme->box.dimension, n = scheme->level;
    for (size_t c = 0; c < carriers->count; c++)
        for (int j = 0; j < d; j++)
            carriers->grid[c].of[j] -= carriers->grid[c].of[j] == n;
    for (int j = 0; j < d; j++)
        carriers->grid[carriers->count++] =
            (hsg_fast_levels){{n * (j == 0), n * (j == 1), n * (j == 2)}};
}

bool hsg_fast_cover_spans(const hsg_fast_cover *cover, size_t carrier, int axis)
{
    return carrier == 0 || !cover->flat[axis] || cover->carriers.grid[carrier].of[axis] > 0;
}

/* How much a visit slows down as the carriers outgrow the near caches, and then the last one. It is
 * fitted to one of 8 MB. With a larger one, carriers that are too small lose little. */
static double slowdown(double bytes)
{
    return 1 + 0.4 * bytes / (bytes + 2e5) + 7 * pow(bytes, 2) / (pow(bytes, 2) + pow(8e6, 2));
}

/* A rough time of a step, in arbitrary units, for a million particles. Only the choice of the cover
 * depends on it, not the answer. */
static double cost(const hsg_fast_cover *cover, const hsg_scheme *scheme)
{
    int d = scheme->box.dimension, p = scheme->degree;
    int stride = cover->kind == HSG_FAST_ELEMENT ? p : 1;
    double arrays = hsg_method_is_galerkin(scheme->method) ? 2 : 1 + d;
    double nodes = 0, visits = 0, carriers = (double)cover->carriers.count;
    for (size_t c = 0; c < cover->carriers.count; c++) {
        double size = 1, footprint = 1;
        for (int j = 0; j < d; j++)
            if (hsg_fast_cover_spans(cover, c, j)) {
                size *= ldexp(stride, cover->carriers.grid[c].of[j]) + p + 1 - stride;
                footprint *= p + 1;
            }
        nodes += size;
        visits += 0.5 + 0.08 * arrays * footprint;
    }
    double per_node = 10;
    if (scheme->method == HSG_SGCT)
        per_node = arrays * (2 + 0.3 * (p + 1) * d * pow(scheme->level, d - 1) / carriers);
    return visits * slowdown(8 * arrays * hsg_fast_strip_width(d, p) * nodes) +
           1e-6 * per_node * nodes;
}

static void keep_cheaper(hsg_fast_cover *cover, double *least, const hsg_fast_cover *trial,
                         const hsg_scheme *scheme)
{
    double time = cost(trial, scheme);
    if (time < *least) {
        *least = time;
        *cover = *trial;
    }
}

void hsg_fast_cover_make(hsg_fast_cover *cover, const hsg_problem *problem)
{
    const hsg_scheme *scheme = &problem->scheme;
    const hsg_space space = hsg_problem_space(problem);
    const int d = scheme->box.dimension, n = scheme->level;
    const bool sparse = scheme->method == HSG_SPARSE;
    hsg_fast_levels coarsest;
    const int largest_sum = survey(&space, &coarsest);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        cover->flat[j] = !problem->walls[j] && scheme->degree > 1;
    cover->kind = hsg_method_is_galerkin(scheme->method) ? HSG_FAST_SPLINE : HSG_FAST_LAGRANGE;
    cover->carriers.count = 0;
    if (!sparse)
        list_grids(&cover->carriers, &space, largest_sum);
    if (cover->carriers.count == 1)
        return;

    /* Beyond 2^12 times the cells of a grid that is needed, no carrier pays for itself. */
    double least = sparse ? INFINITY : cost(cover, scheme);
    const bool peels = d > 1 && finest_are_lines(&space);
    hsg_fast_cover trial = *cover;
    trial.kind = sparse ? HSG_FAST_SPLINE : HSG_FAST_ELEMENT;
    for (int excess = 0; excess <= n * (d - 1) && excess <= 12; excess++) {
        trial.carriers.count = 0;
        cut_into_runs(&space, d - 1, coarsest, largest_sum + excess, coarsest, &trial.carriers);
        keep_cheaper(cover, &least, &trial, scheme);
        if (peels) {
            peel_lines(&trial.carriers, scheme);
            keep_cheaper(cover, &least, &trial, scheme);
        }
    }
}
