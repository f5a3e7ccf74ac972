#include "fast/carrier.h"

hsg_fast_extent hsg_fast_extent_make(const hsg_fast_levels *level, int dimension, size_t stride,
                                     size_t first)
{
    hsg_fast_extent extent = {.first = first, .size = 1};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        extent.nodes[j] = j < dimension ? stride << level->of[j] : 1;
        extent.size *= extent.nodes[j];
    }
    return extent;
}

size_t hsg_fast_extent_pitch(const hsg_fast_extent *extent, int axis)
{
    return (axis > 0 ? extent->nodes[0] : 1) * (axis > 1 ? extent->nodes[1] : 1);
}

static hsg_fast_carrier next_carrier(const hsg_fast_carriers *carriers, const hsg_box *box,
                                     const hsg_fast_levels *level)
{
    size_t stride = carriers->shape.stride, images = (size_t)carriers->shape.degree + 1 - stride;
    hsg_fast_carrier carrier = {
        .level = *level,
        .periodic = hsg_fast_extent_make(level, box->dimension, stride, carriers->periodic_size),
        .padded = {.nodes = {1, 1, 1}, .first = carriers->padded_size, .size = 1}};
    for (int j = 0; j < box->dimension; j++) {
        carrier.cells[j] = (double)((size_t)1 << level->of[j]);
        carrier.cell_pitch[j] = (double)(stride * carrier.padded.size);
        carrier.inverse_step[j] = carrier.cells[j] / box->length[j];
        carrier.padded.nodes[j] = carrier.periodic.nodes[j] + images;
        carrier.padded.size *= carrier.padded.nodes[j];
    }
    return carrier;
}

void hsg_fast_carriers_alloc(hsg_fast_carriers *carriers, const hsg_scheme *scheme,
                             const hsg_fast_plan *plan, hsg_fast_pool *pool)
{
    *carriers = (hsg_fast_carriers){.shape = hsg_fast_shape_make(plan->kind, scheme->degree),
                                    .count = plan->carriers.count};
    carriers->at = hsg_fast_pool_take(pool, carriers->count, sizeof *carriers->at);
    for (size_t c = 0; c < carriers->count; c++) {
        hsg_fast_carrier carrier = next_carrier(carriers, &scheme->box, &plan->carriers.grid[c]);
        carriers->periodic_size += carrier.periodic.size;
        carriers->padded_size += (carrier.padded.size / 8 + 1) * 8;
        if (carrier.periodic.size > carriers->largest)
            carriers->largest = carrier.periodic.size;
        if (carriers->at)
            carriers->at[c] = carrier;
    }
}

/* Where the periodic row starts of which a padded row is an image. */
static size_t periodic_row(const hsg_fast_carrier *carrier, size_t row)
{
    const size_t *nodes = carrier->periodic.nodes;
    size_t y = row % carrier->padded.nodes[1], z = row / carrier->padded.nodes[1];
    return carrier->periodic.first + (z % nodes[2] * nodes[1] + y % nodes[1]) * nodes[0];
}

void hsg_fast_carriers_fold(const hsg_fast_carriers *carriers, const double *padded,
                            double *periodic)
{
    for (size_t c = 0; c < carriers->count; c++) {
        const hsg_fast_carrier *carrier = &carriers->at[c];
        size_t period = carrier->periodic.nodes[0], length = carrier->padded.nodes[0];
        for (size_t row = 0; row < carrier->padded.size / length; row++) {
            const double *from = padded + carrier->padded.first + row * length;
            double *to = periodic + periodic_row(carrier, row);
#pragma omp simd
            for (size_t i = 0; i < period; i++)
                to[i] += from[i];
            for (size_t i = period, image = 0; i < length; i++) {
                to[image] += from[i];
                image = image + 1 < period ? image + 1 : 0;
            }
        }
    }
}

void hsg_fast_carriers_unfold(const hsg_fast_carriers *carriers, const double *periodic,
                              double *padded, size_t spacing)
{
    for (size_t c = 0; c < carriers->count; c++) {
        const hsg_fast_carrier *carrier = &carriers->at[c];
        size_t period = carrier->periodic.nodes[0], length = carrier->padded.nodes[0];
        for (size_t row = 0; row < carrier->padded.size / length; row++) {
            const double *from = periodic + periodic_row(carrier, row);
            double *to = padded + spacing * (carrier->padded.first + row * length);
            for (size_t i = 0; i < period; i++)
                to[spacing * i] = from[i];
            for (size_t i = period; i < length; i++)
                to[spacing * i] = to[spacing * (i - period)];
        }
    }
}
