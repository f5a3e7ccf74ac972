/* The compiler's own vectors of two doubles: SSE2 on x86-64, NEON on arm64, scalars elsewhere. */
#define PATH "portable"
#define LANES 2
#define TARGET
#include "fast/kernels/vector.h"

INLINE vec mul_add(vec a, vec b, vec c)
{
    return a * b + c;
}

INLINE vec round_down(vec a)
{
    vec nearest = (a + ROUNDER) - ROUNDER;
    return nearest - only_where(nearest > a, splat(1));
}

INLINE vec least(vec a, vec b)
{
    bits smaller = a < b;
    return (vec)((smaller & (bits)a) | (~smaller & (bits)b));
}

INLINE vec quotient(vec a, double b, double reciprocal)
{
    (void)reciprocal;
    return a / b;
}

INLINE void zip(vec a, vec b, vec *out)
{
    out[0] = (vec){a[0], b[0]};
    out[1] = (vec){a[1], b[1]};
}

INLINE void load_two(const double *const *at, size_t offset, vec *out)
{
    zip(load(at[0] + offset), load(at[1] + offset), out);
}

INLINE void load_four(const double *const *at, size_t offset, vec *out)
{
    load_two(at, offset, out);
    load_two(at, offset + 2, out + 2);
}

#include "fast/kernels/table.h"

const hsg_fast_kernels *hsg_fast_kernels_portable(void)
{
    return &kernel_table;
}
