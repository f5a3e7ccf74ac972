/* hsgpic verify */
#include "app/cli/arguments.h"
#include "app/cli/progress.h"
#include "verify/report/baseline.h"
#include "verify/suite/suite.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static hsg_status read_options(hsg_verify_options *options, const app_arguments *arguments,
                               hsg_error *error)
{
    const char *profile = app_value(arguments, "profile", "quick");
    const bool list = app_given(arguments, "list");
    if (strcmp(profile, "quick") != 0 && strcmp(profile, "full") != 0)
        return HSG_FAIL(error, HSG_INVALID, "--profile must be quick or full, not '%s'", profile);
    if (list && (app_given(arguments, "baseline") || app_given(arguments, "write-baseline")))
        return HSG_FAIL(error, HSG_INVALID, "--list runs nothing, so it takes no baseline");
    /* --list shows every claim, unless a profile is asked for. */
    const bool all = list && !app_given(arguments, "profile");
    options->profile = all || strcmp(profile, "full") == 0 ? HSG_FULL_PROFILE : HSG_QUICK;
    options->parallel = true;
    options->pattern_count = arguments->operand_count;
    options->patterns = arguments->operands;
    int64_t seed = 1;
    HSG_TRY(app_integer(arguments, "seed", 0, INT64_MAX, &seed, error));
    options->seed = (uint64_t)seed;
    return HSG_OK;
}

static void list_claims(const hsg_selection *selection, bool only_seeded)
{
    for (size_t k = 0; k < selection->count; k++) {
        const hsg_claim *claim = selection->tasks[k].claim;
        if ((k == 0 || claim != selection->tasks[k - 1].claim) && (claim->seeded || !only_seeded))
            printf("%-28s %s\n", claim->id, claim->statement);
    }
}

static hsg_status record(hsg_baseline *baseline, const char *folder,
                         const hsg_verify_options *options, const hsg_report *report,
                         hsg_error *error)
{
    if (hsg_report_verdict(report) != HSG_VERDICT_PASS) {
        fputs("hsgpic: the baseline is not written, because the run did not pass\n", stderr);
        return HSG_OK;
    }
    HSG_TRY(hsg_baseline_update(baseline, options, report, error));
    HSG_TRY(hsg_baseline_save(baseline, folder, error));
    fprintf(stderr, "baseline: %s/" HSG_BASELINE_FILE "\n", folder);
    return HSG_OK;
}

static hsg_status check_claims(hsg_verify_options options, const hsg_backend *backend,
                               const app_arguments *arguments, const char *out, hsg_report **report,
                               hsg_error *error)
{
    const char *from = app_value(arguments, "baseline", NULL);
    const char *into = app_value(arguments, "write-baseline", NULL);
    hsg_baseline compared = {0}, recorded = {0};
    hsg_status status =
        from ? hsg_baseline_load_for(&compared, from, options.profile, error) : HSG_OK;
    if (status == HSG_OK && into)
        status = hsg_baseline_prepare(&recorded, into, error);
    if (status == HSG_OK)
        status = hsg_report_prepare(out, error);
    app_progress progress = app_progress_start();
    options.progress = (hsg_progress){app_progress_tell, &progress};
    if (status == HSG_OK)
        status = hsg_verify_backend(&options, backend, NULL, report, error);
    app_progress_end(&progress);
    if (status == HSG_OK && from)
        status =
            hsg_report_finish(report, hsg_baseline_compare(&compared, &options, *report, error));
    if (status == HSG_OK && into)
        status = record(&recorded, into, &options, *report, error);
    hsg_baseline_free(&compared);
    hsg_baseline_free(&recorded);
    return status;
}

/* Replace the patterns by the ids of the selected trials that are seeded. The caller frees *ids. */
static hsg_status keep_seeded(hsg_verify_options *options, const hsg_selection *selection,
                              const char ***ids, hsg_error *error)
{
    options->patterns = *ids = calloc(selection->count + 1, sizeof **ids);
    options->pattern_count = 0;
    if (!*ids)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the claims");
    for (size_t k = 0; k < selection->count; k++)
        if (selection->tasks[k].claim->seeded)
            (*ids)[options->pattern_count++] = selection->tasks[k].trial.id;
    if (options->pattern_count == 0)
        return HSG_FAIL(error, HSG_INVALID, "--seeded: none of these claims is statistical");
    return HSG_OK;
}

static hsg_status verify(const app_arguments *arguments, const char *out, hsg_report **report,
                         hsg_error *error)
{
    hsg_verify_options options = {0};
    const hsg_backend *backend = NULL;
    HSG_TRY(read_options(&options, arguments, error));
    HSG_TRY(app_backend(arguments, "ref", &backend, error));
    hsg_selection selection = {0};
    const char **seeded = NULL;
    hsg_status status = hsg_selection_choose(&selection, &options, error);
    if (status == HSG_OK && app_given(arguments, "seeded"))
        status = keep_seeded(&options, &selection, &seeded, error);
    if (status == HSG_OK && app_given(arguments, "list"))
        list_claims(&selection, app_given(arguments, "seeded"));
    else if (status == HSG_OK)
        status = check_claims(options, backend, arguments, out, report, error);
    free(seeded);
    hsg_selection_free(&selection);
    return status;
}

static const app_option options[] = {
    {"list", NULL, "print the id and statement of each claim, and run none"},
    {"profile", "quick|full", "how much to check (quick)"},
    {"seed", "S", "the seed of the random ensembles (1)"},
    {"seeded", NULL, "only the claims whose limits are statistical"},
    {"baseline", "DIR", "also fail if an error constant differs from DIR/baseline.json"},
    {"write-baseline", "DIR", "record the error constants there, if every check passes"},
    {"engine", "ref|fast", "the solver under test (ref)"},
    {"verbose", NULL, "print every row"},
    {"out", "DIR", "where the report goes (out/verify)"},
    {0}};

const app_command app_command_verify = {
    .name = "verify",
    .operands = "[CLAIM...]",
    .summary = "check the paper's claims, all or those chosen by id or glob",
    .options = options,
    .judge = verify};
