/* The transforms of interval.h, on a tile of lines. */
#ifndef HSG_FAST_CASCADE_H
#define HSG_FAST_CASCADE_H

#include "fast/kernels/lines.h"

/* Room for a vector on each level. They stand p apart, so no loop over a band stops short. */
INLINE vec *level_values(vec *scratch, int level, size_t p)
{
    return scratch + ((size_t)1 << level) + 2 * p * (size_t)level + p;
}

INLINE void clear(vec *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        values[i] = splat(0);
}

/* From the load on the U_i to that on the grounded splines. */
INLINE void ground_load(const hsg_fast_interval *interval, size_t size, vec *line)
{
    for (size_t i = 1; i < (size_t)interval->degree; i++) {
        line[i] -= interval->at_wall[i] * line[0];
        line[size - 1 - i] -= interval->at_wall[i] * line[size - 1];
    }
}

/* The transpose: the coefficients of the first and the last U follow from the others. */
INLINE void ground_coefficients(const hsg_fast_interval *interval, size_t size, vec *line)
{
    if (interval->empty)
        line[0] = line[size - 1] = splat(0);
    for (size_t i = 1; i < (size_t)interval->degree; i++) {
        line[0] -= interval->at_wall[i] * line[i];
        line[size - 1] -= interval->at_wall[i] * line[size - 1 - i];
    }
}

/* The loops below keep the p + 1 values that a row of a band touches in registers. */
INLINE void slide(vec *window, vec next, size_t p)
{
    UNROLL
    for (size_t k = 0; k < p; k++)
        window[k] = window[k + 1];
    window[p] = next;
}

INLINE void slide_back(vec *window, vec previous, size_t p)
{
    UNROLL
    for (size_t k = 0; k < p; k++)
        window[p - k] = window[p - k - 1];
    window[0] = previous;
}

INLINE void copy_window(const vec *from, vec *to, size_t p)
{
    UNROLL
    for (size_t k = 0; k <= p; k++)
        to[k] = from[k];
}

/* e = R^-T load. It reads p + 1 values too far, to no effect. */
INLINE void solve_forward(const hsg_fast_bands *bands, const vec *load, vec *e, size_t p)
{
    vec rest[HSG_FAST_WIDTH];
    copy_window(load, rest, p);
    const double *row = bands->factor;
    for (size_t i = 0, size = bands->size; i < size; i++, row += p + 1) {
        e[i] = rest[0] * row[0];
        UNROLL
        for (size_t k = 1; k <= p; k++)
            rest[k] = mul_add(rest[0], splat(row[k]), rest[k]);
        slide(rest, load[i + p + 1], p);
    }
}

/* u = R^-1 e */
INLINE void solve_backward(const hsg_fast_bands *bands, const vec *e, vec *u, size_t p)
{
    vec later[HSG_FAST_WIDTH] = {{0}};
    const double *factor = bands->factor;
    for (size_t i = bands->size; i-- > 0;) {
        const double *row = factor + (p + 1) * i;
        vec sum = e[i] * row[0];
        UNROLL
        for (size_t k = 0; k < p; k++)
            sum = mul_add(later[p - k - 1], splat(row[p - k]), sum);
        slide_back(later, u[i] = sum, p);
    }
}

/* K u, for a u with p zeros after it. */
INLINE void multiply_band(const hsg_fast_bands *bands, const vec *u, vec *product, size_t p)
{
    vec pending[HSG_FAST_WIDTH] = {{0}};
    const double *row = bands->stiffness;
    for (size_t i = 0, size = bands->size; i < size; i++, row += p + 1) {
        vec sum = mul_add(u[i], splat(row[0]), pending[0]);
        UNROLL
        for (size_t k = 1; k <= p; k++) {
            sum = mul_add(u[i + k], splat(row[k]), sum);
            pending[k - 1] = mul_add(u[i], splat(row[k]), pending[k]);
        }
        product[i] = sum;
    }
}

INLINE void turn(const hsg_fast_rotation *rotation, bool back, vec *coarse, vec *fine)
{
    const vec cosine = splat(rotation->cosine), sine = splat(rotation->sine), kept = *coarse;
    *coarse = mul_add(back ? -sine : sine, *fine, cosine * kept);
    *fine = mul_add(back ? sine : -sine, kept, cosine * *fine);
}

