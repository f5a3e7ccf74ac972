/* Linear theory, and the fit on curves made from it. */
#include "verify/exact/dispersion.h"
#include "verify/tables/history_rule.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* With omega_p = 1 and the ripple 0.001; drifts and thermal speeds are times k. */
#define ONE_MODE(...)                                                                              \
    {                                                                                              \
        1, {{__VA_ARGS__, 0.001, 1}}, 1                                                            \
    }
static const hsg_ripple cold = ONE_MODE(1, {{1, {0}, {0}}}, {1});
static const hsg_ripple landau = ONE_MODE(1, {{1, {0}, {0.5}}}, {1});
static const hsg_ripple streams =
    ONE_MODE(2, {{0.5, {0.48}, {0.2}}, {0.5, {-0.48}, {0.2}}}, {0.5, 0.5});
static const hsg_ripple bump = ONE_MODE(2, {{0.9, {0}, {0.3}}, {0.1, {1.35}, {0.15}}}, {0.9, 0.1});
static const hsg_ripple cold_streams =
    ONE_MODE(2, {{0.5, {0.6}, {0}}, {0.5, {-0.6}, {0}}}, {0.5, 0.5});
static const hsg_ripple two_waves = {
    2, {{1, {{1, {0}, {0.5}}}, {1}, 0.001, 0.7}, {1, {{1, {0}, {0.3}}}, {1}, 0.001, 0.3}}, 1};

static void assert_near(double value, double expected, double tolerance)
{
    if (!(fabs(value - expected) <= tolerance))
        fail_msg("%.8g is not within %g of %.8g", value, tolerance, expected);
}

static void the_response_matches_an_independent_code(void **state)
{
    (void)state;
    const hsg_ripple *ripples[] = {&landau, &streams, &bump};
    const double times[] = {2, 5, 10, 20};
    const double known[3][4] = {{0.37098, 0.33035, 0.078396, 0.030087},
                                {0.38001, 0.87539, 1.3059, 8.1552},
                                {0.36056, 0.098619, 0.93115, 7.4678}};
    for (size_t r = 0; r < 3; r++) {
        hsg_responses n;
        hsg_responses_plan(&n, ripples[r], HSG_AS_STATED, 20);
        hsg_responses_solve(&n, ripples[r], HSG_AS_STATED);
        for (size_t i = 0; i < 4; i++)
            assert_near(hsg_responses_size(&n, ripples[r], times[i]) / known[r][i], 1, 0.005);
    }
}

/* n'' + n = S'' for a cold plasma, which S = exp(-2 i t) turns into a closed form. */
static void a_streaming_particle_is_screened(void **state)
{
    (void)state;
    hsg_responses resolvent;
    hsg_response n;
    hsg_responses_plan(&resolvent, &cold, HSG_AS_STATED, 10);
    hsg_response_resolvent(resolvent.of, cold.modes, HSG_AS_STATED);
    hsg_response_to_particle(&n, resolvent.of, 2);
    for (int t = 0; t <= 10; t++)
        assert_near(
            cabs(hsg_response_at(&n, t) - (4 * cexp(-2.0 * t * I) - cos(t) + 2 * I * sin(t)) / 3),
            0, 0.005);
}

/* n'' + nu n' + n = 0 for a cold plasma. Without a force, a warm one streams less far. */
static void friction_matches_closed_forms(void **state)
{
    (void)state;
    const double nu = 0.1, omega = sqrt(1 - nu * nu / 4);
    hsg_responses n, streaming;
    hsg_responses_plan(&n, &cold, HSG_AS_STATED, 10);
    hsg_responses_solve(&n, &cold, (hsg_factors){{1, 1, 1, 0, -nu / 2}});
    hsg_responses_plan(&streaming, &landau, HSG_AS_STATED, 10);
    hsg_responses_solve(&streaming, &landau, (hsg_factors){{0, 1, 1, 0, -nu / 2}});
    for (int t = 0; t <= 10; t++) {
        assert_near(creal(hsg_response_at(n.of, t)),
                    exp(-nu * t / 2) * (cos(omega * t) + nu / (2 * omega) * sin(omega * t)), 0.005);
        assert_near(creal(hsg_response_at(streaming.of, t)),
                    exp(-pow(0.5 * expm1(-nu * t) / nu, 2) / 2), 0.005);
    }
}

static void the_leading_root_is_found_without_a_guess(void **state)
{
    (void)state;
    const hsg_ripple *ripples[] = {&landau, &streams, &bump, &cold_streams};
    const double cold_rate = sqrt(sqrt(0.25 + 2 * 0.36) - 0.5 - 0.36);
    const hsg_wave known[] = {
        {1.415662, -0.153359}, {0, 0.225844}, {1.001218, 0.198098}, {0, cold_rate}};
    for (size_t r = 0; r < 4; r++) {
        const hsg_ripple_mode *mode = ripples[r]->modes;
        const hsg_wave root =
            hsg_dispersion_leading_root(mode->beams, mode->source, mode->count, 1, 30);
        assert_near(root.frequency, known[r].frequency, 1e-6);
        assert_near(root.rate, known[r].rate, 1e-6);
    }
}

enum { ROWS = 200 };

