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

INLINE void stiffen_line(const hsg_fast_spectrum *spectrum, size_t cells, double scale,
                         double *line)
{
    for (size_t half = 1; half < cells; half *= 2)
        rotate_line(spectrum, half, -1, line);
#pragma omp simd
    for (size_t k = 0; k < cells; k++)
        line[k] *= scale * spectrum->eigenvalue[cells + k];
    for (size_t half = cells / 2; half >= 1; half /= 2)
        rotate_line(spectrum, half, 1, line);
}

INLINE void rotate_bundle(const hsg_fast_spectrum *spectrum, size_t half, double sense,
                          size_t lines, double *values)
{
    for (size_t k = 0; k < half; k++) {
        const double low = spectrum->low[half + k], high = sense * spectrum->high[half + k];
        double *front = values + k * lines, *back = front + half * lines;
#pragma omp simd
        for (size_t i = 0; i < lines; i++) {
            double a = front[i], b = back[i];
            front[i] = low * a + high * b;
            back[i] = low * b - high * a;
        }
    }
}

INLINE void stiffen_bundle(const hsg_fast_spectrum *spectrum, size_t cells, double scale,
                           size_t lines, double *values)
{
    for (size_t half = 1; half < cells; half *= 2)
        rotate_bundle(spectrum, half, -1, lines, values);
    for (size_t k = 0; k < cells; k++) {
        const double factor = scale * spectrum->eigenvalue[cells + k];
#pragma omp simd
        for (size_t i = 0; i < lines; i++)
            values[k * lines + i] *= factor;
    }
    for (size_t half = cells / 2; half >= 1; half /= 2)
        rotate_bundle(spectrum, half, 1, lines, values);
}

KERNEL void stiffen(const hsg_fast_spectrum *spectrum, int level, double scale, size_t lines,
                    double *values)
{
    const size_t cells = (size_t)1 << level;
    if (hsg_fast_is_bundle(lines))
        stiffen_bundle(spectrum, cells, scale, lines, values);
    else
        for (size_t i = 0; i < lines; i++)
            stiffen_line(spectrum, cells, scale, values + i * cells);
}

#endif
