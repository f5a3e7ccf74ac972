#include "fast/pool.h"

#include <stdint.h>
#include <stdlib.h>

enum { CACHE_LINE = 64 };

struct hsg_fast_piece {
    struct hsg_fast_piece *previous;
};

void *hsg_fast_pool_take(hsg_fast_pool *pool, size_t count, size_t size)
{
    double bytes = (double)count * (double)size + CACHE_LINE;
    pool->bytes += bytes;
    if (pool->counting || pool->failed)
        return NULL;
    struct hsg_fast_piece *piece = bytes < 0x1p52 ? calloc(1, (size_t)bytes) : NULL;
    if (!piece) {
        pool->failed = true;
        return NULL;
    }
    piece->previous = pool->last;
    pool->last = piece;
    return (char *)piece + (CACHE_LINE - (uintptr_t)piece % CACHE_LINE);
}

double *hsg_fast_pool_doubles(hsg_fast_pool *pool, size_t count)
{
    return hsg_fast_pool_take(pool, count, sizeof(double));
}

void hsg_fast_pool_free(hsg_fast_pool *pool)
{
    while (pool->last) {
        struct hsg_fast_piece *piece = pool->last;
        pool->last = piece->previous;
        free(piece);
    }
}
