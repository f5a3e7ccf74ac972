#include "verify/history/judge.h"
#include "verify/history/ripple.h"
#include "verify/tables/history_rule.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

static const size_t SIZE_LIMIT = (size_t)1 << 30;

/* The theory needs none of these keys. */
static const hsg_case_default UNUSED_KEYS[] = {{"method", "level", "5"},
                                               {"particles", "count", "1"},
                                               {"time", "dt", "1e50"},
                                               {"time", "end", "0"},
                                               {0}};

typedef struct {
    const hsg_history_options *options;
    bool in_folder;
    hsg_path case_name;
    hsg_text case_text;
    hsg_case setup;
    hsg_case_ripple ripple;
    hsg_history history;
    hsg_history simulated;
} history_work;

static hsg_status load_case(history_work *work, hsg_error *error)
{
    const hsg_history_options *options = work->options;
    if (options->case_text) {
        HSG_WRITE(work->case_name.text, "the case");
        return hsg_text_decode(&work->case_text, work->case_name.text,
                               (const unsigned char *)options->case_text,
                               strlen(options->case_text), error);
    }
    if (options->case_path)
        return hsg_case_load_text(&work->case_text, &work->case_name, options->case_path, error);
    if (!work->in_folder)
        return HSG_FAIL(error, HSG_INVALID,
                        "history needs --case CASE, which says what was simulated, unless it is "
                        "given the folder of a run");
    HSG_TRY(hsg_path_format(&work->case_name, error, "%s/" HSG_RESOLVED_CASE_FILE, options->path));
    return hsg_text_load(&work->case_text, work->case_name.text, HSG_MAX_CASE_BYTES, error);
}

static hsg_status parse_case(history_work *work, const hsg_case_default *defaults, hsg_error *error)
{
    return hsg_case_parse_text(&work->setup, work->case_name.text, &work->case_text,
                               work->options->overrides, defaults, error);
}

static hsg_status find_ripple(history_work *work, hsg_error *error)
{
    HSG_TRY(parse_case(work, UNUSED_KEYS, error));
    hsg_model *model;
    hsg_error cause;
    hsg_status status = hsg_model_alloc(&model, &work->setup, &cause);
    if (status == HSG_OK)
        status = hsg_case_ripple_find(&work->ripple, model, &cause);
    hsg_model_free(model);
    return status == HSG_OK
               ? HSG_OK
               : HSG_FAIL(error, status, "%s: %s", work->case_name.text, cause.message);
}

static hsg_status read_history(history_work *work, hsg_error *error)
{
    static const char *const kinds[] = {[HSG_Y_ENERGY] = "energy",
                                        [HSG_Y_AMPLITUDE] = "amplitude",
                                        [HSG_Y_LOG_AMPLITUDE] = "log-amplitude"};
    const hsg_history_options *options = work->options;
    hsg_history_choice choice = {options->time_column, options->y_column, HSG_Y_BY_NAME};
    for (hsg_y_kind kind = HSG_Y_ENERGY; options->y_is && kind <= HSG_Y_LOG_AMPLITUDE; kind++)
        if (strcmp(options->y_is, kinds[kind]) == 0)
            choice.kind = kind;
    if (options->y_is && choice.kind == HSG_Y_BY_NAME)
        return HSG_FAIL(error, HSG_INVALID,
                        "--y-is must be energy, amplitude or log-amplitude, not '%s'",
                        options->y_is);
    const hsg_history_rows rows = {options->count, options->time, options->value, NULL};
    if (!options->path)
        return hsg_history_alloc(&work->history, "the arrays", &rows, choice.kind, error);
    hsg_path path;
    hsg_text text;
    HSG_TRY(hsg_path_format(&path, error, "%s%s", options->path,
                            work->in_folder ? "/" HSG_DIAGNOSTICS_FILE : ""));
    HSG_TRY(hsg_text_load(&text, path.text, SIZE_LIMIT, error));
    const char *name = strcmp(options->path, "-") == 0 ? "standard input" : path.text;
    return hsg_history_parse(&work->history, name, &text, &choice, error);
}

