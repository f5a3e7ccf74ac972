/* The tuned engine: the answers of hsg_engine_reference(), to round-off, from vector instructions
 * and OpenMP threads. Results repeat exactly for a given vector path, number of threads and number
 * of ranks. Inside a parallel region it uses one thread.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef HSGPIC_FAST_H
#define HSGPIC_FAST_H

#include "hsgpic.h"

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

const hsg_backend *hsg_backend_fast(void);
const hsg_engine *hsg_engine_fast(void);
hsg_engine hsg_engine_fast_in(const hsg_domain *domain);

/* The vector path that a solver opened now would take: "avx512", "avx2" or "portable". It is the
 * widest that the processor has, unless the environment variable HSGPIC_VECTOR names another. */
hsg_status hsg_engine_fast_path(const char **name, hsg_error *error);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
