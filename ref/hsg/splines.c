#include "ref/hsg/splines.h"

/* Number the p + 1 functions round u's cell, and return u's place t in [0, 1) within that cell. */
static double locate(int degree, int level, double u, hsg_line *line)
{
    const size_t cells = (size_t)1 << level;
    const double scaled = u * (double)cells;
    const int64_t cell = (int64_t)scaled;
    line->count = degree + 1;
    for (int k = 0; k <= degree; k++)
        line->index[k] = (size_t)(cell - degree / 2 + k) & (cells - 1); /* modulo 2^l */
    return scaled - (double)cell;
}

/* Cox and de Boor on uniform knots: b_k^p = ((t + p - k) b_{k-1}^{p-1} + (k + 1 - t) b_k^{p-1}) / p
 */
static void raise_degree(int p, double t, double *b)
{
    b[p] = 0;
    for (int k = p; k >= 0; k--) {
        const double left = k > 0 ? b[k - 1] : 0;
        b[k] = ((t + (p - k)) * left + ((k + 1) - t) * b[k]) / p;
    }
}

void hsg_bsplines(int degree, int level, double u, hsg_line *line)
{
    const double t = locate(degree, level, u, line);
    double *b = line->value;
    b[0] = 1;
    for (int p = 1; p < degree; p++)
        raise_degree(p, t, b);
    /* d/du b_k^p = (b_{k-1}^{p-1} - b_k^{p-1}) / h */
    for (int k = 0; k <= degree; k++)
        line->slope[k] = ((k > 0 ? b[k - 1] : 0) - (k < degree ? b[k] : 0)) * (1 << level);
    raise_degree(degree, t, b);
}

void hsg_hierarchical_bsplines(int degree, int level, double u, hsg_line *line)
{
    if (level == 0) { /* the images of the single B-spline add up to 1 */
        *line = (hsg_line){.count = 1, .value = {1}};
        return;
    }
    hsg_bsplines(degree, level, u, line);
    int kept = 0;
    for (int k = line->index[0] % 2 ? 0 : 1; k <= degree; k += 2, kept++) {
        line->index[kept] = line->index[k] / 2;
        line->value[kept] = line->value[k];
        line->slope[kept] = line->slope[k];
    }
    line->count = kept;
}

/* W_k(s) = prod_{m != k} (s - m) / (k - m), with s in the middle cell of the nodes 0 ... p. */
void hsg_lagrange_shapes(int degree, int level, double u, hsg_line *line)
{
    const int nodes_before = degree / 2;
    const double s = locate(degree, level, u, line) + nodes_before;
    for (int k = 0; k <= degree; k++) {
        double numerator = 1, denominator = 1;
        for (int m = 0; m <= degree; m++)
            if (m != k) {
                numerator *= s - m;
                denominator *= k - m;
            }
        line->value[k] = numerator / denominator;
        line->slope[k] = 0;
    }
}

hsg_shape *hsg_method_shape(hsg_method method)
{
    /* hsg-full takes plain B-splines: they span the same space as the hierarchical ones, whose
     * mass matrix on a full grid is too ill-conditioned. */
    return method == HSG_SPARSE ? hsg_hierarchical_bsplines
           : method == HSG_FULL ? hsg_bsplines
                                : hsg_lagrange_shapes;
}
