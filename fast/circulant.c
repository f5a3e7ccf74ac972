/* The equations on each component grid. */
#include "fast/tensor.h"

#include <string.h>

/* Divide each mode by the mass, or by the stiffness, whose constant mode is dropped. */
static void divide_modes(const hsg_fast_workspace *work, const hsg_fast_extent *extent,
                         bool stiffness, double factor, double *modes)
{
    const hsg_box *box = &work->problem.scheme.box;
    const double *mass[HSG_MAX_DIMENSION], *eigenvalue[HSG_MAX_DIMENSION];
    double scale[HSG_MAX_DIMENSION];
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        mass[j] = work->spectrum.mass + extent->nodes[j];
        eigenvalue[j] = work->spectrum.eigenvalue + extent->nodes[j];
        scale[j] = stiffness && j < box->dimension ? 1 / (box->length[j] * box->length[j]) : 0;
    }
    if (stiffness)
        modes[0] = 0;
    for (size_t z = 0; z < extent->nodes[2]; z++)
        for (size_t y = 0; y < extent->nodes[1]; y++, modes += extent->nodes[0]) {
            double row_factor = factor / (mass[1][y] * mass[2][z]);
            double rest = stiffness ? scale[1] * eigenvalue[1][y] + scale[2] * eigenvalue[2][z] : 1;
            size_t first = stiffness && y == 0 && z == 0;
#pragma omp simd
            for (size_t x = first; x < extent->nodes[0]; x++)
                modes[x] *= row_factor / (mass[0][x] * (scale[0] * eigenvalue[0][x] + rest));
        }
}

/* The cell volume is V / size, and the two transforms bring a factor of size. */
static void solve(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                  hsg_fast_unknown unknown, double factor, const double *load, double *solution)
{
    factor /= hsg_box_volume(&work->problem.scheme.box);
    for (size_t c = 0; c < tensor->count; c++) {
        const hsg_fast_component *component = &tensor->components[c];
        double *values = solution + component->extent.first;
        memcpy(values, load + component->extent.first, component->extent.size * sizeof *values);
        if (hsg_problem_has_walls(&work->problem)) {
            hsg_fast_slab_solve(&tensor->slab, work, unknown, factor, values);
            continue;
        }
        hsg_fast_transform_grid(work, unknown, HSG_FAST_HARTLEY, &component->level,
                                &component->extent, values);
        divide_modes(work, &component->extent, unknown == HSG_FAST_POTENTIAL,
                     factor * component->weight, values);
        hsg_fast_transform_grid(work, unknown, HSG_FAST_HARTLEY, &component->level,
                                &component->extent, values);
    }
}

void hsg_fast_tensor_potential(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                               const double *load, double *potential)
{
    solve(tensor, work, HSG_FAST_POTENTIAL, 1, load, potential);
}

void hsg_fast_tensor_density(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                             const double *load, double factor)
{
    if (hsg_method_is_galerkin(work->problem.scheme.method)) {
        solve(tensor, work, HSG_FAST_DENSITY, factor, load, tensor->derived);
        return;
    }
    memset(tensor->derived, 0, tensor->size * sizeof(double));
    for (size_t c = 0; c < tensor->count; c++) {
        const hsg_fast_extent *extent = &tensor->components[c].extent;
        double cell = hsg_box_volume(&work->problem.scheme.box) / (double)extent->size;
        hsg_fast_add_multiple(tensor->derived + extent->first,
                              factor * tensor->components[c].weight / cell, load + extent->first,
                              extent->size);
    }
}

void hsg_fast_tensor_field(const hsg_fast_tensor *tensor, const hsg_fast_workspace *work,
                           const double *potential, int axis)
{
    int degree = work->problem.scheme.degree, reach = (degree + 1) / 2;
    double weight[HSG_FAST_WIDTH + 1];
    hsg_fast_stencil difference = {.axis = axis,
                                   .points = 1,
                                   .width = (size_t)degree + 2,
                                   .shift = (size_t)-reach,
                                   .weight = weight};
    memset(tensor->derived, 0, tensor->size * sizeof(double));
    for (size_t c = 0; c < tensor->count; c++) {
        const hsg_fast_extent *extent = &tensor->components[c].extent;
        double step = work->problem.scheme.box.length[axis] / (double)extent->nodes[axis];
        for (int r = -reach; r <= reach; r++)
            weight[reach + r] = -hsg_fast_difference_weight(degree, r) / step;
        hsg_fast_stencil_apply(&difference, extent, potential + extent->first,
                               tensor->derived + extent->first);
    }
}
