/* Faults planted round the solver interface, in front of the reference. */
#ifndef MUTANT_WRAPPERS_H
#define MUTANT_WRAPPERS_H

#include "ref/problem.h"

/* False for an unknown name. "none" is the reference itself. A later call replaces the fault. */
bool mutant_backend(const char *name, hsg_backend *backend);

#endif
