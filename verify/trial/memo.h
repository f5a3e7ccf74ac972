/* Measurements that several claims judge are made once in a run. */
#ifndef HSG_MEMO_H
#define HSG_MEMO_H

#include "verify/trial/claim.h"

#include <omp.h>

typedef struct hsg_memo_entry hsg_memo_entry;

struct hsg_memo {
    omp_lock_t large; /* held during a measurement that needs gigabytes */
    omp_lock_t lock;
    hsg_memo_entry *entries;
};

void hsg_memo_start(hsg_memo *memo);
void hsg_memo_end(hsg_memo *memo);

/* Copy what was kept under a name for the trial's variant and kind of domain, if anything. */
bool hsg_memo_recall(const hsg_trial *trial, const char *name, void *value, size_t size);

/* It returns a failure, so that the caller may hold a lock. */
hsg_status hsg_memo_keep(const hsg_trial *trial, const char *name, const void *value, size_t size);

#endif
