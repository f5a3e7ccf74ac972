/* What the system tells: the time, the processor, this process, the memory left to it, and
 * whether its arithmetic is IEEE's. */
#ifndef HSG_MACHINE_H
#define HSG_MACHINE_H

#include "io/files.h"

#include <time.h>

/* CLOCK_MONOTONIC is the wall clock. CLOCK_THREAD_CPUTIME_ID stands still while other programs
 * have the processor. */
double hsg_clock_seconds(clockid_t clock);

void hsg_processor_name(char *name, size_t size);

/* False where the system does not tell. */
bool hsg_executable_path(hsg_path *path);

/* NaN where unknown. */
double hsg_resident_bytes(void);

/* What this process may still take, as a ulimit binds each by itself. */
double hsg_available_bytes(void);

/* Refuse work that needs more memory than is available; `what` names the key to blame. */
hsg_status hsg_require_memory(double bytes, const char *what, hsg_error *error);

/* The same where other processes on this machine need `others` as well. */
hsg_status hsg_require_shared_memory(double bytes, double others, const char *what,
                                     hsg_error *error);

/* Fails if the compiler was allowed to assume away NaN or infinity, or to reorder sums. */
hsg_status hsg_arithmetic_validate(hsg_error *error);

#endif
