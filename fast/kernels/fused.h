/* What the two x86 paths share, through their fused multiply-add. */
#ifndef HSG_FAST_FUSED_H
#define HSG_FAST_FUSED_H

/* 1 / b in two parts, to about 100 bits. */
INLINE divisor make_divisor(vec b, vec reciprocal)
{
    return (divisor){reciprocal, mul_add(-b, reciprocal, splat(1)) * reciprocal};
}

INLINE vec quotient(vec a, divisor b)
{
    return mul_add(a, b.high, a * b.low);
}

INLINE void add_to_two(two *nodes, two values, double factor)
{
    *nodes = _mm_fmadd_pd(values, _mm_set1_pd(factor), *nodes);
}

INLINE void add_to_four(four *nodes, four values, double factor)
{
    if (__builtin_constant_p(factor) && factor == 1)
        *nodes += values; /* the same result, and the multipliers stay free */
    else
        *nodes = _mm256_fmadd_pd(values, _mm256_set1_pd(factor), *nodes);
}

#endif
