#include "ref/hsg/overlap.h"
#include "ref/sum.h"

#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdlib.h>

static int compare_positions(const void *left, const void *right)
{
    const hsg_overlap *a = left, *b = right;
    if (a->row != b->row)
        return a->row < b->row ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

/* Add up the contributions to each pair. */
static void merge(hsg_overlaps *overlaps)
{
    hsg_overlap *entry = overlaps->entries;
    qsort(entry, overlaps->count, sizeof *entry, compare_positions);
    size_t merged = 0;
    for (size_t k = 0; k < overlaps->count; merged++) {
        const hsg_overlap first = entry[k];
        hsg_sum mass = {0}, stiffness = {0}, across = {0};
        for (; k < overlaps->count && compare_positions(&entry[k], &first) == 0; k++) {
            hsg_sum_add(&mass, entry[k].mass);
            hsg_sum_add(&stiffness, entry[k].stiffness);
            hsg_sum_add(&across, entry[k].across);
        }
        entry[merged] =
            (hsg_overlap){first.row, first.column, mass.value, stiffness.value, across.value};
    }
    overlaps->count = merged;
}

/* Add the products at one point of a quadrature, and return how many there are. */
static size_t add_point(hsg_overlap *entry, const hsg_axis *axis, int row_level, int column_level,
                        double u, double weight)
{
    const double w = axis->flare.start + axis->flare.growth * u;
    hsg_line a, b;
    axis->shape(axis->degree, row_level, u, &a);
    axis->shape(axis->degree, column_level, u, &b);
    for (int i = 0; i < a.count; i++)
        for (int k = 0; k < b.count; k++, entry++) {
            entry->row = a.index[i];
            entry->column = b.index[k];
            entry->mass += weight * w * a.value[i] * b.value[k];
            entry->stiffness += weight * w * a.slope[i] * b.slope[k];
            entry->across += weight / w * a.value[i] * b.value[k];
        }
    return (size_t)a.count * (size_t)b.count;
}

/* On a cell a product has degree 2p, so p + 1 Gauss points are exact. A flare's 1 / w is no
 * polynomial, but on pieces where w grows by at most half, each further point gains two digits. */
void hsg_overlaps_add_cell(hsg_overlaps *overlaps, const hsg_axis *axis, int row_level,
                           int column_level, size_t cell)
{
    const hsg_flare flare = axis->flare;
    const double h = ldexp(1, -(row_level > column_level ? row_level : column_level));
    const size_t points = (size_t)axis->degree + (flare.growth > 0 ? 9 : 1);
    gsl_integration_glfixed_table *gauss = gsl_integration_glfixed_table_alloc(points); /* static */
    size_t count = 0;
    double from = (double)cell * h;
    for (const double end = from + h; from < end;) {
        const double to =
            flare.growth > 0 ? fmin(end, 1.5 * from + flare.start / flare.growth / 2) : end;
        for (size_t g = 0; g < points; g++) {
            double u, weight;
            gsl_integration_glfixed_point(from, to, g, &u, &weight, gauss);
            count = add_point(overlaps->entries + overlaps->count, axis, row_level, column_level, u,
                              weight);
        }
        from = to;
    }
    overlaps->count += count;
    gsl_integration_glfixed_table_free(gauss);
}

hsg_status hsg_overlaps_alloc(hsg_overlaps *overlaps, const hsg_axis *axis, int row_level,
                              int column_level, hsg_error *error)
{
    const int level = row_level > column_level ? row_level : column_level;
    const size_t cells = (size_t)1 << level, width = (size_t)axis->degree + 1;
    *overlaps = (hsg_overlaps){.entries = calloc(cells * width * width, sizeof(hsg_overlap))};
    if (!overlaps->entries)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the matrices of level %d", level);
    for (size_t cell = 0; cell < cells; cell++)
        hsg_overlaps_add_cell(overlaps, axis, row_level, column_level, cell);
    merge(overlaps);
    hsg_overlap *fitted = realloc(overlaps->entries, (overlaps->count + 1) * sizeof *fitted);
    overlaps->entries = fitted ? fitted : overlaps->entries;
    return HSG_OK;
}
