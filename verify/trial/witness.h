/* The smallest job on which a solver fails, as the witness of that failure. hsg_witness is an
 * engine in front of the solver, which sees every job and keeps the smallest. */
#ifndef HSG_WITNESS_H
#define HSG_WITNESS_H

#include "verify/trial/claim.h"
#include "verify/trial/experiment.h"

typedef struct {
    char id[128]; /* of the check or the trial */
    hsg_experiment job;
    hsg_experiment expected;
    bool answered; /* `job` holds the solver's answer */
    bool has_expected;
    double size; /* 0 while there is none */
} hsg_kept_job;

enum { HSG_MAX_WITNESSED_TRIALS = 64 };

typedef struct {
    hsg_engine engine;
    const hsg_engine *inner;                         /* which has no `open` */
    hsg_progress progress;                           /* the caller's */
    hsg_kept_job failing;                            /* known to fail by itself */
    hsg_kept_job smallest[HSG_MAX_WITNESSED_TRIALS]; /* of each trial, whatever its verdict */
    size_t trial_count;                              /* with the one under way */
} hsg_witness;

/* Put a witness in front of the engine and the progress of a run in one thread; NULL if there is no
 * memory. The options cannot be run again once it is freed. */
hsg_witness *hsg_witness_insert(hsg_verify_options *options);
void hsg_witness_free(hsg_witness *witness);

/* If the check failed and the engine under test is a witness, it may keep the job.
 * `expected` may be NULL. */
void hsg_witness_offer(const hsg_trial *trial, const hsg_check *check, const hsg_experiment *answer,
                       const hsg_experiment *expected);

/* The smallest job that fails by itself; failing that, the smallest job of a trial that failed,
 * as an order does over many jobs; failing that, NULL. */
const hsg_kept_job *hsg_witness_choose(const hsg_witness *witness, const hsg_report *report);

#endif
