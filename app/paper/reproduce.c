/* Each figure, from its recipe to its results, and from them to its pictures. */
#include "app/cli/messages.h"
#include "app/paper/results.h"
#include "app/simulation/study.h"
#include "app/state/folder.h"
#include "io/format.h"
#include "io/gnuplot.h"
#include "io/machine.h"
#include "verify/report/script.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum { APP_BIAS_ONLY, APP_RUNS, APP_MAPS_OF_RUNS, APP_SEARCH } app_figure_kind;

typedef struct {
    const char *name;
    hsg_status (*measure)(app_measurement *measurement, hsg_error *error);
    const char *web_format; /* NULL without a picture */
    app_figure_kind kind;
    app_extra extra;
    bool typeset;
} app_figure;

static const app_figure FIGURES[APP_FIGURES] = {
    {"fig1", app_paper_bias, "svg", APP_BIAS_ONLY, APP_FIELD_ERRORS, false},
    {"fig2", app_paper_error, "svg", APP_RUNS, APP_FIELD_ERRORS, false},
    {"fig3", app_paper_error, "svg", APP_RUNS, APP_NO_EXTRA, false},
    {"fig4", app_paper_map, "png", APP_MAPS_OF_RUNS, APP_NO_EXTRA, false},
    {"fig5", app_paper_error, "svg", APP_RUNS, APP_NO_EXTRA, false},
    {"fig6", app_paper_map, "png", APP_MAPS_OF_RUNS, APP_NO_EXTRA, false},
    {"table1", app_paper_cost, NULL, APP_RUNS, APP_PHASE_TIMES, true},
    {"comparison", app_paper_comparison, "svg", APP_SEARCH, APP_NO_EXTRA, true}};

hsg_status app_paper_choose(app_paper *paper, const char *figure, hsg_error *error)
{
    for (size_t k = 0; k < APP_FIGURES; k++)
        if (strcmp(figure, FIGURES[k].name) == 0) {
            paper->chosen[k] = true;
            return HSG_OK;
        }
    return HSG_FAIL(error, HSG_INVALID,
                    "there is no figure '%.60s'; choose from fig1 to fig6, table1 and comparison",
                    figure);
}

static bool has_exact_solution(const hsg_case *setup)
{
    return setup->is_manufactured || hsg_case_steps(setup) == 0;
}

/* Refuse now what would fail later. */
static hsg_status check_scan(const app_figure *figure, const app_paper *paper, const app_scan *scan,
                             hsg_error *error)
{
    hsg_case setup = scan->setup;
    if (figure->kind == APP_MAPS_OF_RUNS && setup.problem.scheme.box.dimension != 2)
        return HSG_FAIL(error, HSG_INVALID, "domain.dimension must be 2 for a map");
    if (figure->kind != APP_MAPS_OF_RUNS && !has_exact_solution(&setup))
        return HSG_FAIL(error, HSG_INVALID,
                        "time.end must be 0: the case has no exact solution later");
    if (figure->kind == APP_SEARCH && setup.sampling != HSG_RANDOM)
        return HSG_FAIL(error, HSG_INVALID,
                        "particles.sampling must be random: only then is the error predicted");
    const bool runs = figure->kind == APP_RUNS || figure->kind == APP_MAPS_OF_RUNS;
    setup.count = runs ? app_paper_scaled(paper, (double)setup.count) : 0;
    for (size_t k = 0; figure->kind != APP_SEARCH && k < scan->scheme_count; k++) {
        setup.problem.scheme = scan->schemes[k];
        HSG_TRY(hsg_require_memory(app_study_run_bytes(&setup, paper->backend, &setup.problem),
                                   "particles.count times --scale, or method.level", error));
    }
    return HSG_OK;
}

static hsg_status measure_scan(const app_figure *figure, app_measurement *measurement,
                               hsg_error *error)
{
    const app_scan *scan = measurement->scan;
    measurement->exact = (hsg_exact){0};
    hsg_status status = hsg_model_alloc(&measurement->model, &scan->setup, error);
    if (!status && has_exact_solution(&scan->setup))
        status = hsg_exact_alloc(&measurement->exact, measurement->model,
                                 hsg_case_final_time(&scan->setup), error);
    for (size_t k = 0; !status && k < scan->scheme_count; k++, measurement->done++) {
        const hsg_scheme *scheme = &scan->schemes[k];
        if (figure->kind == APP_SEARCH && k > 0 && scheme->method == scheme[-1].method)
            continue;
        measurement->model->setup.problem.scheme = *scheme;
        measurement->model->setup.count =
            app_paper_scaled(measurement->paper, (double)scan->setup.count);
        measurement->seeds = (size_t)scan->seeds;
        status = figure->measure(measurement, error);
        if (status)
            hsg_error_set(error, "%s: %s", app_measurement_name_of(measurement).text,
                          error->message);
    }
    hsg_plasma_free(&measurement->drawn);
    hsg_exact_free(&measurement->exact);
    hsg_model_free(measurement->model);
    return status;
}

/* What other settings left must not lie beside the new maps or results. Their pieces stay. */
static hsg_status remove_products(const app_figure *figure, const char *folder, hsg_error *error)
{
    static const char *const SUFFIXES[] = {"csv", "md", "tex", "svg", "png", "pdf"};
    for (size_t k = 0; k < sizeof SUFFIXES / sizeof *SUFFIXES; k++) {
        char name[32];
        snprintf(name, sizeof name, "%s.%s", figure->name, SUFFIXES[k]);
        HSG_TRY(hsg_file_remove(folder, name, error));
    }
    return HSG_OK;
}

