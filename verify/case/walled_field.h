/* The field of a given charge density between grounded walls, by spectral elements. They share no
 * code with the solvers that they judge. */
#ifndef HSG_WALLED_FIELD_H
#define HSG_WALLED_FIELD_H

#include "verify/case/elements.h"
#include "verify/case/region.h"

typedef struct {
    hsg_region region;
    hsg_element element;
    int order[HSG_MAX_DIMENSION];             /* the region's axes, starting with a walled one */
    hsg_element_axis axis[HSG_MAX_DIMENSION]; /* in that order */
    double *potential;                        /* at the nodes, the first axis running fastest */
    double uncertainty;                       /* estimated root mean square error of the field */
} hsg_walled_field;

/* The density takes points of the region's box. Refines each axis until the field has settled to
 * ten digits or to round-off, or has 2^21 nodes. */
hsg_status hsg_walled_field_alloc(hsg_walled_field *walled, const hsg_region *region,
                                  hsg_function density, const bool *varies_along, hsg_error *error);
void hsg_walled_field_free(hsg_walled_field *walled);

/* At a Cartesian point of the region. */
void hsg_walled_field_at(const hsg_walled_field *walled, const double *x, double *field);

#endif
