/* The numbering of the sparse space, and the way to and from the carriers. */
#include "fast/sparse.h"

#include <string.h>

void hsg_fast_sparse_alloc(hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                           hsg_fast_pool *pool)
{
    const size_t size = work->size, finest = (size_t)1 << work->problem.scheme.level;
    *sparse = (hsg_fast_sparse){.size = size};
    pool->failed |= size > UINT32_MAX; /* nodes are numbered in 32 bits */
    sparse->on_carrier = hsg_fast_pool_take(pool, size, sizeof *sparse->on_carrier);
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        sparse->diagonal[j] = hsg_fast_pool_doubles(pool, finest + work->carriers.extra[j]);
        sparse->along[j] = hsg_fast_pool_take(pool, size, sizeof *sparse->along[j]);
        if (work->problem.walls[j]) /* no line is shorter than p + 1 */
            sparse->poles[j] = hsg_fast_pool_take(pool, size / (work->carriers.extra[j] + 1),
                                                  sizeof *sparse->poles[j]);
    }
    sparse->inverse_diagonal = hsg_fast_pool_doubles(pool, size);
    sparse->residual = hsg_fast_pool_doubles(pool, size);
    sparse->direction = hsg_fast_pool_doubles(pool, size);
    sparse->product = hsg_fast_pool_doubles(pool, size);
    sparse->line = hsg_fast_pool_doubles(pool, size);
}

/* Level l holds the psi_i from first_of(l) up to end_of(l). Walls add `extra` to level 0. */
static size_t end_of(int level, size_t extra)
{
    return ((size_t)1 << level) + extra;
}

static size_t first_of(int level, size_t extra)
{
    return level > 0 ? end_of(level - 1, extra) : 0;
}

static size_t count_of(int level, size_t extra)
{
    return end_of(level, extra) - first_of(level, extra);
}

static int level_of(size_t index, size_t extra)
{
    return index <= extra ? 0 : 64 - __builtin_clzll(index - extra);
}

/* A line is named by its indices a and b on the other two axes, in cyclic order, or by 0. Lines of
 * one length form a group, in which those of one pair of levels follow each other. */
