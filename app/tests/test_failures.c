/* Each allocation and each write of the library fails in turn. The call must then return a status
 * and a message, or else the undisturbed result, and leave no block, open file or partial file. */
#include "app/tests/sabotage.h"
#include "app/tests/small_job.h"
#include "hsgpic_fast.h"
#include "io/tests/scratch.h"
#include "verify/outside/job.h"
#include "verify/report/baseline.h"
#include "verify/report/report.h"

#include <fcntl.h>
#include <omp.h>

typedef hsg_status scenario(const void *setting, double *digest, hsg_error *error);

static int open_files(void)
{
    int count = 0;
    for (int file = 0; file < 64; file++)
        count += fcntl(file, F_GETFD) != -1;
    return count;
}

static int is_partial(const char *path, const struct stat *info, int kind)
{
    (void)info, (void)kind;
    return strstr(path, ".partial") != NULL;
}

static void fail_each_call(const char *name, scenario *attempt, const void *setting)
{
    const int files = open_files();
    double undisturbed = 0;
    hsg_error error;
    sabotage.countdown = 0;
    sabotage.block_count = 0;
    if (attempt(setting, &undisturbed, &error) != HSG_OK)
        fail_msg("%s: %s", name, error.message);
    const long calls = -sabotage.countdown;
    long refusals = 0;
    for (long call = 1; call <= calls; call++) {
        double digest = NAN;
        error.message[0] = '\0';
        sabotage.countdown = call;
        const hsg_status status = attempt(setting, &digest, &error);
        sabotage.countdown = 0;
        refusals += status != HSG_OK;
        if (status == HSG_OK ? digest != undisturbed
                             : !error.message[0] || (status != HSG_NO_MEMORY && status != HSG_IO))
            fail_msg("%s, call %ld: status %d, \"%s\"", name, call, status, error.message);
        if (sabotage.block_count > 0 || open_files() != files || ftw(scratch, is_partial, 4) != 0)
            fail_msg("%s, call %ld: something leaked after \"%s\"", name, call, error.message);
    }
    assert_true(refusals > 0);
}

typedef struct {
    const hsg_engine *engine;
    hsg_scheme scheme;
} solver_setting;

static hsg_status solve(const void *setting, double *digest, hsg_error *error)
{
    const solver_setting *solver = setting;
    return small_job(solver->engine, &solver->scheme, 9, digest, error);
}

static void engines(void **state)
{
    (void)state;
    const hsg_engine *const both[] = {hsg_engine_reference(), hsg_engine_fast()};
    for (size_t e = 0; e < 2; e++)
        for (hsg_method method = 0; method < HSG_OTHER; method++) {
            char name[64];
            HSG_WRITE(name, "%s, %s", both[e]->name, hsg_method_name(method));
            fail_each_call(name, solve, &(solver_setting){both[e], {method, {2, {6, 4}}, 2, 3}});
        }
    fail_each_call("1D", solve, &(solver_setting){both[0], {HSG_STD, {1, {6}}, 2, 1}});
}

static const hsg_scheme tiny = {HSG_SPARSE, {1, {2}}, 2, 1};
static double positions[] = {0.3, 1.1}, velocities[] = {1, -1}, weights[] = {1, 2};

static hsg_species two_particles(void)
{
    return (hsg_species){-1, 1, .particles = {2, {positions}, {velocities}, .weight = weights}};
}

static hsg_status look_inside(const void *setting, double *digest, hsg_error *error)
{
    (void)setting;
    const hsg_species species = two_particles();
    hsg_surplus surpluses[4];
    hsg_matrices matrices;
    hsg_status status = hsg_matrices_alloc(&matrices, &tiny, error);
    if (status == HSG_OK)
        status = hsg_surpluses(&tiny, &species, surpluses, error);
    if (status == HSG_OK)
        *digest = matrices.mass[0] + surpluses[1].potential;
    hsg_matrices_free(&matrices);
    return status;
}

static void matrices_and_surpluses(void **state)
{
    (void)state;
    fail_each_call("surpluses", look_inside, NULL);
}

