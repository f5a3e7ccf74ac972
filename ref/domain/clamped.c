/* The splines of an axis that ends on walls. */
#include "ref/domain/domain.h"

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* Cox and de Boor, with s in cells. A B-spline B of degree q - 1 on [from, to] adds
 * (s - from) B / (to - from) to one of degree q, and (to - s) B / (to - from) to the one before.
 * It adds +-q B / (to - from) to their slopes. */
static void bsplines(int degree, int level, double u, hsg_axis_support *here)
{
    const int cells = 1 << level;
    const double s = u * cells;
    const int cell = clamp((int)s, 0, cells - 1);
    *here = (hsg_axis_support){.count = degree + 1, .value = {1}};
    for (int q = 1; q <= degree; q++) {
        const hsg_axis_support lower = *here;
        here->value[0] = here->slope[0] = 0;
        for (int k = 0; k < q; k++) {
            const int from = clamp(cell + 1 + k - q, 0, cells), to = clamp(cell + 1 + k, 0, cells);
            const double part = lower.value[k] / (to - from);
            here->value[k] += (to - s) * part;
            here->slope[k] -= q * cells * part;
            here->value[k + 1] = (s - from) * part;
            here->slope[k + 1] = q * cells * part;
        }
    }
    for (int k = 0; k <= degree; k++)
        here->index[k] = (size_t)cell + (size_t)k;
}

/* psi_m = sum_k (-1)^k C(p + 1, k) B_{2m + k}, without the two B-splines that touch a wall. Single
 * B-splines would do, as on a periodic axis, but near a wall each level would lose a digit. */
static void wavelets(int degree, int level, double u, hsg_axis_support *here)
{
    bsplines(degree, level, u, here);
    if (level == 0)
        return;
    const hsg_axis_support all = *here;
    const int cells = 1 << level, cell = (int)all.index[0], last = cells + degree - 1;
    *here = (hsg_axis_support){0};
    for (int m = clamp((cell - degree) / 2, 0, cells); 2 * m < cells && 2 * m <= cell + degree;
         m++) {
        double weight = 1;
        for (int k = 0, i = 2 * m; k <= degree + 1; k++, i++) {
            if (i > 0 && i < last && i >= cell && i <= cell + degree) {
                here->value[here->count] += weight * all.value[i - cell];
                here->slope[here->count] += weight * all.slope[i - cell];
            }
            weight = -weight * (degree + 1 - k) / (k + 1);
        }
        here->index[here->count++] = (size_t)m;
    }
}

static size_t bspline_count(int degree, int level)
{
    return ((size_t)1 << level) + (size_t)degree;
}

static size_t wavelet_count(int degree, int level)
{
    return level == 0 ? bspline_count(degree, 0) : (size_t)1 << (level - 1);
}

const hsg_basis hsg_clamped_bsplines = {bspline_count, bsplines};
const hsg_basis hsg_clamped_wavelets = {wavelet_count, wavelets};
