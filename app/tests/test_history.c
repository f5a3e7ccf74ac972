/* hsgpic history, on runs of our own engine. */
#include "app/tests/shell.h"
#include "verify/history/judge.h"

#include <math.h>

/* Without gnuplot, which saves the time of drawing. */
#define QUICK "env PATH=/nonexistent OMP_NUM_THREADS=1 \"$HSGPIC\" "
#define HISTORY QUICK "history "
#define SMALL "--set particles.count=2^16 "

#define WAVE                                                                                       \
    "[domain]\ndimension = 1\nlength = 4*pi\n[species.electrons]\ndensity = 1 + 0.05*cos(x/2)\n"

/* One run for all tests, as the folder `run` and as the plain columns `tw`. */
static int setup(void **state)
{
    return shell_setup(state) ||
           shell(QUICK "run landau --out run " SMALL "&& printf '%%s' '" WAVE "' >wave.ini && "
                       "awk -F, 'NR > 1 {print $2, $4}' run/diagnostics.csv >tw");
}

static void a_right_run_passes_and_says_how(void **state)
{
    (void)state;
    assert_int_equal(shell(HISTORY "run"), 0);
    assert_said("frequency 1.41566 and rate -0.153359");
    assert_said("t = 0 to 15, 151 rows; it ends where the history ends");
    assert_said("The factor on the thermal speed is");
    assert_int_equal(shell("cd out/history && ls report.json junit.xml index.html */history.gp"),
                     0);
    assert_int_equal(shell(HISTORY "- --case wave.ini --simulate " SMALL "<tw"), 0);
    assert_int_equal(shell("grep -q '\"hsgpic, scaled\"' out/history/*/history.csv"), 0);
}

/* The quick part of `make histories`. Each run is judged as it is, and as 10 % off. */
static void right_runs_pass_and_wrong_ones_fail(void **state)
{
    (void)state;
    static const struct {
        const char *run;
        double permittivity;
    } runs[] = {
        {"landau --set method.name=std --set particles.seed=2", 1},
        {"landau-si", 8.854e-12},
        {"two-stream --set time.end=20 --set 'species.electrons.density=1+.01*cos(x/5)'", 1},
        {"bump-on-tail --set time.end=20 --set 'species.electrons.density=1+.01*sin(.3*x)'", 1},
        {"ions.ini", 1},
        {"oblique.ini", 1}};
    assert_int_equal(
        shell("{ cat $TOP/cases/landau.ini; printf '[species.ions]\\ncharge = 2\\nmass = 8\\n"
              "density = 0.5 + 0.005*sin(x/2)\\nthermal_speed = 0.3\\n'; } >ions.ini && "
              "sed 's/^dimension.*/dimension = 2/; s/^length.*/length = 4*pi*sqrt(2)/; "
              "s/x.Lx/(x - y)\\/Lx/; s/^thermal.*/thermal_speed = 0.5 1\\ndrift = 1 0/; "
              "s/hsg-sparse/std/; s/^level.*/level = 4/' $TOP/cases/landau.ini >oblique.ini"),
        0);
    for (size_t k = 0; k < sizeof runs / sizeof *runs; k++) {
        assert_int_equal(shell(QUICK "run %s --set particles.count=2^%d --out run%zu", runs[k].run,
                               k == 5 ? 19 : 17, k),
                         0);
        shell(HISTORY "run%zu", k);
        assert_said("verdict: pass");
        assert_int_equal(shell(HISTORY "run%zu --set domain.permittivity=%g", k,
                               runs[k].permittivity * (k % 2 ? 1.1 : 0.9)),
                         1);
        assert_said("verdict: FAIL");
    }
}

