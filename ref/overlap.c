#include "ref/overlap.h"
#include "ref/shape.h"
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
        hsg_sum mass = {0}, stiffness = {0};
        for (; k < overlaps->count && compare_positions(&entry[k], &first) == 0; k++) {
            hsg_sum_add(&mass, entry[k].mass);
            hsg_sum_add(&stiffness, entry[k].stiffness);
        }
        entry[merged] = (hsg_overlap){first.row, first.column, mass.value, stiffness.value};
    }
    overlaps->count = merged;
}

/* On a cell of the finer level a product has degree 2p, so p + 1 Gauss points are exact. */
static void integrate_cell(hsg_overlaps *overlaps, const hsg_scheme *scheme, int row_level,
                           int column_level, double start, double end)
{
    hsg_shape *const shape = hsg_method_shape(scheme->method);
    const size_t points = (size_t)scheme->degree + 1;
    gsl_integration_glfixed_table *gauss = gsl_integration_glfixed_table_alloc(points); /* static */
    hsg_line a = {0}, b = {0};
    for (size_t g = 0; g < points; g++) {
        double u, weight;
        gsl_integration_glfixed_point(start, end, g, &u, &weight, gauss);
        shape(scheme->degree, row_level, u, &a);
        shape(scheme->degree, column_level, u, &b);
        hsg_overlap *entry = overlaps->entries + overlaps->count;
        for (int i = 0; i < a.count; i++)
            for (int k = 0; k < b.count; k++, entry++) {
                entry->row = a.index[i];
                entry->column = b.index[k];
                entry->mass += weight * a.value[i] * b.value[k];
                entry->stiffness += weight * a.slope[i] * b.slope[k];
            }
    }
    overlaps->count += (size_t)(a.count * b.count);
    gsl_integration_glfixed_table_free(gauss);
}

hsg_status hsg_overlaps_alloc(hsg_overlaps *overlaps, const hsg_scheme *scheme, int row_level,
                              int column_level, hsg_error *error)
{
    const int level = row_level > column_level ? row_level : column_level;
    const size_t cells = (size_t)1 << level, width = (size_t)scheme->degree + 1;
    *overlaps = (hsg_overlaps){.entries = calloc(cells * width * width, sizeof(hsg_overlap))};
    if (!overlaps->entries)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the matrices of level %d", level);
    const double h = ldexp(1, -level);
    for (size_t cell = 0; cell < cells; cell++)
        integrate_cell(overlaps, scheme, row_level, column_level, (double)cell * h,
                       (double)(cell + 1) * h);
    merge(overlaps);
    return HSG_OK;
}
