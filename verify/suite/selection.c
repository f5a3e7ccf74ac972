#include "verify/suite/suite.h"

#include "io/text.h"
#include "verify/report/report.h"

#include <stdlib.h>
#include <string.h>

/* Only counts while selection->tasks is NULL. */
static void offer(hsg_selection *selection, const hsg_verify_options *options,
                  const hsg_claim *claim, hsg_variant variant)
{
    hsg_task task = {.claim = claim, .trial = {.options = options, .variant = variant}};
    if (variant.dimension > 0)
        HSG_WRITE(task.trial.id, "%s/%s-%dd-p%d", claim->id, hsg_method_name(variant.method),
                  variant.dimension, variant.degree);
    else
        HSG_WRITE(task.trial.id, "%s", claim->id);
    if (variant.profile > options->profile || !hsg_patterns_select(options, task.trial.id))
        return;
    HSG_WRITE(task.trial.section.id, "%s", claim->id);
    HSG_WRITE(task.trial.section.statement, "%s", claim->statement);
    task.trial.section.group = claim->group;
    if (selection->tasks)
        selection->tasks[selection->count] = task;
    selection->count++;
}

static void offer_claim(hsg_selection *selection, const hsg_verify_options *options,
                        const hsg_claim *claim)
{
    const hsg_subject *subject = options->subject;
    if (subject) {
        const bool portable = claim->scope == HSG_PORTABLE || claim->scope == HSG_SUBJECT_ONLY;
        if (portable && (!claim->concerns || claim->concerns(subject)))
            offer(selection, options, claim,
                  (hsg_variant){subject->method, subject->dimension, subject->degree, HSG_QUICK});
    } else if (claim->scope != HSG_SUBJECT_ONLY) {
        if (!claim->variants)
            offer(selection, options, claim, (hsg_variant){.method = HSG_OTHER});
        for (const hsg_variant *variant = claim->variants; variant && variant->dimension; variant++)
            offer(selection, options, claim, *variant);
    }
}

static size_t offer_all(hsg_selection *selection, const hsg_verify_options *options)
{
    selection->count = 0;
    for (size_t i = 0; i < hsg_claim_count(); i++)
        offer_claim(selection, options, hsg_claim_at(i));
    return selection->count;
}

static hsg_status require_match(const hsg_verify_options *options, size_t index, hsg_error *error)
{
    hsg_verify_options single = *options;
    single.patterns += index;
    single.pattern_count = 1;
    if (offer_all(&(hsg_selection){0}, &single) > 0)
        return HSG_OK;
    single.profile = HSG_FULL_PROFILE;
    if (offer_all(&(hsg_selection){0}, &single) > 0)
        return HSG_FAIL(error, HSG_INVALID, "\"%s\" is checked only with --profile full",
                        single.patterns[0]);
    return HSG_FAIL(error, HSG_INVALID, "no claim matches \"%s\"", single.patterns[0]);
}

hsg_status hsg_selection_alloc(hsg_selection *selection, const hsg_verify_options *options,
                               hsg_error *error)
{
    *selection = (hsg_selection){0};
    for (size_t i = 0; i < options->pattern_count; i++)
        if (require_match(options, i, error))
            return HSG_INVALID;
    selection->tasks =
        calloc(offer_all(&(hsg_selection){0}, options) + 1, sizeof *selection->tasks);
    if (!selection->tasks)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the list of claims");
    offer_all(selection, options);
    return HSG_OK;
}

void hsg_selection_free(hsg_selection *selection)
{
    for (size_t i = 0; i < selection->count; i++)
        hsg_section_free(&selection->tasks[i].trial.section);
    free(selection->tasks);
    *selection = (hsg_selection){0};
}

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
