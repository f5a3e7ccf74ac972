/* Arrays that live and die together. A pool that only counts runs the same code as a real one,
 * so the estimate of memory cannot drift from what is allocated. */
#ifndef HSG_FAST_POOL_H
#define HSG_FAST_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool counting; /* allocate nothing */
    bool failed;
    double bytes;
    struct hsg_fast_piece *last;
} hsg_fast_pool;

/* Zeroed and aligned to a cache line; NULL when counting, or once anything has failed. */
void *hsg_fast_pool_take(hsg_fast_pool *pool, size_t count, size_t size);
double *hsg_fast_pool_doubles(hsg_fast_pool *pool, size_t count);
void hsg_fast_pool_free(hsg_fast_pool *pool);

#endif