static hsg_status measure_figure(const app_figure *figure, app_paper *paper,
                                 const app_recipe *recipe, hsg_error *error)
{
    app_measurement measurement = {paper, figure->name, figure->extra,
                                   .progress = app_progress_start()};
    for (size_t k = 0; k < recipe->count; k++)
        measurement.total += recipe->scans[k].scheme_count;
    HSG_TRY(remove_products(figure, paper->folder, error));
    hsg_status status = app_results_open(&measurement, error);
    for (size_t k = 0; !status && k < recipe->count; k++) {
        measurement.scan = &recipe->scans[k];
        status = measure_scan(figure, &measurement, error);
    }
    app_progress_end(&measurement.progress);
    return hsg_output_finish(&measurement.results, status, error);
}

/* gnuplot opens the maps that the results name, so these must be ours. */
static hsg_status check_results(const app_figure *figure, const char *folder, hsg_error *error)
{
    app_results_reader reader;
    app_results_read(&reader, folder, figure->name, error);
    const bool maps = figure->kind == APP_MAPS_OF_RUNS;
    for (size_t row = 0; row < reader.table.row_count; row++) {
        const char *cell = app_results_cell(&reader, row, maps ? "map" : "method");
        if (maps && strncmp(cell, figure->name, strlen(figure->name)) != 0)
            app_results_refuse_cell(&reader, row, "map");
    }
    hsg_table_free(&reader.table);
    return reader.status;
}

/* Where gnuplot is missing or fails, the status is HSG_OK, *drawn is false and *error says why. */
static hsg_status draw(const app_figure *figure, const char *folder, bool *drawn, hsg_error *error)
{
    hsg_path relative, script;
    /* The scripts are told each method's look, so that it is the same as in every other plot. */
    char looks[256] = "looks = '";
    for (hsg_method method = 0; method < HSG_OTHER; method++) {
        const hsg_look look = hsg_method_look(method, 0);
        HSG_APPEND(looks, "%s %s %d %d ", hsg_method_name(method), look.colour, look.marker,
                   look.open_marker);
    }
    HSG_APPEND(looks, "'");
    HSG_TRY(check_results(figure, folder, error));
    HSG_TRY(hsg_path_format(&relative, error, "plots/%s.gp", figure->name));
    HSG_TRY(hsg_data_path(relative.text, &script, error));
    const char *const formats[] = {figure->web_format, "pdf"};
    *drawn = true;
    for (size_t k = 0; *drawn && k < sizeof formats / sizeof *formats; k++) {
        char product[32];
        snprintf(product, sizeof product, "%s.%s", figure->name, formats[k]);
        HSG_TRY(hsg_gnuplot_run(folder,
                                (const char *[]){"-e", looks, "-c", script.text, product, NULL},
                                (const char *[]){product, NULL}, drawn, error));
    }
    return HSG_OK;
}

/* Before any work, so that a slip in the last figure does not show only after the others. */
static hsg_status read_recipes(const app_paper *paper, app_recipe **recipes, hsg_error *error)
{
    for (size_t k = 0; k < APP_FIGURES; k++) {
        if (!paper->chosen[k])
            continue;
        hsg_status status = app_recipe_alloc(&recipes[k], FIGURES[k].name, paper->sets, error);
        for (size_t s = 0; !status && s < recipes[k]->count; s++)
            status = check_scan(&FIGURES[k], paper, &recipes[k]->scans[s], error);
        if (status)
            return HSG_FAIL(error, status, "%s: %s", FIGURES[k].name, error->message);
    }
    return HSG_OK;
}

/* Without gnuplot a reproduction still has its results, but a redrawing has nothing. */
static hsg_status present(const app_paper *paper, const app_figure *figure, hsg_error *error)
{
    const char *folder = paper->folder;
    bool drawn = false;
    hsg_status status = figure->web_format ? draw(figure, folder, &drawn, error) : HSG_OK;
    if (!status && figure->web_format && !drawn) {
        if (paper->redraw)
            return HSG_IO;
        app_note("%s is not drawn: %s", figure->name, error->message);
    }
    if (!status && figure->typeset) {
        putchar('\n');
        status = app_paper_typeset(folder, figure->name, error);
        putchar('\n');
    }
    if (!status)
        printf("%s/%s: .csv%s%s%s%s\n", folder, figure->name, figure->typeset ? " .md .tex" : "",
               drawn ? " ." : "", drawn ? figure->web_format : "", drawn ? " .pdf" : "");
    fflush(stdout);
    return status;
}

hsg_status app_paper_reproduce(app_paper *paper, hsg_error *error)
{
    app_recipe *recipes[APP_FIGURES] = {0};
    int lock = -1;
    hsg_status status = paper->redraw ? HSG_OK : read_recipes(paper, recipes, error);
    if (!status && !paper->redraw)
        status = hsg_folder_make(paper->folder, error);
    if (!status)
        status = app_folder_lock(paper->folder, &lock, error);
    if (!status && !paper->redraw)
        status = app_pieces_prepare(paper, error);
    for (size_t k = 0; k < APP_FIGURES; k++) {
        if (!status && recipes[k])
            status = measure_figure(&FIGURES[k], paper, recipes[k], error);
        if (!status && paper->chosen[k])
            status = present(paper, &FIGURES[k], error);
        free(recipes[k]);
    }
    if (lock >= 0)
        close(lock);
    if (!status && !paper->redraw)
        app_note("%zu pieces computed, %zu reused", paper->computed, paper->reused);
    return status;
}
