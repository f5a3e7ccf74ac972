/* Two solvers in two of the caller's own threads. */
#include "app/tests/small_job.h"
#include "hsgpic_fast.h"

#include <glob.h>
#include <omp.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

typedef struct {
    const hsg_engine *engine;
    int degree;
    int failures;
    double digest[HSG_OTHER];
} worker;

static void *work(void *context)
{
    worker *self = context;
    for (hsg_method method = 0; method < HSG_OTHER; method++) {
        const hsg_scheme scheme = {method, {2, {6, 4}}, 4, self->degree};
        self->failures +=
            small_job(self->engine, &scheme, 2000, &self->digest[method], NULL) != HSG_OK;
    }
    return NULL;
}

static void side_by_side_equals_one_after_the_other(void **state)
{
    (void)state;
    const hsg_engine *const engines[] = {hsg_engine_reference(), hsg_engine_fast()};
    for (size_t e = 0; e < 2; e++) {
        worker alone[2] = {{engines[e], .degree = 1}, {engines[e], .degree = 3}};
        worker together[2] = {alone[0], alone[1]};
        pthread_t threads[2];
        for (size_t k = 0; k < 2; k++)
            assert_int_equal(pthread_create(&threads[k], NULL, work, &together[k]), 0);
        for (size_t k = 0; k < 2; k++)
            assert_int_equal(pthread_join(threads[k], NULL), 0);
        for (size_t k = 0; k < 2; k++) {
            work(&alone[k]);
            assert_int_equal(alone[k].failures + together[k].failures, 0);
            assert_memory_equal(alone[k].digest, together[k].digest, sizeof alone[k].digest);
        }
    }
}

#ifndef KMP_VERSION_MAJOR
/* Stands in for GNU's, which in version 9 sets this for every thread of the process. */
void omp_set_max_active_levels(int levels)
{
    fail_msg("the active levels were set to %d", levels);
}
#endif

static size_t thread_count(void)
{
    glob_t threads = {0};
    assert_int_equal(glob("/proc/self/task/*", 0, NULL, &threads), 0);
    const size_t count = threads.gl_pathc;
    globfree(&threads);
    return count;
}

static void a_factorisation_starts_no_thread_and_leaves_no_setting(void **state)
{
    (void)state;
    const hsg_scheme supernodal = {HSG_SPARSE, {2, {6, 4}}, 7, 3};
    const size_t threads = thread_count();
    const int allowed = omp_get_max_threads(), dynamic = omp_get_dynamic();
    hsg_solver *solver = NULL;
    assert_int_equal(hsg_solver_alloc(&solver, hsg_engine_reference(), &supernodal, NULL), HSG_OK);
    hsg_solver_free(solver);
    assert_int_equal(thread_count(), threads);
    assert_true(omp_get_max_threads() == allowed && omp_get_dynamic() == dynamic);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_factorisation_starts_no_thread_and_leaves_no_setting),
        cmocka_unit_test(side_by_side_equals_one_after_the_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
