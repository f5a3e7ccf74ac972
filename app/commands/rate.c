/* hsgpic rate: the order of convergence of a table of errors. */
#include "app/cli/arguments.h"
#include "verify/tables/rating.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const size_t size_limit = (size_t)64 << 20;

static hsg_status read_target(const app_arguments *arguments, hsg_order_target *target,
                              hsg_error *error)
{
    *target = (hsg_order_target){
        .order = NAN, .at_least = app_given(arguments, "at-least"), .round_off = NAN};
    if (app_given(arguments, "expect") + app_given(arguments, "at-least") > 1)
        return HSG_FAIL(error, HSG_INVALID, "rate takes either --expect or --at-least, not both");
    HSG_TRY(app_number(arguments, target->at_least ? "at-least" : "expect", -100, 100,
                       &target->order, error));
    return app_number(arguments, "round-off", 0, DBL_MAX, &target->round_off, error);
}

static hsg_status read_refinement(const app_arguments *arguments, hsg_refinement *refinement,
                                  hsg_error *error)
{
    static const char *const names[] = {
        [HSG_X_SIZE] = "size", [HSG_X_COUNT] = "count", [HSG_X_LEVEL] = "level"};
    const char *name = app_value(arguments, "x-is", NULL);
    for (hsg_measure measure = HSG_X_SIZE; name && measure <= HSG_X_LEVEL; measure++)
        if (strcmp(name, names[measure]) == 0)
            refinement->measure = measure;
    if (name && refinement->measure == HSG_X_GUESS)
        return HSG_FAIL(error, HSG_INVALID, "--x-is must be size, count or level, not '%s'", name);
    if (app_given(arguments, "ratio") &&
        (name || app_given(arguments, "x") || app_given(arguments, "dimension")))
        return HSG_FAIL(
            error, HSG_INVALID,
            "--ratio stands in for a column x, so it does not go with --x, --x-is or --dimension");
    int64_t dimension = 0;
    HSG_TRY(app_integer(arguments, "dimension", 1, 6, &dimension, error));
    refinement->dimension = (int)dimension;
    return app_number(arguments, "ratio", 1.001, 1000, &refinement->ratio, error);
}

/* The old report goes even if the table cannot be read, lest its verdict be taken for this one's;
 * but only after the reading, as the table may be one of its files. */
static hsg_status load(hsg_text *text, const char *path, const char *out, hsg_error *error)
{
    hsg_status loaded = hsg_text_load(text, path, size_limit, error);
    hsg_status prepared = hsg_report_prepare(out, loaded == HSG_OK ? error : NULL);
    if (prepared != HSG_OK)
        hsg_text_free(text);
    return loaded != HSG_OK ? loaded : prepared;
}

static hsg_status read_table(const app_arguments *arguments, const char *name, const char *out,
                             hsg_reading *reading, hsg_error *error)
{
    hsg_reading_choice choice = {.x = app_value(arguments, "x", NULL),
                                 .y = app_value(arguments, "y", NULL),
                                 .by = app_value(arguments, "by", NULL),
                                 .series = app_value(arguments, "series", NULL),
                                 .values = app_given(arguments, "values")};
    hsg_text text;
    HSG_TRY(read_refinement(arguments, &choice.refinement, error));
    HSG_TRY(load(&text, arguments->operands[0], out, error));
    return hsg_reading_parse(reading, name, &text, &choice, error);
}

static hsg_status rate(const app_arguments *arguments, const char *out, hsg_report **report,
                       hsg_error *error)
{
    const char *path = arguments->operands[0];
    const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
    hsg_order_target target;
    hsg_reading reading;
    HSG_TRY(read_target(arguments, &target, error));
    HSG_TRY(read_table(arguments, name, out, &reading, error));
    const bool verbose = app_given(arguments, "verbose");
    const hsg_status status = hsg_rate_all(report, &reading, name, target, stdout, verbose, error);
    hsg_reading_free(&reading);
    return status;
}

static const app_option options[] = {
    {"expect", "ORDER", "pass if the order is this, within 0.15"},
    {"at-least", "ORDER", "pass if the order is this or higher"},
    {"x", "COLUMN", "the resolution, by name or number (found by names such as h, N or dt)"},
    {"y", "COLUMN", "the errors, by name or number (each column named as an error)"},
    {"x-is", "KIND", "size (shrinks with refinement), count (grows) or level (h = 2^-x)"},
    {"dimension", "D", "x counts the cells or unknowns of the whole grid: h = x^(-1/D)"},
    {"ratio", "R", "there is no column x; each row refines the one above by R"},
    {"by", "COLUMN", "one series for each value of this column; none takes them for seeds"},
    {"series", "NAME", "only the series with this name, title or value"},
    {"values", NULL, "the column holds a result, not an error: extrapolate it"},
    {"round-off", "ERROR", "leave out final errors up to this (found from the table)"},
    {"verbose", NULL, "print every row"},
    {"out", "DIR", "where the report goes (out/rate)"},
    {0}};

const app_command app_command_rate = {
    .name = "rate",
    .operands = "TABLE",
    .summary = "measure or judge the orders of convergence in a table; - is standard input",
    .options = options,
    .judge = rate};
