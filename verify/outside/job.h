/* A job as a folder: job.json, particles.csv and probes.csv go to a solver, which adds fields.csv
 * and, after steps, final.csv. Every double survives the trip exactly. */
#ifndef HSG_JOB_H
#define HSG_JOB_H

#include "verify/trial/experiment.h"

/* Only a job with walls has the newer protocol, so that an older program refuses just those. */
enum { HSG_PERIODIC_PROTOCOL = 1, HSG_WALLS_PROTOCOL = 2 };

/* ---- The side that asks ---- */

/* Make the folder, remove old answers from it and write the job: one species without a source.
 * Missing velocities are written as 0. A job without probes gets one at the origin, so that no
 * program meets an empty table. */
hsg_status hsg_job_write(const char *folder, const hsg_problem *problem, const hsg_job *job,
                         hsg_error *error);

typedef enum {
    HSG_DENSITY_AND_FIELD,
    HSG_DENSITY_ONLY, /* from a program that only deposits */
    HSG_WITH_WEIGHTS  /* between walls, where final.csv must tell who was absorbed */
} hsg_answer_kind;

/* Fill the job's probes and, if it has steps, its particles, and advance plasma->step. What the
 * files do not hold (the potential; the field for HSG_DENSITY_ONLY) becomes NaN. A missing file or
 * column, a wrong number of rows or a value that is not finite is HSG_SOLVER_FAILED. */
hsg_status hsg_answers_read(const char *folder, const hsg_scheme *scheme, const hsg_job *job,
                            hsg_answer_kind kind, hsg_error *error);

/* ---- The side that answers ---- */

/* The text of job.json alone, without particles or probes. Messages call it `name`. */
hsg_status hsg_job_parse(hsg_stored_job *stored, const char *name, const char *json,
                         hsg_error *error);

/* job.json alone: enough to refuse a job before its tables are read. Nothing needs freeing. */
hsg_status hsg_job_read_settings(hsg_stored_job *stored, const char *folder, hsg_error *error);

hsg_status hsg_job_read(hsg_stored_job *stored, const char *folder, hsg_error *error);
void hsg_job_free(hsg_stored_job *stored);

/* Write the answers of a finished job: all of them, whole, or none. */
hsg_status hsg_answers_write(const char *folder, const hsg_scheme *scheme, const hsg_job *job,
                             hsg_error *error);

/* Remove fields.csv and final.csv, where they exist. */
hsg_status hsg_answers_remove(const char *folder, hsg_error *error);

#endif
