#include "fast/carrier.h"

#include <math.h>

hsg_fast_extent hsg_fast_extent_make(const hsg_fast_levels *level, int dimension, size_t stride,
                                     const size_t *extra, size_t first)
{
    hsg_fast_extent extent = {.first = first, .size = 1};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        extent.nodes[j] = j < dimension ? (stride << level->of[j]) + extra[j] : 1;
        extent.size *= extent.nodes[j];
    }
    return extent;
}

size_t hsg_fast_extent_pitch(const hsg_fast_extent *extent, int axis)
{
    return (axis > 0 ? extent->nodes[0] : 1) * (axis > 1 ? extent->nodes[1] : 1);
}

hsg_fast_lines hsg_fast_extent_lines(const hsg_fast_extent *extent, int axis, double *values)
{
    return (hsg_fast_lines){values, extent->nodes[axis], hsg_fast_extent_pitch(extent, axis),
                            extent->size / extent->nodes[axis]};
}

/* Rounded so that no x below the length is taken beyond the last cell. */
static double inverse_step(double cells, double length)
{
    double inverse = cells / length;
    while (nextafter(length, 0) * inverse >= cells)
        inverse = nextafter(inverse, 0);
    return inverse;
}

static hsg_fast_carrier next_carrier(const hsg_fast_carriers *carriers, const hsg_box *box,
                                     const hsg_fast_cover *cover, size_t c)
{
    const hsg_fast_levels *level = &cover->carriers.grid[c];
    size_t stride = carriers->shape.stride, images = (size_t)carriers->shape.degree + 1 - stride;
    hsg_fast_carrier carrier = {
        .level = *level,
        .origin = (double)(carriers->strip_width * carriers->padded_size),
        .folded = hsg_fast_extent_make(level, box->dimension, stride, carriers->extra,
                                       carriers->folded_size),
        .padded = {.nodes = {1, 1, 1}, .first = carriers->padded_size, .size = 1}};
    for (int j = 0; j < box->dimension; j++) {
        if (!hsg_fast_cover_spans(cover, c, j))
            continue;
        const int k = carrier.dimension++;
        double cells = (double)((size_t)1 << level->of[j]);
        carrier.axis[k] = j;
        carrier.pitch[k] = carriers->strip_width * carrier.padded.size;
        carrier.cell_pitch[k] = (double)(stride * carrier.pitch[k]);
        carrier.step[k] = box->length[j] / cells;
        carrier.inverse_step[k] = inverse_step(cells, box->length[j]);
        carrier.padded.nodes[j] = carrier.folded.nodes[j] - carriers->extra[j] + images;
        carrier.padded.size *= carrier.padded.nodes[j];
    }
    return carrier;
}

void hsg_fast_carriers_alloc(hsg_fast_carriers *carriers, const hsg_problem *problem,
                             const hsg_fast_cover *cover, hsg_fast_pool *pool)
{
    const hsg_scheme *scheme = &problem->scheme;
    *carriers = (hsg_fast_carriers){
        .shape = hsg_fast_shape_make(cover->kind, scheme->degree),
        .count = cover->carriers.count,
        .strip_width = (size_t)hsg_fast_strip_width(scheme->box.dimension, scheme->degree)};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        carriers->extra[j] = problem->walls[j] ? (size_t)scheme->degree : 0;
    carriers->at = hsg_fast_pool_take(pool, carriers->count, sizeof *carriers->at);
    for (size_t c = 0; c < carriers->count; c++) {
        hsg_fast_carrier carrier = next_carrier(carriers, &scheme->box, cover, c);
        carriers->folded_size += carrier.folded.size;
        carriers->padded_size += (carrier.padded.size / 8 + 1) * 8;
        if (carrier.folded.size > carriers->largest)
            carriers->largest = carrier.folded.size;
        if (carriers->at)
            carriers->at[c] = carrier;
    }
    carriers->values = carriers->padded_size * carriers->strip_width;
}

/* Where the folded row starts of which a padded row is an image. */
static size_t folded_row(const hsg_fast_carrier *carrier, size_t row)
{
    const size_t *nodes = carrier->folded.nodes;
    size_t y = row % carrier->padded.nodes[1], z = row / carrier->padded.nodes[1];
    return carrier->folded.first + (z % nodes[2] * nodes[1] + y % nodes[1]) * nodes[0];
}

static inline void fold_row(const hsg_fast_carrier *carrier, const double *from, size_t spacing,
                            double sign, double *to)
{
    size_t period = carrier->folded.nodes[0];
#pragma omp simd
    for (size_t i = 0; i < period; i++)
        to[i] += sign * from[spacing * i];
    for (size_t i = period, image = 0; i < carrier->padded.nodes[0]; i++) {
        to[image] += sign * from[spacing * i];
        image = image + 1 < period ? image + 1 : 0;
    }
}

void hsg_fast_carriers_fold(const hsg_fast_carriers *carriers, const double *deposits,
                            double *folded)
{
    bool strips = carriers->strip_width == 2;
    for (size_t c = 0; c < carriers->count; c++) {
        const hsg_fast_carrier *carrier = &carriers->at[c];
        size_t length = carrier->padded.nodes[0];
        for (size_t row = 0; row < carrier->padded.size / length; row++) {
            size_t first = carrier->padded.first + row * length;
            double *to = folded + folded_row(carrier, row);
            if (!strips) {
                fold_row(carrier, deposits + first, 1, 1, to);
                continue;
            }
            fold_row(carrier, deposits + 2 * first, 2, 1, to);
            fold_row(carrier, deposits + 2 * first + 1, 2, -1, to);
            if (row > 0)
                fold_row(carrier, deposits + 2 * (first - length) + 1, 2, 1, to);
        }
    }
}

void hsg_fast_carriers_unfold(const hsg_fast_carriers *carriers, const double *folded,
                              double *padded, size_t spacing)
{
    const size_t pitch = spacing * carriers->strip_width;
    for (size_t c = 0; c < carriers->count; c++) {
        const hsg_fast_carrier *carrier = &carriers->at[c];
        size_t period = carrier->folded.nodes[0], length = carrier->padded.nodes[0];
        for (size_t row = 0; row < carrier->padded.size / length; row++) {
            const double *from = folded + folded_row(carrier, row);
            double *to = padded + pitch * (carrier->padded.first + row * length);
            for (size_t i = 0; i < period; i++)
                to[pitch * i] = from[i];
            for (size_t i = period; i < length; i++)
                to[pitch * i] = to[pitch * (i - period)];
            if (carriers->strip_width == 1 || row == 0)
                continue;
            double *below = to - pitch * length;
            for (size_t i = 0; i < length; i++)
                below[pitch * i + spacing] = to[pitch * i] - below[pitch * i];
        }
    }
}
