/* The force that the pusher uses, measured by a kick: one short step from rest. */
#ifndef HSG_KICK_H
#define HSG_KICK_H

#include "verify/studies/compare.h"

/* In the order in which a solver computes them. The force is given as the field that would cause
 * it, m v / (q dt). */
typedef enum { HSG_OBSERVED_DENSITY, HSG_OBSERVED_FIELD, HSG_OBSERVED_FORCE } hsg_observable;

/* The first probes stand on the particles, which are at rest. */
typedef struct {
    hsg_experiment *job;     /* of no steps */
    hsg_experiment *stepped; /* the same with the step */
    hsg_experiment *force;   /* with the force in place of the field at those probes, 0 at others */
} hsg_kick;

/* For an answered job that started from rest: put the force on particle first + i in place of the
 * field at probe i, or 0 where there is no such particle. */
void hsg_infer_force(hsg_experiment *job, size_t first);

/* Ask the job, and then again with the step if the subject can take one. */
hsg_kick hsg_kick_ask(hsg_trial *trial, hsg_experiment *at_rest);

/* Release the memory of its experiments before the trial ends. */
void hsg_kick_free(const hsg_kick *kick);

/* The last observable that the subject can give. */
hsg_observable hsg_last_observable(const hsg_trial *trial);

const char *hsg_observable_name(hsg_observable what);
hsg_quantity hsg_observable_quantity(hsg_observable what);

/* The experiment whose probes hold the observable. */
const hsg_experiment *hsg_kick_answer(const hsg_kick *kick, hsg_observable what);

/* The job, as it was asked, from which that answer comes. */
const hsg_experiment *hsg_kick_job(const hsg_kick *kick, hsg_observable what);

#endif
