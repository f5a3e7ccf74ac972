/* One job that owns its data: a single species, probes, and the answer once it has run. */
#ifndef HSG_EXPERIMENT_H
#define HSG_EXPERIMENT_H

#include "ref/problem.h"
#include "verify/exact/orbit.h"
#include "verify/measure/norm.h"

typedef struct {
    hsg_scheme scheme;
    double charge;
    double mass;
    double magnetic_field[3];
    double dt;
    int64_t steps;
    bool no_field; /* only the density is asked for */
    hsg_particles start;
    hsg_particles end; /* after the steps */
    hsg_probes probes;
} hsg_experiment;

/* Zeroed particles and probes, a charge and a mass other than the electron's, and no steps. */
hsg_status hsg_experiment_alloc(hsg_experiment *experiment, const hsg_scheme *scheme,
                                size_t particles, size_t probes, hsg_error *error);
hsg_status hsg_experiment_copy(hsg_experiment *copy, const hsg_experiment *original,
                               hsg_error *error);
void hsg_experiment_free(hsg_experiment *experiment);

/* The job of `original`, with copies[s] copies of particle s. */
hsg_status hsg_experiment_repeat(hsg_experiment *repeated, const hsg_experiment *original,
                                 const int *copies, hsg_error *error);

/* Both pass over an array that is NULL on either side. */
void hsg_copy_column(double *to, const double *from, size_t count);
void hsg_copy_particles(const hsg_particles *to, const hsg_particles *from, int dimension);

/* Set every value that the probes ask for. */
void hsg_probes_fill(const hsg_probes *probes, int dimension, double value);

/* A copy of a job of one species, as it stands before it is answered. */
hsg_status hsg_experiment_from_job(hsg_experiment *experiment, const hsg_scheme *scheme,
                                   const hsg_job *job, hsg_error *error);

/* Copy the results of that job, once it is answered. */
void hsg_experiment_take_answer(hsg_experiment *experiment, const hsg_job *job);

/* A job of one species as an engine wants it. The members point to each other, so it must not be
 * copied. */
typedef struct {
    hsg_problem problem; /* only of a job that was read from a folder */
    hsg_job job;
    hsg_plasma plasma;
    hsg_species species;
    hsg_probes probes;
} hsg_stored_job;

void hsg_experiment_view(const hsg_experiment *experiment, const hsg_particles *particles,
                         hsg_stored_job *view);

/* Fill `end` and the probes. The experiment's scheme replaces that of `domain`. */
hsg_status hsg_experiment_run(hsg_experiment *experiment, const hsg_backend *backend,
                              const hsg_problem *domain, hsg_error *error);

/* The values at the probes: one column for the density, one for each component of the field. */
int hsg_experiment_columns(const hsg_experiment *experiment, hsg_quantity quantity);
double *hsg_experiment_column(const hsg_experiment *experiment, hsg_quantity quantity, int column);

/* The largest difference at a probe over the largest expected value; 0 for a field that was not
 * asked for, and NaN if any value is. */
double hsg_experiment_distance(const hsg_experiment *answer, const hsg_experiment *expected,
                               hsg_quantity quantity);

/* The largest difference at a probe from one value; NaN if any is. */
double hsg_experiment_deviation(const hsg_experiment *answer, hsg_quantity quantity, double from);

/* Of the answer with the expected values, over all probes. */
hsg_products hsg_experiment_products(const hsg_experiment *answer, const hsg_experiment *expected,
                                     hsg_quantity quantity);

/* x_j - origin_j for a particle at the end, as the shortest way round the box. */
double hsg_experiment_offset(const hsg_experiment *experiment, int axis, size_t particle,
                             double origin);

/* ---- Finding each particle again in the answer of a solver that reorders them ---- */

/* Give particle s, as its end, the row that lies nearest to its start. So the job must move each
 * particle by less than half the distance to the next. */
hsg_status hsg_rows_match(hsg_experiment *job, hsg_error *error);

/* For particles that move far: how much the row of the answer that is nearest in x and v differs
 * from the point, the shortest way round the box. Absorbed particles are passed over. */
hsg_phase_point hsg_offset_of_nearest_row(const hsg_experiment *job, hsg_phase_point point);

#endif
