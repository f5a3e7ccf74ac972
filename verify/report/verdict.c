#include "verify/report/verdict.h"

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

size_t hsg_report_check_count(const hsg_report *report)
{
    return hsg_report_tally(report).total;
}

hsg_group_summary hsg_group_summary_of(const hsg_report *report, hsg_group group)
{
    static const char *const names[][2] = {
        [HSG_THEOREM] = {"theorem", "bias and noise"},
        [HSG_LEMMAS] = {"lemmas", "the paper's other statements"},
        [HSG_PROPERTIES] = {"properties", "what holds for any particles"},
        [HSG_MOTION] = {"motion", "the time step"},
        [HSG_PHYSICS] = {"physics", "waves, drifts, instabilities"}};
    hsg_group_summary summary = {.name = names[group][0], .subject = names[group][1]};
    for (size_t k = 0; k < report->section_count; k++)
        if (report->sections[k].group == group)
            count(&summary.tally, &report->sections[k]);
    return summary;
}

bool hsg_report_has_claims(const hsg_report *report)
{
    return hsg_group_summary_of(report, HSG_NO_GROUP).tally.total < hsg_report_tally(report).total;
}

hsg_verdict hsg_tally_verdict(hsg_tally tally)
{
    if (tally.with[HSG_VERDICT_FAIL] > 0)
        return HSG_VERDICT_FAIL;
    if (tally.with[HSG_VERDICT_INCONCLUSIVE] > 0 || tally.total == 0)
        return HSG_VERDICT_INCONCLUSIVE;
    return tally.with[HSG_VERDICT_PASS] > 0 ? HSG_VERDICT_PASS : HSG_VERDICT_SKIPPED;
}

hsg_verdict hsg_section_verdict(const hsg_section *section)
{
    return hsg_tally_verdict(hsg_section_tally(section));
}

hsg_verdict hsg_report_verdict(const hsg_report *report)
{
    const hsg_verdict verdict = hsg_tally_verdict(hsg_report_tally(report));
    return verdict == HSG_VERDICT_SKIPPED ? HSG_VERDICT_INCONCLUSIVE : verdict;
}

hsg_verdict hsg_report_outcome(const hsg_report *report)
{
    return hsg_report_has_claims(report) ? hsg_report_verdict(report)
                                         : hsg_tally_verdict(hsg_report_tally(report));
}

static int urgency(const hsg_check *check)
{
    const int failed = check->verdict == HSG_VERDICT_FAIL, diagnosed = check->diagnosis[0] != '\0';
    return hsg_verdict_is_trouble(check->verdict) ? 1 + 2 * failed + diagnosed : 0;
}

const hsg_check *hsg_first_trouble(const hsg_report *report)
{
    const hsg_check *first = NULL;
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].check_count; k++)
            if (urgency(&report->sections[s].checks[k]) > (first ? urgency(first) : 0))
                first = &report->sections[s].checks[k];
    return first;
}

const char *hsg_counter_example_of(const hsg_section *section)
{
    static const char mark[] = HSG_COUNTER_EXAMPLE " ";
    for (size_t k = 0; k < section->check_count; k++) {
        const hsg_check *check = &section->checks[k];
        if (check->verdict == HSG_VERDICT_PASS && strncmp(check->note, mark, sizeof mark - 1) == 0)
            return check->note + sizeof mark - 1;
    }
    return NULL;
}

size_t hsg_false_as_printed(const hsg_report *report)
{
    size_t statements = 0;
    for (size_t k = 0; k < report->section_count; k++)
        statements += hsg_counter_example_of(&report->sections[k]) != NULL;
    return statements;
}
