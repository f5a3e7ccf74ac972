#include "app/simulation/convergence.h"
#include "app/cli/messages.h"
#include "app/simulation/notes.h"
#include "io/csv.h"
#include "io/format.h"
#include "io/machine.h"
#include "verify/report/figure.h"

#include <inttypes.h>
#include <math.h>

/* ---- The table and the plot ---- */

/* With the header before row 0. */
static void print_row(const app_convergence *study, size_t index, FILE *stream)
{
    const hsg_problem *problem = &study->rows[index].problem;
    const app_ensemble_errors *errors = &study->rows[index].errors;
    hsg_csv_row row = {0};
    hsg_csv_add(&row, "level", "%d", problem->scheme.level);
    hsg_csv_add(&row, "h", "%.17g", ldexp(1, -problem->scheme.level));
    hsg_csv_add(&row, "nodes", "%" PRIu64, hsg_problem_nodes(problem));
    hsg_csv_add(&row, "density_l2", "%.10e", errors->mean.density);
    hsg_csv_add(&row, "field_l2", "%.10e", fabs(errors->mean.field));
    hsg_csv_add(&row, "field_l2_absolute", "%.10e", errors->mean.field_absolute);
    hsg_csv_add(&row, "time", "%.12g", study->time);
    if (study->seeds) {
        hsg_csv_add(&row, "seeds", "%zu", study->seeds);
        hsg_csv_add(&row, "density_l2_sd", "%.10e", errors->deviation.density);
        hsg_csv_add(&row, "field_l2_sd", "%.10e", fabs(errors->deviation.field));
        hsg_csv_add(&row, "field_l2_absolute_sd", "%.10e", errors->deviation.field_absolute);
    }
    hsg_csv_put(stream, &row, index == 0);
}

static hsg_point point_of(const app_convergence_row *level, double mean, double deviation)
{
    hsg_point point = {.x = ldexp(1, -level->problem.scheme.level), .y = mean};
    if (deviation > 0) {
        point.low = fmax(mean - deviation, mean / 10); /* the axis is logarithmic */
        point.high = mean + deviation;
    }
    return point;
}

/* A line of the given order, through `offset` times the finest point. */
static hsg_curve guide(const hsg_point *points, size_t count, int order, double offset,
                       hsg_point *ends)
{
    const hsg_point fine = points[count - 1];
    return hsg_order_guide((hsg_point){.x = fine.x, .y = fine.y * offset},
                           points[count > 2 ? count - 3 : 0].x, order, ends);
}

static hsg_status plot(const app_convergence *study, const char *folder, hsg_error *error)
{
    const bool absolute = isnan(study->rows[0].errors.mean.field);
    hsg_point density[HSG_MAX_LEVEL] = {{0}}, field[HSG_MAX_LEVEL] = {{0}}, ends[2][2];
    for (size_t k = 0; k < study->count; k++) {
        const app_convergence_row *row = &study->rows[k];
        density[k] = point_of(row, row->errors.mean.density, row->errors.deviation.density);
        field[k] = absolute ? point_of(row, row->errors.mean.field_absolute,
                                       row->errors.deviation.field_absolute)
                            : point_of(row, row->errors.mean.field, row->errors.deviation.field);
    }
    const hsg_scheme *scheme = &study->setup.problem.scheme;
    hsg_curve curves[4] = {{"density", HSG_MEASURED, HSG_OTHER, 0, study->count, density},
                           {"field", HSG_MEASURED, HSG_OTHER, 0, study->count, field}};
    size_t count = 2;
    if (absolute)
        snprintf(curves[1].label, sizeof curves[1].label, "field (absolute error)");
    if (!study->seeds && study->count > 1) {
        curves[count++] = guide(density, study->count, scheme->degree + 1, 0.5, ends[0]);
        if (!absolute && hsg_method_is_galerkin(scheme->method))
            curves[count++] = guide(field, study->count, scheme->degree, 2, ends[1]);
    }
    hsg_axes axes = {.id = "errors", .x_label = "h", .log_x = true, .log_y = true};
    hsg_case_title(axes.title, &study->setup, "Convergence");
    HSG_APPEND(axes.title, ": %s, degree %d", hsg_method_name(scheme->method), scheme->degree);
    snprintf(axes.y_label, sizeof axes.y_label, "relative L\u00b2 %s at t = %g",
             study->seeds ? "error" : "bias", study->time);
    bool drawn = false;
    HSG_TRY(hsg_figure_write(&axes, curves, count, folder, &drawn, error));
    if (!drawn)
        app_note("errors.svg is not drawn: %s", error->message);
    return HSG_OK;
}

static hsg_status save(const app_convergence *study, const char *folder, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, "converge.csv", error));
    for (size_t row = 0; row < study->count; row++)
        print_row(study, row, output.stream);
    HSG_TRY(hsg_output_close(&output, error));
    HSG_TRY(hsg_case_save(&study->setup, folder, "converge-case.ini", error));
    return plot(study, folder, error);
}

