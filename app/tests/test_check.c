/* hsgpic check with real processes. The diagnoses are tested in verify/tests/test_diagnosis.c. */
#include "app/tests/shell.h"

#define STD "--method std --degree 1 --out out "
#define OURS "-- \"$HSGPIC\" answer"

/* A solver that is `hsgpic answer` followed by a shell command in the job's folder. */
static void write_solver(const char *afterwards)
{
    assert_int_equal(shell("cat > solver.sh <<'END'\n\"$HSGPIC\" answer \"$1\" && cd \"$1\" && %s\n"
                           "END",
                           afterwards),
                     0);
}

static void assert_reported(const char *words)
{
    assert_int_equal(shell("tr -d '\\n\\t' < out/report.json"), 0);
    assert_said(words);
}

static void our_own_solver_passes_and_leaves_no_jobs(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic check 'agree*' gyration charge " STD OURS), 0);
    assert_int_equal(shell("ls -d out/job-* out/failing-job"), 2);
    assert_int_equal(shell("test -s out/junit.xml && test -s out/index.html"), 0);
}

static void a_failure_keeps_the_smallest_job_and_its_replay(void **state)
{
    (void)state;
    write_solver("sed -i '1s/.*/density,ey,ex/' fields.csv");
    assert_int_equal(shell("mv solver.sh \"it's a \\$(solver)\"; hsgpic check agreement "
                           "--method std --degree 1 --out out -- sh \"it's a \\$(solver)\""),
                     1);
    assert_said("The first diagnosis, from agreement/std-2d-p1/cloud-field:\n  The field has its");
    assert_said("sh 'it'\\''s a $(solver)' /");
    assert_reported("axes swapped");
    assert_int_equal(shell("cd out/failing-job && test $(wc -l < particles.csv) = 2 && "
                           "test ! -e fields.csv && sh replay.sh && "
                           "sed 1d fields.csv | awk -F, '{print $1}' > replayed && "
                           "sed 1d expected/fields.csv | cut -d, -f1 | cmp - replayed && "
                           "! cmp -s answered/fields.csv expected/fields.csv"),
                     0);
    assert_int_equal(shell("hsgpic check agreement " STD OURS " && test ! -e out/failing-job"), 0);
}

/* The field's order is judged on answers that were asked for the density's. */
static void a_claim_on_shared_answers_has_a_replay_too(void **state)
{
    (void)state;
    write_solver(
        "awk -F, 'NR == 1 {print; next} {print $1 \",0\"}' fields.csv > f && mv f fields.csv");
    assert_int_equal(shell("hsgpic check 'bias*' --dimension 1 " STD "-- sh solver.sh"), 1);
    assert_said("from bias.field/std-1d-p1, replays with");
}

static void another_method_meets_oblique_waves_in_3d(void **state)
{
    (void)state;
    const char *check = "hsgpic check waves.oblique --method other --density-order 2 --field-order "
                        "2 --dimension 3 --out out -- sh -c "
                        "'sed -i s/other/std/ $0/job.json && exec sh solver.sh $0'";
    write_solver("true");
    assert_int_equal(shell("%s", check), 0);
    write_solver("sed -i '1s/.*/density,ex,ez,ey/' fields.csv");
    assert_int_equal(shell("%s", check), 1);
}

static void expect_failed_launch(const char *afterwards, const char *cause)
{
    write_solver(afterwards);
    assert_int_equal(shell("hsgpic check " STD "--timeout 5 -- sh solver.sh"), 1);
    assert_reported(cause);
    assert_said("answered no job");
    assert_int_equal(shell("test -e out/failing-job/job.json && ! ls -d out/job-*"), 0);
}

static void broken_programs_fail_with_their_cause(void **state)
{
    (void)state;
    expect_failed_launch("echo out of cheese >&2; exit 3", "status 3");
    assert_reported("out of cheese");
    expect_failed_launch("kill -s SEGV $$", "signal 11");
    expect_failed_launch("rm fields.csv; echo forgot >&2", "fields.csv");
    assert_reported("forgot");
    expect_failed_launch("rm fields.csv; mkfifo fields.csv", "not a regular file");
    expect_failed_launch("truncate -s 100M fields.csv", "larger than the limit");
    expect_failed_launch("cut -d, -f1 fields.csv > f; mv f fields.csv", "--deposit-only");
    expect_failed_launch("sed -i '$d' fields.csv", "rows");
    expect_failed_launch("sed -i '2s/^[^,]*/NaN/' fields.csv", "finite");
}

