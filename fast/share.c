/* One thread's share of the particles or probes. It depends on their count and on the number of
 * shares alone, and so does the order of every sum. */
#include "fast/kernels.h"

#include <omp.h>
#include <string.h>

enum {
    ARRAYS = 2 * HSG_MAX_DIMENSION + 2,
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

static void find_arrays(const hsg_particles *all, int dimension, size_t first, double **at)
{
    double *const arrays[ARRAYS] = {all->x[0], all->x[1], all->x[2],   all->v[0],
                                    all->v[1], all->v[2], all->weight, all->volume};
    for (int a = 0; a < ARRAYS; a++) {
        bool used = arrays[a] && (a >= 2 * HSG_MAX_DIMENSION || a % HSG_MAX_DIMENSION < dimension);
        at[a] = used ? arrays[a] + first : NULL;
    }
}

/* The last few particles fill no vector: they go through as a copy, padded with weightless ones. */
static void run_remainder(hsg_fast_pass_kernel *kernel, hsg_fast_pass *pass, double *const *at,
                          size_t count)
{
    double copy[ARRAYS][HSG_FAST_LANES] = {{0}}, *padded[ARRAYS];
    const size_t bytes = count * sizeof(double);
    for (int a = 0; a < ARRAYS; a++)
        padded[a] = at[a] ? memcpy(copy[a], at[a], bytes) : NULL;
    const hsg_particles particles = view(padded, HSG_FAST_LANES);
    kernel(pass, &particles);
    /* What a pass only reads, another thread may be reading too. */
    for (int a = 0; a < ARRAYS; a++)
        if (at[a] && memcmp((char *)at[a], (char *)copy[a], bytes) != 0)
            memcpy(at[a], copy[a], bytes);
}

void hsg_fast_share_run(hsg_fast_pass_kernel *kernel, hsg_fast_pass *pass, const hsg_particles *all,
                        size_t share, size_t shares)
{
    const size_t vectors = all->count / HSG_FAST_LANES, remainder = all->count % HSG_FAST_LANES;
    const size_t first = vectors * share / shares * HSG_FAST_LANES;
    const size_t end = vectors * (share + 1) / shares * HSG_FAST_LANES;
    double *at[ARRAYS];
    find_arrays(all, pass->box->dimension, first, at);
    const hsg_particles whole_vectors = view(at, end - first);
    kernel(pass, &whole_vectors);
    if (share + 1 == shares && remainder > 0) {
        find_arrays(all, pass->box->dimension, end, at);
        run_remainder(kernel, pass, at, remainder);
    }
}
