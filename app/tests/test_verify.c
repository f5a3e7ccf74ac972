/* The command line, and the verify command. */
#include "app/cli/command.h"
#include "app/tests/shell.h"
#include "io/files.h"
#include "io/machine.h"
#include "verify/case/case.h"

static void slips_are_named(void **state)
{
    (void)state;
    const char *const slips[][2] = {
        {"", "usage"},
        {"verfy", "did you mean 'verify'"},
        {"verify --profle full", "did you mean --profile"},
        {"verify -list", "did you mean --list"},
        {"verify --profile", "needs a value"},
        {"verify --out --list", "needs a value"},
        {"verify --profile=slow", "'slow'"},
        {"verify --list=yes", "takes no value"},
        {"verify --seed 1 --seed=2", "twice"},
        {"verify --seed -1", "--seed"},
        {"verify --seed 1.5", "--seed"},
        {"verify --seed 99999999999999999999", "--seed"},
        {"verify --engine quick", "ref or fast"},
        {"verify periodicity peridicity", "did you mean 'periodicity'"},
        {"verify periodicity/std-1d-p9", "did you mean 'periodicity/std-1d-p"},
        {"verify --seeded space.dimension", "--seeded"},
        {"verify --out /dev/null/report", "/dev/null/report"},
        {"verify --baseline absent", "absent/baseline.json"},
        {"verify --list >/dev/full", "standard output"},
        {"answer", "needs JOB"},
        {"answer one two", "unexpected word 'two'"}};
    for (size_t k = 0; k < sizeof slips / sizeof *slips; k++) {
        assert_int_equal(shell("hsgpic %s", slips[k][0]), APP_ERROR);
        assert_said(slips[k][1]);
    }
    assert_int_equal(shell("test ! -e out"), 0);
}

static void every_command_has_help(void **state)
{
    (void)state;
    assert_int_equal(shell("for c in $(hsgpic --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'); do "
                           "hsgpic $c --help | grep \"^usage: hsgpic $c\" && "
                           "hsgpic $c --version || exit 1; done"),
                     0);
    assert_said("usage: hsgpic verify [OPTIONS] [CLAIM...]\nhsgpic " HSG_VERSION);
}

static void a_chosen_claim_gives_a_report(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic verify 'periodicity/std-1d-*' --seed=7 --out 'a b'"), APP_DONE);
    assert_said("verdict: pass");
    assert_int_equal(shell("cd 'a b' && ls junit.xml checks.csv index.html && cat report.json"), 0);
    assert_said("\"seed\": \"7\"");
    assert_int_equal(shell("hsgpic verify --list 'period*' | cut -d ' ' -f 1"), 0);
    assert_string_equal(shell_output, "periodicity\n");
}

static void a_counter_example_is_shown_and_passes(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic verify appendix.counting --out shown"), APP_DONE);
    assert_said("False as printed in the paper: 1 statement,");
    assert_int_equal(shell("hsgpic verify appendix.counting --verbose"), APP_DONE);
    assert_said("gives 320");
    assert_int_equal(shell("grep -A3 '<h2>False as printed' shown/index.html"), 0);
    assert_said("gives 320");
}

static void a_pass_is_the_theorem_and_a_line_a_group(void **state)
{
    (void)state;
    assert_int_equal(shell("hsgpic verify '*/hsg-sparse-1d-*' --engine fast >said"), APP_DONE);
    assert_int_equal(shell("! grep -e tolerance -e '(ii)' said && cat said"), 0);
    assert_said("(i) Bias of the density falls as h^(p+1)");
    assert_said("1D, p = 2, power of h     3.03 (3)\n");
    assert_said("\nproperties  pass");
}

/* The command must fail again as it is pasted, and must not record a baseline if it passes. */
static void a_failure_gives_the_command_for_its_claim(void **state)
{
    (void)state;
    assert_int_equal(
        shell("mkdir \"it's\"; sed '/field-order/s/: [0-9]/: 77/' $TOP/results/baseline.json "
              ">\"it's/baseline.json\"; hsgpic verify 'conj*order/hsg-full-2d-p3' --engine=fast "
              "--baseline \"it's\" --write-baseline new --out=--o >said; cat said"),
        0);
    assert_said("The first diagnosis, from baseline/conjecture.field-order/");
    assert_said(" verify conjecture.field-order --engine fast --baseline 'it'\\''s' --out=--o\n");
    assert_int_equal(shell("tail -1 said | sh"), APP_CHECK_FAILED);
    assert_said("Drifted from 77");
}

static void a_baseline_without_these_claims_does_not_pass(void **state)
{
    (void)state;
    assert_int_equal(shell("echo '{\"format\": 1, \"quick\": {\"x/y\": 1}}' >baseline.json; "
                           "hsgpic verify 'periodicity/std-1d-*' --baseline ."),
                     APP_CHECK_FAILED);
    assert_said("verdict: INCONCLUSIVE");
    assert_int_equal(shell("hsgpic verify --baseline . --profile full"), APP_ERROR);
    assert_said("nothing for the full profile");
}

static void our_files_and_our_memory_are_known(void **state)
{
    (void)state;
    hsg_path path;
    hsg_error error;
    assert_int_equal(shell("hsgpic converge manufactured --levels 2:3 --error bias"), APP_DONE);
    assert_int_not_equal(hsg_data_path("cases/absent.ini", &path, &error), HSG_OK);
    assert_int_equal(hsg_require_memory(1e6, "method.level", &error), HSG_OK);
    assert_int_equal(hsg_require_memory(2e15, "method.level", &error), HSG_NO_MEMORY);
    assert_non_null(strstr(error.message, "method.level needs about 2 PB"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slips_are_named),
        cmocka_unit_test(every_command_has_help),
        cmocka_unit_test(a_chosen_claim_gives_a_report),
        cmocka_unit_test(a_counter_example_is_shown_and_passes),
        cmocka_unit_test(a_pass_is_the_theorem_and_a_line_a_group),
        cmocka_unit_test(a_failure_gives_the_command_for_its_claim),
        cmocka_unit_test(a_baseline_without_these_claims_does_not_pass),
        cmocka_unit_test(our_files_and_our_memory_are_known)};
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