static void a_hang_costs_one_timeout_and_its_children_end(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic check " STD "--timeout 0.5 -- sh -c "
                           "'sleep 100 & echo $! >> children; wait'"),
                     1);
    assert_reported("timed out");
    assert_int_equal(shell("test $(wc -l < children) = 1 && "
                           "! ps -o stat= -p $(cat children) | grep -v Z"),
                     0);
}

static void a_flood_fails_and_is_not_stored(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic check " STD "--timeout 0.3 -- sh -c 'yes flood >&2'"), 1);
    assert_reported("flood");
    assert_int_equal(shell("test $(wc -c < out/report.json) -lt 10000"), 0);
}

static void an_earlier_answer_is_never_read(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic check linearity " STD "-- sh -c "
                           "'test -e once || \"$HSGPIC\" answer \"$0\"; touch once'"),
                     1);
    assert_reported("no usable answer");
}

static void an_earlier_verdict_does_not_outlive_a_check_that_cannot_run(void **state)
{
    (void)state;
    const char *const endings[] = {"-- ./no-such-program", "--judge nowhere"};
    for (size_t i = 0; i < 2; i++) {
        assert_int_equal(shell("hsgpic check lattice " STD OURS), 0);
        assert_int_equal(shell("hsgpic check lattice " STD "%s", endings[i]), 2);
        assert_int_equal(shell("test -e out/report.json || test -e out/junit.xml"), 1);
    }
}

static void skipped_work_is_shown_and_never_asked(void **state)
{
    (void)state;
    write_solver(
        "grep -q '\"steps\": 0' job.json && cut -d, -f1 fields.csv > f && mv f fields.csv");
    assert_int_equal(
        shell("hsgpic check agreement charge gyration " STD "--deposit-only -- sh solver.sh"), 0);
    assert_reported("only deposits");
    write_solver("grep -q '\"steps\": 0' job.json");
    assert_int_equal(shell("hsgpic check charge momentum " STD "--no-time-loop -- sh solver.sh"),
                     0);
    assert_reported("no time loop");
    write_solver("grep -q 'field\": .0, 0, 0' job.json");
    assert_int_equal(
        shell("hsgpic check time-order gyration " STD "--no-magnetic-field -- sh solver.sh"), 0);
    assert_reported("no magnetic field");
    assert_int_equal(shell("hsgpic check gyration " STD "--no-magnetic-field -- true"), 1);
}

#define OLD "agreement linearity flight momentum --method std --degree 1 --dimension 1 "
#define BATCH "hsgpic check agreement linearity --method sgct --degree 3 "

static void a_batch_is_judged_only_whole_and_unchanged(void **state)
{
    (void)state;
    assert_int_equal(shell(BATCH "--write-jobs jobs"), 0);
    assert_int_equal(shell(BATCH "--write-jobs jobs"), 2);
    assert_said("not empty");
    assert_int_equal(shell("sed 1d jobs/jobs.txt | while read -r job; do hsgpic answer jobs/$job; "
                           "done; " BATCH "--judge jobs --out out"),
                     1);
    assert_reported("The answers to 1 of the");
    assert_int_equal(
        shell("hsgpic answer jobs/$(head -1 jobs/jobs.txt); " BATCH "--judge jobs --out out"), 0);
    assert_int_equal(shell(BATCH "--judge jobs --out out --seed 2"), 2);
    assert_said("--seed 1");
    assert_int_equal(shell(BATCH "--write-jobs other --seed 2 && "
                                 "hsgpic answer other/$(head -1 other/jobs.txt) && "
                                 "cp other/$(head -1 other/jobs.txt)/fields.csv "
                                 "jobs/$(head -1 jobs/jobs.txt) && " BATCH
                                 "--judge jobs --out out"),
                     1);
    assert_int_equal(
        shell("cp other/$(head -1 other/jobs.txt)/* jobs/$(head -1 jobs/jobs.txt) && " BATCH
              "--judge jobs --out out"),
        2);
    assert_said("another batch");
    assert_int_equal(shell("echo '{\"format\": 2}' > jobs/batch.json; " BATCH "--judge jobs"), 2);
    assert_said("format 2");
}