typedef struct {
    int axis, axis_a, axis_b, level;
    size_t extra[HSG_MAX_DIMENSION];
    size_t count[HSG_MAX_LEVEL + 1];      /* of a group's lines, by its level */
    size_t first_node[HSG_MAX_LEVEL + 1]; /* of a group, likewise */
    /* By the levels of a and b: */
    int line_level[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
    size_t first_line[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1];
} numbering;

static numbering number_lines(const hsg_fast_workspace *work, int axis, size_t *count)
{
    const int d = work->problem.scheme.box.dimension, unused = 2;
    const size_t *extra = work->carriers.extra;
    numbering lines = {.axis = axis,
                       .axis_a = d > 1 ? (axis + 1) % d : unused,
                       .axis_b = d > 2 ? (axis + 2) % d : unused,
                       .level = work->problem.scheme.level,
                       .extra = {extra[0], extra[1], extra[2]}};
    for (int b = 0; b <= (d > 2 ? lines.level : 0); b++)
        for (int a = 0; a <= (d > 1 ? lines.level : 0); a++) {
            hsg_fast_levels others = {{0}};
            others.of[lines.axis_b] = b;
            others.of[lines.axis_a] = a;
            const int level = lines.line_level[a][b] =
                hsg_fast_top_level(&work->space, axis, others);
            if (level < 0)
                continue;
            lines.first_line[a][b] = count[level];
            count[level] += count_of(a, extra[lines.axis_a]) * count_of(b, extra[lines.axis_b]);
        }
    memcpy(lines.count, count, sizeof lines.count);
    for (int level = lines.level; level > 0; level--)
        lines.first_node[level - 1] =
            lines.first_node[level] + count[level] * end_of(level, extra[axis]);
    return lines;
}

static size_t place_along(const numbering *lines, const size_t *index)
{
    const size_t a = index[lines->axis_a], extra_a = lines->extra[lines->axis_a];
    const size_t b = index[lines->axis_b], extra_b = lines->extra[lines->axis_b];
    const int level_a = level_of(a, extra_a), level_b = level_of(b, extra_b);
    const int level = lines->line_level[level_a][level_b];
    const size_t line = lines->first_line[level_a][level_b] +
                        (b - first_of(level_b, extra_b)) * count_of(level_a, extra_a) + a -
                        first_of(level_a, extra_a);
    const size_t count = lines->count[level], length = end_of(level, lines->extra[lines->axis]);
    return lines->first_node[level] + (hsg_fast_is_bundle(count)
                                           ? index[lines->axis] * count + line
                                           : line * length + index[lines->axis]);
}

/* The first carrier that holds a function answers for it. */
static size_t place_on_carrier(const hsg_fast_carriers *carriers, const size_t *index)
{
    const hsg_fast_carrier *carrier = carriers->at;
    while (index[0] >= carrier->folded.nodes[0] || index[1] >= carrier->folded.nodes[1] ||
           index[2] >= carrier->folded.nodes[2])
        carrier++;
    const size_t *nodes = carrier->folded.nodes;
    return carrier->folded.first + index[0] + nodes[0] * (index[1] + nodes[1] * index[2]);
}

/* Between walls the diagonal is estimated by probing: the stiffness is applied to the sum of every
 * 32nd psi_i, which hardly overlap. It only scales the iteration. An empty place gets infinity. */
static void fill_diagonal(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work, int axis)
{
    enum { SPACING = 32 };
    const size_t extra = work->carriers.extra[axis];
    const double length = work->problem.scheme.box.length[axis];
    const int top = hsg_fast_top_level(&work->space, axis, (hsg_fast_levels){{0}});
    double *diagonal = sparse->diagonal[axis];
    for (size_t i = 0; extra == 0 && i < end_of(top, 0); i++)
        diagonal[i] = work->spectrum.diagonal[i] / (length * length);
    for (int level = 0; extra > 0 && level <= top; level++) {
        const size_t first = first_of(level, extra), end = end_of(level, extra);
        for (size_t start = first; start < first + SPACING && start < end; start++) {
            for (size_t i = 0; i < end; i++)
                sparse->line[i] = i >= start && (i - start) % SPACING == 0;
            hsg_fast_transform_axis(work, HSG_FAST_POTENTIAL, HSG_FAST_STIFFEN, axis, level,
                                    &(hsg_fast_lines){sparse->line, end, 1, 1});
            for (size_t i = start; i < end; i += SPACING)
                diagonal[i] = sparse->line[i] != 0 ? fabs(sparse->line[i]) : INFINITY;
        }
    }
}

static void fill_node(hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                      const numbering *lines, const size_t *index)
{
    size_t node = place_along(&lines[0], index);
    double diagonal = 0;
    for (int j = 0; j < work->problem.scheme.box.dimension && j < HSG_MAX_DIMENSION; j++) {
        sparse->along[j][place_along(&lines[j], index)] = (uint32_t)node;
        diagonal += sparse->diagonal[j][index[j]];
    }
    sparse->inverse_diagonal[node] = diagonal > 0 ? 1 / diagonal : 0; /* the periodic constant */
    sparse->on_carrier[node] = place_on_carrier(&work->carriers, index);
}

/* List the lines that hold unknowns. A line through an empty place of another axis has none, which
 * shows at any place that is not empty along this axis: the last, or on level 0 the second. */
static void list_poles(hsg_fast_sparse *sparse, const numbering *lines)
{
    const int j = lines->axis;
    for (int level = lines->level; level >= 0; level--) {
        const size_t count = lines->count[level], length = end_of(level, lines->extra[j]);
        const bool bundle = hsg_fast_is_bundle(count);
        for (size_t line = 0; line < count; line++) {
            const hsg_fast_pole pole = {sparse->along[j] + lines->first_node[level] +
                                            (bundle ? line : line * length),
                                        bundle ? (uint32_t)count : 1, level};
            if (sparse->inverse_diagonal[pole.node[(level > 0 ? length - 1 : 1) * pole.pitch]] > 0)
                sparse->poles[j][sparse->pole_count[j]++] = pole;
        }
    }
}

static void fill_block(hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                       const numbering *lines, const int *l)
{
    const size_t *extra = work->carriers.extra;
    for (size_t z = first_of(l[2], extra[2]); z < end_of(l[2], extra[2]); z++)
        for (size_t y = first_of(l[1], extra[1]); y < end_of(l[1], extra[1]); y++)
            for (size_t x = first_of(l[0], extra[0]); x < end_of(l[0], extra[0]); x++)
                fill_node(sparse, work, lines, (const size_t[]){x, y, z});
}

void hsg_fast_sparse_fill(hsg_fast_sparse *sparse, const hsg_fast_workspace *work)
{
    numbering lines[HSG_MAX_DIMENSION] = {0};
    for (int j = 0; j < work->problem.scheme.box.dimension; j++) {
        lines[j] = number_lines(work, j, sparse->lines[j]);
        fill_diagonal(sparse, work, j);
    }
    for (hsg_block block = {0}; hsg_block_next(&work->space, &block);)
        fill_block(sparse, work, lines, block.level);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (work->problem.walls[j])
            list_poles(sparse, &lines[j]);
}

static void transform_carriers(const hsg_fast_workspace *work, hsg_fast_unknown unknown,
                               hsg_fast_transform transform)
{
    for (size_t c = 0; c < work->carriers.count; c++) {
        const hsg_fast_carrier *carrier = &work->carriers.at[c];
        hsg_fast_transform_grid(work, unknown, transform, &carrier->level, &carrier->folded,
                                work->folded + carrier->folded.first);
    }
}

void hsg_fast_sparse_restrict(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                              hsg_fast_unknown unknown, double *load)
{
    transform_carriers(work, unknown, HSG_FAST_ANALYSE);
    for (size_t i = 0; i < sparse->size; i++)
        load[i] = work->folded[sparse->on_carrier[i]];
}

void hsg_fast_sparse_prolong(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                             hsg_fast_unknown unknown, const double *coefficients, double factor)
{
    memset(work->folded, 0, work->carriers.folded_size * sizeof(double));
    for (size_t i = 0; i < sparse->size; i++)
        work->folded[sparse->on_carrier[i]] = factor * coefficients[i];
    transform_carriers(work, unknown, HSG_FAST_SYNTHESISE);
}
