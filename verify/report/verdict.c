/* From the verdicts of checks to those of a section and a report. */
#include "verify/report/contents.h"

#include <math.h>
#include <string.h>

const char *hsg_verdict_name(hsg_verdict verdict)
{
    switch (verdict) {
    case HSG_VERDICT_PASS:
        return "pass";
    case HSG_VERDICT_FAIL:
        return "fail";
    case HSG_VERDICT_SKIPPED:
        return "skipped";
    default:
        return "inconclusive";
    }
}

hsg_verdict hsg_verdict_within(double measured, double low, double high)
{
    const bool within = isfinite(measured) && low <= measured && measured <= high;
    return within ? HSG_VERDICT_PASS : HSG_VERDICT_FAIL;
}

bool hsg_verdict_is_trouble(hsg_verdict verdict)
{
    return verdict != HSG_VERDICT_PASS && verdict != HSG_VERDICT_SKIPPED;
}

static void count(hsg_tally *tally, const hsg_section *section)
{
    tally->total += section->check_count;
    for (size_t k = 0; k < section->check_count; k++)
        tally->with[section->checks[k].verdict]++;
}

hsg_tally hsg_section_tally(const hsg_section *section)
{
    hsg_tally tally = {0};
    count(&tally, section);
    return tally;
}

hsg_tally hsg_report_tally(const hsg_report *report)
{
    hsg_tally tally = {0};
    for (size_t k = 0; k < report->section_count; k++)
        count(&tally, &report->sections[k]);
    return tally;
}

static hsg_verdict overall(hsg_tally tally)
{
    if (tally.with[HSG_VERDICT_FAIL] > 0)
        return HSG_VERDICT_FAIL;
    if (tally.with[HSG_VERDICT_INCONCLUSIVE] > 0 || tally.with[HSG_VERDICT_PASS] == 0)
        return HSG_VERDICT_INCONCLUSIVE;
    return HSG_VERDICT_PASS;
}

hsg_verdict hsg_section_verdict(const hsg_section *section)
{
    const hsg_tally tally = hsg_section_tally(section);
    const bool skipped = tally.total > 0 && tally.with[HSG_VERDICT_SKIPPED] == tally.total;
    return skipped ? HSG_VERDICT_SKIPPED : overall(tally);
}

hsg_verdict hsg_report_verdict(const hsg_report *report)
{
    return overall(hsg_report_tally(report));
}

const char *hsg_counter_example_of(const hsg_check *check)
{
    static const char mark[] = HSG_COUNTER_EXAMPLE " ";
    const bool shown =
        check->verdict == HSG_VERDICT_PASS && strncmp(check->note, mark, sizeof mark - 1) == 0;
    return shown ? check->note + sizeof mark - 1 : NULL;
}
