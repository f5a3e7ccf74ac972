/* What the particles do, with any method and in any domain. */
#ifndef HSG_STEP_H
#define HSG_STEP_H

#include "ref/hsg/equations.h"
#include "ref/problem.h"

/* ---- fields.c: from the particles to the load, and from coefficients to values at a point ---- */

/* For fields whose problem, equations and space are set. */
hsg_status hsg_fields_alloc(hsg_fields *fields, hsg_error *error);
void hsg_fields_free(hsg_fields *fields);

/* Find the potential of the job's plasma. The load of the probes' species is left in
 * fields->density, for the equations' solve_density; a time step has no need of it. */
hsg_status hsg_fields_solve(hsg_fields *fields, const hsg_job *job, hsg_error *error);

typedef struct {
    double density;
    double potential;
    hsg_vector field;
} hsg_values;

hsg_values hsg_fields_at(const hsg_fields *fields, hsg_vector x);

/* ---- step.c ---- */

/* Advance the job's plasma by dt. The fields belong to the plasma before and after. */
hsg_status hsg_step(hsg_fields *fields, const hsg_job *job, hsg_error *error);

/* ---- diagnostics.c ---- */

/* Energies, charge and momentum of the job's plasma, over all ranks. */
hsg_status hsg_take_diagnostics(const hsg_fields *fields, const hsg_job *job,
                                hsg_diagnostics *diagnostics, hsg_error *error);

#endif
