/* The table and the plot of a convergence study. */
#include "app/cli/messages.h"
#include "app/simulation/convergence.h"
#include "io/csv.h"
#include "io/format.h"
#include "verify/report/figure.h"

#include <inttypes.h>
#include <math.h>

void app_convergence_print(const app_convergence *study, size_t index, FILE *stream)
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

hsg_status app_convergence_save(const app_convergence *study, const char *folder, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, "converge.csv", error));
    for (size_t row = 0; row < study->count; row++)
        app_convergence_print(study, row, output.stream);
    HSG_TRY(hsg_output_close(&output, error));
    HSG_TRY(hsg_case_save(&study->setup, folder, "converge-case.ini", error));
    return plot(study, folder, error);
}
