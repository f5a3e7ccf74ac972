/* Claims chosen by the names that a user typed. */
#include "io/text.h"
#include "verify/report/report.h"
#include "verify/suite/suite.h"

#include <stdlib.h>
#include <string.h>

/* Name in the error the id that the pattern may be a slip for, if it matches nothing at all. */
static void suggest_for(const char *pattern, hsg_error *error)
{
    const hsg_verify_options everything = {.profile = HSG_FULL_PROFILE};
    const hsg_verify_options asked = {.pattern_count = 1, .patterns = &pattern};
    hsg_selection all;
    const bool selected = hsg_selection_alloc(&all, &everything, NULL) == HSG_OK;
    const char **ids = selected ? calloc(all.count + 1, sizeof *ids) : NULL;
    size_t k = 0;
    for (; ids && k < all.count && !hsg_patterns_select(&asked, all.tasks[k].trial.id); k++)
        ids[k] = strchr(pattern, '/') ? all.tasks[k].trial.id : all.tasks[k].claim->id;
    if (ids && k == all.count) {
        const char *meant = hsg_suggest(pattern, ids, all.count);
        if (meant)
            hsg_error_set(error, "no claim matches '%s'; did you mean '%s'?", pattern, meant);
        else
            hsg_error_set(error, "no claim matches '%s'; see hsgpic verify --list", pattern);
    }
    free(ids);
    hsg_selection_free(&all);
}

/* A program meets few claims, so all of them are named. */
static void list_for(const hsg_subject *subject, hsg_error *error)
{
    hsg_selection all;
    if (hsg_selection_alloc(&all, &(hsg_verify_options){.subject = subject}, NULL) == HSG_OK)
        for (size_t k = 0; k < all.count; k++)
            HSG_APPEND(error->message, "%s %s", k ? "," : "; for this program there are",
                       all.tasks[k].claim->id);
    hsg_selection_free(&all);
}

hsg_status hsg_selection_choose(hsg_selection *selection, const hsg_verify_options *options,
                                hsg_error *error)
{
    const hsg_status status = hsg_selection_alloc(selection, options, error);
    if (status == HSG_INVALID && options->subject)
        list_for(options->subject, error);
    else if (status == HSG_INVALID)
        for (size_t k = options->pattern_count; k-- > 0;)
            suggest_for(options->patterns[k], error);
    return status;
}
