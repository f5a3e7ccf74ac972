/* Table 1: the error of each scheme, and the processor time of its phases on one thread. */
#include "app/paper/results.h"
#include "app/simulation/study.h"

#include <math.h>
#include <omp.h>

enum { REPEATS = 3, TIMED_IN_3D = 3 };

/* Steps are timed with the particles as they were drawn, as `run` has them. In 3D that can be four
 * times as slow as with sorted ones, so there only the first steps are timed. */
static hsg_status run_timed(app_stopwatch *watch, int64_t steps, hsg_probes *probes,
                            app_step_times *seconds, hsg_error *error)
{
    if (watch->problem->scheme.box.dimension < 3 || steps <= TIMED_IN_3D)
        return app_stopwatch_step(watch, steps, probes, seconds, error);
    HSG_TRY(app_stopwatch_step(watch, TIMED_IN_3D, NULL, seconds, error));
    app_sort_by_tile(&watch->plasma, &watch->problem->scheme.box);
    const hsg_job rest = {.plasma = &watch->plasma, .steps = steps - TIMED_IN_3D, .probes = probes};
    return watch->backend->answer(watch->state, &rest, error);
}

static hsg_status time_drawn(app_stopwatch *watch, const hsg_exact *exact, bool phases,
                             app_step_times *seconds, hsg_case_errors *errors, hsg_error *error)
{
    const hsg_backend *backend = watch->backend;
    HSG_TRY(backend->open(backend, watch->problem, &watch->state, error));
    hsg_norm norm;
    hsg_status status = hsg_norm_alloc(&norm, watch->problem, APP_TOTAL_PROBES, error);
    if (!status)
        status =
            run_timed(watch, hsg_case_steps(&exact->model->setup), &norm.probes, seconds, error);
    if (!status) {
        *errors = hsg_exact_errors(exact, &norm);
        status = app_stopwatch_phases(watch, phases, seconds, error);
    }
    hsg_norm_free(&norm);
    backend->close(watch->state);
    return status;
}

/* The last seed's run is the timed one. */
static hsg_status time_runs(app_measurement *measurement, void *result, hsg_error *error)
{
    app_cost *cost = result;
    const bool phases = measurement->extra == APP_PHASE_TIMES;
    const hsg_case *setup = &measurement->model->setup;
    const size_t seeds = measurement->seeds;
    const int threads = omp_get_max_threads();
    app_stopwatch watch = {.backend = measurement->paper->backend,
                           .problem = &setup->problem,
                           .clock = CLOCK_THREAD_CPUTIME_ID,
                           .repeats = REPEATS};
    hsg_case_errors timed;
    HSG_TRY(hsg_exact_tabulate(&measurement->exact, &setup->problem, APP_TOTAL_PROBES, error));
    hsg_status status = hsg_plasma_start(&watch.plasma, measurement->model,
                                         (uint64_t)setup->seed + seeds - 1, error);
    omp_set_num_threads(1);
    if (!status)
        status = time_drawn(&watch, &measurement->exact, phases, &cost->seconds, &timed, error);
    omp_set_num_threads(threads);
    hsg_plasma_free(&watch.plasma);
    app_ensemble_errors sample = {0};
    if (!status)
        status = app_study_ensemble(&measurement->exact, watch.backend, &setup->problem, seeds,
                                    &timed, (hsg_progress){0}, &sample, error);
    const double deviation = sample.deviation.density;
    cost->error = hypot(sample.mean.density, sqrt(1 - 1 / (double)seeds) * deviation);
    cost->standard_error = seeds > 1 ? deviation / sqrt((double)seeds) : NAN;
    return status;
}

hsg_status app_cost_measure(app_measurement *measurement, app_cost *cost, hsg_error *error)
{
    const char *name = measurement->extra == APP_PHASE_TIMES ? "phases" : "cost";
    return app_piece(measurement, name, time_runs, cost, sizeof *cost, error);
}

hsg_status app_paper_cost(app_measurement *measurement, hsg_error *error)
{
    const app_scan *scan = measurement->scan;
    const double count = (double)measurement->model->setup.count;
    app_expectation expected;
    app_cost cost;
    HSG_TRY(app_expect_density(measurement, &expected, error));
    HSG_TRY(app_cost_measure(measurement, &cost, error));
    hsg_csv_row row = app_results_row(measurement);
    app_results_number(&row, "particles", count);
    app_results_number(&row, "seeds", (double)measurement->seeds);
    app_results_number(&row, "density_l2", cost.error);
    app_results_number(&row, "density_se", cost.standard_error);
    app_results_number(&row, "density_expected", app_expected_error(expected, count));
    app_results_number(&row, "density_bias", expected.bias);
    app_results_number(&row, "total", cost.seconds.step);
    app_results_number(&row, "projection", cost.seconds.deposit);
    app_results_number(&row, "interpolation", cost.seconds.gather);
    app_results_number(&row, "push", app_push_seconds(&cost.seconds));
    app_results_number(&row, "solve", cost.seconds.solve);
    app_results_number(&row, "paper_l2", scan->published.error);
    app_results_number(&row, "paper_nodes", scan->published.nodes);
    app_results_number(&row, "paper_total", scan->published.total);
    app_results_number(&row, "paper_projection", scan->published.projection);
    app_results_number(&row, "paper_interpolation", scan->published.interpolation);
    app_results_number(&row, "paper_push", scan->published.push);
    app_results_add(measurement, &row);
    return HSG_OK;
}
