/* Over shared memory and the loopback interface only. */
#include "app/snapshot/h5.h"
#include "app/tests/scenario.h"
#include "io/machine.h"

/* Open MPI keeps memory to the end, which the leak checker would report. */
#define MPIRUN                                                                                     \
    "env ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 "   \
    "mpirun --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo --mca pml ob1 "       \
    "--mca odls_base_sigkill_timeout 0 --timeout 120 "
#define CASE "run manufactured-coupled.ini --set particles.count=1001 --set method.level=4 "
#define ONLY_RANK_1(action)                                                                        \
    "sh -c 'if [ $OMPI_COMM_WORLD_RANK = 1 ]; then " action "; fi; exec \"$@\"' sh "

static double values[2][MAX_ROWS];

static void require_mpi(void)
{
    if (shell_wait(shell_start(
            "test -e \"${HSGPIC%/*}/hsgpic-mpi.so\" && mpirun --version | grep -q 'Open MPI'")) !=
        0) {
        print_message("Open MPI is absent, or hsgpic was built without it\n");
        skip();
    }
}

static void assert_same_to_round_off(const char *name)
{
    assert_int_equal(read_column("1/diagnostics.csv", "field_energy", values[0]), 7);
    assert_int_equal(read_column(name, "field_energy", values[1]), 7);
    for (size_t k = 0; k < 7; k++)
        assert_relative(values[1][k], values[0][k], 1e-10);
}

static void read_momenta(const char *name, double *result)
{
    app_h5 file = app_h5_open(in_scratch(name));
    app_h5_read_part(&file, "/data/0/particles/ions/momentum/y", 1001, 0, 1001, result);
    app_h5_close(&file, file.id);
    assert_false(file.failed);
}

static void the_number_of_ranks_changes_only_round_off(void **state)
{
    (void)state;
    require_mpi();
    expect(0, NULL,
           MPIRUN "-n 1 " HSGPIC CASE
                  "--out $T/1 --set time.end=0.12 --set output.snapshot_every=3");
    expect(0, NULL,
           MPIRUN "-n 3 " HSGPIC CASE
                  "--out $T/k --set time.end=0.06 --set output.snapshot_every=3");
    read_momenta("1/snapshot_00000000.h5", values[0]);
    read_momenta("k/snapshot_00000000.h5", values[1]);
    assert_memory_equal(values[0], values[1], 1001 * sizeof(double));
    expect(0, "ranks 3",
           MPIRUN "-n 2 " HSGPIC CASE "--out $T/k --set time.end=0.12 --resume --engine ref");
    assert_same_to_round_off("k/diagnostics.csv");
}

/* Each rank's share ends within one of the file's chunks. */
static void ranks_share_a_run_with_walls(void **state)
{
    (void)state;
    require_mpi();
    enum { COUNT = 2 * APP_H5_CHUNK + 9 };
    static double x[2][COUNT];
    for (int k = 0; k < 2; k++) {
        expect(0, NULL,
               "%s" HSGPIC "run sheath --out $T/%d --set particles.count=%d --set time.end=0.5 "
               "--set output.snapshot_every=2",
               k ? MPIRUN "-n 3 " : "", k, COUNT);
        app_h5 file =
            app_h5_open(in_scratch(k ? "1/snapshot_00000000.h5" : "0/snapshot_00000000.h5"));
        app_h5_read_part(&file, "/data/0/particles/ions/momentum/x", COUNT, 0, COUNT, x[k]);
        app_h5_close(&file, file.id);
        assert_false(file.failed);
        read_column(k ? "1/diagnostics.csv" : "0/diagnostics.csv", "absorbed_charge", values[k]);
    }
    assert_memory_equal(x[0], x[1], sizeof x[0]);
    assert_true(values[0][2] < 0);
    assert_relative(values[1][2], values[0][2], 1e-10);
}

