#include "verify/report/text.h"
#include "io/utf8.h"
#include "verify/report/row.h"
#include "verify/report/text_rows.h"
#include "verify/report/theorem.h"

#include <string.h>

enum { LABEL_WIDTH = 30, CELL_WIDTH = 17 };

static void print_rates(FILE *stream, const hsg_theorem *theorem, const hsg_rate_row *row)
{
    int gap = LABEL_WIDTH - fprintf(stream, "    %s", row->label);
    for (size_t method = 0; method < HSG_METHOD_COUNT; method++) {
        const hsg_rate_cell *cell = &row->cells[method];
        if (cell->text[0]) {
            const bool trouble = hsg_verdict_is_trouble(cell->verdict);
            fprintf(stream, "%*s%s%s", gap, "", cell->text, trouble ? " !" : "");
            gap = -(int)hsg_utf8_length(cell->text) - 2 * trouble;
        }
        gap += theorem->has[method] ? CELL_WIDTH : 0;
    }
    fputc('\n', stream);
}

static void print_theorem(FILE *stream, const hsg_report *report)
{
    const hsg_theorem theorem = hsg_theorem_of(report);
    if (theorem.part_count == 0)
        return;
    hsg_rate_row names = {0};
    for (hsg_method method = 0; method <= HSG_OTHER; method++) {
        names.cells[method].verdict = HSG_VERDICT_PASS;
        HSG_WRITE(names.cells[method].text, "%s",
                  theorem.has[method] ? hsg_method_name(method) : "");
    }
    fprintf(stream, "%s\n", theorem.title);
    print_rates(stream, &theorem, &names);
    for (size_t k = 0; k < theorem.part_count; k++) {
        const hsg_theorem_part *part = &theorem.parts[k];
        fprintf(stream, "%s: ", part->heading);
        hsg_print_verdict(stream, part->verdict);
        fputc('\n', stream);
        for (size_t row = 0; row < part->row_count; row++)
            print_rates(stream, &theorem, &part->rows[row]);
    }
    fputc('\n', stream);
}

static void print_tally(FILE *stream, const char *name, hsg_tally tally, const char *subject)
{
    fprintf(stream, "%-11s ", name);
    hsg_print_verdict(stream, hsg_tally_verdict(tally));
    fprintf(stream, "  %s%s(%s)\n", subject, *subject ? " " : "", hsg_tally_summary(tally).text);
}

static void print_groups(FILE *stream, const hsg_report *report)
{
    for (hsg_group group = HSG_THEOREM; group <= HSG_PHYSICS; group++) {
        const hsg_group_summary summary = hsg_group_summary_of(report, group);
        char failing[2048] = "";
        for (size_t k = 0; k < report->section_count; k++) {
            const hsg_section *section = &report->sections[k];
            if (section->group == group && hsg_verdict_is_trouble(hsg_section_verdict(section)))
                HSG_APPEND(failing, "%s%s", failing[0] ? ", " : "in ", section->id);
        }
        if (summary.tally.total > 0)
            print_tally(stream, summary.name, summary.tally, summary.subject);
        hsg_print_paragraph(stream, "", 12, failing);
    }
    for (size_t k = 0; k < report->section_count; k++)
        if (report->sections[k].group == HSG_NO_GROUP)
            print_tally(stream, report->sections[k].id, hsg_section_tally(&report->sections[k]),
                        "");
    const size_t statements = hsg_false_as_printed(report);
    if (statements > 0)
        fprintf(stream,
                "False as printed in the paper: %zu statement%s, checked as corrected (see "
                "--verbose)\n",
                statements, statements == 1 ? "" : "s");
    hsg_skips skips;
    for (size_t k = 0; k < hsg_report_check_count(report); k++)
        if (hsg_skips_of(report, k, &skips))
            hsg_print_paragraph(stream, "- ", 2, skips.text);
}

void hsg_print_report(FILE *stream, const hsg_report *report, bool verbose)
{
    const bool has_claims = hsg_report_has_claims(report);
    print_theorem(stream, report);
    for (size_t k = 0; k < report->section_count; k++) {
        const hsg_section *section = &report->sections[k];
        if (verbose || !has_claims || hsg_verdict_is_trouble(hsg_section_verdict(section)))
            hsg_print_section(stream, section);
    }
    if (has_claims)
        print_groups(stream, report);
    const char *declared = hsg_report_find_fact(report, HSG_DECLARED);
    if (declared)
        hsg_print_paragraph(stream, HSG_DECLARED ": ", sizeof HSG_DECLARED + 1, declared);
    fputs("verdict: ", stream);
    hsg_print_verdict(stream, hsg_report_outcome(report));
    fprintf(stream, " (%s)\n", hsg_tally_summary(hsg_report_tally(report)).text);
}

void hsg_print_advice(FILE *stream, const hsg_report *report)
{
    const hsg_check *first = hsg_first_trouble(report);
    if (!first || !hsg_report_has_claims(report))
        return;
    char heading[256];
    HSG_WRITE(heading,
              first->diagnosis[0] ? "The first diagnosis, from %s:"
                                  : "The first check that did not pass is %s.",
              first->id);
    hsg_utf8_clean(heading);
    fprintf(stream, "%s\n", heading);
    hsg_print_paragraph(stream, "", 2, first->diagnosis);
    const char *id = hsg_report_find_fact(report, "failing_check");
    const char *command = hsg_report_find_fact(report, "replay");
    if (id && command)
        fprintf(stream, "The smallest failing job, from %s, replays with:\n  %s\n", id, command);
}
