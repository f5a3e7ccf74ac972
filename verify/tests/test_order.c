#include "verify/exact/independent.h"
#include "verify/report/order.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

enum { MAX_ROWS = 64 };

typedef struct {
    size_t count;
    hsg_order_row rows[MAX_ROWS];
    hsg_check check;
    hsg_order_fit fit;
} curve;

static void add(curve *c, double h, double error)
{
    hsg_order_row *row = &c->rows[c->count];
    *row = (hsg_order_row){.h = h, .error = error};
    HSG_WRITE(row->name, "level %zu", c->count++);
}

static curve from_orders(const double *orders, size_t count)
{
    curve c = {0};
    add(&c, 1, 1);
    for (size_t k = 0; k < count; k++)
        add(&c, c.rows[k].h / 2, c.rows[k].error * exp2(-orders[k]));
    return c;
}

#define ORDERS(...)                                                                                \
    from_orders((const double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double))

static hsg_verdict judge_by(curve *c, hsg_order_target target)
{
    c->fit = hsg_order_judge(c->rows, c->count, &target, &c->check);
    return c->check.verdict;
}

static hsg_verdict judge(curve c, double order)
{
    return judge_by(&c, (hsg_order_target){.order = order});
}

static double uniform(uint64_t *index)
{
    return hsg_random_uniform(7, 0, (*index)++);
}

static double normal(uint64_t *index)
{
    double radius = sqrt(-2 * log(uniform(index)));
    return radius * cos(2 * HSG_PI * uniform(index));
}

/* SGCT carries a logarithm, which keeps its plain order from passing on these levels. */
static void judge_series(curve c, hsg_method method, double order)
{
    bool passes = c.count >= 3 && method != HSG_SGCT;
    assert_int_equal(judge(c, order), passes ? HSG_VERDICT_PASS : HSG_VERDICT_INCONCLUSIVE);
    for (int side = -1; side <= 1 && c.count >= 3; side += 2)
        assert_int_equal(judge(c, order + side), HSG_VERDICT_FAIL);
    for (; c.count > 0; c.count--) {
        assert_int_not_equal(judge(c, order - 0.5), HSG_VERDICT_PASS);
        assert_int_not_equal(judge(c, order + 0.5), HSG_VERDICT_PASS);
    }
}

static void real_bias_curves_are_judged_rightly(void **state)
{
    (void)state;
    curve density = {0}, field = {0};
    int series = 0;
    for (const hsg_known *row = hsg_known_values; row->kind == HSG_MANUFACTURED_BIAS; row++) {
        add(&density, exp2(-row->level), row->density);
        add(&field, exp2(-row->level), row->field);
        if (row[1].kind == row->kind && row[1].level == row->level + 1)
            continue;
        judge_series(density, row->method, row->degree + 1);
        judge_series(field, row->method, row->degree + !hsg_method_is_galerkin(row->method));
        density.count = field.count = 0;
        series++;
    }
    assert_int_equal(series, 16);
}

static void an_approach_from_above_is_settled(void **state)
{
    (void)state;
    assert_int_equal(judge(ORDERS(6.49, 6.15, 6.04), 6), HSG_VERDICT_PASS);
    assert_int_equal(judge(ORDERS(4.7, 4.2, 4.05), 4), HSG_VERDICT_PASS);
    assert_int_equal(judge(ORDERS(4.2, 4.05), 4), HSG_VERDICT_PASS);
    assert_int_equal(judge(ORDERS(5.8, 4.8, 4.3), 4), HSG_VERDICT_INCONCLUSIVE);
}

static void a_curve_that_passes_through_the_order_does_not_pass(void **state)
{
    (void)state;
    assert_int_not_equal(judge(ORDERS(2.4, 2.2, 2.0), 2), HSG_VERDICT_PASS);
    assert_int_not_equal(judge(ORDERS(2, 2, 2, 1.98, 1.88), 2), HSG_VERDICT_PASS);
    assert_int_not_equal(judge(ORDERS(1, 3, 1, 3), 2), HSG_VERDICT_PASS);
    assert_int_equal(judge(ORDERS(2, 2, 2, 2, 0.5), 2), HSG_VERDICT_FAIL);
    assert_int_equal(judge(ORDERS(2, 2, 2, 1, 1), 2), HSG_VERDICT_FAIL);
    assert_int_equal(judge(ORDERS(0, 0, 5.8), 4), HSG_VERDICT_INCONCLUSIVE);
}

