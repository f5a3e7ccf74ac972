/* What the two x86 paths share, through their fused multiply-add. */
#ifndef HSG_FAST_FUSED_H
#define HSG_FAST_FUSED_H

/* One Newton step on the product. */
INLINE vec quotient(vec a, vec b, vec reciprocal)
{
    vec guess = a * reciprocal;
    return mul_add(mul_add(guess, -b, a), reciprocal, guess);
}

INLINE void add_to_two(two *nodes, two values, double factor)
{
    *nodes = _mm_fmadd_pd(values, _mm_set1_pd(factor), *nodes);
}

INLINE void add_to_four(four *nodes, four values, double factor)
{
    *nodes = _mm256_fmadd_pd(values, _mm256_set1_pd(factor), *nodes);
}

#endif
