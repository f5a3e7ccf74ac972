#include "fast/kernels/kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define PATH "avx512"
#define LANES 8
#define TARGET __attribute__((target("avx512f,avx512dq,avx512vl,avx2,fma")))
#include "fast/kernels/vector.h"

#include "fast/kernels/quotient.h"

INLINE vec mul_add(vec a, vec b, vec c)
{
    return _mm512_fmadd_pd(a, b, c);
}

INLINE vec round_down(vec a)
{
    return _mm512_floor_pd(a);
}

INLINE vec least(vec a, vec b)
{
    return _mm512_min_pd(a, b);
}

INLINE void zip(vec a, vec b, vec *out)
{
    out[0] = _mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), b);
    out[1] = _mm512_permutex2var_pd(a, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), b);
}

/* Plain loads and shuffles beat the gather instruction, which fetches one value at a time. */
INLINE vec every_other_pair(const double *const *at, size_t offset)
{
    __m512d pairs = _mm512_castpd128_pd512(_mm_loadu_pd(at[0] + offset));
    pairs = _mm512_insertf64x2(pairs, _mm_loadu_pd(at[2] + offset), 1);
    pairs = _mm512_insertf64x2(pairs, _mm_loadu_pd(at[4] + offset), 2);
    return _mm512_insertf64x2(pairs, _mm_loadu_pd(at[6] + offset), 3);
}

INLINE void load_two(const double *const *at, size_t offset, vec *out)
{
    vec even = every_other_pair(at, offset), odd = every_other_pair(at + 1, offset);
    out[0] = _mm512_unpacklo_pd(even, odd);
    out[1] = _mm512_unpackhi_pd(even, odd);
}

INLINE vec every_other_four(const double *const *at, size_t offset)
{
    return _mm512_insertf64x4(_mm512_castpd256_pd512(_mm256_loadu_pd(at[0] + offset)),
                              _mm256_loadu_pd(at[2] + offset), 1);
}

INLINE void load_four(const double *const *at, size_t offset, vec *out)
{
    vec a = every_other_four(at, offset), b = every_other_four(at + 1, offset);
    vec c = every_other_four(at + 4, offset), d = every_other_four(at + 5, offset);
    vec even_ab = _mm512_unpacklo_pd(a, b), odd_ab = _mm512_unpackhi_pd(a, b);
    vec even_cd = _mm512_unpacklo_pd(c, d), odd_cd = _mm512_unpackhi_pd(c, d);
    out[0] = _mm512_shuffle_f64x2(even_ab, even_cd, 0x88);
    out[1] = _mm512_shuffle_f64x2(odd_ab, odd_cd, 0x88);
    out[2] = _mm512_shuffle_f64x2(even_ab, even_cd, 0xdd);
    out[3] = _mm512_shuffle_f64x2(odd_ab, odd_cd, 0xdd);
}

#include "fast/kernels/table.h"
#endif

const hsg_fast_kernels *hsg_fast_kernels_avx512(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl"))
        return &kernel_table;
#endif
    return NULL;
}
