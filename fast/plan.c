#include "fast/plan.h"

#include <math.h>

bool hsg_fast_levels_contain(const hsg_fast_levels *fine, const hsg_fast_levels *coarse)
{
    return fine->of[0] >= coarse->of[0] && fine->of[1] >= coarse->of[1] &&
           fine->of[2] >= coarse->of[2];
}

int hsg_fast_levels_sum(const hsg_fast_levels *levels)
{
    return levels->of[0] + levels->of[1] + levels->of[2];
}

/* Append the grids with |l|_1 = sum and low <= l_j <= n. */
static void add_diagonal(hsg_fast_grids *grids, const hsg_scheme *scheme, int low, int sum)
{
    int d = scheme->box.dimension, n = scheme->level;
    for (int z = d > 2 ? low : 0; z <= (d > 2 ? n : 0); z++)
        for (int y = d > 1 ? low : 0; y <= (d > 1 ? n : 0); y++)
            if (sum - y - z >= low && sum - y - z <= n)
                grids->grid[grids->count++] = (hsg_fast_levels){{sum - y - z, y, z}};
}

void hsg_fast_component_grids(hsg_fast_grids *grids, const hsg_scheme *scheme)
{
    int d = scheme->box.dimension, n = scheme->level;
    grids->count = 0;
    if (scheme->method == HSG_SGCT)
        for (int l = 0; l < d; l++)
            add_diagonal(grids, scheme, 1, n + d - 1 - l);
    else
        add_diagonal(grids, scheme, 1, n * d);
}

static const hsg_fast_levels *best_candidate(const hsg_fast_grids *candidates,
                                             const hsg_fast_grids *needed)
{
    size_t best = 0, most = 0;
    for (size_t c = 0; c < candidates->count; c++) {
        size_t held = 0;
        for (size_t g = 0; g < needed->count; g++)
            held += hsg_fast_levels_contain(&candidates->grid[c], &needed->grid[g]);
        if (held > most) {
            most = held;
            best = c;
        }
    }
    return &candidates->grid[best];
}

/* Remove the grids that `outer` contains, and return the smallest grid that contains them. */
static hsg_fast_levels remove_contained(hsg_fast_grids *grids, const hsg_fast_levels *outer)
{
    hsg_fast_levels hull = {{0}};
    size_t kept = 0;
    for (size_t g = 0; g < grids->count; g++) {
        hsg_fast_levels grid = grids->grid[g];
        if (!hsg_fast_levels_contain(outer, &grid)) {
            grids->grid[kept++] = grid;
            continue;
        }
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            hull.of[j] = grid.of[j] > hull.of[j] ? grid.of[j] : hull.of[j];
    }
    grids->count = kept;
    return hull;
}

/* Cover the grids with l_j >= low and |l|_1 = sum, greedily, by carriers of at most 2^size cells.
 */
static void cover(hsg_fast_grids *carriers, const hsg_scheme *scheme, int low, int sum, int size)
{
    hsg_fast_grids needed, candidates;
    needed.count = candidates.count = carriers->count = 0;
    add_diagonal(&needed, scheme, low, sum);
    add_diagonal(&candidates, scheme, low, size);
    while (needed.count > 0 && candidates.count > 0)
        carriers->grid[carriers->count++] =
            remove_contained(&needed, best_candidate(&candidates, &needed));
}

/* How much a visit slows down as the carriers outgrow one cache after another. */
static double slowdown(double bytes)
{
    return 1 + 0.3 * bytes / (bytes + 1e5) + 2 * pow(bytes, 2) / (pow(bytes, 2) + pow(2e6, 2)) +
           4 * bytes / (bytes + 5e7);
}

/* A rough time of a step, in ns a particle, for a million particles. Only the choice of the plan
 * depends on it, not the answer. */
static double cost(const hsg_fast_plan *plan, const hsg_scheme *scheme)
{
    int d = scheme->box.dimension, p = scheme->degree;
    int stride = plan->kind == HSG_FAST_ELEMENT ? p : 1;
    double nodes = 0, carriers = (double)plan->carriers.count;
    for (size_t c = 0; c < plan->carriers.count; c++) {
        double size = 1;
        for (int j = 0; j < d; j++)
            size *= ldexp(stride, plan->carriers.grid[c].of[j]) + p + 1 - stride;
        nodes += size;
    }
    double arrays = hsg_method_is_galerkin(scheme->method) ? 2 : 1 + d;
    double visit = 0.5 + 0.08 * arrays * pow(p + 1, d);
    double per_node = 8;
    if (scheme->method == HSG_SGCT)
        per_node = arrays * (2 + 0.3 * (p + 1) * d * pow(scheme->level, d - 1) / carriers);
    return carriers * visit * slowdown(8 * arrays * nodes) + 1e-6 * per_node * nodes;
}

void hsg_fast_plan_make(hsg_fast_plan *plan, const hsg_scheme *scheme)
{
    int d = scheme->box.dimension, n = scheme->level;
    bool sparse = scheme->method == HSG_SPARSE;
    plan->kind = hsg_method_is_galerkin(scheme->method) ? HSG_FAST_SPLINE : HSG_FAST_LAGRANGE;
    hsg_fast_component_grids(&plan->carriers, scheme);
    if (d == 1 || scheme->method == HSG_FULL || scheme->method == HSG_STD)
        return;

    /* Beyond 2^8 times the cells of a grid that is needed, no carrier pays for itself. */
    int low = sparse ? 0 : 1, sum = sparse ? n : n + d - 1;
    double least = sparse ? INFINITY : cost(plan, scheme);
    hsg_fast_plan trial = {.kind = sparse ? HSG_FAST_SPLINE : HSG_FAST_ELEMENT};
    for (int size = sum; size <= n * d && size <= sum + 8; size++) {
        cover(&trial.carriers, scheme, low, sum, size);
        double time = cost(&trial, scheme);
        if (time < least) {
            least = time;
            *plan = trial;
        }
    }
}
