#include "ref/domain/axis.h"
#include "ref/domain/clamped.h"

hsg_axis hsg_axis_make(const hsg_geometry *geometry, const hsg_scheme *scheme, int j)
{
    return (hsg_axis){.shape = geometry->walls[j] ? hsg_method_clamped_shape(scheme->method)
                                                  : hsg_method_shape(scheme->method),
                      .degree = scheme->degree,
                      .flare = j == 0 ? geometry->flare : (hsg_flare){.start = 1}};
}

hsg_block hsg_block_start(const hsg_geometry *geometry, const hsg_scheme *scheme)
{
    hsg_block block = {0};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        block.extra[j] = geometry->walls[j] ? (size_t)scheme->degree : 0;
    return block;
}
