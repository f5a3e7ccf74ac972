/* Small helpers for setting up jobs. */
#ifndef HSG_POINTS_H
#define HSG_POINTS_H

#include "ref/problem.h"

/* Point i of a sequence that fills the box evenly, for integrals. Sobol's points would fall in step
 * with the dyadic cells, and then miss an integral by up to 1 %. */
hsg_vector hsg_spread_point(const hsg_box *box, size_t i);

/* The density 1. */
hsg_function hsg_function_one(void);

/* A job of no steps for one species of unit mass. */
hsg_status hsg_solver_deposit(hsg_solver *solver, const hsg_particles *particles, double charge,
                              hsg_probes *probes, hsg_error *error);

/* Open a solver, answer one job and close it. */
hsg_status hsg_backend_answer(const hsg_backend *backend, const hsg_problem *problem,
                              const hsg_job *job, hsg_error *error);

/* The same for that job of no steps. */
hsg_status hsg_backend_deposit(const hsg_backend *backend, const hsg_problem *problem,
                               const hsg_particles *particles, double charge, hsg_probes *probes,
                               hsg_error *error);

/* The volume in the domain over that in the box, at a point of the box. */
double hsg_jacobian(const hsg_problem *problem, const double *in_box);

/* Move points from the problem's box to its domain. */
void hsg_points_from_box(const hsg_problem *problem, double *const *x, size_t count);

#endif
