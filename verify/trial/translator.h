/* An engine in front of a solver with habits, which puts each job in a form that it takes. */
#ifndef HSG_TRANSLATOR_H
#define HSG_TRANSLATOR_H

#include "verify/trial/claim.h"

/* Weights. Density and field are linear in them, so a job of no steps is a signed sum of jobs with
 * positive weights, or with equal ones: one for each octal digit of the weights, with as many
 * copies of a particle as its digit says.
 *
 * Staggered velocities. With half a drift before its steps and half a drift back after them, a bare
 * leapfrog is the integrator drift-kick-drift. Only its probes stay half a step late. */
typedef struct {
    hsg_engine engine; /* points to the translator, which must not be copied */
    hsg_backend backend;
    const hsg_trial *trial;
    int digits;
} hsg_translator;

/* The backend under test itself, unless its habits need the translator. Equal weights make up the
 * true ones to 8^-digits of their range. */
const hsg_backend *hsg_translator_start(hsg_translator *translator, const hsg_trial *trial,
                                        int digits);

/* Whether the solver gets the job as it stands. */
bool hsg_job_is_literal(const hsg_trial *trial, const hsg_job *job);

/* The number of steps by which the probes are later than the particles: 0 or 1/2. */
double hsg_probe_lag(const hsg_trial *trial);

#endif
