/* hsgpic paper: the paper's figures and table, and the comparison that it defers. */
#include "app/paper/paper.h"
#include "app/cli/arguments.h"
#include "app/cli/messages.h"

static hsg_status read_options(app_paper *paper, const app_arguments *arguments, hsg_error *error)
{
    const bool changed = app_given(arguments, "set");
    if (paper->redraw &&
        (changed || app_given(arguments, "scale") || app_given(arguments, "engine")))
        return HSG_FAIL(error, HSG_INVALID,
                        "--redraw simulates nothing, so it takes no --scale, --engine or --set");
    HSG_TRY(app_number(arguments, "scale", 1e-9, 1000, &paper->scale, error));
    HSG_TRY(app_backend(arguments, APP_SIMULATION_ENGINE, &paper->backend, error));
    paper->folder =
        app_value(arguments, "out", paper->scale != 1 || changed ? "out/preview" : "out/paper");
    for (size_t k = 0; k < arguments->operand_count; k++)
        HSG_TRY(app_paper_choose(paper, arguments->operands[k], error));
    for (size_t k = 0; k < APP_FIGURES && arguments->operand_count == 0; k++)
        paper->chosen[k] = true;
    return HSG_OK;
}

static hsg_status reproduce(const app_arguments *arguments, hsg_error *error)
{
    app_paper paper = {
        .redraw = app_given(arguments, "redraw"), .sets = app_sets(arguments), .scale = 1};
    hsg_status status = read_options(&paper, arguments, error);
    app_outlive_output();
    if (!status)
        status = app_paper_reproduce(&paper, error);
    app_outlive_output();
    return status;
}

static const app_option OPTIONS[] = {
    {"scale", "F", "multiply the particle counts; below 1 for a labelled preview"},
    {"set", "SECTION.KEY=VALUE", "change a key of each chosen figure; may be repeated"},
    {"engine", "ref|fast", "the solver (default " APP_SIMULATION_ENGINE ")"},
    {"out", "DIR", "where to write and resume (default out/paper, or out/preview)"},
    {"redraw", NULL, "only draw the tables that are in DIR"},
    {NULL, NULL, NULL}};

const app_command app_command_paper = {
    "paper", "[FIGURE...]", "reproduce the paper: fig1 to fig6, table1, comparison (default all)",
    OPTIONS, .run = reproduce};
