#include "python/bridge/bridge.h"
#include "verify/history/judge.h"
#include "verify/report/text.h"

hsg_status hsgpy_history(const char *path, size_t count, const double *time, const double *value,
                         const char *case_path, const char *case_text, const char *const *overrides,
                         const char *time_column, const char *y_column, const char *y_is,
                         double tolerance, bool simulate, hsg_report **report, char **text,
                         hsg_error *error)
{
    hsg_history_options options = {.path = path,
                                   .count = count,
                                   .time = time,
                                   .value = value,
                                   .case_path = case_path,
                                   .case_text = case_text,
                                   .overrides = {.items = overrides},
                                   .time_column = time_column,
                                   .y_column = y_column,
                                   .y_is = y_is,
                                   .tolerance = tolerance,
                                   .simulate = simulate};
    while (overrides[options.overrides.count])
        options.overrides.count++;
    /* A case is read in the C locale, which the open buffer sets, as Python may have left it. */
    hsg_buffer output;
    hsg_status status = HSG_OK;
    if (hsg_buffer_open(&output)) {
        status = hsg_history_judge_case(&options, report, error);
        if (status == HSG_OK)
            hsg_print_facts(output.stream, *report);
    }
    return hsgpy_text_finish(&output, text, status, error);
}
