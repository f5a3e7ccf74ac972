/* The only file that knows MPI. */
#include "app/state/transport.h"

#include <limits.h>
#include <mpi.h>

static app_ranks_layout start(void)
{
    app_ranks_layout layout;
    int provided;
    MPI_Comm machine;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &layout.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &layout.size);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &layout.on_this_machine);
    MPI_Comm_free(&machine);
    return layout;
}

static void finish(void)
{
    MPI_Finalize();
}

static void sum(double *values, size_t count)
{
    for (size_t done = 0; done < count; done += INT_MAX) {
        const int part = count - done < INT_MAX ? (int)(count - done) : INT_MAX;
        MPI_Allreduce(MPI_IN_PLACE, values + done, part, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    }
}

static void least(int64_t *values, int count)
{
    MPI_Allreduce(MPI_IN_PLACE, values, count, MPI_INT64_T, MPI_MIN, MPI_COMM_WORLD);
}

static void broadcast(void *bytes, int size, int from)
{
    MPI_Bcast(bytes, size, MPI_BYTE, from, MPI_COMM_WORLD);
}

/* Synchronous, or thousands of ranks could fill the root's memory with waiting messages. */
static void send_to_root(const double *values, int count)
{
    MPI_Ssend(values, count, MPI_DOUBLE, 0, 0, MPI_COMM_WORLD);
}

static void receive(double *values, int count, int from)
{
    MPI_Recv(values, count, MPI_DOUBLE, from, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

__attribute__((visibility("default"))) const app_transport app_transport_mpi = {
    HSG_VERSION, start, finish, sum, least, broadcast, send_to_root, receive};
