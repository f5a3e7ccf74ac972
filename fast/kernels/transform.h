/* The transforms of spectrum.h, on a tile of LANES parallel lines at a time. A library's FFT would
 * take one line at a time, and the rotations between levels would need a pass of their own. */
#ifndef HSG_FAST_TRANSFORM_H
#define HSG_FAST_TRANSFORM_H

INLINE void butterfly(vec *low, vec *high, vec term)
{
    *high = *low - term;
    *low += term;
}

/* The radix-2 fast Hartley transform, by decimation in time. */
INLINE void hartley(const hsg_fast_spectrum *spectrum, int level, vec *line)
{
    const size_t cells = (size_t)1 << level;
    for (size_t i = 0; i < cells; i++) {
        size_t partner = spectrum->reversed[i] >> (spectrum->level - level);
        if (partner > i) {
            vec kept = line[i];
            line[i] = line[partner];
            line[partner] = kept;
        }
    }
    for (size_t half = 1; half < cells; half *= 2) {
        const double *cosine = spectrum->cosine + 2 * half, *sine = spectrum->sine + 2 * half;
        for (vec *even = line; even < line + cells; even += 2 * half) {
            vec *odd = even + half;
            butterfly(even, odd, odd[0]);
            if (half > 1)
                butterfly(even + half / 2, odd + half / 2, odd[half / 2]);
            for (size_t k = 1; k < half / 2; k++) {
                vec c = splat(cosine[k]), s = splat(sine[k]), a = odd[k], b = odd[half - k];
                butterfly(even + k, odd + k, mul_add(c, a, s * b));
                butterfly(even + half - k, odd + half - k, mul_add(s, a, -(c * b)));
            }
        }
    }
}

/* Between Hartley sums and the e_k, or the transpose. */
INLINE void shift_phase(const hsg_fast_spectrum *spectrum, size_t cells, bool transposed, vec *line)
{
    const double *own = spectrum->own + cells, *mirror = spectrum->mirror + cells;
    for (size_t k = 0; k <= cells / 2; k++) {
        size_t other = (cells - k) & (cells - 1);
        vec a = line[k], b = line[other];
        line[k] = own[k] * a + mirror[transposed ? other : k] * b;
        line[other] = own[other] * b + mirror[transposed ? k : other] * a;
    }
}

/* From the e_k of a level to those of the level below and the psi_i (sense 1), or back (-1). */
INLINE void rotate_tile(const hsg_fast_spectrum *spectrum, size_t half, double sense, vec *line)
{
    for (size_t k = 0; k < half; k++) {
        vec low = splat(spectrum->low[half + k]), high = splat(sense * spectrum->high[half + k]);
        vec a = line[k], b = line[half + k];
        line[k] = mul_add(low, a, high * b);
        line[half + k] = mul_add(low, b, -(high * a));
    }
}

KERNEL void transform_tile(const hsg_fast_spectrum *spectrum, hsg_fast_transform transform,
                           int level, vec *line)
{
    const size_t cells = (size_t)1 << level;
    if (transform == HSG_FAST_SYNTHESISE) {
        for (size_t half = 1; half < cells; half *= 2)
            rotate_tile(spectrum, half, -1, line);
        shift_phase(spectrum, cells, true, line);
    }
    hartley(spectrum, level, line);
    if (transform == HSG_FAST_ANALYSE) {
        shift_phase(spectrum, cells, false, line);
        for (size_t half = cells / 2; half >= 1; half /= 2)
            rotate_tile(spectrum, half, 1, line);
    }
}

/* Lines of `cells` values, `pitch` apart. Spare lanes repeat the last line. */
typedef struct {
    size_t cells, pitch;
    double *values;
    int64_t start[LANES];
} line_group;

INLINE line_group find_lines(double *values, size_t cells, size_t pitch, size_t first, size_t count)
{
    line_group lines = {.cells = cells, .pitch = pitch};
    lines.values = values;
    for (size_t lane = 0; lane < LANES; lane++) {
        size_t line = first + lane < count ? first + lane : count - 1, within = line & (pitch - 1);
        lines.start[lane] = (int64_t)((line - within) * cells + within);
    }
    return lines;
}

KERNEL void read_tile(const line_group *lines, vec *tile)
{
    const size_t cells = lines->cells, pitch = lines->pitch;
    if (pitch >= LANES) {
        for (size_t i = 0; i < cells; i++)
            tile[i] = load(lines->values + lines->start[0] + i * pitch);
    } else if (pitch == 1) {
        for (size_t i = 0; i < cells; i += 2)
            load_two(lines->values + i, lines->start, tile + i);
    } else {
        for (size_t i = 0; i < cells; i++)
            for (size_t lane = 0; lane < LANES; lane++)
                tile[i][lane] = (lines->values + i * pitch)[lines->start[lane]];
    }
}

KERNEL void write_tile(const line_group *lines, const vec *tile)
{
    const size_t cells = lines->cells, pitch = lines->pitch;
    const double *values = (const double *)tile;
    if (pitch >= LANES) {
        for (size_t i = 0; i < cells; i++)
            store(lines->values + lines->start[0] + i * pitch, tile[i]);
        return;
    }
    for (size_t i = 0; i < cells; i++) {
        UNROLL
        for (size_t lane = 0; lane < LANES; lane++)
            (lines->values + i * pitch)[lines->start[lane]] = values[i * LANES + lane];
    }
}

KERNEL void transform_grid(const hsg_fast_spectrum *spectrum, hsg_fast_transform transform,
                           const hsg_fast_levels *level, double *values, double *tile)
{
    size_t size = (size_t)1 << hsg_fast_levels_sum(level), pitch = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        size_t cells = (size_t)1 << level->of[j], count = size >> level->of[j];
        for (size_t first = 0; cells > 1 && first < count; first += LANES) {
            line_group lines = find_lines(values, cells, pitch, first, count);
            read_tile(&lines, (vec *)tile);
            transform_tile(spectrum, transform, level->of[j], (vec *)tile);
            write_tile(&lines, (vec *)tile);
        }
        pitch *= cells;
    }
}

#endif
