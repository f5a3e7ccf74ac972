#include "app/tests/shell.h"
#include "verify/tables/rating.h"

#include <math.h>

static const struct {
    const char *table;
    double order;
    hsg_verdict verdict;
    const char *words;
} samples[] = {
    {"clean.csv", 2, HSG_VERDICT_PASS, "Order 2.008"},
    {"clean.csv", 1, HSG_VERDICT_FAIL, "settles at 2.01"},
    {"clean.csv", 3, HSG_VERDICT_FAIL, "settles at 2.01"},
    {"spreadsheet.csv", 2, HSG_VERDICT_PASS, "Order 2.008"},
    {"fortran.dat", 2, HSG_VERDICT_PASS, "Order 2.008"},
    {"mixed-separators.csv", 2, HSG_VERDICT_PASS, "Order 2.008"},
    {"late-start.csv", 4, HSG_VERDICT_PASS, "too coarse: level 2 to level 6"},
    {"late-start.csv", 5, HSG_VERDICT_FAIL, "settles at 4.01"},
    {"round-off.csv", 6, HSG_VERDICT_PASS, "round-off: level 8, level 9, level 10, level 11"},
    {"stalls.csv", 2, HSG_VERDICT_FAIL, "approach 0.0002, not zero, at order 2.00"},
    {"not-a-number.csv", 2, HSG_VERDICT_FAIL, "h = 0.0078125 is not finite (nan). See line 6"},
    {"two-rows.csv", 2, HSG_VERDICT_INCONCLUSIVE, "it takes three"},
    {"seeds.csv", 0.5, HSG_VERDICT_PASS, "confidence interval 0.4"},
};

enum { SAMPLES = sizeof samples / sizeof *samples };

static void the_sample_tables_get_their_verdicts(void **state)
{
    (void)state;
    for (size_t k = 0; k < SAMPLES; k++) {
        assert_int_equal(shell("hsgpic rate \"$TOP\"/verify/tests/tables/%s --expect %g --out o; "
                               "s=$?; cat o/report.json; exit $s",
                               samples[k].table, samples[k].order),
                         samples[k].verdict != HSG_VERDICT_PASS);
        assert_said(samples[k].words);
        assert_said(hsg_verdict_name(samples[k].verdict));
    }
}