/* From the e of a level, in the scratch, down to the psi. `line` has one place to spare. */
INLINE void rotate_down(const hsg_fast_interval *interval, int level, vec *scratch, vec *line,
                        size_t p)
{
    for (const size_t empty = interval->empty; level > 0; level--) {
        const hsg_fast_bands bands = interval->bands[level];
        const vec *fine = level_values(scratch, level, p), beyond = line[bands.size];
        vec *coarse = level_values(scratch, level - 1, p), window[HSG_FAST_WIDTH] = {{0}};
        size_t first = 0;
        for (size_t i = empty; i + empty < bands.size; i++) {
            if (hsg_fast_window(level, i) > first) {
                coarse[first++] = window[0];
                slide(window, splat(0), p);
            }
            vec rest = fine[i];
            UNROLL
            for (size_t t = 0; t <= p; t++)
                turn(&bands.rotations[(p + 1) * i + t], false, &window[t], &rest);
            line[bands.psi[i]] = rest;
        }
        copy_window(window, coarse + first, p);
        line[bands.size] = beyond;
    }
    copy_window(level_values(scratch, 0, p), line, p);
}

INLINE void rotate_up(const hsg_fast_interval *interval, int top, vec *line, vec *scratch, size_t p)
{
    const size_t empty = interval->empty;
    copy_window(line, level_values(scratch, 0, p), p);
    for (int level = 1; level <= top; level++) {
        const hsg_fast_bands bands = interval->bands[level];
        const vec *coarse = level_values(scratch, level - 1, p), beyond = line[bands.size];
        vec *fine = level_values(scratch, level, p), window[HSG_FAST_WIDTH];
        size_t first = hsg_fast_window(level, bands.size);
        copy_window(coarse + first, window, p);
        line[bands.size] = fine[0] = fine[bands.size - 1] = splat(0);
        for (size_t i = bands.size - empty; i-- > empty;) {
            if (hsg_fast_window(level, i) < first)
                slide_back(window, coarse[--first], p);
            vec rest = line[bands.psi[i]];
            UNROLL
            for (size_t t = 0; t <= p; t++)
                turn(&bands.rotations[(p + 1) * i + p - t], true, &window[p - t], &rest);
            fine[i] = rest;
        }
        line[bands.size] = beyond;
    }
}

INLINE void cascade_tile(const hsg_fast_interval *interval, hsg_fast_transform transform, int level,
                         vec *line, size_t p)
{
    const hsg_fast_bands *bands = &interval->bands[level];
    vec *scratch = line + bands->size + 1, *e = level_values(scratch, level, p);
    if (transform == HSG_FAST_ANALYSE) {
        ground_load(interval, bands->size, line);
    } else {
        rotate_up(interval, level, line, scratch, p);
        solve_backward(bands, e, transform == HSG_FAST_STIFFEN ? e : line, p);
    }
    if (transform == HSG_FAST_SYNTHESISE) {
        ground_coefficients(interval, bands->size, line);
        return;
    }
    if (transform == HSG_FAST_STIFFEN) {
        clear(e + bands->size, p);
        multiply_band(bands, e, line, p);
    }
    solve_forward(bands, line, e, p);
    rotate_down(interval, level, scratch, line, p);
}

__attribute__((noinline)) KERNEL void cascade_any_degree(const hsg_fast_interval *interval,
                                                         hsg_fast_transform transform, int level,
                                                         vec *line)
{
    UNROLL
    for (int p = 1; p <= HSG_MAX_DEGREE; p++)
        if (p == interval->degree)
            cascade_tile(interval, transform, level, line, (size_t)p);
}

KERNEL void cascade(const hsg_fast_interval *interval, hsg_fast_transform transform, int level,
                    const hsg_fast_lines *lines, double *tile)
{
    for (size_t first = 0; first < lines->count; first += LANES) {
        int64_t start[LANES];
        find_lines(lines, first, start);
        read_tile(lines, start, (vec *)tile);
        cascade_any_degree(interval, transform, level, (vec *)tile);
        write_tile(lines, start, (vec *)tile);
    }
}

#endif
