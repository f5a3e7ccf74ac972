/* The numbering of the sparse space, and the way to and from the carriers. */
#include "fast/sparse.h"

#include <string.h>

void hsg_fast_sparse_alloc(hsg_fast_sparse *sparse, const hsg_scheme *scheme, hsg_fast_pool *pool)
{
    size_t size = (size_t)hsg_scheme_nodes(scheme);
    *sparse = (hsg_fast_sparse){.size = size};
    sparse->on_carrier = hsg_fast_pool_take(pool, size, sizeof *sparse->on_carrier);
    for (int j = 1; j < scheme->box.dimension; j++)
        sparse->along[j] = hsg_fast_pool_take(pool, size, sizeof *sparse->along[j]);
    sparse->inverse_diagonal = hsg_fast_pool_doubles(pool, size);
    sparse->residual = hsg_fast_pool_doubles(pool, size);
    sparse->direction = hsg_fast_pool_doubles(pool, size);
    sparse->product = hsg_fast_pool_doubles(pool, size);
    sparse->line = hsg_fast_pool_doubles(pool, size);
}

/* Level l holds the psi_i from first_of(l) up to 2^l. */
static size_t first_of(int level)
{
    return ((size_t)1 << level) / 2;
}

static size_t count_of(int level)
{
    return ((size_t)1 << level) - first_of(level);
}

static int level_of(size_t index)
{
    return index == 0 ? 0 : 64 - __builtin_clzll(index);
}

/* A line is named by its indices a and b on the other two axes, in cyclic order, or by 0. Lines of
 * one length form a group, in which those of one pair of levels follow each other. */
typedef struct {
    int dimension, level;
    const size_t *count;                                     /* of a group's lines, by its level */
    size_t first_node[HSG_MAX_LEVEL + 1];                    /* of a group, likewise */
    size_t first_line[HSG_MAX_LEVEL + 1][HSG_MAX_LEVEL + 1]; /* by the levels of a and b */
} numbering;

static numbering number_lines(const hsg_scheme *scheme, size_t *count)
{
    numbering lines = {.dimension = scheme->box.dimension, .level = scheme->level, .count = count};
    size_t nodes = 0;
    for (int sum = 0; sum <= (lines.dimension > 1 ? lines.level : 0); sum++) {
        const int level = lines.level - sum;
        for (int b = 0; b <= (lines.dimension > 2 ? sum : 0); b++) {
            lines.first_line[sum - b][b] = count[level];
            count[level] += count_of(sum - b) * count_of(b);
        }
        lines.first_node[level] = nodes;
        nodes += count[level] << level;
    }
    return lines;
}

static size_t place_along(const numbering *lines, int axis, const size_t *index)
{
    int d = lines->dimension;
    size_t a = d > 1 ? index[(axis + 1) % d] : 0, b = d > 2 ? index[(axis + 2) % d] : 0;
    int level_a = level_of(a), level_b = level_of(b), level = lines->level - level_a - level_b;
    size_t line = lines->first_line[level_a][level_b] +
                  (b - first_of(level_b)) * count_of(level_a) + a - first_of(level_a);
    size_t count = lines->count[level];
    return lines->first_node[level] +
           (hsg_fast_is_bundle(count) ? index[axis] * count + line : (line << level) + index[axis]);
}

/* The first carrier that holds a function answers for it. */
static size_t place_on_carrier(const hsg_fast_carriers *carriers, const size_t *index)
{
    const hsg_fast_carrier *carrier = carriers->at;
    while (index[0] >= carrier->periodic.nodes[0] || index[1] >= carrier->periodic.nodes[1] ||
           index[2] >= carrier->periodic.nodes[2])
        carrier++;
    const size_t *nodes = carrier->periodic.nodes;
    return carrier->periodic.first + index[0] + nodes[0] * (index[1] + nodes[1] * index[2]);
}

static void fill_node(hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                      const numbering *lines, const size_t *index)
{
    const hsg_box *box = &work->scheme.box;
    size_t node = place_along(lines, 0, index);
    double diagonal = 0;
    for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++) {
        if (j > 0)
            sparse->along[j][place_along(lines, j, index)] = (uint32_t)node;
        diagonal += work->spectrum.diagonal[index[j]] / (box->length[j] * box->length[j]);
    }
    sparse->inverse_diagonal[node] = node == 0 ? 0 : 1 / diagonal;
    sparse->on_carrier[node] = place_on_carrier(&work->carriers, index);
}

void hsg_fast_sparse_fill(hsg_fast_sparse *sparse, const hsg_fast_workspace *work)
{
    const numbering lines = number_lines(&work->scheme, sparse->lines);
    size_t finest = (size_t)1 << lines.level;
    for (size_t z = 0; z < (lines.dimension > 2 ? finest : 1); z++)
        for (size_t y = 0; y < (lines.dimension > 1 ? finest >> level_of(z) : 1); y++)
            for (size_t x = 0; x < finest >> (level_of(z) + level_of(y)); x++)
                fill_node(sparse, work, &lines, (const size_t[]){x, y, z});
}

static void transform_carriers(const hsg_fast_workspace *work, hsg_fast_transform transform)
{
    for (size_t c = 0; c < work->carriers.count; c++) {
        const hsg_fast_carrier *carrier = &work->carriers.at[c];
        hsg_fast_transform_grid(work, transform, &carrier->level,
                                work->periodic + carrier->periodic.first);
    }
}

void hsg_fast_sparse_restrict(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                              double *load)
{
    transform_carriers(work, HSG_FAST_ANALYSE);
    for (size_t i = 0; i < sparse->size; i++)
        load[i] = work->periodic[sparse->on_carrier[i]];
}

void hsg_fast_sparse_prolong(const hsg_fast_sparse *sparse, const hsg_fast_workspace *work,
                             const double *coefficients, double factor)
{
    memset(work->periodic, 0, work->carriers.periodic_size * sizeof(double));
    for (size_t i = 0; i < sparse->size; i++)
        work->periodic[sparse->on_carrier[i]] = factor * coefficients[i];
    transform_carriers(work, HSG_FAST_SYNTHESISE);
}
