/* The component grids, and the way between them and the carriers. */
#include "fast/tensor.h"

#include "ref/nodal/nodal.h"

#include <string.h>

void hsg_fast_tensor_alloc(hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                           hsg_fast_shape_kind kind, hsg_fast_pool *pool)
{
    const hsg_scheme *scheme = &work->problem.scheme;
    *tensor = (hsg_fast_tensor){.size = work->size};
    for (hsg_block block = {0}; hsg_block_next(&work->space, &block);)
        tensor->count++;
    tensor->components = hsg_fast_pool_take(pool, tensor->count, sizeof *tensor->components);
    tensor->derived = hsg_fast_pool_doubles(pool, tensor->size);
    if (hsg_problem_has_walls(&work->problem))
        hsg_fast_slab_alloc(&tensor->slab, work, pool);
    if (kind != HSG_FAST_ELEMENT)
        return;
    tensor->points = (size_t)scheme->degree << (scheme->level - 1);
    tensor->interpolation = hsg_fast_pool_doubles(pool, tensor->points * HSG_FAST_WIDTH);
    for (int i = 0; i < 2; i++)
        tensor->scratch[i] = hsg_fast_pool_doubles(pool, work->carriers.largest);
}

static const hsg_fast_carrier *smallest_carrier(const hsg_fast_carriers *carriers,
                                                const hsg_fast_levels *level)
{
    const hsg_fast_carrier *best = NULL;
    for (const hsg_fast_carrier *at = carriers->at; at < carriers->at + carriers->count; at++)
        if (hsg_fast_levels_contain(&at->level, level) &&
            (!best || at->folded.size < best->folded.size))
            best = at;
    return best;
}

void hsg_fast_tensor_fill(hsg_fast_tensor *tensor, const hsg_fast_workspace *work)
{
    const hsg_scheme *scheme = &work->problem.scheme;
    hsg_fast_component *component = tensor->components;
    for (hsg_block block = {0}; hsg_block_next(&work->space, &block); component++) {
        hsg_fast_levels level = {{block.level[0], block.level[1], block.level[2]}};
        *component =
            (hsg_fast_component){.level = level,
                                 .extent = hsg_fast_extent_make(&level, scheme->box.dimension, 1,
                                                                work->carriers.extra, block.offset),
                                 .weight = hsg_combination_weight(scheme, block.level),
                                 .carrier = smallest_carrier(&work->carriers, &level)};
    }
    hsg_fast_slab_fill(&tensor->slab, work);
    hsg_fast_shape shape = hsg_fast_shape_make(HSG_FAST_LAGRANGE, scheme->degree);
    for (size_t r = 0; r < tensor->points; r++)
        for (int a = 0; a <= scheme->degree; a++)
            tensor->interpolation[r * HSG_FAST_WIDTH + (size_t)a] =
                hsg_fast_shape_at(&shape, a, (double)r / (double)tensor->points - 0.5);
}

/* Prolongation goes axis by axis. One stage starts from a grid of the given extent. */
typedef struct {
    hsg_fast_stencil stencil;
    hsg_fast_extent extent;
} stage;

static int find_stages(const hsg_fast_tensor *tensor, const hsg_fast_component *component,
                       int degree, stage *stages)
{
    int count = 0;
    hsg_fast_extent extent = component->extent;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        size_t points = component->carrier->folded.nodes[j] / extent.nodes[j];
        if (points == 1)
            continue;
        stages[count++] = (stage){{.axis = j,
                                   .points = points,
                                   .width = (size_t)degree + 1,
                                   .weight = tensor->interpolation,
                                   .weight_pitch = tensor->points / points * HSG_FAST_WIDTH},
                                  extent};
        extent.nodes[j] *= points;
        extent.size *= points;
    }
    return count;
}

static double *cleared(double *values, size_t count)
{
    return memset(values, 0, count * sizeof *values);
}

void hsg_fast_tensor_restrict(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                              double *load)
{
    for (size_t c = 0; c < tensor->count; c++) {
        const hsg_fast_component *component = &tensor->components[c];
        const double *fine = work->folded + component->carrier->folded.first;
        stage stages[HSG_MAX_DIMENSION];
        for (int k = find_stages(tensor, component, work->problem.scheme.degree, stages);
             k-- > 0;) {
            double *coarse = cleared(tensor->scratch[k % 2], stages[k].extent.size);
            hsg_fast_stencil_transpose(&stages[k].stencil, &stages[k].extent, fine, coarse);
            fine = coarse;
        }
        memcpy(load + component->extent.first, fine, component->extent.size * sizeof *load);
    }
}

void hsg_fast_tensor_prolong(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                             const double *coefficients)
{
    cleared(work->folded, work->carriers.folded_size);
    for (size_t c = 0; c < tensor->count; c++) {
        const hsg_fast_component *component = &tensor->components[c];
        const double *coarse = coefficients + component->extent.first;
        double *carrier = work->folded + component->carrier->folded.first;
        stage stages[HSG_MAX_DIMENSION];
        int count = find_stages(tensor, component, work->problem.scheme.degree, stages);
        for (int k = 0; k < count; k++) {
            double *fine = k + 1 == count
                               ? carrier
                               : cleared(tensor->scratch[k % 2], stages[k + 1].extent.size);
            hsg_fast_stencil_apply(&stages[k].stencil, &stages[k].extent, coarse, fine);
            coarse = fine;
        }
        if (count == 0)
            hsg_fast_add_multiple(carrier, 1, coarse, component->extent.size);
    }
}
