#include "fast/cursor.h"

#include <math.h>
#include <omp.h>
#include <string.h>

enum {
    BLOCKS_AHEAD = 2,
    PARTICLES_FOR_A_THREAD = 1 << 15 /* about 0.1 ms of work, ten times the cost of waking it */
};

size_t hsg_fast_shares(size_t count, size_t nodes)
{
    size_t available = omp_in_parallel() ? 1 : (size_t)omp_get_max_threads();
    size_t useful = count / (PARTICLES_FOR_A_THREAD + nodes / 4);
    return useful < 1 ? 1 : useful < available ? useful : available;
}

static hsg_particles view(double *const *at, size_t count)
{
    return (hsg_particles){count, {at[0], at[1], at[2]}, {at[3], at[4], at[5]}, at[6], at[7]};
}

static size_t share_start(size_t count, size_t share, size_t shares)
{
    return share == shares ? count : count / HSG_FAST_BLOCK * share / shares * HSG_FAST_BLOCK;
}

void hsg_fast_cursor_start(hsg_fast_cursor *cursor, const hsg_fast_kernels *kernels,
                           const hsg_box *box, const hsg_particles *all, size_t share,
                           size_t shares)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        cursor->array[j] = j < box->dimension ? all->x[j] : NULL;
        cursor->array[HSG_MAX_DIMENSION + j] = j < box->dimension ? all->v[j] : NULL;
    }
    cursor->array[HSG_FAST_ARRAYS - 2] = all->weight;
    cursor->array[HSG_FAST_ARRAYS - 1] = all->volume;
    cursor->first = share_start(all->count, share, shares);
    cursor->end = share_start(all->count, share + 1, shares);
    cursor->count = 0;
    cursor->box = box;
    cursor->kernels = &kernels->particle[box->dimension - 1];
    cursor->lost = false;
}

static bool is_padded(const hsg_fast_cursor *cursor)
{
    return cursor->count % HSG_FAST_LANES != 0;
}

bool hsg_fast_cursor_next(hsg_fast_cursor *cursor)
{
    cursor->first += cursor->count;
    size_t left = cursor->end - cursor->first;
    if (left == 0)
        return false;
    cursor->count = left < HSG_FAST_BLOCK ? left : HSG_FAST_BLOCK;
    size_t lead = left >= (BLOCKS_AHEAD + 1) * HSG_FAST_BLOCK ? BLOCKS_AHEAD * HSG_FAST_BLOCK : 0;
    size_t filled = (cursor->count + HSG_FAST_LANES - 1) / HSG_FAST_LANES * HSG_FAST_LANES;
    double *here[HSG_FAST_ARRAYS], *ahead[HSG_FAST_ARRAYS];
    for (int a = 0; a < HSG_FAST_ARRAYS; a++) {
        here[a] = ahead[a] = cursor->spare[a];
        if (cursor->array[a] && is_padded(cursor)) {
            memset(here[a], 0, sizeof cursor->spare[a]);
            memcpy(here[a], cursor->array[a] + cursor->first, cursor->count * sizeof(double));
        } else if (cursor->array[a]) {
            here[a] = cursor->array[a] + cursor->first;
            ahead[a] = here[a] + lead;
        }
    }
    cursor->block.particles = view(here, filled);
    cursor->block.ahead = view(ahead, filled);
    return true;
}

void hsg_fast_cursor_commit(const hsg_fast_cursor *cursor)
{
    for (int a = 0; a < HSG_FAST_ARRAYS - 1 && is_padded(cursor); a++)
        if (cursor->array[a])
            memcpy(cursor->array[a] + cursor->first, cursor->spare[a],
                   cursor->count * sizeof(double));
}

/* The slow way, for a block in which some position is outside the box. */
static void locate_images(hsg_fast_cursor *cursor, bool keep)
{
    const hsg_particles *particles = &cursor->block.particles;
    double image[HSG_MAX_DIMENSION][HSG_FAST_BLOCK];
    for (int j = 0; j < cursor->box->dimension; j++)
        for (size_t s = 0; s < particles->count; s++) {
            double x = particles->x[j][s];
            cursor->lost |= !isfinite(x);
            image[j][s] = isfinite(x) ? hsg_wrap(x, cursor->box->length[j]) : 0;
            if (keep && isfinite(x))
                particles->x[j][s] = image[j][s];
        }
    cursor->kernels->locate(cursor->box, (double *const[]){image[0], image[1], image[2]},
                            &cursor->block);
}

void hsg_fast_cursor_locate(hsg_fast_cursor *cursor)
{
    if (!cursor->kernels->locate(cursor->box, cursor->block.particles.x, &cursor->block))
        locate_images(cursor, false);
}

void hsg_fast_cursor_wrap(hsg_fast_cursor *cursor)
{
    locate_images(cursor, true);
}