static void columns_are_found_and_read_as_what_they_are(void **state)
{
    (void)state;
    static const struct {
        const char *header;
        const char *cells;
        const char *options;
        int status;
        const char *words;
    } files[] = {
        {"# t E_kin E_pot E_tot", "$1, 1, $2, 3", "", 0, "E_pot as an energy"},
        {"elapsed_time Time ElectricEnergy", "7, $1, 1e-30 * $2", "", 0, "Time as the time"},
        {"#[0]step() [1]time(s) [2]total_lev0(J) [3]E_lev0(J) [4]B_lev0(J)", "NR, $1, 1, $2, 0", "",
         0, "[3]E_lev0(J) as an energy"},
        {"#[0]step(),[1]time(s),[2]E_lev0(J)", "NR \",\" $1 \",\" $2", "--y E_lev0", 0,
         "[1]time(s) as the time"},
        {"t y", "$1, (NR > 1) * $2", "", 0, "first row, at t = 0, was left out"},
        {"t y", "$1, (NR > 1 ? 1 : 1e9) * $2", "", 0, "first row"},
        {"t y", "1.2 * $1, (NR > 1) * $2", "", 1, "verdict: FAIL"},
        {"t y", "$1, (NR > 2) * $2", "", 1, "INCONCLUSIVE"},
        {"t amplitude", "$1, sqrt($2)", "", 0, "as an amplitude"},
        {"t y", "$1, log($2) / 2 - 900", "--y-is log-amplitude", 0, "logarithm"},
        {"t energy", "$1, sqrt($2)", "", 1, "an amplitude given for an energy"},
        {"t y", "$1, log($2) / log(100)", "--y-is log-amplitude", 1, "base 10"},
        {"t energy", "$1 / 6.2832, $2", "", 1, "periods"},
        {"t field_energy field_energy_1", "$1, $2, $2", "", 2, "'field_energy', 'field_energy_1'"},
        {"t kinetic_energy", "$1, $2", "", 2, "none of the columns"},
        {"", "$2", "", 2, "put the time before it"},
        {"", "NR, $1, $2", "--y 3", 2, "--time"},
        {"", "NR, $1, $2", "--time 2 --y 3", 0, "column 3"},
        {"t y", "$1, log($2)", "", 2, "line 2: an energy cannot be"},
        {"t y", "$1, NR == 9 ? \"NaN\" : $2", "", 2, "line 10: the value is NaN"},
        {"t y", "NR == 9 ? 0.33 : $1, $2", "", 2, "line 10: the time runs backwards"},
        {"t y", "NR == 9 ? 0.3 : $1, $2", "", 2, "line 10 repeats the time 0.3 of line 5"},
        {"t y", "$1, 0", "", 1, "zero throughout"},
        {"t y", "$1, 5", "", 1, "INCONCLUSIVE"},
        {"t y", "$1, $2 + rand() / 50", "", 1, "noisy"}};
    for (size_t k = 0; k < sizeof files / sizeof *files; k++) {
        const int status =
            shell("{ echo '%s'; awk '{print %s}' tw; } >f && " HISTORY
                  "f --case wave.ini %s >said 2>&1; s=$?; tr -s ' \\n' ' ' <said; exit $s",
                  files[k].header, files[k].cells, files[k].options);
        assert_said(files[k].words);
        assert_int_equal(status, files[k].status);
    }
    assert_int_equal(
        shell("{ head -60 run/diagnostics.csv; sed 2,50d run/diagnostics.csv; } | " HISTORY
              "- --case wave.ini"),
        0);
    assert_said("dropped 10 repeated rows that agreed with earlier ones, the first at line 62");
}

/* A cold plasma, as the field x and its rate of change v. */
static void a_smooth_misfit_is_not_noise(void **state)
{
    (void)state;
    static const struct {
        const char *step;
        int status;
        const char *words;
    } loops[] = {{"v -= h * x; x += h * v", 0, "verdict: pass"},
                 {"a = x; x += h * v; v -= h * a", 1, "grows"},
                 {"h = 0.4; a = x; x += h * v; v -= h * a", 1, "grows"},
                 {"v -= h * (x + 0.01 * v); x += h * v", 1, "decays"},
                 {"v -= h * (x - 0.05); x += h * v", 1, "departs smoothly"}};
    for (size_t k = 0; k < sizeof loops / sizeof *loops; k++) {
        const int status = shell(
            "awk 'BEGIN {x = 1; h = 0.02; for (t = 0; t < 30; t += h) {print t, x * x; %s}}' >f "
            "&& " HISTORY "f --case wave.ini --set species.electrons.thermal_speed=0 --set "
            "'species.electrons.density=1+cos(x/2)/1000'",
            loops[k].step);
        assert_said(loops[k].words);
        assert_int_equal(status, loops[k].status);
    }
}

