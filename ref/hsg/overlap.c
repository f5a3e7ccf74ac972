/* The matrices in one variable, between the functions of two levels. */
#include "ref/hsg/matrices.h"

#include <gsl/gsl_integration.h>
#include <stdlib.h>

void hsg_gauss_quadrature(size_t points, double from, double to, hsg_quadrature *rule)
{
    /* For so few points GSL has a static table, so this cannot fail. */
    gsl_integration_glfixed_table *gauss = gsl_integration_glfixed_table_alloc(points);
    rule->end = to;
    rule->count = points;
    for (size_t g = 0; g < points; g++) {
        double weight;
        gsl_integration_glfixed_point(from, to, g, &rule->u[g], &weight, gauss);
        rule->weight[g] = (hsg_integrals){weight, weight, weight};
    }
    gsl_integration_glfixed_table_free(gauss);
}

/* On a cell a product has degree 2p, so p + 1 Gauss points are exact. */
void hsg_exact_quadrature(const hsg_axis *axis, double from, double to, hsg_quadrature *rule)
{
    hsg_gauss_quadrature((size_t)axis->degree + 1, from, to, rule);
}

/* Add the products at one point of a quadrature, and return how many there are. */
static size_t add_point(hsg_overlap *entry, const hsg_axis *axis, int row_level, int column_level,
                        double u, hsg_integrals weight)
{
    hsg_axis_support a, b;
    axis->basis->evaluate(axis->degree, row_level, u, &a);
    axis->basis->evaluate(axis->degree, column_level, u, &b);
    for (int i = 0; i < a.count; i++)
        for (int k = 0; k < b.count; k++, entry++) {
            entry->row = a.index[i];
            entry->column = b.index[k];
            entry->of.mass += weight.mass * a.value[i] * b.value[k];
            entry->of.stiffness += weight.stiffness * a.slope[i] * b.slope[k];
            entry->of.transverse += weight.transverse * a.value[i] * b.value[k];
        }
    return (size_t)a.count * (size_t)b.count;
}

void hsg_overlaps_add_cell(hsg_overlaps *overlaps, const hsg_axis *axis, int row_level,
                           int column_level, size_t cell)
{
    const double h = ldexp(1, -(row_level > column_level ? row_level : column_level));
    const double end = (double)(cell + 1) * h;
    size_t count = 0;
    for (hsg_quadrature rule = {.end = end - h}; rule.end < end;) {
        axis->quadrature(axis, rule.end, end, &rule);
        for (size_t g = 0; g < rule.count; g++)
            count = add_point(overlaps->entries + overlaps->count, axis, row_level, column_level,
                              rule.u[g], rule.weight[g]);
    }
    overlaps->count += count;
}

static int compare_positions(const void *left, const void *right)
{
    const hsg_overlap *a = left, *b = right;
    if (a->row != b->row)
        return a->row < b->row ? -1 : 1;
    return (a->column > b->column) - (a->column < b->column);
}

/* Add up the cells' contributions to each pair. */
static void merge(hsg_overlaps *overlaps)
{
    hsg_overlap *entry = overlaps->entries;
    qsort(entry, overlaps->count, sizeof *entry, compare_positions);
    size_t merged = 0;
    for (size_t k = 0; k < overlaps->count; merged++) {
        const hsg_overlap first = entry[k];
        hsg_sum mass = {0}, stiffness = {0}, transverse = {0};
        for (; k < overlaps->count && compare_positions(&entry[k], &first) == 0; k++) {
            hsg_sum_add(&mass, entry[k].of.mass);
            hsg_sum_add(&stiffness, entry[k].of.stiffness);
            hsg_sum_add(&transverse, entry[k].of.transverse);
        }
        entry[merged] =
            (hsg_overlap){first.row, first.column, {mass.value, stiffness.value, transverse.value}};
    }
    overlaps->count = merged;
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
