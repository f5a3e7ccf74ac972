#include "app/simulation/pictures.h"
#include "app/state/folder.h"
#include "io/format.h"
#include "io/table.h"
#include "verify/report/figure.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_POINTS = 5000, MAX_TRACES = 3, MAX_LOG_BYTES = 1 << 30 };

typedef enum { LOGARITHMIC, CHANGE } y_scale;

typedef struct {
    const char *id;
    const char *y_label;
    y_scale scale;
    const char *traces[MAX_TRACES][2]; /* column and label; a column may be absent */
} log_plot;

static const log_plot OF_DIAGNOSTICS[] = {
    {"energy",
     "change of energy since t = 0",
     CHANGE,
     {{"kinetic_energy", "kinetic"}, {"field_energy", "field"}, {"total_energy", "total"}}},
    {"field-energy", "field energy", LOGARITHMIC, {{"field_energy", ""}}},
    {"charge", "change of charge since t = 0", CHANGE, {{"charge", ""}}},
    {"absorbed-charge", "charge absorbed by the walls", CHANGE, {{"absorbed_charge", ""}}},
    {"momentum",
     "change of momentum since t = 0",
     CHANGE,
     {{"momentum_x", "x"}, {"momentum_y", "y"}, {"momentum_z", "z"}}},
    {0}};

static const log_plot OF_ERRORS[] = {{"errors",
                                      "relative L\u00b2 error",
                                      LOGARITHMIC,
                                      {{"density_l2", "density"}, {"field_l2", "field"}}},
                                     {0}};

/* A log, with room for two of its columns and for one plot's points. */
typedef struct {
    hsg_table table;
    double *time;
    double *values;
    hsg_point *points;
    hsg_axes axes;
    hsg_path folder;
} loaded_log;

static hsg_status read_column(const hsg_table *table, const char *name, double *values, bool *found,
                              hsg_error *error)
{
    hsg_table_column column = {0};
    column.values = values;
    const hsg_status status = hsg_table_find(table, name, &column.column, error);
    *found = status == HSG_OK && column.column != HSG_NO_COLUMN;
    return *found ? hsg_table_read(table, &column, 1, error) : status;
}

static size_t thin_out(const loaded_log *log, y_scale kind, hsg_point *points)
{
    const size_t stride = log->table.row_count / MAX_POINTS + 1;
    size_t count = 0;
    for (size_t i = 0; i < log->table.row_count; i += stride) {
        const double y = log->values[i] - (kind == CHANGE ? log->values[0] : 0);
        if (isfinite(y) && (kind != LOGARITHMIC || y > 0))
            points[count++] = (hsg_point){.x = log->time[i], .y = y};
    }
    return count;
}

static hsg_status draw(loaded_log *log, const log_plot *plot, bool *drawn, hsg_error *error)
{
    hsg_curve curves[MAX_TRACES];
    size_t count = 0;
    for (size_t k = 0; k < MAX_TRACES && plot->traces[k][0]; k++) {
        bool found = false;
        HSG_TRY(read_column(&log->table, plot->traces[k][0], log->values, &found, error));
        hsg_point *points = log->points + k * MAX_POINTS;
        curves[count] = (hsg_curve){.style = plot == OF_ERRORS ? HSG_MEASURED : HSG_TRACE,
                                    .method = HSG_OTHER,
                                    .count = found ? thin_out(log, plot->scale, points) : 0,
                                    .points = points};
        snprintf(curves[count].label, sizeof curves[count].label, "%s", plot->traces[k][1]);
        count += curves[count].count > 0;
    }
    snprintf(log->axes.id, sizeof log->axes.id, "%s", plot->id);
    snprintf(log->axes.y_label, sizeof log->axes.y_label, "%s", plot->y_label);
    log->axes.log_y = plot->scale == LOGARITHMIC;
    return count ? hsg_figure_write(&log->axes, curves, count, log->folder.text, drawn, error)
                 : HSG_OK;
}

static hsg_status draw_all(loaded_log *log, const log_plot *plots, bool *drawn, hsg_error *error)
{
    log->time = calloc(log->table.row_count, sizeof *log->time);
    log->values = calloc(log->table.row_count, sizeof *log->values);
    log->points = calloc((size_t)MAX_TRACES * MAX_POINTS, sizeof *log->points);
    bool found = false;
    hsg_status status;
    if (log->time && log->values && log->points)
        status = read_column(&log->table, "time", log->time, &found, error);
    else
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the plots");
    for (const log_plot *plot = plots; status == HSG_OK && plot->id; plot++)
        status = draw(log, plot, drawn, error);
    free(log->time);
    free(log->values);
    free(log->points);
    return status;
}

static hsg_status plot_log(const char *folder, const char *name, const hsg_case *setup,
                           const log_plot *plots, bool *drawn, hsg_error *error)
{
    loaded_log log = {.axes = {.x_label = "time"}};
    HSG_WRITE(log.axes.title, "%s", setup->title);
    hsg_path path;
    HSG_TRY(hsg_path_format(&path, error, "%s/%s", folder, name));
    HSG_TRY(hsg_path_format(&log.folder, error, "%s/" APP_PLOTS, folder));
    HSG_TRY(hsg_folder_make(log.folder.text, error));
    hsg_status status = hsg_table_load(&log.table, path.text, MAX_LOG_BYTES,
                                       (const char *const[]){"step", "time", NULL}, error);
    if (status == HSG_OK)
        status = draw_all(&log, plots, drawn, error);
    hsg_table_free(&log.table);
    return status;
}

hsg_status app_logs_plot(const char *folder, const hsg_case *setup, bool *drawn, hsg_error *error)
{
    HSG_TRY(plot_log(folder, HSG_DIAGNOSTICS_FILE, setup, OF_DIAGNOSTICS, drawn, error));
    if (!setup->is_manufactured)
        return HSG_OK;
    return plot_log(folder, APP_ERRORS, setup, OF_ERRORS, drawn, error);
}
