/* Uniform numbers: Philox for independent particles, and Sobol for a quiet start. */
#include "ref/particles/sampling.h"

#include <Random123/philox.h>

enum { WORDS = 4, BITS = 52 };

/* Philox maps a counter to four random words, so any of them can be had without the others. */
static philox4x64_ctr_t random_words(uint64_t seed, uint64_t stream, uint64_t index, uint64_t part)
{
    const philox4x64_ctr_t counter = {{index, part, 0, 0}};
    const philox4x64_key_t key = {{seed, stream}};
    return philox4x64(counter, key);
}

/* The middle of one of 2^52 intervals. */
static double to_unit(uint64_t word)
{
    return ((double)(word >> (64 - BITS)) + 0.5) * 0x1p-52;
}

double hsg_random_uniform(uint64_t seed, uint64_t stream, uint64_t index)
{
    return to_unit(random_words(seed, stream, index, UINT64_MAX).v[0]);
}

/* Sobol's direction numbers on one axis, as binary fractions: Bratley and Fox's first ones, and
 * then the recurrence of a primitive polynomial. GSL has the same sequence, but cannot start it at
 * a given point. */
static void sobol_directions(unsigned axis, uint64_t *direction)
{
    static const struct {
        int degree;
        unsigned polynomial;
        uint64_t first[5];
    } axes[HSG_MAX_UNIFORMS] = {{0, 1, {0}},
                                {1, 3, {1}},
                                {2, 7, {1, 1}},
                                {3, 11, {1, 3, 7}},
                                {3, 13, {1, 1, 5}},
                                {4, 19, {1, 3, 1, 1}},
                                {4, 25, {1, 1, 3, 7}},
                                {5, 37, {1, 3, 3, 9, 9}},
                                {5, 59, {1, 3, 7, 13, 3}}};
    const int degree = axes[axis].degree;
    for (int b = 0; b <= HSG_SOBOL_BITS; b++) {
        if (degree == 0 || b < degree) {
            direction[b] = (degree == 0 ? 1 : axes[axis].first[b]) << (63 - b);
            continue;
        }
        direction[b] = direction[b - degree] >> degree;
        for (int i = 1; i <= degree; i++)
            if (axes[axis].polynomial >> (degree - i) & 1)
                direction[b] ^= direction[b - i];
    }
}

/* Point i is the shift, XOR the directions of the bits in its Gray code, i XOR i / 2. */
static void sobol_start(hsg_uniforms *uniforms)
{
    const hsg_draw *draw = &uniforms->draw;
    const uint64_t gray = uniforms->next ^ uniforms->next / 2;
    for (unsigned k = 0; k < uniforms->dimension; k++) {
        sobol_directions(k, uniforms->direction[k]);
        uniforms->sobol[k] = random_words(draw->seed, draw->stream, k, UINT64_MAX - 1).v[0];
        for (int b = 0; b <= HSG_SOBOL_BITS; b++)
            if (gray >> b & 1)
                uniforms->sobol[k] ^= uniforms->direction[k][b];
    }
}

/* The Gray codes of i and i + 1 differ in one bit, the lowest that is set in i + 1. */
static void sobol_point(hsg_uniforms *uniforms, double *point)
{
    const int bit = __builtin_ctzll(uniforms->next + 1);
    for (unsigned k = 0; k < uniforms->dimension; k++) {
        point[k] = to_unit(uniforms->sobol[k]);
        uniforms->sobol[k] ^= uniforms->direction[k][bit];
    }
}

static void random_point(const hsg_uniforms *uniforms, double *point)
{
    for (unsigned part = 0; part * WORDS < uniforms->dimension; part++) {
        const philox4x64_ctr_t words =
            random_words(uniforms->draw.seed, uniforms->draw.stream, uniforms->next, part);
        for (unsigned k = 0; k < WORDS && part * WORDS + k < uniforms->dimension; k++)
            point[part * WORDS + k] = to_unit(words.v[k]);
    }
}

void hsg_uniforms_next(hsg_uniforms *uniforms, double *point)
{
    if (uniforms->draw.sampling == HSG_QUIET)
        sobol_point(uniforms, point);
    else
        random_point(uniforms, point);
    uniforms->next++;
}

hsg_status hsg_uniforms_start(hsg_uniforms *uniforms, const hsg_draw *draw, int dimension,
                              size_t count, hsg_error *error)
{
    *uniforms =
        (hsg_uniforms){.draw = *draw, .dimension = (unsigned)dimension, .next = draw->first};
    if (draw->first > draw->total || count > draw->total - draw->first)
        return HSG_FAIL(error, HSG_INVALID, "cannot draw %zu particles from number %zu of %zu",
                        count, draw->first, draw->total);
    if (draw->sampling != HSG_QUIET)
        return HSG_OK;
    if (draw->total > (size_t)1 << HSG_SOBOL_BITS)
        return HSG_FAIL(error, HSG_INVALID, "count is %zu, but quiet sampling has 2^30 points",
                        draw->total);
    sobol_start(uniforms);
    return HSG_OK;
}
