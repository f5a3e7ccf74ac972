#include "ref/domain/clamped.h"

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* Cox and de Boor, with s in cells: each B-spline of degree q - 1 gives a rising part to one of
 * degree q and a falling part to the one before. The slopes are those of the parts' factors, times
 * q. */
void hsg_clamped_bsplines(int degree, int level, double u, hsg_line *line)
{
    const int cells = 1 << level;
    const double s = u * cells;
    const int cell = clamp((int)s, 0, cells - 1);
    *line = (hsg_line){.count = degree + 1, .value = {1}};
    for (int q = 1; q <= degree; q++) {
        const hsg_line lower = *line;
        line->value[0] = line->slope[0] = 0;
        for (int k = 0; k < q; k++) {
            const int from = clamp(cell + 1 + k - q, 0, cells), to = clamp(cell + 1 + k, 0, cells);
            const double part = lower.value[k] / (to - from);
            line->value[k] += (to - s) * part;
            line->slope[k] -= q * cells * part;
            line->value[k + 1] = (s - from) * part;
            line->slope[k + 1] = q * cells * part;
        }
    }
    for (int k = 0; k <= degree; k++)
        line->index[k] = (size_t)cell + (size_t)k;
}

/* psi_m = sum_k (-1)^k C(p + 1, k) B_{2m + k}, without the two B-splines that touch a wall. Single
 * B-splines would do, as on a periodic axis, but near a wall each level would lose a digit. */
void hsg_hierarchical_clamped_bsplines(int degree, int level, double u, hsg_line *line)
{
    hsg_clamped_bsplines(degree, level, u, line);
    if (level == 0)
        return;
    const hsg_line all = *line;
    const int cells = 1 << level, cell = (int)all.index[0], last = cells + degree - 1;
    *line = (hsg_line){0};
    for (int m = clamp((cell - degree) / 2, 0, cells); 2 * m < cells && 2 * m <= cell + degree;
         m++) {
        double weight = 1;
        for (int k = 0, i = 2 * m; k <= degree + 1; k++, i++) {
            if (i > 0 && i < last && i >= cell && i <= cell + degree) {
                line->value[line->count] += weight * all.value[i - cell];
                line->slope[line->count] += weight * all.slope[i - cell];
            }
            weight = -weight * (degree + 1 - k) / (k + 1);
        }
        line->index[line->count++] = (size_t)m;
    }
}

hsg_shape *hsg_method_clamped_shape(hsg_method method)
{
    return method == HSG_SPARSE ? hsg_hierarchical_clamped_bsplines : hsg_clamped_bsplines;
}

bool hsg_block_touches_wall(const hsg_block *block, hsg_method method, size_t within)
{
    size_t position[HSG_MAX_DIMENSION];
    hsg_block_position(block, within, position);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        if (block->extra[j] > 0 && (method == HSG_FULL || block->level[j] == 0) &&
            (position[j] == 0 || position[j] == block->count[j] - 1))
            return true;
    return false;
}
