/* Whether work fits into memory. */
#ifndef HSG_IO_MEMORY_H
#define HSG_IO_MEMORY_H

#include "hsgpic.h"

/* Refuse work that needs more memory than is available; `what` names the key to blame. */
hsg_status hsg_require_memory(double bytes, const char *what, hsg_error *error);

/* The same where other processes on this machine need `others` as well. */
hsg_status hsg_require_shared_memory(double bytes, double others, const char *what,
                                     hsg_error *error);

#endif
