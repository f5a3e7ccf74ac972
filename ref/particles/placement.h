/* Positions that follow a density: the inverse of its tabulated distribution, axis by axis. */
#ifndef HSG_PLACEMENT_H
#define HSG_PLACEMENT_H

#include "ref/vector.h"

typedef struct {
    hsg_box box;
    size_t side;        /* cells along each axis */
    size_t cells;       /* side^d */
    double *cumulative; /* cells + 1 values; the first axis runs slowest */
} hsg_placer;

/* Uniform positions are a table of one cell. The caller frees placer->cumulative. */
hsg_status hsg_placer_alloc(hsg_placer *placer, const hsg_population *population, hsg_error *error);

/* A table of more cells wants the density at each centre in cumulative[cell + 1], then summing. */
hsg_vector hsg_placer_centre(const hsg_placer *placer, size_t cell);
hsg_status hsg_placer_sum(const hsg_placer *placer, hsg_error *error);

/* Map a point of the unit cube to x, and return the probability density there. */
double hsg_placer_place(const hsg_placer *placer, const double *u, double *x);

hsg_status hsg_density_refuse(const hsg_box *box, const double *x, double value, hsg_error *error);

#endif
