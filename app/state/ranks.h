/* The processes that share a run. Without mpirun there is one, and nothing is loaded or sent.
 *
 * Every exchange starts with a vote, in which a rank that has failed says so. It can therefore
 * leave its work anywhere and call app_ranks_agree: that call meets the others' next vote, whatever
 * they were about to exchange. From then on nothing is sent, and all report the same error. */
#ifndef APP_RANKS_H
#define APP_RANKS_H

#include "app/state/transport.h"

typedef struct {
    app_ranks_layout layout;
    const app_transport *transport; /* NULL for a single process */
    hsg_status failure;             /* that of the lowest rank that failed */
    hsg_error cause;
    bool stop;          /* some rank has had a signal */
    size_t longest_sum; /* in values */
} app_ranks;

/* What the launcher's environment says, without starting MPI. */
app_ranks_layout app_launcher_layout(void);

/* As in "mpirun A : B", as far as the launcher tells. */
bool app_launcher_has_several_commands(void);

/* Fails on all ranks unless they have the same command, and each has found its `usage` good. */
hsg_status app_ranks_start(app_ranks *ranks, const char *command, hsg_status usage,
                           hsg_error *error);
void app_ranks_finish(const app_ranks *ranks);

/* The vote: every rank gets the same status and message, and the same ranks->stop. */
hsg_status app_ranks_agree(app_ranks *ranks, hsg_status status, hsg_error *error);

/* Fails unless all ranks hold the same text. */
hsg_status app_ranks_require_same(app_ranks *ranks, const char *text, const char *what,
                                  hsg_error *error);

/* Replaces *value by the root's. */
hsg_status app_ranks_broadcast(app_ranks *ranks, int64_t *value, hsg_error *error);

/* For hsg_job. */
hsg_ranks app_ranks_for_job(app_ranks *ranks);

static inline bool app_is_root(const app_ranks *ranks)
{
    return ranks->layout.rank == 0;
}

#endif
