#include "verify/outside/job_file.h"

#include "io/files.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

/* Where the rows are known, a runaway writer's file is refused unread. */
static size_t size_limit(size_t rows)
{
    const size_t most = (size_t)2 << 30, slack = (size_t)16 << 20, row = 1024;
    return rows > 0 && rows < (most - slack) / row ? slack + rows * row : most;
}

static const char *const position_names[] = {"x", "y", "z"};
static const char *const velocity_names[] = {"vx", "vy", "vz"};
static const char *const field_names[] = {"ex", "ey", "ez"};

static void add_columns(hsg_job_file *file, int count, const char *const *names,
                        double *const *values)
{
    for (int j = 0; j < count && j < HSG_MAX_DIMENSION; j++) {
        file->names[file->column_count] = names[j];
        file->values[file->column_count++] = values[j];
    }
}

hsg_job_file hsg_job_file_particles(const char *name, int dimension, const hsg_particles *particles)
{
    hsg_job_file file = {.name = name, .row_count = particles->count};
    add_columns(&file, dimension, position_names, particles->x);
    add_columns(&file, dimension, velocity_names, particles->v);
    file.names[file.column_count] = "weight";
    file.values[file.column_count++] = particles->weight;
    return file;
}

hsg_job_file hsg_job_file_probes(int dimension, const hsg_probes *probes)
{
    hsg_job_file file = {.name = "probes.csv", .row_count = probes->count};
    add_columns(&file, dimension, position_names, probes->x);
    return file;
}

hsg_job_file hsg_job_file_fields(int components, const hsg_probes *probes)
{
    hsg_job_file file = {"fields.csv", probes->count, 1, {"density"}, {probes->density}};
    add_columns(&file, components, field_names, probes->field);
    return file;
}

hsg_status hsg_job_file_write(const hsg_job_file *file, const char *folder, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, file->name, error));
    size_t last = file->column_count - 1;
    for (size_t k = 0; k <= last; k++)
        fprintf(output.stream, "%s%c", file->names[k], k < last ? ',' : '\n');
    for (size_t row = 0; row < file->row_count; row++)
        for (size_t k = 0; k <= last; k++) {
            if (file->values[k])
                fprintf(output.stream, "%.17g", file->values[k][row]);
            else
                putc('0', output.stream);
            putc(k < last ? ',' : '\n', output.stream);
        }
    return hsg_output_close(&output, error);
}

hsg_status hsg_job_file_load(const hsg_job_file *file, const char *folder, hsg_table *table,
                             hsg_error *error)
{
    *table = (hsg_table){0};
    hsg_path path;
    HSG_TRY(hsg_path_format(&path, error, "%s/%s", folder, file->name));
    /* A pipe that its writer has left would be waited on for ever. */
    struct stat info;
    if (stat(path.text, &info) == 0 && !S_ISREG(info.st_mode))
        return HSG_FAIL(error, HSG_INVALID, "%s is not a regular file", path.text);
    return hsg_table_load(table, path.text, size_limit(file->row_count), file->names, error);
}

static hsg_status find_columns(const hsg_job_file *file, const hsg_table *table,
                               hsg_table_column *columns, hsg_error *error)
{
    for (size_t k = 0; k < file->column_count; k++) {
        columns[k].column = k;
        if (table->header || table->column_count != file->column_count)
            HSG_TRY(hsg_table_require(table, file->names[k], &columns[k].column, error));
    }
    return HSG_OK;
}

static hsg_status require_finite(const hsg_job_file *file, const hsg_table *table,
                                 const hsg_table_column *columns, hsg_error *error)
{
    for (size_t k = 0; k < file->column_count; k++)
        for (size_t row = 0; row < table->row_count; row++)
            if (!isfinite(columns[k].values[row]))
                return HSG_FAIL(error, HSG_INVALID, "%s: line %zu, column '%s': %s is not finite",
                                table->name, table->rows[row].line, file->names[k],
                                isnan(columns[k].values[row]) ? "NaN" : "infinity");
    return HSG_OK;
}

hsg_status hsg_job_file_read(const hsg_job_file *file, const hsg_table *table, hsg_error *error)
{
    hsg_table_column columns[HSG_JOB_FILE_COLUMNS] = {{0}};
    HSG_TRY(find_columns(file, table, columns, error));
    if (table->row_count != file->row_count)
        return HSG_FAIL(error, HSG_INVALID, "%s: too %s rows: %zu where the job has %zu",
                        table->name, table->row_count < file->row_count ? "few" : "many",
                        table->row_count, file->row_count);
    hsg_status status = HSG_OK;
    double *unkept[HSG_JOB_FILE_COLUMNS] = {0};
    for (size_t k = 0; k < file->column_count && status == HSG_OK; k++) {
        if (!file->values[k] && !(unkept[k] = calloc(table->row_count, sizeof(double))))
            status = HSG_FAIL(error, HSG_NO_MEMORY, "%s: out of memory", table->name);
        columns[k].values = file->values[k] ? file->values[k] : unkept[k];
    }
    if (status == HSG_OK)
        status = hsg_table_read(table, columns, file->column_count, error);
    if (status == HSG_OK)
        status = require_finite(file, table, columns, error);
    for (size_t k = 0; k < file->column_count; k++)
        free(unkept[k]);
    return status;
}
