#include "fast/kernels/kernels.h"

#ifdef __x86_64__
#include <immintrin.h>

#define PATH "avx2"
#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#include "fast/kernels/vector.h"

#include "fast/kernels/quotient.h"

INLINE vec mul_add(vec a, vec b, vec c)
{
    return _mm256_fmadd_pd(a, b, c);
}

INLINE vec round_down(vec a)
{
    return _mm256_floor_pd(a);
}

INLINE vec least(vec a, vec b)
{
    return _mm256_min_pd(a, b);
}

INLINE void zip(vec a, vec b, vec *out)
{
    vec even = _mm256_unpacklo_pd(a, b), odd = _mm256_unpackhi_pd(a, b);
    out[0] = _mm256_permute2f128_pd(even, odd, 0x20);
    out[1] = _mm256_permute2f128_pd(even, odd, 0x31);
}

INLINE void load_two(const double *const *at, size_t offset, vec *out)
{
    vec even = _mm256_loadu2_m128d(at[2] + offset, at[0] + offset);
    vec odd = _mm256_loadu2_m128d(at[3] + offset, at[1] + offset);
    out[0] = _mm256_unpacklo_pd(even, odd);
    out[1] = _mm256_unpackhi_pd(even, odd);
}

INLINE void load_four(const double *const *at, size_t offset, vec *out)
{
    load_two(at, offset, out);
    load_two(at, offset + 2, out + 2);
}

#include "fast/kernels/table.h"
#endif

const hsg_fast_kernels *hsg_fast_kernels_avx2(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &kernel_table;
#endif
    return NULL;
}
