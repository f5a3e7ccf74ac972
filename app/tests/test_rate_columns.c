/* rate passes no table while something that may be an error goes unjudged. */
#include "app/tests/shell.h"
#include "verify/tables/rating.h"

#include <math.h>

/* Each column stands beside an error of order 2. */
static void a_column_is_known_by_its_values(void **state)
{
    (void)state;
    static const struct {
        const char *name, *cells;
        int status;
        const char *words;
    } cases[] = {
        {"err_sem", "4e-4 8e-4 16e-4 32e-4", 1, "settles at -1.00"},
        {"err_sem", ".32 .08 .02 .005", 0, "2 passed"},
        {"error in growth rate", ".1 .1 .1 .1", 1, "does not fall"},
        {"error in growth rate", "2.0 2.0 2.0 2.0", 1, "does not fall"},
        {"error in growth rate", "lost lost lost lost", 1, "may be an error"},
        {"L2", ".8 .4 .2 .1", 1, "settles at 1.00"},
        {"drift", ".1 .1 .1 .1", 1, "'drift' may be an error"},
        {"drift", "- - - .1", 1, "--y picks"},
        {"p", ".8 .4 .2 .1", 1, "may be an error"},
        {"T", ".1 .2 .4 .8", 1, "may be an error"},
        {"size", ".1 .2 .4 .8", 1, "may be an error"},
        {"time", ".8 .4 .2 .1", 1, "may be an error"},
        {"sem", "1e-4 1e-4 1e-4 1e-4", 1, "may be an error"},
        {"log error", "-1.1 -1.2 -1.3 -1.4", 1, "may be an error"},
        {"L2 order", "- 1.2 1.4 1.6", 1, "may be an error"},
        {"value", "1.1 1.2 1.3 1.4", 1, "may be an error"},
        {"L2 error order", "- 2.01 2.00 2.0", 0, "local orders or ratios of 'error'"},
        {"gain", "4.0 4.0 4.0 nan", 0, "local orders or ratios"},
        {"lg", "-1.19 -1.80 -2.40 -3.00", 0, "logarithms of 'error'"},
        {"sem", "7e-3 1e-3 4e-4 1e-4", 0, "spread of 'error'"},
        {"value", "0.936 0.984 0.996 0.999", 0, "results"},
        {"time", "2.1 .1 .4 1.7", 0, "a time or a cost"},
        {"GMRES", "12 13 13 14", 0, "counts"},
        {"dt", ".04 .02 .01 .005", 0, "another resolution"},
        {"cfl", ".5 .5 .5 .5", 0, "a setting"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        int status = shell("printf 'h,error,%s\\n8,.064,%%s\\n4,.016,%%s\\n2,.004,%%s\\n"
                           "1,.001,%%s\\n' %s | PATH=/nowhere hsgpic rate - --expect 2 --out o",
                           cases[k].name, cases[k].cells);
        assert_said(cases[k].words);
        assert_int_equal(status, cases[k].status);
    }
}

static void what_is_left_out_stands_in_the_reports(void **state)
{
    (void)state;
    static const struct {
        const char *options;
        int status;
        const char *id, *reason;
    } cases[] = {
        {"--expect 2", 1, "drift", "may be an error"},
        {"", 0, "drift", "may be an error"},
        {"--expect 2 --y error", 0, "drift", "--y picks another column"},
        {"", 0, "error, line 2", "A dash"},
        {"", 0, "line 6", "Fitted slope"},
        {"--series a", 0, "other series", "--series picks"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        assert_int_equal(
            shell("printf 'scheme,h,error,drift\\na,8,-,.1\\na,4,16,.2\\na,2,4,.3\\na,1,1,.4\\n"
                  "Fitted slope: 2.0' | PATH=/nowhere hsgpic rate - --out o %s",
                  cases[k].options),
            cases[k].status);
        assert_int_equal(shell("cat o/report.json o/junit.xml | "
                               "grep -c '\"rate/left-out/%s\".*%s' | grep -x 2",
                               cases[k].id, cases[k].reason),
                         0);
    }
}

static bool passes(const char *table)
{
    hsg_text text;
    hsg_reading reading;
    assert_int_equal(hsg_text_decode(&text, "t", (const unsigned char *)table, strlen(table), NULL),
                     HSG_OK);
    if (hsg_reading_parse(&reading, "t", &text, &(hsg_reading_choice){0}, NULL) != HSG_OK)
        return false;
    hsg_rating ratings[2];
    assert_in_range(reading.count, 1, 2);
    for (size_t k = 0; k < reading.count; k++)
        ratings[k] = hsg_rate(&reading.series[k], (hsg_order_target){.order = 2, .round_off = NAN});
    hsg_report *report = NULL;
    assert_int_equal(hsg_rating_report(&report, &reading, ratings, "t", NULL), HSG_OK);
    bool passed = hsg_report_verdict(report) == HSG_VERDICT_PASS;
    hsg_report_free(report);
    hsg_reading_free(&reading);
    return passed;
}

/* The second column has an order between -1 and 1, and any name but that of a resolution, a cost, a
 * setting or a result. */
static void renaming_a_column_never_turns_a_fail_into_a_pass(void **state)
{
    (void)state;
    static const char *const words[] = {"err", "error", "L2",  "sem",   "SD",    "bar",   "log",
                                        "ln",  "rate",  "EOC", "order", "ratio", "drift", "u"};
    static const char *const firsts[] = {"error", "err_fem", "L2", "u"};
    const size_t count = sizeof words / sizeof *words;
    for (uint64_t trial = 0; trial < 4 * count * (count + 1); trial++) {
        size_t second = trial / 4 / count;
        double order = 2 * hsg_random_uniform(20, 0, trial) - 1;
        double size = pow(10, -6 * hsg_random_uniform(20, 1, trial));
        char table[512];
        HSG_WRITE(table, "h,%s,%s %s\n", firsts[trial % 4], words[trial / 4 % count],
                  second < count ? words[second] : "");
        for (int level = 0; level < 4; level++)
            HSG_APPEND(table, "%g,%.4e,%.4e\n", exp2(-level), exp2(-2 * level),
                       size * exp2(-order * level));
        if (passes(table))
            fail_msg("passed:\n%s", table);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_column_is_known_by_its_values),
        cmocka_unit_test(what_is_left_out_stands_in_the_reports),
        cmocka_unit_test(renaming_a_column_never_turns_a_fail_into_a_pass),
    };
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
