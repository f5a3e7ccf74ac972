#include "verify/report/row.h"

#include <math.h>
#include <string.h>

static void show_number(char *text, size_t size, double value, int digits)
{
    if (isnan(value))
        hsg_format(text, size, "-");
    else if (value == floor(value) && fabs(value) < 1e9)
        hsg_format(text, size, "%.0f", value + 0.0);
    else
        hsg_format(text, size, "%.*g", digits, value);
}

/* Enough digits to see on which side of a limit the measured value lies. */
static int digits_needed(const hsg_check *check)
{
    const double distance =
        fmin(fabs(check->measured - check->low), fabs(check->measured - check->high));
    const double digits = ceil(log10(fabs(check->measured) / distance)) + 1;
    const double most = hsg_verdict_is_trouble(check->verdict) ? 16 : 7;
    return distance > 0 && digits > 4 ? (int)fmin(digits, most) : 4;
}

static void show_tolerance(hsg_row *row, const hsg_check *check, int digits)
{
    char low[32];
    char high[32];
    show_number(low, sizeof low, check->low, digits);
    show_number(high, sizeof high, check->high, digits);
    const double above = check->high - check->expected;
    const double below = check->expected - check->low;
    if (!isfinite(check->low) && !isfinite(check->high))
        HSG_WRITE(row->tolerance, "-");
    else if (!isfinite(check->low))
        HSG_WRITE(row->tolerance, "≤ %s", high);
    else if (!isfinite(check->high))
        HSG_WRITE(row->tolerance, "≥ %s", low);
    else if (above == 0 && below == 0)
        HSG_WRITE(row->tolerance, "exact");
    else if (fabs(above - below) <= 1e-3 * above)
        HSG_WRITE(row->tolerance, "± %.3g", above);
    else
        HSG_WRITE(row->tolerance, "%s to %s", low, high);
}

hsg_row hsg_row_of(const hsg_section *section, const hsg_check *check)
{
    const size_t prefix = strlen(section->id);
    const bool prefixed = strncmp(check->id, section->id, prefix) == 0 && check->id[prefix] == '/';
    hsg_row row = {.name = check->id + (prefixed ? prefix + 1 : 0)};
    const int digits = digits_needed(check);
    show_number(row.measured, sizeof row.measured, check->measured, digits);
    show_number(row.expected, sizeof row.expected, check->expected, digits);
    show_tolerance(&row, check, digits);
    return row;
}

static const char *remark(const hsg_check *check, hsg_remark kind)
{
    return kind == HSG_NOTE ? check->note : check->tolerance;
}

static size_t first_to_remark(const hsg_section *section, size_t index, hsg_remark kind)
{
    const char *text = remark(&section->checks[index], kind);
    size_t first = 0;
    while (strcmp(remark(&section->checks[first], kind), text) != 0)
        first++;
    return first;
}

size_t hsg_footnote_number(const hsg_section *section, size_t index, hsg_remark kind)
{
    if (!*remark(&section->checks[index], kind))
        return 0;
    const size_t first = first_to_remark(section, index, kind);
    size_t number = 1;
    for (size_t k = 0; k < first; k++)
        number += *remark(&section->checks[k], kind) && first_to_remark(section, k, kind) == k;
    return number;
}

hsg_statement hsg_statement_as_found(const char *statement, hsg_verdict verdict)
{
    static const char *const leads[] = {[HSG_VERDICT_INCONCLUSIVE] = "Not shown: ",
                                        [HSG_VERDICT_PASS] = "",
                                        [HSG_VERDICT_FAIL] = "Does not hold: ",
                                        [HSG_VERDICT_SKIPPED] = "Not tested: "};
    hsg_statement found;
    const char *lead = *statement ? leads[verdict] : "";
    HSG_WRITE(found.text, "%s%s", lead, statement);
    const bool capital_word = strspn(statement, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 1;
    if (*lead && capital_word)
        found.text[strlen(lead)] = (char)(statement[0] - 'A' + 'a');
    return found;
}

hsg_summary hsg_tally_summary(hsg_tally tally)
{
    hsg_summary summary;
    HSG_WRITE(summary.text, "%zu check%s: %zu passed", tally.total, tally.total == 1 ? "" : "s",
              tally.with[HSG_VERDICT_PASS]);
    if (tally.with[HSG_VERDICT_FAIL] > 0)
        HSG_APPEND(summary.text, ", %zu failed", tally.with[HSG_VERDICT_FAIL]);
    if (tally.with[HSG_VERDICT_INCONCLUSIVE] > 0)
        HSG_APPEND(summary.text, ", %zu inconclusive", tally.with[HSG_VERDICT_INCONCLUSIVE]);
    if (tally.with[HSG_VERDICT_SKIPPED] > 0)
        HSG_APPEND(summary.text, ", %zu skipped", tally.with[HSG_VERDICT_SKIPPED]);
    return summary;
}

bool hsg_skips_of(const hsg_report *report, size_t index, hsg_skips *skips)
{
    const hsg_check *first = hsg_report_check(report, index);
    char claims[sizeof skips->text] = "";
    size_t count = 0;
    for (size_t s = 0; s < report->section_count && first->verdict == HSG_VERDICT_SKIPPED; s++) {
        const hsg_section *section = &report->sections[s];
        const size_t before = count;
        for (size_t k = 0; k < section->check_count; k++) {
            const hsg_check *check = &section->checks[k];
            if (check->verdict != HSG_VERDICT_SKIPPED || strcmp(check->note, first->note) != 0)
                continue;
            if (count++ == 0 && check != first)
                return false;
        }
        if (count > before)
            HSG_APPEND(claims, "%s%s", before ? ", " : "", section->id);
    }
    HSG_WRITE(skips->text, "%zu skipped in %s: %s", count, claims, first->note);
    return count > 0;
}
