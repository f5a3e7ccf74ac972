/* Vectors of LANES doubles, compiled for TARGET; the including file defines both. */
#ifndef HSG_FAST_VECTOR_H
#define HSG_FAST_VECTOR_H

#include "fast/kernels/kernels.h"

#include <string.h>

/* Inlined into callers that pass the dimension and the degree as constants. */
#define INLINE static inline __attribute__((always_inline)) TARGET
#define KERNEL static TARGET
#define UNROLL _Pragma("GCC unroll 18")
#define UNROLL_TWICE _Pragma("GCC unroll 2")

typedef double vec __attribute__((vector_size(8 * LANES)));
typedef int64_t bits __attribute__((vector_size(8 * LANES)));

/* Adding this rounds to a whole number, which the lowest bits of the sum then hold. */
#define ROUNDER 0x1.8p52

/* The primitives of a path. Fused multiply-adds are asked for by name, never left to the compiler,
 * so that a particle's arithmetic is the same in every loop that it may pass through. */
INLINE vec mul_add(vec a, vec b, vec c);
INLINE vec round_down(vec a);
INLINE vec least(vec a, vec b);                          /* b if a is NaN */
INLINE vec quotient(vec a, double b, double reciprocal); /* a / b, exact where that is */
INLINE void zip(vec a, vec b, vec *out);                 /* a0 b0 a1 b1 ..., two vectors */
INLINE void load_two(const double *const *at, size_t offset, vec *out); /* at[lane][offset + k] */
INLINE void load_four(const double *const *at, size_t offset, vec *out);

INLINE vec splat(double value)
{
    return value - (vec){0};
}

INLINE vec load(const double *from)
{
    vec value;
    memcpy(&value, from, sizeof value);
    return value;
}

INLINE void store(double *to, vec value)
{
    memcpy(to, &value, sizeof value);
}

INLINE vec only_where(bits condition, vec value)
{
    return (vec)(condition & (bits)value);
}

INLINE vec polynomial(const double *coefficient, int degree, vec t)
{
    vec sum = splat(coefficient[degree]);
    UNROLL
    for (int k = degree - 1; k >= 0; k--)
        sum = mul_add(sum, t, splat(coefficient[k]));
    return sum;
}

#endif
