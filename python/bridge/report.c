#include "python/bridge/bridge.h"
#include "verify/report/text.h"
#include "verify/report/verdict.h"

hsg_status hsgpy_text_finish(hsg_buffer *buffer, char **text, hsg_status status, hsg_error *error)
{
    *text = hsg_buffer_close(buffer);
    return *text || status ? status : HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a text");
}

hsg_status hsgpy_report_text(const hsg_report *report, bool verbose, char **text, hsg_error *error)
{
    hsg_buffer output;
    if (hsg_buffer_open(&output)) {
        hsg_print_report(output.stream, report, verbose);
        hsg_print_advice(output.stream, report);
    }
    return hsgpy_text_finish(&output, text, HSG_OK, error);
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

void hsgpy_report_set_fact(hsg_report *report, const char *key, const char *value)
{
    HSG_FACT(report, key, "%s", value);
}

hsg_status hsgpy_report_prepare(const char *folder, hsg_error *error)
{
    return hsg_report_prepare(folder, error);
}
