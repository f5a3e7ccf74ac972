/* The comparison at equal error. A scheme reaches the target with N = variance / (target^2 -
 * bias^2) particles. Each method's best scheme needs the fewest, and is then run. */
#include "app/paper/results.h"
#include "app/simulation/study.h"
#include "io/machine.h"

#include <math.h>

typedef struct {
    hsg_scheme scheme;
    app_expectation expected;
    double needed; /* infinite where the bias alone misses the target */
} candidate;

/* Two rules end the search, and neither can pass over a winner. A finer level at least doubles
 * the variance, so it loses once bias^2 <= target^2 / 2. A higher degree does not lower the
 * variance, so it cannot gain the margin once the coarsest level loses less than that to bias. */
static hsg_status search(app_measurement *measurement, candidate *list, size_t *count,
                         hsg_error *error)
{
    const app_scan *scan = measurement->scan;
    hsg_scheme *scheme = &measurement->model->setup.problem.scheme;
    const hsg_scheme coarsest = *scheme;
    int settled_degree = 0;
    for (size_t k = 0; k < scan->scheme_count; k++) {
        if (scan->schemes[k].method != coarsest.method || scan->schemes[k].degree == settled_degree)
            continue;
        *scheme = scan->schemes[k];
        app_expectation expected;
        HSG_TRY(app_expect_density(measurement, &expected, error));
        const double share = pow(expected.bias / scan->target, 2);
        const double needed = ceil(expected.variance / pow(scan->target, 2) / (1 - share));
        list[(*count)++] = (candidate){*scheme, expected, share < 1 ? needed : INFINITY};
        if (scheme->level == coarsest.level && share <= scan->margin)
            break;
        if (share <= 0.5)
            settled_degree = scheme->degree;
    }
    return HSG_OK;
}

/* A higher degree costs more a particle, so it must save more than the margin. */
static const candidate *best_of(const candidate *list, size_t count, double margin)
{
    const candidate *best = NULL;
    for (const candidate *next = list; next < list + count; next++) {
        const double handicap = best && next->scheme.degree > best->scheme.degree ? margin : 0;
        if (next->needed < (best ? best->needed * (1 - handicap) : INFINITY))
            best = next;
    }
    return best;
}

/* As many whole runs as the budget of particles allows, or else one with the budget. */
static hsg_status confirm(app_measurement *measurement, const candidate *best, app_cost *cost,
                          hsg_error *error)
{
    hsg_case *setup = &measurement->model->setup;
    setup->problem.scheme = best->scheme;
    const double budget = measurement->scan->most_particles;
    setup->count = app_paper_scaled(measurement->paper, fmin(best->needed, budget));
    measurement->seeds =
        (size_t)fmin(measurement->scan->seeds, fmax(1, floor(budget / best->needed)));
    HSG_TRY(
        hsg_require_memory(app_study_run_bytes(setup, measurement->paper->backend, &setup->problem),
                           "figure.most_particles", error));
    return app_cost_measure(measurement, cost, error);
}

/* Where the solve takes most of a step, the particles' share is too uncertain to be scaled up. */
static double scaled_seconds(const app_cost *run, double factor)
{
    const double particles = run->seconds.step - run->seconds.solve;
    return factor <= 1 || particles > run->seconds.solve ? run->seconds.solve + factor * particles
                                                         : NAN;
}

/* `cost` is NULL for a scheme that lost. */
static void add_row(app_measurement *measurement, const candidate *entry, const app_cost *cost)
{
    const double count = cost ? (double)measurement->model->setup.count : NAN;
    const app_cost run = cost ? *cost : (app_cost){NAN, NAN, {NAN, NAN, NAN, NAN}};
    measurement->model->setup.problem.scheme = entry->scheme;
    hsg_csv_row row = app_results_row(measurement);
    app_results_number(&row, "target", measurement->scan->target);
    app_results_number(&row, "density_bias", entry->expected.bias);
    app_results_number(&row, "variance", entry->expected.variance);
    app_results_number(&row, "needed", entry->needed);
    app_results_number(&row, "best", cost != NULL);
    app_results_number(&row, "particles", count);
    app_results_number(&row, "seeds", cost ? (double)measurement->seeds : 0);
    app_results_number(&row, "density_l2", run.error);
    app_results_number(&row, "density_se", run.standard_error);
    app_results_number(&row, "density_expected", app_expected_error(entry->expected, count));
    app_results_number(&row, "total", run.seconds.step);
    app_results_number(&row, "solve", run.seconds.solve);
    app_results_number(&row, "total_needed", scaled_seconds(&run, entry->needed / count));
    app_results_add(measurement, &row);
}

hsg_status app_paper_comparison(app_measurement *measurement, hsg_error *error)
{
    candidate list[APP_MAX_SCHEMES];
    size_t count = 0;
    HSG_TRY(search(measurement, list, &count, error));
    const candidate *best = best_of(list, count, measurement->scan->margin);
    if (!best)
        return HSG_FAIL(error, HSG_INVALID,
                        "the bias of every level exceeds figure.target; give method.level finer "
                        "ones");
    app_cost cost;
    HSG_TRY(confirm(measurement, best, &cost, error));
    for (size_t k = 0; k < count; k++)
        add_row(measurement, &list[k], &list[k] == best ? &cost : NULL);
    return HSG_OK;
}
