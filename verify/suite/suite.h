/* The claims, and the trials that a verification consists of. */
#ifndef HSG_SUITE_H
#define HSG_SUITE_H

#include "verify/trial/claim.h"

/* Every claim, in the order of the report. */
size_t hsg_claim_count(void);
const hsg_claim *hsg_claim_at(size_t index);

typedef struct {
    const hsg_claim *claim;
    hsg_trial trial;
    hsg_error error;
} hsg_task;

typedef struct {
    size_t count;
    hsg_task *tasks;
} hsg_selection;

/* A pattern that selects nothing is an error. */
hsg_status hsg_selection_alloc(hsg_selection *selection, const hsg_verify_options *options,
                               hsg_error *error);
void hsg_selection_free(hsg_selection *selection);

/* The same for patterns that a user typed: the error also says which claims may be meant. */
hsg_status hsg_selection_choose(hsg_selection *selection, const hsg_verify_options *options,
                                hsg_error *error);

/* hsg_verify for a backend, which stands in place of options->engine. `habits` may be NULL. */
hsg_status hsg_verify_backend(const hsg_verify_options *options, const hsg_backend *backend,
                              const hsg_habits *habits, hsg_report **report, hsg_error *error);

#endif
