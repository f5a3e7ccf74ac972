#include "app/paper/results.h"
#include "io/escape.h"
#include "io/format.h"
#include "io/utf8.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#define FIRST_LINE "# hsgpic paper, table format 1\n"

hsg_status app_results_open(app_measurement *measurement, hsg_error *error)
{
    const app_paper *paper = measurement->paper;
    char name[32];
    HSG_WRITE(name, "%s.csv", measurement->figure);
    HSG_TRY(hsg_output_open(&measurement->results, paper->folder, name, error));
    FILE *stream = measurement->results.stream;
    fprintf(stream, FIRST_LINE "# command: hsgpic paper %s --engine %s --scale %s",
            measurement->figure, paper->backend->name, hsg_number_write(paper->scale, "").text);
    for (size_t k = 0; k < paper->sets.count; k++) {
        char *set = strdup(paper->sets.items[k]);
        if (!set)
            return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
        for (char *end = set; (end = strpbrk(end, "\n\r"));)
            *end = ' '; /* the comment must stay one line */
        hsg_utf8_clean(set);
        fputs(" --set ", stream);
        hsg_shell_quote(stream, set);
        free(set);
    }
    fprintf(stream, "\n# processor: %s\n", paper->machine);
    return HSG_OK;
}

void app_results_number(hsg_csv_row *row, const char *name, double value)
{
    hsg_csv_add(row, name, value == floor(value) ? "%.16g" : "%.8g", isfinite(value) ? value : NAN);
}

hsg_csv_row app_results_row(const app_measurement *measurement)
{
    const hsg_case *setup = &measurement->model->setup;
    hsg_csv_row row = {0};
    hsg_csv_add(&row, "series", "%s", measurement->scan->name);
    hsg_csv_add(&row, "method", "%s", hsg_method_name(setup->problem.scheme.method));
    app_results_number(&row, "dimension", setup->problem.scheme.box.dimension);
    app_results_number(&row, "degree", setup->problem.scheme.degree);
    app_results_number(&row, "level", setup->problem.scheme.level);
    app_results_number(&row, "h", ldexp(1, -setup->problem.scheme.level));
    app_results_number(&row, "nodes", (double)hsg_problem_nodes(&setup->problem));
    app_results_number(&row, "time", hsg_case_final_time(setup));
    return row;
}

void app_results_add(app_measurement *measurement, hsg_csv_row *row)
{
    const app_paper *paper = measurement->paper;
    const bool changed = paper->sets.count > 0;
    hsg_csv_add(row, "seed", "%" PRId64, measurement->model->setup.seed);
    hsg_csv_add(row, "engine", "%s", paper->backend->name);
    hsg_csv_add(row, "version", HSG_VERSION);
    if (paper->scale == 1)
        hsg_csv_add(row, "label", changed ? "VARIANT: changed settings" : "full size");
    else
        hsg_csv_add(row, "label", "%s: %g times the particles%s",
                    paper->scale < 1 ? "PREVIEW" : "VARIANT", paper->scale,
                    changed ? " and changed settings" : "");
    hsg_csv_put(measurement->results.stream, row, measurement->rows++ == 0);
}

/* gnuplot would run a file name that starts with '<', also in a line that is no row to us. */
static hsg_status check_text(const char *path, const hsg_text *text, hsg_error *error)
{
    if (strncmp(text->data, FIRST_LINE, strlen(FIRST_LINE)) != 0)
        return HSG_FAIL(error, HSG_INVALID, "%s:1: expected '%.*s'", path,
                        (int)strlen(FIRST_LINE) - 1, FIRST_LINE);
    size_t number = 1;
    for (const char *line = text->data; *line; number++) {
        const size_t length = strcspn(line, "\n");
        if (*line != '#' && memchr(line, '<', length))
            return HSG_FAIL(error, HSG_INVALID, "%s:%zu: unexpected map or word with a '<'", path,
                            number);
        line += length + (line[length] == '\n');
    }
    return HSG_OK;
}

void app_results_read(app_results_reader *reader, const char *folder, const char *figure,
                      hsg_error *error)
{
    *reader = (app_results_reader){.error = error};
    hsg_path path;
    hsg_text text = {0};
    hsg_status status = hsg_path_format(&path, error, "%s/%s.csv", folder, figure);
    if (!status)
        status = hsg_text_load(&text, path.text, 1 << 24, error);
    if (!status)
        status = check_text(path.text, &text, error);
    if (!status)
        status = hsg_table_parse(&reader->table, path.text, &text,
                                 (const char *const[]){"method", "degree", "level", NULL}, error);
    hsg_text_free(&text);
    reader->status = status;
}

const char *app_results_cell(app_results_reader *reader, size_t row, const char *name)
{
    const hsg_table *table = &reader->table;
    size_t column = 0;
    if (!reader->status)
        reader->status = hsg_table_require(table, name, &column, reader->error);
    if (reader->status)
        return "";
    hsg_cells cells;
    hsg_cells_split(&cells, table->rows[row].text, HSG_COMMAS);
    if (cells.count != table->column_count) {
        reader->status = HSG_FAIL(reader->error, HSG_INVALID,
                                  "%s:%zu: the row does not have the table's columns", table->name,
                                  table->rows[row].line);
        return "";
    }
    const hsg_span cell = cells.cell[column];
    HSG_WRITE(reader->cell, "%.*s", (int)(cell.end - cell.start), cell.start);
    return reader->cell;
}

void app_results_refuse_cell(app_results_reader *reader, size_t row, const char *name)
{
    if (!reader->status)
        reader->status =
            HSG_FAIL(reader->error, HSG_INVALID, "%s:%zu: unexpected %s '%s'", reader->table.name,
                     reader->table.rows[row].line, name, reader->cell);
}
