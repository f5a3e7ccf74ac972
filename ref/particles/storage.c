/* Storage for particles and probes. */
#include "hsgpic.h"

#include <stdlib.h>

static bool allocate(double **arrays, int how_many, size_t count)
{
    for (int j = 0; j < how_many; j++) {
        arrays[j] = calloc(count > 0 ? count : 1, sizeof(double));
        if (!arrays[j])
            return false;
    }
    return true;
}

static void release(double **arrays)
{
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        free(arrays[j]);
}

static hsg_status validate_dimension(int dimension, hsg_error *error)
{
    return hsg_box_validate(&(hsg_box){dimension, {1, 1, 1}}, error);
}

hsg_status hsg_particles_alloc(hsg_particles *particles, int dimension, size_t count,
                               hsg_storage storage, hsg_error *error)
{
    *particles = (hsg_particles){0};
    HSG_TRY(validate_dimension(dimension, error));
    particles->count = count;
    if (allocate(particles->x, dimension, count) && allocate(&particles->weight, 1, count) &&
        (storage == HSG_AT_REST || allocate(particles->v, dimension, count)) &&
        (storage != HSG_WITH_SOURCE || allocate(&particles->volume, 1, count)))
        return HSG_OK;
    hsg_particles_free(particles);
    return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu particles", count);
}

void hsg_particles_free(hsg_particles *particles)
{
    if (!particles)
        return;
    release(particles->x);
    release(particles->v);
    free(particles->weight);
    free(particles->volume);
    *particles = (hsg_particles){0};
}

hsg_status hsg_probes_alloc(hsg_probes *probes, int dimension, size_t count, hsg_error *error)
{
    *probes = (hsg_probes){0};
    HSG_TRY(validate_dimension(dimension, error));
    probes->count = count;
    if (allocate(probes->x, dimension, count) && allocate(&probes->density, 1, count) &&
        allocate(&probes->potential, 1, count) && allocate(probes->field, dimension, count))
        return HSG_OK;
    hsg_probes_free(probes);
    return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu probes", count);
}

void hsg_probes_free(hsg_probes *probes)
{
    if (!probes)
        return;
    release(probes->x);
    release(probes->field);
    free(probes->density);
    free(probes->potential);
    *probes = (hsg_probes){0};
}
