#include "app/simulation/study.h"
#include "io/machine.h"
#include "verify/measure/bias.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>

static double solver_bytes(const hsg_backend *backend, const hsg_problem *problem, double probes)
{
    return hsg_backend_memory(backend, problem) +
           probes * (2 * problem->scheme.box.dimension + 3) * sizeof(double);
}

double app_study_bias_bytes(const hsg_exact *exact, const hsg_backend *backend,
                            const hsg_problem *problem)
{
    const double particles =
        hsg_quadrature_count(&problem->scheme, hsg_exact_solution(exact).wavenumber);
    return solver_bytes(backend, problem, APP_BIAS_PROBES) +
           particles * (problem->scheme.box.dimension + 1) * sizeof(double);
}

double app_study_run_bytes(const hsg_case *setup, const hsg_backend *backend,
                           const hsg_problem *problem)
{
    return solver_bytes(backend, problem, APP_TOTAL_PROBES) +
           hsg_plasma_bytes(setup, hsg_share_all(setup));
}

/* Every method is linear, so the field of several species is that of their summed charge. */
hsg_status app_study_bias(const hsg_exact *exact, const hsg_backend *backend,
                          const hsg_problem *problem, hsg_case_errors *errors, hsg_error *error)
{
    const bool shared = hsg_exact_has_other_sources(exact);
    hsg_solution first = hsg_exact_solution(exact);
    if (shared)
        first.field = NULL;
    hsg_errors measured = {0};
    HSG_TRY(hsg_bias_measure(backend, problem, &first,
                             hsg_case_solver_charge(&exact->model->setup, 0), HSG_EXACT_LOAD,
                             APP_BIAS_PROBES, &measured, error));
    if (shared) {
        const hsg_solution charge = hsg_exact_charge(exact);
        hsg_errors of_all = {0};
        HSG_TRY(hsg_bias_measure(backend, problem, &charge, 1, HSG_EXACT_LOAD, APP_BIAS_PROBES,
                                 &of_all, error));
        measured.field = of_all.field;
    }
    *errors = hsg_exact_relative(exact, &measured);
    return HSG_OK;
}

hsg_status app_study_errors(const hsg_exact *exact, hsg_solver *solver, hsg_job job,
                            hsg_case_errors *errors, hsg_error *error)
{
    hsg_norm norm;
    job.probes = &norm.probes;
    const hsg_problem problem =
        hsg_problem_with(&exact->model->setup.problem, hsg_solver_scheme(solver));
    hsg_status status = hsg_norm_alloc(&norm, &problem, APP_TOTAL_PROBES, error);
    if (status == HSG_OK)
        status = hsg_solver_answer(solver, &job, error);
    if (status == HSG_OK)
        *errors = hsg_exact_errors(exact, &norm);
    hsg_norm_free(&norm);
    return status;
}

hsg_status app_study_run(const hsg_exact *exact, hsg_solver *solver, hsg_plasma *plasma,
                         hsg_case_errors *errors, hsg_error *error)
{
    const hsg_job job = {.plasma = plasma, .steps = llround(exact->moment.time / plasma->dt)};
    HSG_TRY(app_study_errors(exact, solver, job, errors, error));
    if (!isfinite(errors->density) || !isfinite(errors->field_absolute))
        return HSG_FAIL(error, HSG_NUMERICAL, "the errors are not finite; try a smaller time.dt");
    return HSG_OK;
}

static int runs_at_once(double bytes, size_t seeds)
{
    const double runs = fmin(omp_get_max_threads(), (double)seeds);
    return (int)fmax(1, fmin(runs, hsg_available_bytes() / bytes));
}

static hsg_status run_seeds(const hsg_exact *exact, const hsg_backend *backend,
                            const hsg_problem *problem, size_t seeds, hsg_progress progress,
                            hsg_case_errors *errors, hsg_error *error)
{
    const hsg_case *setup = &exact->model->setup;
    _Atomic hsg_status status = HSG_OK;
    size_t done = 0;
#pragma omp parallel num_threads(runs_at_once(app_study_run_bytes(setup, backend, problem), seeds))
    {
        omp_set_num_threads(1); /* holds until this region ends */
        hsg_solver *solver = NULL;
#pragma omp for schedule(dynamic)
        for (size_t k = 0; k < seeds; k++) {
            if (status != HSG_OK)
                continue;
            hsg_error cause;
            hsg_plasma plasma = {0};
            hsg_status result =
                solver ? HSG_OK : hsg_solver_open(&solver, backend, problem, &cause);
            if (result == HSG_OK)
                result = hsg_plasma_start(&plasma, exact->model, (uint64_t)setup->seed + k, &cause);
            if (result == HSG_OK)
                result = app_study_run(exact, solver, &plasma, &errors[k], &cause);
            hsg_plasma_free(&plasma);
#pragma omp critical(app_ensemble)
            if (result != HSG_OK)
                status = HSG_FAIL(error, result, "level %d, seed %llu: %s", problem->scheme.level,
                                  (unsigned long long)setup->seed + k, cause.message);
            else if (progress.tell)
                progress.tell(progress.context, ++done, seeds, "");
        }
        hsg_solver_free(solver);
    }
    return status;
}

static void summarise(const double *first, size_t count, double *mean, double *deviation)
{
    const size_t stride = sizeof(hsg_case_errors) / sizeof(double);
    *mean = gsl_stats_mean(first, stride, count);
    *deviation = count > 1 ? gsl_stats_sd_m(first, stride, count, *mean) : 0;
}

hsg_status app_study_ensemble(const hsg_exact *exact, const hsg_backend *backend,
                              const hsg_problem *problem, size_t seeds, const hsg_case_errors *last,
                              hsg_progress progress, app_ensemble_errors *sample, hsg_error *error)
{
    hsg_case_errors *errors = calloc(seeds, sizeof *errors);
    if (!errors)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for %zu seeds", seeds);
    if (last)
        errors[seeds - 1] = *last;
    const hsg_status status =
        run_seeds(exact, backend, problem, last ? seeds - 1 : seeds, progress, errors, error);
    hsg_case_errors *mean = &sample->mean, *deviation = &sample->deviation;
    summarise(&errors->density, seeds, &mean->density, &deviation->density);
    summarise(&errors->field, seeds, &mean->field, &deviation->field);
    summarise(&errors->field_absolute, seeds, &mean->field_absolute, &deviation->field_absolute);
    free(errors);
    return status;
}
