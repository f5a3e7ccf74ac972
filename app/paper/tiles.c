/* Sorting particles by tile. */
#include "app/paper/paper.h"

#include <stdlib.h>
#include <string.h>

enum { TILE_BITS = 8, TILES = 1 << TILE_BITS };

static uint8_t tile_of(const hsg_particles *particles, const hsg_box *box, size_t s)
{
    const int side = 1 << TILE_BITS / box->dimension;
    int tile = 0;
    for (int j = box->dimension - 1; j >= 0; j--)
        tile = tile * side + (int)(particles->x[j][s] / box->length[j] * side);
    return (uint8_t)tile;
}

/* A counting sort, one array at a time. */
static void sort(const hsg_particles *particles, const hsg_box *box, uint8_t *tile, double *sorted)
{
    size_t start[TILES + 1] = {0};
    for (size_t s = 0; s < particles->count; s++) {
        tile[s] = tile_of(particles, box, s);
        start[tile[s] + 1]++;
    }
    for (int k = 0; k < TILES; k++)
        start[k + 1] += start[k];
    double *const arrays[] = {particles->x[0],   particles->x[1],  particles->x[2],
                              particles->v[0],   particles->v[1],  particles->v[2],
                              particles->weight, particles->volume};
    for (size_t a = 0; a < sizeof arrays / sizeof *arrays; a++) {
        if (!arrays[a])
            continue;
        size_t next[TILES];
        memcpy(next, start, sizeof next);
        for (size_t s = 0; s < particles->count; s++)
            sorted[next[tile[s]]++] = arrays[a][s];
        memcpy(arrays[a], sorted, particles->count * sizeof *sorted);
    }
}

void app_sort_by_tile(const hsg_plasma *plasma, const hsg_box *box)
{
    for (size_t k = 0; k < plasma->species_count; k++) {
        const hsg_particles *particles = &plasma->species[k].particles;
        uint8_t *tile = malloc(particles->count);
        double *sorted = malloc(particles->count * sizeof *sorted);
        if (tile && sorted)
            sort(particles, box, tile, sorted);
        free(tile);
        free(sorted);
    }
}