/* A release names each job by its hash, so its list shows which jobs it wrote. */
static void restore_batch(const char *release, const char *options)
{
    assert_int_equal(
        shell("rm -rf new old; hsgpic check %s --write-jobs new && mkdir old && "
              "cp \"$TOP\"/app/tests/batch-%s/* old && "
              "while read -r job; do mv new/$job old && hsgpic answer old/$job || exit; "
              "done < old/jobs.txt",
              options, release),
        0);
}

static void a_batch_of_release_1_0_is_still_judged(void **state)
{
    (void)state;
    restore_batch("1.0", OLD);
    assert_int_equal(shell("hsgpic check " OLD "edges --judge old --out out"), 0);
    assert_said("release 1.0 wrote no jobs for this claim");
    assert_int_equal(shell("hsgpic check " OLD "waves --judge old --out out"), 2);
    assert_said("written for other claims");
    assert_int_equal(shell("sed -i '1s/.*/ex,density/' old/*/fields.csv && hsgpic check " OLD
                           "--judge old --out out"),
                     1);
}

#define WALLED "--method hsg-full --degree 2 --walls x "

/* Its claims are those that have gained jobs since. */
static void a_batch_of_release_1_1_is_still_judged(void **state)
{
    (void)state;
    restore_batch("1.1", "time-order walls.absorption " WALLED);
    assert_int_equal(
        shell("hsgpic check time-order walls.absorption restart " WALLED "--judge old"), 0);
    assert_said("release 1.1 wrote no jobs for this claim");
    assert_said("Write them anew");
    assert_int_equal(shell("hsgpic check restart " WALLED "--judge old"), 1);
    assert_said("verdict: INCONCLUSIVE");
}

static void declarations_are_reported_and_belong_to_a_batch(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic check lattice " STD "--square-cells --levels 5:6 " OURS), 0);
    assert_said("--square-cells: every box is square");
    assert_reported("--levels 5:6: no other grid");
    assert_int_equal(shell(BATCH "--equal-weights --write-jobs equal && " BATCH "--judge equal"),
                     2);
    assert_said("--equal-weights");
}

static void bad_usage_is_named(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {STD "-- ./no-such-program", "no-such-program"},
        {"'*.gauss' " STD "-- true", "--walls"},
        {STD "-- /", "could not be started"},
        {STD, "after \"--\""},
        {"--degree 1 -- true", "--method"},
        {"--method std -- true", "--degree"},
        {"--method std --degree 2 -- true", "degree"},
        {"--method other --field-order 2 -- true", "--density-order"},
        {STD "--field-order 2 -- true", "only to --method other"},
        {STD "--dimension 4 -- true", "--dimension"},
        {STD "--timeout 0 -- true", "--timeout"},
        {STD "--judge nowhere", "batch.json"},
        {STD "--judge nowhere -- true", "no command"},
        {STD "wavez -- true", "\"wavez\"; for this program there are habits, precision,"},
        {STD "-- 'sh solver.sh'", "without quotes"},
        {STD "--levels 5:4 -- true", "--levels must be A:B"},
        {STD "--levels 3 -- true", "such as 3:8"},
        {STD "--levels 8:9 --dimension 3 -- true", "begin by level 7"},
        {STD "--logarithms 1 -- true", "only to --method other"},
        {"--method own -- true", "std and other"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_int_equal(shell("hsgpic check %s", cases[i][0]), 2);
        assert_said(cases[i][1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(our_own_solver_passes_and_leaves_no_jobs),
        cmocka_unit_test(a_failure_keeps_the_smallest_job_and_its_replay),
        cmocka_unit_test(a_claim_on_shared_answers_has_a_replay_too),
        cmocka_unit_test(another_method_meets_oblique_waves_in_3d),
        cmocka_unit_test(broken_programs_fail_with_their_cause),
        cmocka_unit_test(a_hang_costs_one_timeout_and_its_children_end),
        cmocka_unit_test(a_flood_fails_and_is_not_stored),
        cmocka_unit_test(an_earlier_answer_is_never_read),
        cmocka_unit_test(an_earlier_verdict_does_not_outlive_a_check_that_cannot_run),
        cmocka_unit_test(skipped_work_is_shown_and_never_asked),
        cmocka_unit_test(a_batch_is_judged_only_whole_and_unchanged),
        cmocka_unit_test(a_batch_of_release_1_0_is_still_judged),
        cmocka_unit_test(a_batch_of_release_1_1_is_still_judged),
        cmocka_unit_test(declarations_are_reported_and_belong_to_a_batch),
        cmocka_unit_test(bad_usage_is_named),
    };
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