static hsg_status simulate(history_work *work, hsg_report *report, hsg_error *error)
{
    const double end = fmax(0, work->history.time[work->history.count - 1]);
    const hsg_case *setup = &work->setup;
    hsg_case_default defaults[HSG_RUN_DEFAULTS];
    hsg_run_defaults(defaults, &work->ripple, end);
    hsg_error incomplete; /* a case that `run` would take is run as it is */
    if (parse_case(work, &(hsg_case_default){0}, &incomplete) != HSG_OK)
        HSG_TRY(parse_case(work, defaults, error));
    work->setup.end = end;
    HSG_TRY(hsg_simulate_history(&work->simulated, setup, error));
    HSG_FACT(report, "simulated",
             "%s, level %d, degree %d, %.0f particles, dt = %g; drawn, not judged",
             hsg_method_name(setup->problem.scheme.method), setup->problem.scheme.level,
             setup->problem.scheme.degree, (double)setup->count, setup->dt);
    return HSG_OK;
}

/* "2" in one dimension, "(1, -1)" in two. */
static hsg_name mode_name(const int *mode, int dimension)
{
    hsg_name name = {""};
    for (int j = 0; j < dimension; j++)
        HSG_APPEND(name.text, "%s%d", j ? ", " : dimension > 1 ? "(" : "", mode[j]);
    HSG_APPEND(name.text, "%s", dimension > 1 ? ")" : "");
    return name;
}

static hsg_status start_report(const history_work *work, hsg_report **report, hsg_error *error)
{
    const hsg_case_ripple *ripple = &work->ripple;
    char title[256];
    HSG_WRITE(title, "The history in %s", work->history.name);
    HSG_TRY(hsg_report_alloc(report, title, error));
    HSG_FACT(*report, "case", "%s", work->case_name.text);
    hsg_fact *fact = hsg_report_fact(*report, "wave");
    for (const hsg_case_wave *wave = ripple->waves; wave < ripple->waves + ripple->theory.count;
         wave++)
        HSG_APPEND(fact->value, "%smode %s, k = %.6g, amplitude %.4g",
                   wave > ripple->waves ? "; " : "",
                   mode_name(wave->mode, work->setup.problem.scheme.box.dimension).text,
                   wave->wavenumber, wave->amplitude);
    HSG_APPEND(fact->value, ", ω_p = %.6g", ripple->theory.plasma_frequency);
    return HSG_OK;
}

hsg_status hsg_history_judge_case(const hsg_history_options *options, hsg_report **report,
                                  hsg_error *error)
{
    *report = NULL;
    const double tolerance = options->tolerance == 0 ? 0.05 : options->tolerance;
    if (!(tolerance > 0 && tolerance <= 0.5))
        return HSG_FAIL(error, HSG_INVALID, "the tolerance must be above 0 and at most 0.5, not %g",
                        tolerance);
    history_work *work = calloc(1, sizeof *work);
    if (!work)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the history");
    struct stat found;
    work->options = options;
    work->in_folder = options->path && stat(options->path, &found) == 0 && S_ISDIR(found.st_mode);
    hsg_status status = load_case(work, error);
    if (status == HSG_OK)
        status = find_ripple(work, error);
    if (status == HSG_OK)
        status = read_history(work, error);
    if (status == HSG_OK)
        status = start_report(work, report, error);
    if (status == HSG_OK && options->simulate)
        status = simulate(work, *report, error);
    if (status == HSG_OK)
        status = hsg_history_judge(*report, &work->history, &work->ripple.theory, tolerance,
                                   options->simulate ? &work->simulated : NULL, error);
    hsg_text_free(&work->case_text);
    hsg_history_free(&work->history);
    hsg_history_free(&work->simulated);
    free(work);
    return hsg_report_finish(report, status);
}
