/* Probes on the centres of a regular mesh's cells. */
#ifndef APP_MESH_H
#define APP_MESH_H

#include "verify/case/region.h"

typedef enum { APP_X_FASTEST, APP_X_SLOWEST } app_mesh_order;

/* The Cartesian box that holds a region: for an annulus, the square about its outer wall. */
typedef struct {
    hsg_box box;
    double corner[HSG_MAX_DIMENSION];
} app_frame;

app_frame app_frame_of(const hsg_region *region);

/* sides[j] cells along axis j. */
hsg_status app_mesh_alloc(hsg_probes *probes, const app_frame *frame, const size_t *sides,
                          app_mesh_order order, hsg_error *error);

#endif
