/* A back end as an hsg_engine, which is told a scheme and keeps its domain as its context. */
#ifndef HSG_RELEASED_H
#define HSG_RELEASED_H

#include "hsgpic.h"

/* The engine's state is an hsg_solver. A domain of NULL is the periodic box. */
hsg_status hsg_released_open(const hsg_backend *backend, const hsg_domain *domain,
                             const hsg_scheme *scheme, void **state, hsg_error *error);
hsg_status hsg_released_answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                               hsg_error *error);
void hsg_released_close(void *state);

/* An engine's estimate is not told the domain, so with walls it is for those across every axis. */
double hsg_released_memory(const hsg_backend *backend, const hsg_scheme *scheme, bool walls);

/* `periodic`, or else `walled` with the domain as its context. */
hsg_engine hsg_released_engine_in(const hsg_engine *periodic, const hsg_engine *walled,
                                  const hsg_domain *domain);

/* Define hsg_engine_NAME and hsg_engine_NAME_in from hsg_backend_NAME. */
#define HSG_DEFINE_ENGINE(NAME, label)                                                             \
    HSG_DEFINE_TABLE(NAME, label, periodic, false)                                                 \
    HSG_DEFINE_TABLE(NAME, label, walled, true)                                                    \
    const hsg_engine *hsg_engine_##NAME(void)                                                      \
    {                                                                                              \
        return &periodic_##NAME;                                                                   \
    }                                                                                              \
    hsg_engine hsg_engine_##NAME##_in(const hsg_domain *domain)                                    \
    {                                                                                              \
        return hsg_released_engine_in(&periodic_##NAME, &walled_##NAME, domain);                   \
    }

#define HSG_DEFINE_TABLE(NAME, label, kind, walls)                                                 \
    static hsg_status open_##kind(void *domain, const hsg_scheme *scheme, void **state,            \
                                  hsg_error *error)                                                \
    {                                                                                              \
        return hsg_released_open(hsg_backend_##NAME(), (walls) ? domain : NULL, scheme, state,     \
                                 error);                                                           \
    }                                                                                              \
    static double memory_##kind(const hsg_scheme *scheme)                                          \
    {                                                                                              \
        return hsg_released_memory(hsg_backend_##NAME(), scheme, walls);                           \
    }                                                                                              \
    static const hsg_engine kind##_##NAME = {                                                      \
        label, NULL, open_##kind, hsg_released_answer, hsg_released_close, memory_##kind};

#endif