static void three_rows_in_line_on_a_noisy_floor_do_not_pass(void **state)
{
    (void)state;
    assert_int_equal(judge(ORDERS(1, 1, 0.2, -1.5, 1, 1), 1), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(judge(ORDERS(1, 1, 0.2, -1.5, 1, 1, 1), 1), HSG_VERDICT_PASS);
    assert_int_equal(judge(ORDERS(0, 0, 1, 1), 1), HSG_VERDICT_PASS);
}

static void a_zigzag_is_fitted(void **state)
{
    (void)state;
    assert_int_equal(judge(ORDERS(2.1, 1.9, 2.12, 1.88, 2.1), 2), HSG_VERDICT_PASS);
}

static void a_lower_bound_admits_higher_orders(void **state)
{
    (void)state;
    hsg_order_target at_least = {.order = 2, .at_least = true};
    curve third = ORDERS(3, 3), first = ORDERS(1, 1), spectral = ORDERS(3, 6, 12),
          falling = ORDERS(6, 5, 3);
    assert_int_equal(judge_by(&third, at_least), HSG_VERDICT_PASS);
    assert_int_equal(judge_by(&first, at_least), HSG_VERDICT_FAIL);
    assert_int_equal(judge_by(&spectral, at_least), HSG_VERDICT_PASS);
    assert_int_equal(judge_by(&falling, at_least), HSG_VERDICT_INCONCLUSIVE);
}

static void a_bound_may_be_met_from_above(void **state)
{
    (void)state;
    hsg_order_target bound = {.order = 4, .at_least = true};
    curve descending = ORDERS(4.35, 4.02), crossing = ORDERS(4.25, 3.95), steep = ORDERS(4.6, 4.1);
    assert_int_equal(judge_by(&descending, bound), HSG_VERDICT_INCONCLUSIVE);
    bound.from_above = true;
    assert_int_equal(judge_by(&descending, bound), HSG_VERDICT_PASS);
    assert_non_null(strstr(descending.check.note, "from above"));
    assert_string_equal(descending.check.diagnosis, "");
    assert_int_equal(judge_by(&crossing, bound), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(judge_by(&steep, bound), HSG_VERDICT_INCONCLUSIVE);
}

static void too_few_declared_rows_are_skipped_unless_they_show_a_fault(void **state)
{
    (void)state;
    hsg_order_target target = {.order = 2, .at_least = true, .round_off = 0.1};
    curve fast = ORDERS(2, 2), slow = ORDERS(1, 3), erratic = ORDERS(0.1, 2.5),
          wrong = ORDERS(1, 1);
    assert_int_equal(judge_by(&fast, target), HSG_VERDICT_INCONCLUSIVE);
    target.restricted = true;
    assert_int_equal(judge_by(&fast, target), HSG_VERDICT_SKIPPED);
    assert_non_null(strstr(fast.check.note, "too few rows"));
    assert_int_equal(judge_by(&slow, target), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(judge_by(&erratic, target), HSG_VERDICT_INCONCLUSIVE);
    target.at_least = false;
    assert_int_equal(judge_by(&erratic, target), HSG_VERDICT_SKIPPED);
    assert_int_equal(judge_by(&wrong, target), HSG_VERDICT_FAIL);
}

static void a_logarithm_passes_only_if_it_is_declared(void **state)
{
    (void)state;
    const double logarithm[] = {1, 2, 3};
    curve c = ORDERS(2, 2), first_order = ORDERS(1, 1);
    for (size_t i = 0; i < sizeof logarithm / sizeof *logarithm; i++)
        c.rows[i].error *= logarithm[i];
    const hsg_order_target plain = {.order = 2, .at_least = true};
    hsg_order_target declared = plain, undeclared = plain;
    declared.logarithm = undeclared.undeclared_logarithm = logarithm;
    assert_int_equal(judge_by(&c, plain), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(judge_by(&c, declared), HSG_VERDICT_PASS);
    assert_int_equal(judge_by(&c, undeclared), HSG_VERDICT_FAIL);
    assert_non_null(strstr(c.check.diagnosis, "--logarithms 1"));
    assert_int_equal(judge_by(&first_order, undeclared), HSG_VERDICT_FAIL);
    assert_null(strstr(first_order.check.diagnosis, "--logarithms"));
}

static void rows_left_out_are_named(void **state)
{
    (void)state;
    curve c = ORDERS(0, 4, 4, 4, 4, 0);
    assert_int_equal(judge_by(&c, (hsg_order_target){.order = 4, .round_off = 2e-5}),
                     HSG_VERDICT_PASS);
    assert_non_null(strstr(c.check.note, "too coarse: level 0."));
    assert_non_null(strstr(c.check.note, "round-off: level 5, level 6."));
    assert_int_equal(judge_by(&c, (hsg_order_target){.order = 4, .round_off = 2}),
                     HSG_VERDICT_INCONCLUSIVE);
}

static void a_bad_error_fails_wherever_it_stands(void **state)
{
    (void)state;
    const double bad[] = {NAN, INFINITY, -1e-3};
    for (size_t k = 0; k < 15; k++) {
        curve c = ORDERS(2, 2, 2, 2);
        c.rows[k / 3].error = bad[k % 3];
        assert_int_equal(judge_by(&c, (hsg_order_target){.order = 2}), HSG_VERDICT_FAIL);
        assert_non_null(strstr(c.check.diagnosis, c.rows[k / 3].name));
    }
}

static void the_rows_chosen_do_not_depend_on_the_target(void **state)
{
    (void)state;
    uint64_t index = 0;
    for (int trial = 0; trial < 500; trial++) {
        double orders[6], wobble = pow(10, -2 * uniform(&index));
        for (size_t k = 0; k < 6; k++)
            orders[k] = 2 + wobble * normal(&index);
        curve a = from_orders(orders, 6), b = a;
        judge_by(&a, (hsg_order_target){.order = 2});
        judge_by(&b, (hsg_order_target){.order = 6 * uniform(&index), .at_least = trial % 2});
        assert_memory_equal(&a.fit, &b.fit, sizeof a.fit);
    }
}

static void uneven_refinement_finds_the_order_and_no_other(void **state)
{
    (void)state;
    uint64_t index = 0;
    for (int trial = 0; trial < 500; trial++) {
        double order = 1 + floor(6 * uniform(&index)), next = 2 * uniform(&index) - 0.5, h = 0.5;
        curve c = {0};
        while (h > 0.004) {
            add(&c, h, pow(h, order) * (1 + next * pow(h, 1 + trial % 2)));
            h /= 1.1 + 1.9 * uniform(&index);
            assert_int_not_equal(judge(c, order + 0.5), HSG_VERDICT_PASS);
            assert_int_not_equal(judge(c, order - 0.5), HSG_VERDICT_PASS);
        }
        assert_int_equal(judge(c, order), HSG_VERDICT_PASS);
    }
}

static curve noisy(double deviation, uint64_t *index)
{
    curve c = {0};
    for (int k = 0; k < 4; k++) {
        double sum = 0, squares = 0;
        for (int seed = 0; seed < 15; seed++) {
            double value = deviation * normal(index);
            sum += value;
            squares += value * value;
        }
        add(&c, pow(4, -k), pow(2, -k) * exp(sum / 15));
        c.rows[k].spread = sqrt((squares - sum * sum / 15) / 14 / 15);
        c.rows[k].samples = 15;
    }
    return c;
}

static void the_interval_covers_the_order_95_times_in_100(void **state)
{
    (void)state;
    uint64_t index = 0;
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
        curve c = noisy(0.15, &index);
        assert_int_equal(judge_by(&c, (hsg_order_target){.order = 0.5}), HSG_VERDICT_PASS);
        covered += c.fit.low <= 0.5 && 0.5 <= c.fit.high;
    }
    assert_in_range(covered, 1900 - 39, 1900 + 39); /* four binomial deviations */
}

static void a_wide_interval_never_passes(void **state)
{
    (void)state;
    uint64_t index = 0;
    for (int trial = 0; trial < 200; trial++)
        assert_int_not_equal(judge(noisy(2, &index), 0.5), HSG_VERDICT_PASS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(real_bias_curves_are_judged_rightly),
        cmocka_unit_test(an_approach_from_above_is_settled),
        cmocka_unit_test(a_curve_that_passes_through_the_order_does_not_pass),
        cmocka_unit_test(three_rows_in_line_on_a_noisy_floor_do_not_pass),
        cmocka_unit_test(a_zigzag_is_fitted),
        cmocka_unit_test(a_lower_bound_admits_higher_orders),
        cmocka_unit_test(a_bound_may_be_met_from_above),
        cmocka_unit_test(too_few_declared_rows_are_skipped_unless_they_show_a_fault),
        cmocka_unit_test(a_logarithm_passes_only_if_it_is_declared),
        cmocka_unit_test(rows_left_out_are_named),
        cmocka_unit_test(a_bad_error_fails_wherever_it_stands),
        cmocka_unit_test(the_rows_chosen_do_not_depend_on_the_target),
        cmocka_unit_test(uneven_refinement_finds_the_order_and_no_other),
        cmocka_unit_test(the_interval_covers_the_order_95_times_in_100),
        cmocka_unit_test(a_wide_interval_never_passes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
