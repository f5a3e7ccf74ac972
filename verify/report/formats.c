/* The report for programs: JSON, JUnit and CSV. */
#include "verify/report/formats.h"

#include "io/escape.h"
#include "verify/report/row.h"

enum { REPORT_FORMAT = 1 };

static void json_text(FILE *stream, const char *before, const char *key, const char *text)
{
    fputs(before, stream);
    hsg_put_json(stream, key);
    fputs(": ", stream);
    hsg_put_json(stream, text);
}

/* Not by cJSON, which prints 15 digits wherever they come within a rounding of the value. */
static void json_number(FILE *stream, const char *key, double value)
{
    fprintf(stream, ", \"%s\": ", key);
    hsg_put_number(stream, value, "null");
}

static void json_check(FILE *stream, const hsg_section *section, const hsg_check *check)
{
    json_text(stream, "{", "id", check->id);
    json_text(stream, ", ", "verdict", hsg_verdict_name(check->verdict));
    json_number(stream, "measured", check->measured);
    json_number(stream, "expected", check->expected);
    json_number(stream, "low", check->low);
    json_number(stream, "high", check->high);
    json_text(stream, ", ", "diagnosis", check->diagnosis);
    json_text(stream, ", ", "note", check->note);
    json_text(stream, ", ", "tolerance", check->tolerance);
    json_text(stream, ", ", "claim", section->id);
    fputc('}', stream);
}

void hsg_write_json(FILE *stream, const hsg_report *report)
{
    fprintf(stream, "{\"format\": %d", REPORT_FORMAT);
    json_text(stream, ", ", "verdict", hsg_verdict_name(hsg_report_verdict(report)));
    json_text(stream, ", ", "version", HSG_VERSION);
    json_text(stream, ", ", "title", report->title);
    fputs(",\n \"facts\": {", stream);
    for (size_t k = 0; k < report->fact_count; k++)
        json_text(stream, k ? ", " : "", report->facts[k].key, report->facts[k].value);
    fputs("},\n \"claims\": [", stream);
    for (size_t s = 0; s < report->section_count; s++) {
        const hsg_section *section = &report->sections[s];
        json_text(stream, s ? ",\n  {" : "\n  {", "id", section->id);
        json_text(stream, ", ", "verdict", hsg_verdict_name(hsg_section_verdict(section)));
        json_text(stream, ", ", "statement", section->statement);
        fputc('}', stream);
    }
    fputs("],\n \"checks\": [", stream);
    size_t written = 0;
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].check_count; k++) {
            fputs(written++ ? ",\n  " : "\n  ", stream);
            json_check(stream, &report->sections[s], &report->sections[s].checks[k]);
        }
    fputs("]}\n", stream);
}

static void attribute(FILE *stream, const char *before, const char *name, const char *text)
{
    fprintf(stream, "%s %s=\"", before, name);
    hsg_put_markup(stream, text);
    fputc('"', stream);
}

/* JUnit has no "inconclusive"; as a failure it stops a pipeline, as the exit status does. */
static void junit_counts(FILE *stream, hsg_tally tally)
{
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"0\"", tally.total,
            tally.with[HSG_VERDICT_FAIL] + tally.with[HSG_VERDICT_INCONCLUSIVE]);
}

static void junit_case(FILE *stream, const hsg_section *section, const hsg_check *check)
{
    const hsg_row row = hsg_row_of(section, check);
    char outcome[800];
    HSG_WRITE(outcome, "measured %s, expected %s, tolerance %s. %s", row.measured, row.expected,
              row.tolerance, check->note);
    attribute(stream, "    <testcase", "classname", section->id);
    attribute(stream, "", "name", check->id);
    fputc('>', stream);
    if (check->verdict == HSG_VERDICT_SKIPPED) {
        attribute(stream, "<skipped", "message", check->note);
        fputs("/>", stream);
    } else if (check->verdict == HSG_VERDICT_PASS) {
        fputs("<system-out>", stream);
        hsg_put_markup(stream, outcome);
        fputs("</system-out>", stream);
    } else {
        attribute(stream, "<failure", "type", hsg_verdict_name(check->verdict));
        attribute(stream, "", "message", outcome);
        fputc('>', stream);
        hsg_put_markup(stream, outcome); /* GitLab shows only the text */
        fputc('\n', stream);
        hsg_put_markup(stream, check->diagnosis);
        fputs("</failure>", stream);
    }
    fputs("</testcase>\n", stream);
}

static void junit_suite(FILE *stream, const hsg_section *section)
{
    const hsg_tally tally = hsg_section_tally(section);
    attribute(stream, "  <testsuite", "name", section->id);
    junit_counts(stream, tally);
    fprintf(stream, " skipped=\"%zu\">\n", tally.with[HSG_VERDICT_SKIPPED]);
    for (size_t k = 0; k < section->check_count; k++)
        junit_case(stream, section, &section->checks[k]);
    fputs("  </testsuite>\n", stream);
}

void hsg_write_junit(FILE *stream, const hsg_report *report)
{
    hsg_tally tally = hsg_report_tally(report);
    const bool nothing_checked = tally.with[HSG_VERDICT_SKIPPED] == tally.total &&
                                 hsg_report_outcome(report) != HSG_VERDICT_SKIPPED;
    tally.total += nothing_checked;
    tally.with[HSG_VERDICT_INCONCLUSIVE] += nothing_checked;
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", stream);
    attribute(stream, "<testsuites", "name", report->title);
    junit_counts(stream, tally);
    fputs(">\n", stream); /* Jenkins' xUnit schema refuses `skipped` here */
    for (size_t s = 0; s < report->section_count; s++)
        junit_suite(stream, &report->sections[s]);
    if (nothing_checked)
        fputs(
            "  <testsuite name=\"report\" tests=\"1\" failures=\"1\" errors=\"0\" skipped=\"0\">\n"
            "    <testcase classname=\"report\" name=\"something-was-checked\">"
            "<failure type=\"inconclusive\" message=\"nothing was checked\"/></testcase>\n"
            "  </testsuite>\n",
            stream);
    fputs("</testsuites>\n", stream);
}

static void csv_row(FILE *stream, const hsg_check *check)
{
    const double numbers[] = {check->measured, check->expected, check->low, check->high};
    const char *const texts[] = {check->tolerance, check->note, check->diagnosis};
    hsg_put_csv(stream, check->id);
    fprintf(stream, ",%s", hsg_verdict_name(check->verdict));
    for (size_t k = 0; k < sizeof numbers / sizeof *numbers; k++) {
        fputc(',', stream);
        hsg_put_number(stream, numbers[k], "");
    }
    for (size_t k = 0; k < sizeof texts / sizeof *texts; k++) {
        fputc(',', stream);
        hsg_put_csv(stream, texts[k]);
    }
    fputc('\n', stream);
}

void hsg_write_csv(FILE *stream, const hsg_report *report)
{
    fputs("id,verdict,measured,expected,low,high,tolerance,note,diagnosis\n", stream);
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].check_count; k++)
            csv_row(stream, &report->sections[s].checks[k]);
}
