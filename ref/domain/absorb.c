#include "ref/domain/absorb.h"

void hsg_absorb(const hsg_geometry *geometry, const hsg_plasma *plasma)
{
    const int d = geometry->box.dimension;
    for (size_t k = 0; k < plasma->species_count; k++) {
        const hsg_particles *particles = &plasma->species[k].particles;
        for (size_t s = 0; s < particles->count; s++) {
            const hsg_vector x = hsg_vector_get(particles->x, d, s);
            if (hsg_geometry_excludes(geometry, geometry->coordinates(geometry, x))) {
                particles->weight[s] = 0;
                hsg_vector_put((hsg_vector){{0}}, particles->v, d, s);
            }
        }
    }
}