/* The energy of a plasma with other factors, on any scale and above a floor. */
static hsg_report *judged(const hsg_ripple *ripple, hsg_factors factors, double scale)
{
    double time[ROWS], energy[ROWS];
    hsg_responses n;
    hsg_responses_plan(&n, ripple, factors, 20);
    hsg_responses_solve(&n, ripple, factors);
    for (size_t i = 0; i < ROWS; i++) {
        time[i] = 0.1 * (double)i;
        energy[i] = scale * (pow(hsg_responses_size(&n, ripple, time[i] - 0.05), 2) + 1e-4);
    }
    hsg_history history;
    hsg_report *report;
    const hsg_history_rows rows = {ROWS, time, energy, NULL};
    assert_int_equal(hsg_history_alloc(&history, "made", &rows, HSG_Y_ENERGY, NULL), HSG_OK);
    assert_int_equal(hsg_report_alloc(&report, "", NULL), HSG_OK);
    assert_int_equal(hsg_history_judge(report, &history, ripple, 0.05, NULL, NULL), HSG_OK);
    hsg_history_free(&history);
    return report;
}

static void any_factors_are_recovered(void **state)
{
    (void)state;
    const hsg_ripple *ripples[] = {&landau, &streams, &bump, &two_waves};
    for (uint64_t k = 0; k < 16; k++) {
        const double reach = k < 4 ? 0.04 : k < 8 ? 0.3 : 2;
        const double force = exp(reach * (2 * hsg_random_uniform(1, 0, k) - 1));
        const double heat = exp(fmin(reach, 0.4) * (2 * hsg_random_uniform(1, 1, k) - 1));
        const double scale = pow(10, 200 * hsg_random_uniform(1, 2, k) - 100);
        hsg_report *report = judged(ripples[k % 4], (hsg_factors){{force, heat, 1}}, scale);
        assert_near(hsg_report_check(report, 0)->measured / force, 1, 0.005);
        assert_near(hsg_report_check(report, 1)->measured / heat, 1, 0.005);
        const bool right = fabs(force - 1) <= 0.05 && fabs(heat - 1) <= 0.05;
        assert_int_equal(hsg_report_verdict(report), right ? HSG_VERDICT_PASS : HSG_VERDICT_FAIL);
        hsg_report_free(report);
    }
}

/* Of either kind and sign. */
static void any_rate_is_recovered_and_named(void **state)
{
    (void)state;
    const hsg_ripple *ripples[] = {&cold, &landau, &streams, &bump, &two_waves};
    for (uint64_t k = 0; k < 20; k++) {
        const double least = k < 10 ? 0.02 : 0.01;
        const double rate = (k % 2 ? least : -least) * (1 + 1.5 * hsg_random_uniform(2, 0, k));
        hsg_factors factors = HSG_AS_STATED;
        factors.on[k < 10 ? HSG_EXTRA_RATE : HSG_FRICTION_RATE] = rate;
        hsg_report *report = judged(ripples[k % 5], factors, 1);
        const hsg_check *check = hsg_report_check(report, 2);
        assert_non_null(check);
        assert_int_equal(check->verdict, HSG_VERDICT_FAIL);
        assert_near(check->measured / rate, 1, 0.05);
        assert_non_null(strstr(check->diagnosis, rate > 0 ? "grows" : "decays"));
        hsg_report_free(report);
    }
}

static void large_waves_may_exchange_energy(void **state)
{
    (void)state;
    hsg_ripple large = two_waves;
    large.modes[0].trapping = 0.04;
    hsg_report *report = judged(&large, (hsg_factors){{1, 1, 1, -0.02}}, 1);
    assert_int_equal(hsg_report_verdict(report), HSG_VERDICT_INCONCLUSIVE);
    hsg_report_free(report);
}

static void a_failure_names_its_cause(void **state)
{
    (void)state;
    const struct {
        const hsg_ripple *ripple;
        hsg_factors factors;
        size_t check;
        const char *words;
    } faults[] = {{&landau, {{4 * HSG_PI, 1, 1}}, 0, "matches 4π"},
                  {&bump, {{2, 1, 1}}, 0, "matches 2:"},
                  {&landau, {{-1, 1, 1}}, 0, "wrong sign"},
                  {&landau, {{1, M_SQRT2, 1}}, 1, "matches √2"},
                  {&streams, {{1, M_SQRT1_2, 1}}, 1, "matches 1/√2"},
                  {&landau, {{1, 0, 1}}, 1, "under-resolved"},
                  {&cold_streams, {{1, 1, 0.85}}, 2, "the drifts"}};
    for (size_t k = 0; k < sizeof faults / sizeof *faults; k++) {
        hsg_report *report = judged(faults[k].ripple, faults[k].factors, 1);
        const hsg_check *check = hsg_report_check(report, faults[k].check);
        if (!check || check->verdict != HSG_VERDICT_FAIL ||
            !strstr(check->diagnosis, faults[k].words))
            fail_msg("no failure says \"%s\"", faults[k].words);
        hsg_report_free(report);
    }
}

static void cold_beams_leave_the_thermal_speed_untested(void **state)
{
    (void)state;
    hsg_report *report = judged(&cold_streams, HSG_AS_STATED, 1);
    assert_int_equal(hsg_report_verdict(report), HSG_VERDICT_PASS);
    assert_int_equal(hsg_report_check(report, 1)->verdict, HSG_VERDICT_SKIPPED);
    hsg_report_free(report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_response_matches_an_independent_code),
        cmocka_unit_test(a_streaming_particle_is_screened),
        cmocka_unit_test(friction_matches_closed_forms),
        cmocka_unit_test(the_leading_root_is_found_without_a_guess),
        cmocka_unit_test(any_factors_are_recovered),
        cmocka_unit_test(any_rate_is_recovered_and_named),
        cmocka_unit_test(large_waves_may_exchange_energy),
        cmocka_unit_test(a_failure_names_its_cause),
        cmocka_unit_test(cold_beams_leave_the_thermal_speed_untested)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
