/* Declarations through the library, and what stands between the claims and a solver with habits.
 * The stand-in of verify/tests/standin has the habits themselves. */
#include "verify/measure/points.h"
#include "verify/report/verdict.h"
#include "verify/trial/experiment.h"
#include "verify/trial/setup.h"
#include "verify/trial/translator.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* The reference, between the walls that `walls` points to; NULL for none. */
static hsg_status answer_between(void *walls, const hsg_scheme *scheme, const hsg_job *job,
                                 hsg_error *error)
{
    const hsg_problem problem = hsg_problem_in_box(scheme, walls);
    return hsg_backend_answer(hsg_backend_reference(), &problem, job, error);
}

/* The reference, which refuses every job that these habits rule out. */
static hsg_status answer_fussily(void *state, const hsg_scheme *scheme, const hsg_job *job,
                                 hsg_error *error)
{
    const hsg_habits *habits = state;
    const hsg_particles *particles = &job->plasma->species->particles;
    bool refused =
        habits->finest && (scheme->level < habits->coarsest || scheme->level > habits->finest);
    for (size_t s = 0; s < particles->count; s++)
        refused |= particles->weight[s] <= 0 || (habits->has[HSG_HABIT_EQUAL_WEIGHTS] &&
                                                 particles->weight[s] != particles->weight[0]);
    return refused ? HSG_FAIL(error, HSG_SOLVER_FAILED, "refused")
                   : answer_between(NULL, scheme, job, error);
}

static hsg_verdict verdict_with(hsg_habits *real, const hsg_habits *declared, hsg_method method,
                                const char *claims)
{
    const hsg_engine engine = {"fussy", real, .answer = answer_fussily};
    const hsg_subject subject = {.method = method, .dimension = 1, .degree = 1};
    const hsg_verify_options options = {&engine, &subject, .pattern_count = 1, .patterns = &claims};
    hsg_report *report;
    assert_int_equal(hsg_verify_with_habits(&options, declared, &report, NULL), HSG_OK);
    const hsg_verdict verdict = hsg_report_verdict(report);
    hsg_report_free(report);
    return verdict;
}

static void a_habit_passes_only_if_it_is_declared(void **state)
{
    (void)state;
    hsg_habits *habits;
    assert_int_equal(hsg_habits_alloc(&habits, NULL), HSG_OK);
    assert_int_equal(hsg_habits_declare(habits, HSG_HABIT_EQUAL_WEIGHTS, NULL), HSG_OK);
    assert_int_equal(hsg_habits_set_levels(habits, 4, 7, NULL), HSG_OK);
    assert_int_equal(verdict_with(habits, habits, HSG_SPARSE, "*"), HSG_VERDICT_PASS);
    assert_int_equal(verdict_with(habits, NULL, HSG_SPARSE, "habits"), HSG_VERDICT_FAIL);

    assert_int_equal(hsg_habits_declare(habits, (hsg_habit)99, NULL), HSG_INVALID);
    assert_int_equal(hsg_habits_set_levels(habits, 5, 4, NULL), HSG_INVALID);
    assert_int_equal(hsg_habits_set_logarithms(habits, -1, NULL), HSG_INVALID);
    hsg_report *report;
    const hsg_verify_options without_subject = {.engine = hsg_engine_reference()};
    assert_int_equal(hsg_verify_with_habits(&without_subject, habits, &report, NULL), HSG_INVALID);
    hsg_habits_free(habits);
}

static hsg_report *checked(const char *real, const char *declared, hsg_subject subject,
                           const char *claims)
{
    hsg_habits has = {.finest = 0}, says = {.finest = 0};
    assert_true(!real || hsg_habits_set_walls(&has, real, NULL) == HSG_OK);
    assert_true(!declared || hsg_habits_set_walls(&says, declared, NULL) == HSG_OK);
    const hsg_engine engine = {"walled", has.walls, .answer = answer_between};
    const hsg_verify_options options = {&engine, &subject, .pattern_count = 1, .patterns = &claims};
    hsg_report *report;
    hsg_verify_with_habits(&options, &says, &report, NULL);
    return report;
}

static void assert_finding(hsg_report *report, hsg_verdict verdict, const char *words)
{
    assert_non_null(report);
    assert_int_equal(hsg_report_verdict(report), verdict);
    assert_true(!words || strstr(hsg_first_trouble(report)->diagnosis, words));
    hsg_report_free(report);
}

static void walls_pass_only_if_they_are_declared_and_there(void **state)
{
    (void)state;
    const hsg_subject line = {.method = HSG_SPARSE, .dimension = 1, .degree = 2},
                      plane = {.method = HSG_SPARSE, .dimension = 2, .degree = 1};
    assert_finding(checked("x", "x", line, "*"), HSG_VERDICT_PASS, NULL);
    assert_finding(checked("y", NULL, plane, "waves"), HSG_VERDICT_FAIL, "declare --walls y.");
    assert_finding(checked("x", "xy", plane, "walls.grounded"), HSG_VERDICT_FAIL,
                   "periodic along y");
    assert_finding(checked(NULL, "x", line, "walls.absorption"), HSG_VERDICT_FAIL, "wrapped round");
    assert_finding(checked(NULL, NULL, line, "walls.*"), HSG_VERDICT_INCONCLUSIVE, NULL);

    assert_null(checked(NULL, "y", line, "*"));
    assert_null(
        checked(NULL, "x", (hsg_subject){.method = HSG_STD, .dimension = 1, .degree = 1}, "*"));
    const char *const bad[] = {"", " ", "xx", "w", "X", NULL};
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++)
        assert_int_equal(hsg_habits_set_walls(&(hsg_habits){.finest = 0}, bad[k], NULL),
                         HSG_INVALID);
}

