/* What the field solves do along an axis with walls, on a tile of lines. */
#ifndef HSG_FAST_DIRECT_H
#define HSG_FAST_DIRECT_H

#include "fast/kernels/cascade.h"

/* (K + shift M) u = factor load, by Gauss's elimination: each lane has a matrix of its own. */
INLINE void solve_tile(const hsg_fast_interval *interval, vec shift, vec factor, vec *line,
                       size_t p)
{
    const hsg_fast_bands *bands = &interval->bands[interval->level];
    const size_t width = p + 1, first = interval->empty, end = bands->size - first;
    vec *band = line + bands->size + p;
    for (size_t k = 0; k < width * bands->size; k++)
        band[k] = mul_add(shift, splat(interval->mass[k]), splat(bands->stiffness[k]));
    clear(band + width * bands->size, width * p);
    ground_load(interval, bands->size, line);
    clear(line + end, p + first);
    for (size_t i = first; i < end; i++) {
        vec *row = band + width * i;
        row[0] = 1 / row[0];
        UNROLL
        for (size_t k = 1; k <= p; k++) {
            const vec multiple = row[k] * row[0];
            line[i + k] -= multiple * line[i];
            UNROLL
            for (size_t m = k; m <= p; m++)
                row[width * k + m - k] -= multiple * row[m];
        }
    }
    for (size_t i = end; i-- > first;) {
        const vec *row = band + width * i;
        vec rest = factor * line[i];
        UNROLL
        for (size_t k = 0; k < p; k++)
            rest -= row[p - k] * line[i + p - k];
        line[i] = rest * row[0];
    }
    ground_coefficients(interval, bands->size, line);
}

KERNEL void solve_lines(const hsg_fast_interval *interval, const double *shift,
                        const double *factor, const hsg_fast_lines *lines, double *tile)
{
    for (size_t first = 0; first < lines->count; first += LANES) {
        int64_t start[LANES];
        find_lines(lines, first, start);
        read_tile(lines, start, (vec *)tile);
        UNROLL
        for (int p = 1; p <= HSG_MAX_DEGREE; p++)
            if (p == interval->degree)
                solve_tile(interval, load(shift + first), load(factor + first), (vec *)tile,
                           (size_t)p);
        write_tile(lines, start, (vec *)tile);
    }
}

/* By the leading block of a matrix whose rows are `pitch` apart. */
KERNEL void multiply_tile(const double *matrix, size_t pitch, size_t size, const vec *line,
                          vec *product)
{
    for (size_t i = 0; i < size; i += HSG_FAST_ROWS) {
        vec sum[HSG_FAST_ROWS] = {{0}};
        for (size_t k = 0; k < size; k++) {
            UNROLL
            for (size_t r = 0; r < HSG_FAST_ROWS; r++)
                sum[r] = mul_add(line[k], splat(matrix[(i + r) * pitch + k]), sum[r]);
        }
        UNROLL
        for (size_t r = 0; r < HSG_FAST_ROWS; r++)
            product[i + r] = sum[r];
    }
}

KERNEL void multiply_lines(const double *matrix, const hsg_fast_lines *lines, double *tile)
{
    vec *line = (vec *)tile, *product = line + lines->length;
    for (size_t first = 0; first < lines->count; first += LANES) {
        int64_t start[LANES];
        find_lines(lines, first, start);
        read_tile(lines, start, line);
        multiply_tile(matrix, lines->length, lines->length, line, product);
        write_tile(lines, start, product);
    }
}

/* The levels nest, so a short line, padded with zeros, may share a tile with a longer one. */
KERNEL void add_stiffened(const hsg_fast_interval *interval, const hsg_fast_pole *poles,
                          size_t count, const double *in, double *out, double *tile)
{
    const hsg_fast_bands *levels = interval->bands;
    for (size_t first = 0; first < count; first += LANES, poles += LANES) {
        const size_t lanes = count - first < LANES ? count - first : LANES;
        const size_t size = levels[poles->level].size;
        clear((vec *)tile, size);
        for (size_t lane = 0; lane < lanes; lane++) {
            const hsg_fast_pole pole = poles[lane];
            for (size_t i = 0, end = levels[pole.level].size; i < end; i++)
                tile[i * LANES + lane] = in[pole.node[i * pole.pitch]];
        }
        const bool dense = poles->level <= interval->dense_level;
        double *result = dense ? tile + size * LANES : tile;
        if (dense)
            multiply_tile(interval->dense, levels[interval->dense_level].size, size, (vec *)tile,
                          (vec *)result);
        else
            cascade_any_degree(interval, HSG_FAST_STIFFEN, poles->level, (vec *)tile);
        for (size_t lane = 0; lane < lanes; lane++) {
            const hsg_fast_pole pole = poles[lane];
            for (size_t i = 0, end = levels[pole.level].size; i < end; i++)
                out[pole.node[i * pole.pitch]] += result[i * LANES + lane];
        }
    }
}

#endif
