#include "python/bridge/bridge.h"
#include "python/bridge/text.h"
#include "verify/report/text.h"
#include "verify/report/verdict.h"

#include <stdlib.h>

hsg_status hsgpy_report_text(const hsg_report *report, bool verbose, char **text, hsg_error *error)
{
    hsgpy_text output;
    const hsg_status status = hsgpy_text_open(&output, text, error);
    if (status != HSG_OK)
        return status;
    hsg_print_report(output.stream, report, verbose);
    hsg_print_advice(output.stream, report);
    return hsgpy_text_close(&output, error);
}

void hsgpy_text_free(char *text)
{
    free(text);
}

const char *hsgpy_report_outcome(const hsg_report *report)
{
    return hsg_verdict_name(hsg_report_outcome(report));
}

const hsg_check *hsgpy_report_first_trouble(const hsg_report *report)
{
    return hsg_first_trouble(report);
}

const char *hsgpy_report_fact_key(const hsg_report *report, size_t index)
{
    return index < report->fact_count ? report->facts[index].key : NULL;
}

const char *hsgpy_report_fact(const hsg_report *report, const char *key)
{
    return hsg_report_find_fact(report, key);
}

hsg_status hsgpy_report_set_fact(hsg_report *report, const char *key, const char *value,
                                 hsg_error *error)
{
    (void)error;
    HSG_FACT(report, key, "%s", value);
    return HSG_OK;
}

hsg_status hsgpy_report_prepare(const char *folder, hsg_error *error)
{
    return hsg_report_prepare(folder, error);
}