static void an_error_on_one_rank_ends_all_with_one_message(void **state)
{
    (void)state;
    require_mpi();
    expect(2, "hsgpic: rank 1: ",
           MPIRUN "-n 3 " ONLY_RANK_1("set -- \"$@\" --set time.dt=-1") HSGPIC CASE "--out $T/a");
    assert_int_equal(occurrences("stderr", "hsgpic: "), 1);
    expect(2, "cannot write",
           "mkdir -p $T/b/snapshot.partial; " MPIRUN "-n 2 " HSGPIC CASE
           "--out $T/b --set output.snapshot_every=1");
}

static void bad_usage_on_any_rank_ends_all_with_one_message(void **state)
{
    (void)state;
    require_mpi();
    static const char *const ROWS[][3] = {{"run landau", "run landau --bogus", "no option --bogus"},
                                          {"rnu landau", "run landau", "did you mean 'run'"},
                                          {"run landau", "converge landau", "command differs"}};
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++) {
        expect(2, ROWS[k][2], "cd $T; " MPIRUN "-n 1 " HSGPIC "%s : -n 1 " HSGPIC "%s", ROWS[k][0],
               ROWS[k][1]);
        assert_int_equal(occurrences("stderr", "hsgpic: "), 1);
    }
}

/* 1.2 GB a rank, within 2 GB each. The check is passed if the refusal is that of a later one. */
#ifndef __SANITIZE_ADDRESS__ /* which takes more than any such limit */
static void a_ulimit_binds_each_rank_by_itself(void **state)
{
    (void)state;
    require_mpi();
    if (hsg_available_bytes() < 2.5e9) {
        print_message("this test needs 2.5 GB of free memory\n");
        skip();
    }
    for (int count = 1; count <= 2; count++)
        expect(2, count == 1 ? "there is no" : "particles.count needs about 2.4 GB",
               "ulimit -d 2000000; " MPIRUN "-n 2 " HSGPIC
               "run landau --resume --out $T/none --set particles.count=%de8",
               count);
}
#endif

static void a_signal_to_one_rank_stops_all(void **state)
{
    (void)state;
    require_mpi();
    const pid_t child = shell_start("exec " MPIRUN "-n 2 " ONLY_RANK_1("echo $$ > $T/pid")
                                        HSGPIC CASE "--out $T/a --set time.end=1e6 2> $T/said");
    wait_for_file("a/diagnostics.csv");
    expect(0, NULL, "kill -TERM $(cat $T/pid)");
    assert_int_equal(shell_wait(child), 2);
    assert_int_equal(occurrences("said", "saved at step"), 1);
    expect(0, NULL, "ls $T/a/snapshot_*.h5");
}

static void other_commands_are_left_to_rank_0(void **state)
{
    (void)state;
    require_mpi();
    expect(0, "works alone", MPIRUN "-n 2 " HSGPIC "converge landau.ini");
    assert_int_equal(occurrences("stdout", "density_l2"), 1);
}

static void a_run_without_mpirun_does_not_load_mpi(void **state)
{
    (void)state;
    expect(0, NULL, "LD_DEBUG=files " HSGPIC CASE "--out $T/a --set time.end=0");
    if (occurrences("stderr", "libhdf5") == 0)
        skip(); /* the loader does not tell */
    assert_int_equal(occurrences("stderr", "libmpi"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_number_of_ranks_changes_only_round_off),
        SCRATCH_TEST(ranks_share_a_run_with_walls),
        SCRATCH_TEST(an_error_on_one_rank_ends_all_with_one_message),
        SCRATCH_TEST(bad_usage_on_any_rank_ends_all_with_one_message),
#ifndef __SANITIZE_ADDRESS__
        SCRATCH_TEST(a_ulimit_binds_each_rank_by_itself),
#endif
        SCRATCH_TEST(a_signal_to_one_rank_stops_all),
        SCRATCH_TEST(other_commands_are_left_to_rank_0),
        SCRATCH_TEST(a_run_without_mpirun_does_not_load_mpi)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
