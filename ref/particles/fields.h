/* From particles to density, potential and field at any point, for all four methods. */
#ifndef HSG_FIELDS_H
#define HSG_FIELDS_H

#include "ref/hsg/galerkin.h"
#include "ref/sum.h"

/* Each vector holds the coefficients of the space's functions. */
typedef struct {
    hsg_space space;
    hsg_galerkin galerkin; /* HSG only */
    hsg_sum *sums;
    double *load;
    double *density; /* first the load of one species; hsg_fields_project makes it the density */
    double *potential;
    double *field[HSG_MAX_DIMENSION]; /* STD and SGCT only */
} hsg_fields;

typedef struct {
    double density;
    double potential;
    double field[3];
} hsg_values;

hsg_status hsg_fields_alloc(hsg_fields *fields, const hsg_scheme *scheme, const hsg_domain *domain,
                            hsg_error *error);
void hsg_fields_free(hsg_fields *fields);

/* Find potential and field of the job's plasma, and keep the load of the probes' species. */
hsg_status hsg_fields_solve(hsg_fields *fields, const hsg_job *job, hsg_error *error);

/* Turn that load into the density. The time step has no need of it. */
hsg_status hsg_fields_project(hsg_fields *fields, hsg_error *error);

hsg_values hsg_fields_at(const hsg_fields *fields, hsg_vector x);

#endif