/* ---- The measurement ---- */

static double choose_time(const hsg_case *setup, bool is_bias)
{
    if (!setup->is_manufactured) {
        if (setup->end > 0)
            app_note("this case has no exact solution at time.end = %g, so the errors are those "
                     "at t = 0, before any step",
                     setup->end);
        return 0;
    }
    if (is_bias)
        return setup->end;
    app_note_final_time(setup);
    return hsg_case_final_time(setup);
}

/* Before the exact solution is known, `exact` is NULL and only the solver is counted. */
static hsg_status require_memory(const app_convergence *study, const hsg_exact *exact,
                                 hsg_error *error)
{
    const hsg_case *setup = &study->setup;
    if (study->seeds)
        HSG_TRY(hsg_require_memory(hsg_plasma_bytes(setup, hsg_share_all(setup)), "particles.count",
                                   error));
    for (size_t k = 0; k < study->count; k++) {
        const hsg_problem *problem = &study->rows[k].problem;
        const double bytes = study->seeds ? app_study_run_bytes(setup, study->backend, problem)
                             : exact      ? app_study_bias_bytes(exact, study->backend, problem)
                                          : hsg_backend_memory(study->backend, problem);
        char what[48];
        snprintf(what, sizeof what, "level %d of --levels", problem->scheme.level);
        HSG_TRY(hsg_require_memory(bytes, what, error));
    }
    return HSG_OK;
}

static void show_progress(void *context, size_t done, size_t total, const char *id)
{
    app_convergence *study = context;
    (void)id;
    char what[32];
    snprintf(what, sizeof what, "level %d", study->rows[study->row].problem.scheme.level);
    /* A run costs much the same on each level, and a bias about as much as the level has nodes. */
    double before = 0, all = 0;
    for (size_t k = 0; k < study->count; k++) {
        const double cost = study->seeds ? 1 : (double)hsg_problem_nodes(&study->rows[k].problem);
        all += cost;
        before += k < study->row ? cost : k == study->row ? cost * (double)done / (double)total : 0;
    }
    app_progress_show(&study->progress, before / all, what);
}

static hsg_status measure(app_convergence *study, hsg_error *error)
{
    app_convergence_row *row = &study->rows[study->row];
    const size_t seeds = study->seeds;
    show_progress(study, 0, 1, "");
    return seeds ? app_study_ensemble(&study->exact, study->backend, &row->problem, seeds, NULL,
                                      (hsg_progress){show_progress, study}, &row->errors, error)
                 : app_study_bias(&study->exact, study->backend, &row->problem, &row->errors.mean,
                                  error);
}

static void note_exact_field(const app_convergence *study)
{
    const hsg_case_errors *finest = &study->rows[study->count - 1].errors.mean;
    if (isnan(finest->field))
        app_note("the exact field vanishes at t = %g, so field_l2 is nan; see field_l2_absolute",
                 study->time);
    else if (study->exact.uncertainty > 0.01 * finest->field_absolute)
        app_note("the exact field is itself uncertain by about %.1e, which matters beside the "
                 "finest field_l2_absolute; is the density smooth%s?",
                 study->exact.uncertainty,
                 hsg_case_walls_key(&study->setup) ? "" : " and periodic");
}

static hsg_status measure_all(app_convergence *study, bool is_saved, hsg_error *error)
{
    study->progress = app_progress_start();
    for (study->row = 0; study->row < study->count; study->row++) {
        const hsg_status status = measure(study, error);
        app_progress_end(&study->progress);
        if (status != HSG_OK)
            return status;
        print_row(study, study->row, stdout);
        if (is_saved)
            app_outlive_output();
        if (fflush(stdout) != 0 || ferror(stdout)) {
            hsg_system_error("write", "the table", error);
            clearerr(stdout); /* or it would be reported again on exit */
            return HSG_IO;
        }
    }
    note_exact_field(study);
    return HSG_OK;
}

hsg_status app_convergence_prepare(app_convergence *study, hsg_error *error)
{
    HSG_TRY(require_memory(study, NULL, error));
    HSG_TRY(hsg_model_alloc(&study->model, &study->setup, error));
    app_note_likely_mistakes(study->model);
    app_warn_of_narrow_peaks(study->model);
    return HSG_OK;
}

hsg_status app_convergence_run(app_convergence *study, const char *folder, hsg_error *error)
{
    study->time = choose_time(&study->setup, !study->seeds);
    hsg_status status = hsg_exact_alloc(&study->exact, study->model, study->time, error);
    if (status == HSG_OK)
        status = require_memory(study, &study->exact, error);
    if (status == HSG_OK && folder)
        status = hsg_folder_prepare(folder, error);
    if (status == HSG_OK)
        status = measure_all(study, folder != NULL, error);
    if (status == HSG_OK && folder)
        status = save(study, folder, error);
    hsg_exact_free(&study->exact);
    hsg_model_free(study->model);
    return status;
}
