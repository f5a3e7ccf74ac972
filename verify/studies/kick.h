/* The force that the pusher uses, read from the velocities after one short step from rest. */
#ifndef HSG_KICK_H
#define HSG_KICK_H

#include "verify/trial/setup.h"

/* The force is given as the field that would cause it, m v / (q dt). */
typedef enum { HSG_READ_DENSITY, HSG_READ_FIELD, HSG_READ_FORCE } hsg_reading;

/* The first probes stand on the particles, which are at rest. */
typedef struct {
    hsg_experiment *job;     /* of no steps */
    hsg_experiment *stepped; /* the same with the step */
    hsg_experiment *felt;    /* with the force in place of the field at those probes, 0 at others */
} hsg_nudge;

/* Ask the job, and then again with the step if the subject can take one. */
bool hsg_nudge_ask(hsg_trial *trial, hsg_experiment *still, hsg_nudge *nudge);

/* Empty its experiments before the trial ends. */
void hsg_nudge_free(const hsg_nudge *nudge);

/* The last that the subject can give. */
hsg_reading hsg_last_reading(const hsg_trial *trial);

const char *hsg_reading_name(hsg_reading reading);
hsg_quantity hsg_reading_quantity(hsg_reading reading);
const hsg_experiment *hsg_reading_of(const hsg_nudge *nudge, hsg_reading reading);

/* If the check of a reading failed, offer its job as the witness. */
void hsg_nudge_offer(const hsg_trial *trial, const hsg_check *check, const hsg_nudge *nudge,
                     hsg_reading reading);

#endif