/* Each wave is run alone, and the energies are added. */
static void the_energies_of_waves_add(void **state)
{
    (void)state;
    assert_int_equal(
        shell(QUICK "run landau --out long " SMALL "--set domain.length=8*pi --set "
                    "'species.electrons.density=1+.02*sin(x/4)' && awk -F, 'NR > 1 {print $4}' "
                    "long/diagnostics.csv | paste tw - | awk '{print $1, 2 * $2 + $3}' >sum"),
        0);
    static const struct {
        const char *file;
        const char *domain;
        const char *ripple;
        int status;
    } cases[] = {{"sum", "length=8*pi", ".05*cos(x/2)+.02*sin(x/4)", 0},
                 {"sum", "length=8*pi", ".02*cos(x/2)+.05*sin(x/4)", 1},
                 {"tw", "length=8*pi", ".05*cos(x/2)+.02*sin(x/4)", 1},
                 {"sum", "length=8*pi --set domain.dimension=2", ".05*cos(y/2)+.02*cos(x/4)", 0},
                 {"tw", "length=20*pi --set domain.dimension=2", ".05*cos(.3*x)*cos(.4*y)", 0}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        assert_int_equal(shell(HISTORY "%s --case wave.ini --set domain.%s --set "
                                       "'species.electrons.density=1+%s'",
                               cases[k].file, cases[k].domain, cases[k].ripple),
                         cases[k].status);
}

static void a_history_that_cannot_decide_says_what_to_change(void **state)
{
    (void)state;
    static const char *const filters[][2] = {{"head -1", "too short"},
                                             {"head -30", "too short"},
                                             {"sed '31,$s/^/9/'", "too short"},
                                             {"awk 'NR % 10 == 1'", "too few rows"},
                                             {"awk '{print $1 + 90, $2}'", "from t = 0"}};
    for (size_t k = 0; k < sizeof filters / sizeof *filters; k++) {
        assert_int_equal(
            shell("%s tw | " HISTORY "- --case wave.ini | tr -s ' \\n' ' '", filters[k][0]), 0);
        assert_said("verdict: INCONCLUSIVE");
        assert_said(filters[k][1]);
    }
    assert_int_equal(shell(HISTORY "run --set 'species.electrons.density=1+cos(x/2)/2'"), 1);
    assert_said("no linear phase");
}

static void what_the_theory_does_not_cover_is_refused_by_name(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"--set 'species.electrons.density=1+.05*cos(.6*x)'", "more than 16 modes"},
        {"--set 'species.electrons.density=1+.05*cos(4097*x/2)'", "2048 wavelengths"},
        {"--set species.electrons.density=1", "no wave"},
        {"--set domain.dimension=2 --set domain.magnetic_field=1", "magnetic_field acts"},
        {"--y-is power", "--y-is must be"}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        assert_int_equal(shell(HISTORY "tw --case wave.ini %s", cases[k][0]), 2);
        assert_said(cases[k][1]);
    }
    assert_int_equal(shell(HISTORY "tw --case wave.ini --set domain.dimension=3 --set "
                                   "'domain.magnetic_field=2 0 0'"),
                     0);
    assert_int_equal(shell(HISTORY "tw --case manufactured"), 2);
    assert_int_equal(shell("test -e out/history/report.json"), 1);
    assert_int_equal(shell(HISTORY "tw"), 2);
    assert_said("--case");
}

/* A cold plasma's field goes as cos(omega_p t), here with omega_p = 3. */
static void arrays_are_judged_without_files(void **state)
{
    (void)state;
    enum { ROWS = 100 };
    double time[ROWS], field[ROWS];
    for (size_t i = 0; i < ROWS; i++) {
        time[i] = 0.03 * (double)i;
        field[i] = cos(3 * time[i]);
    }
    const char *const cold[] = {"species.electrons.thermal_speed=0", "species.electrons.charge=-3"};
    hsg_history_options options = {.count = ROWS,
                                   .time = time,
                                   .value = field,
                                   .case_text = WAVE,
                                   .overrides = {2, cold},
                                   .y_is = "amplitude"};
    hsg_report *report;
    hsg_error error;
    assert_int_equal(hsg_history_judge_case(&options, &report, &error), HSG_OK);
    assert_int_equal(hsg_report_verdict(report), HSG_VERDICT_PASS);
    assert_string_equal(hsg_report_check(report, 0)->id, "plasma-frequency");
    assert_true(fabs(hsg_report_check(report, 0)->measured - 1) < 1e-3);
    hsg_report_free(report);
    field[6] = NAN;
    assert_int_equal(hsg_history_judge_case(&options, &report, &error), HSG_INVALID);
    assert_non_null(strstr(error.message, "row 7"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_right_run_passes_and_says_how),
        cmocka_unit_test(right_runs_pass_and_wrong_ones_fail),
        cmocka_unit_test(columns_are_found_and_read_as_what_they_are),
        cmocka_unit_test(a_smooth_misfit_is_not_noise),
        cmocka_unit_test(the_energies_of_waves_add),
        cmocka_unit_test(a_history_that_cannot_decide_says_what_to_change),
        cmocka_unit_test(what_the_theory_does_not_cover_is_refused_by_name),
        cmocka_unit_test(arrays_are_judged_without_files)};
    return cmocka_run_group_tests(tests, setup, shell_teardown);
}
