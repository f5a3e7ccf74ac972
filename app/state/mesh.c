#include "app/state/state.h"

app_frame app_frame_of(const hsg_region *region)
{
    const double outer = region->domain.radius[1];
    if (hsg_region_is_annulus(region))
        return (app_frame){{2, {2 * outer, 2 * outer}}, {-outer, -outer}};
    return (app_frame){.box = region->box};
}

hsg_status app_mesh_alloc(hsg_probes *probes, const app_frame *frame, const size_t *sides,
                          app_mesh_order order, hsg_error *error)
{
    const hsg_box *box = &frame->box;
    size_t count = 1;
    for (int j = 0; j < box->dimension; j++)
        count *= sides[j];
    const hsg_status status = hsg_probes_alloc(probes, box->dimension, count, error);
    for (size_t i = 0; status == HSG_OK && i < count; i++) {
        size_t rest = i;
        for (int k = 0; k < box->dimension; k++) {
            const int j = order == APP_X_FASTEST ? k : box->dimension - 1 - k;
            probes->x[j][i] = frame->corner[j] +
                              ((double)(rest % sides[j]) + 0.5) / (double)sides[j] * box->length[j];
            rest /= sides[j];
        }
    }
    return status;
}
