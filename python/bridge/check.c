#include "python/bridge/bridge.h"

#include <stdlib.h>

hsg_status hsgpy_check_alloc(hsg_check_options **options, const hsg_subject *subject,
                             const hsg_habits *habits, const char *const *claims, uint64_t seed,
                             const char *const *replay, const char *out, hsg_error *error)
{
    *options = calloc(1, sizeof **options);
    if (!*options)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the options");
    **options = (hsg_check_options){.subject = *subject,
                                    .habits = *habits,
                                    .seed = seed,
                                    .patterns = claims,
                                    .command = replay,
                                    .out = out};
    while (claims[(*options)->pattern_count])
        (*options)->pattern_count++;
    hsg_selection selection;
    const hsg_status status = hsg_check_select(&selection, *options, error);
    hsg_selection_free(&selection);
    return status;
}

hsg_status hsgpy_check_function(const hsg_check_options *options, const char *name, hsg_call *call,
                                hsg_report **report, hsg_error *error)
{
    return hsg_check_function(options, &(hsg_callable){.name = name, .call = call}, report, error);
}

hsg_status hsgpy_check_judge_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error)
{
    return hsg_check_judge_jobs(options, folder, report, error);
}

hsg_status hsgpy_check_write_jobs(const hsg_check_options *options, const char *folder,
                                  hsg_report **report, hsg_error *error)
{
    size_t count = 0;
    HSG_TRY(hsg_check_write_jobs(options, folder, &count, error));
    HSG_TRY(hsg_report_alloc(report, "hsgpic check", error));
    HSG_FACT(*report, "jobs", "%zu", count);
    return HSG_OK;
}
