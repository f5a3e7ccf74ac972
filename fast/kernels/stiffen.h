/* The stiffness of one axis in the multilevel basis: rotate up to the finest e_k, where it is
 * diagonal, and back down. That costs O(N) for a matrix of O(N log N) entries. */
#ifndef HSG_FAST_STIFFEN_H
#define HSG_FAST_STIFFEN_H

INLINE void rotate_line(const hsg_fast_spectrum *spectrum, size_t half, double sense, double *line)
{
    const double *low = spectrum->low + half, *high = spectrum->high + half;
#pragma omp simd
    for (size_t k = 0; k < half; k++) {
        double a = line[k], b = line[half + k];
        line[k] = low[k] * a + sense * high[k] * b;
        line[half + k] = low[k] * b - sense * high[k] * a;
    }
}

KERNEL void stiffen(const hsg_fast_spectrum *spectrum, int level, size_t lines, double *values)
{
    const size_t cells = (size_t)1 << level;
    for (double *line = values; line < values + lines * cells; line += cells) {
        for (size_t half = 1; half < cells; half *= 2)
            rotate_line(spectrum, half, -1, line);
#pragma omp simd
        for (size_t k = 0; k < cells; k++)
            line[k] *= spectrum->eigenvalue[cells + k];
        for (size_t half = cells / 2; half >= 1; half /= 2)
            rotate_line(spectrum, half, 1, line);
    }
}

#endif
