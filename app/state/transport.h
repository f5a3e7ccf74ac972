/* All that we ask of MPI. It lives in a module of its own, which is loaded only under mpirun. */
#ifndef APP_TRANSPORT_H
#define APP_TRANSPORT_H

#include "hsgpic.h"

#define APP_TRANSPORT_FILE "hsgpic-mpi.so"
#define APP_TRANSPORT_SYMBOL "app_transport_mpi"

typedef struct {
    int rank;
    int size;
    int on_this_machine; /* ranks that share its memory */
} app_ranks_layout;

/* MPI itself ends the job if one of these fails. */
typedef struct {
    const char *version; /* HSG_VERSION */
    app_ranks_layout (*start)(void);
    void (*finish)(void);
    void (*sum)(double *values, size_t count);
    void (*least)(int64_t *values, int count);
    void (*broadcast)(void *bytes, int size, int from);
    void (*send_to_root)(const double *values, int count);
    void (*receive)(double *values, int count, int from);
} app_transport;

#endif
