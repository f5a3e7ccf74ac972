#include "verify/suite/suite.h"

#include "verify/report/report.h"

#include <stdlib.h>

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
