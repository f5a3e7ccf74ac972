/* The periodic B-splines of one variable, and the hierarchical basis among them. */
#include "ref/hsg/space.h"

double hsg_axis_locate(int degree, int level, double u, hsg_axis_support *here)
{
    const size_t cells = (size_t)1 << level;
    const double scaled = u * (double)cells;
    const int64_t cell = (int64_t)scaled;
    here->count = degree + 1;
    for (int k = 0; k <= degree; k++)
        here->index[k] = (size_t)(cell - degree / 2 + k) & (cells - 1); /* modulo 2^l */
    return scaled - (double)cell;
}

/* Cox and de Boor on uniform knots:
 *     b_k^p = ((t + p - k) b_{k-1}^{p-1} + (k + 1 - t) b_k^{p-1}) / p */
static void raise_degree(int p, double t, double *b)
{
    b[p] = 0;
    for (int k = p; k >= 0; k--) {
        const double left = k > 0 ? b[k - 1] : 0;
        b[k] = ((t + (p - k)) * left + ((k + 1) - t) * b[k]) / p;
    }
}

static void bsplines(int degree, int level, double u, hsg_axis_support *here)
{
    const double t = hsg_axis_locate(degree, level, u, here);
    double *b = here->value;
    b[0] = 1;
    for (int p = 1; p < degree; p++)
        raise_degree(p, t, b);
    /* d/du b_k^p = (b_{k-1}^{p-1} - b_k^{p-1}) / h */
    for (int k = 0; k <= degree; k++)
        here->slope[k] = ((k > 0 ? b[k - 1] : 0) - (k < degree ? b[k] : 0)) * (1 << level);
    raise_degree(degree, t, b);
}

static void odd_bsplines(int degree, int level, double u, hsg_axis_support *here)
{
    if (level == 0) { /* the images of the single B-spline add up to 1 */
        *here = (hsg_axis_support){.count = 1, .value = {1}};
        return;
    }
    bsplines(degree, level, u, here);
    int kept = 0;
    for (int k = here->index[0] % 2 ? 0 : 1; k <= degree; k += 2, kept++) {
        here->index[kept] = here->index[k] / 2;
        here->value[kept] = here->value[k];
        here->slope[kept] = here->slope[k];
    }
    here->count = kept;
}

size_t hsg_one_for_each_node(int degree, int level)
{
    (void)degree;
    return (size_t)1 << level;
}

static size_t one_for_each_odd_node(int degree, int level)
{
    return level == 0 ? 1 : hsg_one_for_each_node(degree, level) / 2;
}

const hsg_basis hsg_bsplines = {hsg_one_for_each_node, bsplines};
const hsg_basis hsg_hierarchical_bsplines = {one_for_each_odd_node, odd_bsplines};