static void draw_cloud(uint64_t seed, hsg_experiment *cloud)
{
    hsg_trial trial = {.options = &(hsg_verify_options){.seed = seed},
                       .variant = {HSG_STD, 1 + (int)(seed % 3), 1, HSG_QUICK}};
    hsg_trial_prepare(&trial, NULL, &(hsg_habits){.finest = 0});
    const hsg_experiment *drawn = hsg_setup_cloud(&trial, 5 + 7 * seed, 31);
    assert_non_null(drawn);
    assert_int_equal(hsg_experiment_copy(cloud, drawn, NULL), HSG_OK);
    hsg_trial_free_experiments(&trial);
}

/* Ten digits leave each weight 1e-9 of their range off. */
static void the_terms_of_a_job_add_up_to_it(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 12; seed++) {
        hsg_habits habits = {.finest = 0};
        habits.has[seed % 2 ? HSG_HABIT_EQUAL_WEIGHTS : HSG_HABIT_POSITIVE_WEIGHTS] = true;
        const hsg_engine engine = {"fussy", &habits, .answer = answer_fussily};
        const hsg_backend fussy = hsg_backend_of(&engine, NULL);
        const hsg_trial trial = {.habits = &habits, .backend = &fussy};
        const hsg_problem *box = &trial.problem;
        hsg_experiment whole, summed;
        hsg_translator translator;
        draw_cloud(seed, &whole);
        draw_cloud(seed, &summed);
        assert_int_equal(hsg_experiment_run(&whole, &fussy, box, NULL), HSG_SOLVER_FAILED);
        assert_int_equal(hsg_experiment_run(&whole, hsg_backend_reference(), box, NULL), HSG_OK);
        assert_int_equal(
            hsg_experiment_run(&summed, hsg_translator_start(&translator, &trial, 10), box, NULL),
            HSG_OK);
        assert_true(hsg_experiment_distance(&summed, &whole, HSG_DENSITY) < 1e-7);
        assert_true(hsg_experiment_distance(&summed, &whole, HSG_FIELD) < 1e-7);
        hsg_experiment_free(&whole);
        hsg_experiment_free(&summed);
    }
}

/* Row r holds particle (r + seed) mod N, a little moved and some boxes away. */
static void rows_in_any_order_are_matched(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed < 20; seed++) {
        hsg_experiment cloud;
        draw_cloud(seed, &cloud);
        const size_t count = cloud.start.count;
        const hsg_box *box = &cloud.scheme.box;
        for (int j = 0; j < box->dimension; j++)
            for (size_t row = 0; row < count; row++) {
                const size_t s = (row + seed) % count;
                cloud.end.x[j][row] =
                    cloud.start.x[j][s] - 1e-9 + (double)(row % 3) * box->length[j];
                cloud.end.v[j][row] = cloud.start.x[j][s];
            }
        assert_int_equal(hsg_rows_match(&cloud, NULL), HSG_OK);
        for (int j = 0; j < box->dimension; j++)
            assert_memory_equal(cloud.end.v[j], cloud.start.x[j], count * sizeof(double));
        hsg_experiment_free(&cloud);
    }
}

static hsg_status refuse_second(void *state, const hsg_scheme *scheme, const hsg_job *job,
                                hsg_error *error)
{
    int *asked = state;
    return ++*asked == 2 ? HSG_FAIL(error, HSG_SOLVER_FAILED, "refused")
                         : answer_between(NULL, scheme, job, error);
}

static void ask_thrice(hsg_trial *trial)
{
    for (int i = 0; i < 3; i++)
        hsg_trial_run(trial, hsg_setup_cloud(trial, 5, 3));
    fail_msg("the trial went on after its failure");
}

static void a_failure_ends_a_trial_unless_the_job_was_only_tried(void **state)
{
    (void)state;
    int asked = 0;
    const hsg_engine engine = {"moody", &asked, .answer = refuse_second};
    const hsg_backend backend = hsg_backend_of(&engine, NULL);
    hsg_trial trial = {.options = &(hsg_verify_options){0}, .variant = {HSG_STD, 1, 1, HSG_QUICK}};
    hsg_trial_prepare(&trial, &backend, &(hsg_habits){.finest = 0});
    hsg_experiment *cloud = hsg_setup_cloud(&trial, 5, 3);
    assert_true(hsg_trial_try(&trial, cloud));
    assert_false(hsg_trial_try(&trial, cloud));
    assert_int_equal(trial.status, HSG_OK);
    asked = 0;
    hsg_trial_attempt(&trial, ask_thrice);
    hsg_trial_attempt(&trial, ask_thrice);
    assert_int_equal(asked, 2);
    assert_int_equal(trial.status, HSG_SOLVER_FAILED);
    hsg_trial_free_experiments(&trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_habit_passes_only_if_it_is_declared),
        cmocka_unit_test(walls_pass_only_if_they_are_declared_and_there),
        cmocka_unit_test(the_terms_of_a_job_add_up_to_it),
        cmocka_unit_test(rows_in_any_order_are_matched),
        cmocka_unit_test(a_failure_ends_a_trial_unless_the_job_was_only_tried)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
