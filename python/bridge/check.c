#include "python/bridge/bridge.h"
#include "verify/suite/suite.h"

#include <stdlib.h>
#include <string.h>

struct hsgpy_check {
    hsg_check_options options;
    hsg_domain domain;
};

static hsg_status choose_claims(hsg_check_options *options, const char *const *names,
                                hsg_error *error)
{
    options->patterns = names;
    while (names[options->pattern_count])
        options->pattern_count++;
    const hsg_verify_options asked = {
        .subject = &options->subject, .pattern_count = options->pattern_count, .patterns = names};
    hsg_selection selection;
    const hsg_status status = hsg_selection_choose(&selection, &asked, error);
    hsg_selection_free(&selection);
    return status;
}

hsg_status hsgpy_check_alloc(hsgpy_check **check, const hsg_subject *subject,
                             const hsg_habits *habits, const char *const *claims, uint64_t seed,
                             const char *const *replay, const char *out, hsg_error *error)
{
    *check = calloc(1, sizeof **check);
    if (!*check)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
    (*check)->options = (hsg_check_options){
        .subject = *subject, .habits = *habits, .seed = seed, .command = replay, .out = out};
    memcpy((*check)->domain.walls, habits->walls, sizeof habits->walls);
    const hsg_scheme scheme = {
        subject->method, {subject->dimension, {1, 1, 1}}, 1, subject->degree};
    const hsg_status status = hsg_scheme_validate(&scheme, error);
    return status == HSG_OK ? choose_claims(&(*check)->options, claims, error) : status;
}

void hsgpy_check_free(hsgpy_check *check)
{
    free(check);
}

const hsg_domain *hsgpy_check_domain(const hsgpy_check *check)
{
    return &check->domain;
}

hsg_status hsgpy_check_function(const hsgpy_check *check, const char *name, hsg_call *call,
                                hsg_report **report, hsg_error *error)
{
    return hsg_check_function(&check->options, &(hsg_callable){.name = name, .call = call}, report,
                              error);
}

hsg_status hsgpy_check_judge_jobs(const hsgpy_check *check, const char *folder, hsg_report **report,
                                  hsg_error *error)
{
    return hsg_check_judge_jobs(&check->options, folder, report, error);
}

hsg_status hsgpy_check_write_jobs(const hsgpy_check *check, const char *folder, hsg_report **report,
                                  hsg_error *error)
{
    size_t count = 0;
    hsg_status status = hsg_check_write_jobs(&check->options, folder, &count, error);
    if (status == HSG_OK)
        status = hsg_report_alloc(report, "hsgpic check", error);
    if (status == HSG_OK)
        HSG_FACT(*report, "jobs", "%zu", count);
    return status;
}
