/* Faults that can be imitated: the reference, given a job changed in a certain way, answers as a
 * program with that fault would. */
#ifndef HSG_FAULTS_H
#define HSG_FAULTS_H

#include "verify/trial/jobs.h"

typedef enum {
    HSG_UNSWAPPED,
    HSG_SWAP_COORDINATES, /* x for y */
    HSG_SWAP_INDICES      /* x / L_x for y / L_y: a transposed array */
} hsg_swap;

/* A zeroed fault is none. */
typedef struct {
    int axes[2]; /* the pair that is swapped */
    hsg_swap swap_particles;
    hsg_swap swap_probes;
    bool swap_components;
    int shifted_axis;       /* -1 for all */
    double shift_particles; /* in cells */
    double shift_probes;
    bool unsigned_weights;
    hsg_method method; /* another scheme, if degree > 0 */
    int degree;
    int level; /* added to the job's */
} hsg_fault;

enum { HSG_MAX_FAULTS = 128 };

/* Simplest first, beginning with none. Unless `exact`, only those that show on smooth waves. */
size_t hsg_faults_list(const hsg_scheme *scheme, bool exact, hsg_fault *faults);

/* The answer of the reference, with the fault, to the job on the given scheme. */
hsg_experiment *hsg_fault_imitate(hsg_trial *trial, const hsg_fault *fault,
                                  const hsg_experiment *job, const hsg_scheme *scheme);

/* A sentence about the quantity; empty for no fault. */
void hsg_fault_describe(const hsg_fault *fault, hsg_quantity quantity, int dimension, char *text,
                        size_t size);

#endif