static void options_are_heeded_or_refused(void **state)
{
    (void)state;
    static const struct {
        const char *table, *options;
        int status;
        const char *words;
    } cases[] = {
        {"4 16/2 4/1 1", "--at-least 1", 0, "Order 2.000"},
        {"4 16/2 4/1 1", "--at-least 3", 1, "Order 2.000"},
        {"4 16/2 4/1 1", "--expect -2 --x-is count", 0, "Order -2.000"},
        {"16 4/4 2/1 1", "--expect 2 --x 2 --y 1", 0, "Order 2.000"},
        {"N L2/10 9/30 1/60 .25", "--expect 2 --x n --y l2", 0, "count"},
        {"N L2/10 .25/30 2.25/60 9", "--expect 2 --x n --y l2", 1, "Order -2.000"},
        {"h dt error/1 4 16/1 2 4/1 1 1", "--expect 2", 0, "Order 2.000"},
        {"level h error/1 .5 16/2 .25 4/3 .125 1", "--expect 2", 0, "Order 2.000"},
        {"h dt error/4 16 16/2 4 4/1 1 1", "--expect 2", 2, "ambiguous"},
        {"8 64/4 16/2 4/1 3/.5 3", "--expect 2 --round-off 3", 0, "left out: round-off"},
        {"8 64/4 16/2 4/1 0/.5 0", "--expect 2", 1, "exactly 0 at column 1 = 1"},
        {"8 64/4 16/2 4/1 0/.5 0", "--expect 2 --round-off 0", 0, "left out: round-off"},
        {"8 8/4 4/2 2/1 0", "--expect 1", 1, "--round-off"},
        {"16 256/8 0/4 16/2 4/1 1", "--expect 2", 1, "--round-off"},
        {"1000 1/100 1e-4/10 1e-8/1 0", "--expect 4", 0, "left out: round-off"},
        {"8 65/4 17/2 5/1 2/.5 2", "--values --expect 2", 1, "stops changing"},
        {"8 65/4 17/2 5/1 2/.5 2", "--values --expect 2 --round-off 0", 0, "no longer change"},
        {"h=16 err=256/h=8 err=64/h=4 err=16/h=2 err=4 err_v=9/h=1 err=1 err_v=9", "--expect 2", 2,
         "err_v"},
        {"4 16/0 4/1 1", "--expect 2", 2, "line 2"},
        {"N time/10 9", "--expect 2", 2, "--y"},
        {"w error/10 9", "--expect 2", 2, "--x"},
        {"N error/4 16/8 4/16 1", "--expect 2", 0, "x is 'N', a count"},
        {"N error/4 16/16 4/64 1", "--expect 2", 1, "give --dimension 2"},
        {"N error/1 16/8 4/64 1", "--expect 2", 1, "give --dimension 3"},
        {"h error/4 16/2 4/1 1", "--x h --dimension 2", 2, "needs a count"},
        {"16/4/1", "--ratio 4 --expect 1", 0, "Order 1.000"},
        {"16/4/1", "--ratio 2 --x 1", 2, "--ratio"},
        {"4 -16/2 -4/1 nan", "", 0, "See line"},

        {"p h error/1 2 4/1 1 1/2 2 8/2 1 1", "--series 3", 2, "it has 'p 1', 'p 2'"},
        {"8 -75/4 -27/2 -15/1 -12", "--expect 2", 1, "give --values"},
        {"8 65/4 17/2 5/1 2", "--values --expect 2", 0,
         "value 1; grid convergence index (GCI) 62.5 %"},
        {"8 65/4 17/2 5/1 2", "--values --expect 1", 1, "settles at 2.00"},
        {"4 17/2 5/1 2", "--values --expect 2", 1, "it takes a fourth"},
        {"8 65/4 -15/2 5/1 0", "--values --expect 2", 1, "oscillate"},
        {"8 1/4 2/2 5/1 17", "--values --at-least -3", 1, "diverge"},
        {"4 5/2 2/1 2", "--values --expect 2", 1, "are equal"},
        {"2 5/2 4/1 2", "--values", 2, "lines 1 and 2"},
        {"4 16", "--expect 2 --y 3", 2, "no column 3"},
        {"4 16/2 4/1 1", "", 0, "skipped"},
        {"4 16", "--expect 2 --at-least 2", 2, "either"},
        {"4 16", "--expect 2 --x-is big", 2, "big"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        int status = shell("echo %s | tr / '\\n' | PATH=/nowhere hsgpic rate - --out o %s",
                           cases[k].table, cases[k].options);
        assert_said(cases[k].words);
        assert_int_equal(status, cases[k].status);
    }
}

static void a_bad_table_leaves_no_old_verdict(void **state)
{
    (void)state;
    assert_int_equal(shell("printf '4 16\\n2 4\\n1 1' | hsgpic rate - --expect 2 --out o && "
                           "test -e o/report.json"),
                     0);
    assert_int_equal(shell("hsgpic rate missing.csv --expect 2 --out o"), 2);
    assert_said("missing.csv");
    assert_int_equal(shell("test -e o/report.json"), 1);
}

/* Through the text of a table, as a user with other units would have it. */
static hsg_rating rate_scaled(const hsg_series *plain, double x_factor, double y_factor,
                              double order)
{
    char table[8192] = "";
    for (size_t i = 0; i < plain->count; i++)
        HSG_APPEND(table, "%.17g %.17g\n", plain->rows[i].h * x_factor,
                   plain->rows[i].error * y_factor);
    hsg_text text;
    hsg_reading reading;
    assert_int_equal(hsg_text_decode(&text, "t", (unsigned char *)table, strlen(table), NULL),
                     HSG_OK);
    assert_int_equal(hsg_reading_parse(&reading, "t", &text, &(hsg_reading_choice){0}, NULL),
                     HSG_OK);
    hsg_rating rating =
        hsg_rate(reading.series, (hsg_order_target){.order = order, .round_off = NAN});
    hsg_reading_free(&reading);
    return rating;
}

static void units_change_no_verdict(void **state)
{
    (void)state;
    for (size_t k = 0; k < SAMPLES; k++) {
        char path[128];
        hsg_text text;
        hsg_reading reading;
        HSG_WRITE(path, "verify/tests/tables/%s", samples[k].table);
        assert_int_equal(hsg_text_load(&text, path, 10000, NULL), HSG_OK);
        assert_int_equal(hsg_reading_parse(&reading, path, &text, &(hsg_reading_choice){0}, NULL),
                         HSG_OK);
        for (int power = -280; power <= 280; power += 7) {
            hsg_rating rating =
                rate_scaled(reading.series, pow(3, -power), pow(10, power), samples[k].order);
            assert_int_equal(rating.check.verdict, samples[k].verdict);
        }
        hsg_reading_free(&reading);
    }
}

/* h^order from 1 down to a floor, and four rows along it. */
static hsg_verdict rate_floored(double order, double height, double jitter, double first_error,
                                uint64_t *index)
{
    hsg_order_row rows[64] = {{0}};
    hsg_series series = {.rows = rows, .count = (size_t)(-log2(height) / order) + 5};
    for (size_t i = 0; i < series.count; i++) {
        rows[i].h = exp2(-(double)i);
        rows[i].error = pow(rows[i].h, order) +
                        height * pow(jitter, hsg_random_uniform(9, 0, (*index)++) - 0.5);
    }
    rows[0].error = first_error;
    return rate_scaled(&series, 1, 1, order).check.verdict;
}

static void a_stall_never_passes_and_deep_round_off_does(void **state)
{
    (void)state;
    uint64_t index = 0;
    for (int order = 1; order <= 6; order++)
        for (int trial = 0; trial < 60; trial++) {
            double height = pow(10, -2 - trial % 8);
            assert_int_equal(rate_floored(order, height, 1, 1, &index), HSG_VERDICT_FAIL);
            assert_int_not_equal(rate_floored(order, height, 4, 1, &index), HSG_VERDICT_PASS);
            assert_int_not_equal(rate_floored(order, height, 4, 1e20, &index), HSG_VERDICT_PASS);
            assert_int_equal(rate_floored(order, 1e-14, 4, 1, &index), HSG_VERDICT_PASS);
        }
}

static void a_floor_at_the_rounding_of_doubles_needs_less_depth(void **state)
{
    (void)state;
    static const char rate[] =
        "printf 'level error\\n4 6.1e%d\\n5 9.5e%d\\n6 1.49e%d\\n7 2.33e%d\\n8 3.9e%d\\n9 "
        "4.4e%d\\n10 %se%d\\n11 4.4e%d\\n' | hsgpic rate - --expect 6";
    for (int unit = 0; unit <= 6; unit += 6) {
        const int e = unit - 16;
        assert_int_equal(shell(rate, e + 8, e + 6, e + 5, e + 3, e + 1, e, "2.2", e, e),
                         unit ? 1 : 0);
        assert_int_equal(shell(rate, e + 8, e + 6, e + 5, e + 3, e + 1, e, "4.4", e, e), 1);
        assert_said(unit ? "verdict: FAIL" : "verdict: INCONCLUSIVE");
    }
}

static void a_doubtful_floor_asks_the_user(void **state)
{
    (void)state;
    const char *table = "printf 'level,error\\n1,1\\n2,1e-2\\n3,1e-4\\n4,1e-6\\n5,2e-8\\n"
                        "6,1e-8\\n7,3e-8\\n' | hsgpic rate - --out o --expect 6.6";
    assert_int_equal(shell("%s; s=$?; cat o/report.json; exit $s", table), 1);
    assert_said("inconclusive");
    assert_said("--round-off 3e-06");
    assert_int_equal(shell("%s --round-off 3e-06", table), 0);
}

static void richardson_recovers_order_and_limit_on_uneven_rows(void **state)
{
    (void)state;
    for (uint64_t k = 0; k < 300; k += 3) {
        double order = 0.5 + 4 * hsg_random_uniform(2, 0, k), limit = 0.01, h = 1;
        hsg_order_row rows[3] = {{0}};
        for (uint64_t i = 0; i < 3; i++) {
            rows[i] = (hsg_order_row){.h = h, .error = limit + pow(h, order)};
            h /= 1.2 + 2 * hsg_random_uniform(2, 1, k + i);
        }
        hsg_richardson estimate = hsg_richardson_estimate(rows, 3);
        assert_true(fabs(estimate.order - order) < 1e-9 && fabs(estimate.limit - limit) < 1e-9);
        rows[2].error = rows[0].error;
        assert_int_equal(hsg_richardson_estimate(rows, 3).trend, HSG_OSCILLATING);
    }
}

static hsg_rating rate_arrays(hsg_series series, const double *x, const double *y, size_t count,
                              double order)
{
    assert_int_equal(hsg_series_fill(&series, x, y, NULL, count, NULL), HSG_OK);
    hsg_rating rating = hsg_rate(&series, (hsg_order_target){.order = order, .round_off = NAN});
    hsg_series_free(&series);
    return rating;
}

static void values_give_their_order_on_uneven_rows(void **state)
{
    (void)state;
    const hsg_series values = {.refinement.measure = HSG_X_SIZE, .values = true};
    for (uint64_t k = 0; k < 700; k += 7) {
        double order = 0.5 + 3 * hsg_random_uniform(4, 0, k),
               limit = 2 * hsg_random_uniform(4, 0, k + 1) - 1;
        double h[5] = {1}, smooth[5], swinging[5], sign = k % 2 ? 1 : -1;
        for (uint64_t i = 0; i < 5; i++) {
            h[i] = i ? h[i - 1] / (1.2 + hsg_random_uniform(4, 1, k + i)) : 1;
            smooth[i] = limit + sign * pow(h[i], order);
            swinging[i] = limit + (i % 2 ? 1 : -1) * pow(h[i], order);
        }
        hsg_rating rating = rate_arrays(values, h, smooth, 5, order);
        assert_int_equal(rating.check.verdict, HSG_VERDICT_PASS);
        assert_true(fabs(rating.check.measured - order) < 1e-9 &&
                    fabs(rating.richardson.limit - limit) < 1e-9);
        assert_true(fabs(rating.richardson.index / (1.25 * fabs(1 - limit / smooth[4])) - 1) <
                    1e-6);
        assert_int_equal(rate_arrays(values, h, smooth, 5, order + 0.5).check.verdict,
                         HSG_VERDICT_FAIL);
        rating = rate_arrays(values, h, swinging, 5, order);
        assert_int_equal(rating.check.verdict, HSG_VERDICT_INCONCLUSIVE);
        assert_true(fabs(rating.check.measured - order) < 1e-9);
    }
}

/* The test between sweeps errs once in 10^5 tables. */
static void true_seeds_are_not_taken_for_schemes(void **state)
{
    (void)state;
    for (uint64_t trial = 0; trial < 300; trial++) {
        double x[40], y[40];
        size_t count = 4 * (2 + trial % 9);
        for (size_t i = 0; i < count; i++) {
            x[i] = exp2((double)(i % 4));
            y[i] = (0.8 + 0.4 * hsg_random_uniform(5, 0, 40 * trial + i)) / sqrt(x[i]);
        }
        hsg_series seeds = {.refinement.measure = HSG_X_COUNT};
        assert_int_equal(hsg_series_fill(&seeds, x, y, NULL, count, NULL), HSG_OK);
        assert_false(seeds.sweeps_differ);
        hsg_series_free(&seeds);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_tables_get_their_verdicts),
        cmocka_unit_test(options_are_heeded_or_refused),
        cmocka_unit_test(a_bad_table_leaves_no_old_verdict),
        cmocka_unit_test(units_change_no_verdict),
        cmocka_unit_test(a_stall_never_passes_and_deep_round_off_does),
        cmocka_unit_test(a_floor_at_the_rounding_of_doubles_needs_less_depth),
        cmocka_unit_test(a_doubtful_floor_asks_the_user),
        cmocka_unit_test(richardson_recovers_order_and_limit_on_uneven_rows),
        cmocka_unit_test(values_give_their_order_on_uneven_rows),
        cmocka_unit_test(true_seeds_are_not_taken_for_schemes),
    };
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