static hsg_status run_claim(const void *setting, double *digest, hsg_error *error)
{
    const char *pattern = setting;
    const hsg_verify_options options = {
        .engine = hsg_engine_reference(), .seed = 1, .pattern_count = 1, .patterns = &pattern};
    hsg_report *report;
    const hsg_status status = hsg_verify(&options, &report, error);
    if (status == HSG_OK)
        *digest = (double)hsg_report_check_count(report) + 0.1 * (int)hsg_report_verdict(report);
    hsg_report_free(report);
    return status;
}

static void claims(void **state)
{
    (void)state;
    const char *const small[] = {"periodicity/std-1d-p5", "space.dimension/hsg-sparse-2d-p1"};
    for (size_t k = 0; k < sizeof small / sizeof *small; k++)
        fail_each_call(small[k], run_claim, small[k]);
}

static hsg_status build_report(hsg_report **report, hsg_error *error)
{
    hsg_status status = hsg_report_alloc(report, "title", error);
    for (int k = 0; k < 3 && status == HSG_OK; k++) {
        hsg_section section = {.id = "claim"};
        hsg_check *check = hsg_section_add(
            &section, &(hsg_check){.verdict = HSG_VERDICT_PASS, .measured = k, .drift = 1e-9});
        HSG_WRITE(check->id, "claim/%d", k);
        hsg_section_plot(&section, &(hsg_axes){.id = "plot"},
                         &(hsg_curve){.count = 1, .points = &(hsg_point){.x = k}});
        status = hsg_report_add(*report, &section, error);
    }
    return status;
}

static hsg_status report_and_baseline(const void *setting, double *digest, hsg_error *error)
{
    (void)setting;
    const hsg_verify_options options = {0};
    hsg_baseline baseline = {0};
    hsg_report *report;
    hsg_status status = build_report(&report, error);
    if (status == HSG_OK)
        status = hsg_baseline_update(&baseline, &options, report, error);
    if (status == HSG_OK)
        status = hsg_baseline_save(&baseline, scratch, error);
    hsg_baseline_free(&baseline);
    if (status == HSG_OK)
        status = hsg_baseline_load(&baseline, scratch, error);
    if (status == HSG_OK)
        status = hsg_baseline_compare(&baseline, &options, report, error);
    if (status == HSG_OK)
        status = hsg_report_write(report, scratch, error);
    *digest = 0;
    const char *const files[] = {"report.json", "junit.xml",        "checks.csv",
                                 "index.html",  "figures/plot.csv", "figures/plot.gp"};
    for (size_t k = 0; k < sizeof files / sizeof *files && status == HSG_OK; k++)
        *digest += (double)strlen(scratch_read(files[k]));
    hsg_baseline_free(&baseline);
    hsg_report_free(report);
    return status;
}

static void reports(void **state)
{
    (void)state;
    fail_each_call("report", report_and_baseline, NULL);
}

static hsg_status exchange_job(const void *setting, double *digest, hsg_error *error)
{
    (void)setting;
    hsg_species species = two_particles();
    hsg_plasma plasma = {.species_count = 1, .species = &species, .dt = 0.1};
    hsg_stored_job stored = {0};
    hsg_status status = hsg_job_write(scratch, &(hsg_problem){.scheme = tiny},
                                      &(hsg_job){&plasma, .steps = 1}, error);
    if (status == HSG_OK)
        status = hsg_job_read(&stored, scratch, error);
    if (status == HSG_OK)
        status = hsg_answers_write(scratch, &stored.problem.scheme, &stored.job, error);
    if (status == HSG_OK)
        status = hsg_answers_read(scratch, &tiny, &stored.job, HSG_DENSITY_AND_FIELD, error);
    if (status == HSG_OK)
        *digest = stored.species.particles.x[0][1];
    hsg_job_free(&stored);
    return status;
}

static void jobs_and_tables(void **state)
{
    (void)state;
    fail_each_call("job", exchange_job, NULL);
}

int main(void)
{
    omp_set_num_threads(1);
    setenv("PATH", "/nonexistent", 1); /* no gnuplot: it would run a hundred times */
    sabotage_other_libraries();
    const struct CMUnitTest tests[] = {SCRATCH_TEST(engines), SCRATCH_TEST(matrices_and_surpluses),
                                       SCRATCH_TEST(claims), SCRATCH_TEST(reports),
                                       SCRATCH_TEST(jobs_and_tables)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
