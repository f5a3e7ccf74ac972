/* Add particles to the carriers. Indices and shapes are found a vector of particles at a time; then
 * each particle in turn adds its rows of nodes, so two in one cell do not collide. */
#ifndef HSG_FAST_DEPOSIT_H
#define HSG_FAST_DEPOSIT_H

#include "fast/kernels/cell.h"

/* A row is a head of four values and a tail of two, either of which may be absent. */
INLINE size_t head_length(int length)
{
    return length > 2 ? 4 : 0;
}

INLINE bool has_tail(int length)
{
    return length == 2 || length > 4;
}

INLINE int row_length(int d, int p)
{
    return hsg_fast_strip_width(d, p) * (p + 1);
}

INLINE void store_rows(hsg_fast_visit *visit, const vec *row, int length)
{
    if (head_length(length) > 0) {
        vec even[2], odd[2];
        zip(row[0], row[2], even);
        zip(row[1], row[3], odd);
        zip(even[0], odd[0], (vec *)visit->head);
        zip(even[1], odd[1], (vec *)visit->head[LANES / 2]);
    }
    if (has_tail(length))
        zip(row[head_length(length)], row[head_length(length) + 1], (vec *)visit->tail);
}

INLINE void prepare_deposit(const hsg_fast_carrier *carrier, const hsg_fast_shape *shape,
                            hsg_fast_visit *visit, const vec *x, vec weight, int d, int p)
{
    const int width = hsg_fast_strip_width(d, p), length = row_length(d, p);
    vec t[HSG_MAX_DIMENSION], value[HSG_FAST_WIDTH], row[HSG_FAST_WIDTH + 1], lines[2] = {weight};
    *(bits *)visit->add_at = find_cells(carrier, x, false, d, t);
    if (width == 2) {
        lines[1] = weight * t[1];
        lines[0] = weight - lines[1];
    }
    shape_values(shape, p, t[0], value);
    UNROLL
    for (int i = 0; i < length; i++)
        row[i] = value[i / width] * lines[i % width];
    row[length] = splat(0);
    store_rows(visit, row, length);
    UNROLL
    for (int j = width; j < d; j++) {
        shape_values(shape, p, t[j], value);
        UNROLL
        for (int a = 0; a <= p; a++)
            store(visit->across[j - 1][a], value[a]);
    }
}

/* One particle's row, as the widest pieces that the path has. */
typedef struct {
#if LANES >= 4
    four head;
#else
    two head, neck;
#endif
    two tail;
} row_values;

INLINE row_values scaled_row(const hsg_fast_visit *visit, size_t lane, double factor, int length)
{
    row_values row = {.tail = {0}};
    if (head_length(length) > 0) {
#if LANES >= 4
        row.head = *(const four *)visit->head[lane] * factor;
#else
        row.head = *(const two *)visit->head[lane] * factor;
        row.neck = *(const two *)(visit->head[lane] + 2) * factor;
#endif
    }
    if (has_tail(length))
        row.tail = *(const two *)visit->tail[lane] * factor;
    return row;
}

INLINE void add_row(double *nodes, const row_values *row, double factor, int length)
{
    if (head_length(length) > 0) {
#if LANES >= 4
        add_to_four((four *)nodes, row->head, factor);
#else
        add_to_two((two *)nodes, row->head, factor);
        add_to_two((two *)(nodes + 2), row->neck, factor);
#endif
    }
    if (has_tail(length))
        add_to_two((two *)(nodes + head_length(length)), row->tail, factor);
}

INLINE void add_particle(const hsg_fast_visit *visit, size_t lane, double *deposits,
                         size_t row_pitch, size_t plane_pitch, int d, int p)
{
    const int rows = d > 1 && hsg_fast_strip_width(d, p) == 1 ? p + 1 : 1;
    const int planes = d > 2 ? p + 1 : 1, length = row_length(d, p);
    double *corner = deposits + visit->add_at[lane];
    FORGET(corner);
    UNROLL_TWICE
    for (int c = 0; c < planes; c++) {
        double *plane = corner + (size_t)c * plane_pitch;
        const double z = planes > 1 ? visit->across[1][c][lane] : 1;
        const row_values row = scaled_row(visit, lane, rows > 1 ? z : 1, length);
        UNROLL
        for (int b = 0; b < rows; b++)
            add_row(plane + (size_t)b * row_pitch, &row, rows > 1 ? visit->across[0][b][lane] : z,
                    length);
    }
}

INLINE void deposit(const hsg_fast_carrier *carrier, const hsg_fast_visit *visit, double *deposits,
                    int d, int p)
{
    const size_t row = (size_t)hsg_fast_strip_width(d, p) * carrier->padded.nodes[0];
    const size_t plane = row * carrier->padded.nodes[1];
    if (p == 1) {
        UNROLL
        for (size_t lane = 0; lane < LANES; lane++)
            add_particle(visit, lane, deposits, row, plane, d, p);
        return;
    }
    for (size_t lane = 0; lane < LANES; lane++)
        add_particle(visit, lane, deposits, row, plane, d, p);
}

#endif
