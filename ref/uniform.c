#include "ref/uniform.h"

#include <Random123/philox.h>
#include <stdlib.h>

enum { WORDS = 4, BITS = 52, SOBOL_BITS = 30 };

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

/* GSL's sequence leaves out its first point, the origin, without which 2^m points are no net. */
static void sobol_point(hsg_uniforms *uniforms, double *point)
{
    if (uniforms->next > 0)
        gsl_qrng_get(&uniforms->sobol, point);
    for (unsigned k = 0; k < uniforms->dimension; k++) {
        const uint64_t word = uniforms->next > 0 ? (uint64_t)(point[k] * 0x1p64) : 0;
        point[k] = to_unit(word ^ uniforms->shift[k]);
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

hsg_status hsg_uniforms_alloc(hsg_uniforms *uniforms, const hsg_draw *draw, int dimension,
                              size_t count, hsg_error *error)
{
    *uniforms = (hsg_uniforms){.draw = *draw, .dimension = (unsigned)dimension};
    if (draw->first > draw->total || count > draw->total - draw->first)
        return HSG_FAIL(error, HSG_INVALID, "cannot draw %zu particles from number %zu of %zu",
                        count, draw->first, draw->total);
    if (draw->sampling != HSG_QUIET) {
        uniforms->next = draw->first;
        return HSG_OK;
    }
    if (draw->total > (size_t)1 << SOBOL_BITS)
        return HSG_FAIL(error, HSG_INVALID, "count is %zu, but quiet sampling has 2^30 points",
                        draw->total);
    /* Not gsl_qrng_alloc, which aborts when memory runs out. */
    const size_t size = gsl_qrng_sobol->state_size(uniforms->dimension);
    uniforms->sobol = (gsl_qrng){gsl_qrng_sobol, uniforms->dimension, size, malloc(size)};
    if (!uniforms->sobol.state)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for Sobol's sequence");
    gsl_qrng_init(&uniforms->sobol);
    for (unsigned k = 0; k < uniforms->dimension; k++)
        uniforms->shift[k] = random_words(draw->seed, draw->stream, k, UINT64_MAX - 1).v[0];
    for (double skipped[HSG_MAX_UNIFORMS]; uniforms->next < draw->first;)
        hsg_uniforms_next(uniforms, skipped);
    return HSG_OK;
}

void hsg_uniforms_free(hsg_uniforms *uniforms)
{
    free(uniforms->sobol.state);
    *uniforms = (hsg_uniforms){0};
}
