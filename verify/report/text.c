#include "verify/report/text.h"
#include "io/utf8.h"
#include "verify/report/row.h"
#include "verify/report/verdict.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PAGE_WIDTH = 100, LABEL_WIDTH = 30, CELL_WIDTH = 17 };

static void print_verdict(FILE *stream, hsg_verdict verdict)
{
    static const char *const names[] = {[HSG_VERDICT_INCONCLUSIVE] = "INCONCLUSIVE",
                                        [HSG_VERDICT_PASS] = "pass",
                                        [HSG_VERDICT_FAIL] = "FAIL",
                                        [HSG_VERDICT_SKIPPED] = "skipped"};
    static const char *const colours[] = {[HSG_VERDICT_INCONCLUSIVE] = "1;33",
                                          [HSG_VERDICT_PASS] = "32",
                                          [HSG_VERDICT_FAIL] = "1;31",
                                          [HSG_VERDICT_SKIPPED] = "2"};
    if (isatty(fileno(stream)) && !getenv("NO_COLOR"))
        fprintf(stream, "\033[%sm%s\033[0m", colours[verdict], names[verdict]);
    else
        fputs(names[verdict], stream);
}

/* Text of any origin, made printable. Lines are broken at spaces, unless they hold a command that
 * the reader may want to copy. The mark ends where the first line begins. */
static void print_paragraph(FILE *stream, const char *mark, int indent, const char *text)
{
    char clean[sizeof(hsg_check){0}.diagnosis];
    HSG_WRITE(clean, "%s", text);
    hsg_utf8_clean(clean);
    const size_t width = (size_t)(PAGE_WIDTH - indent);
    for (const char *line = clean; *line; mark = "") {
        size_t length = strcspn(line, "\n");
        const char *path = strstr(line, " /");
        if (length > width && !(path && path < line + length)) {
            size_t cut = width;
            while (cut > 0 && line[cut] != ' ')
                cut--;
            length = cut > 0 ? cut : strcspn(line, " \n");
        }
        fprintf(stream, "%*s%.*s\n", indent, mark, (int)length, line);
        line += length + (line[length] != '\0');
    }
}

typedef struct {
    int name;
    int number;
    int tolerance;
} widths;

static int wider(int width, const char *text)
{
    const int letters = (int)hsg_utf8_length(text);
    return letters > width ? letters : width;
}

static widths widths_of(const hsg_section *section)
{
    widths width = {.name = 36, .number = 11, .tolerance = 16};
    for (size_t k = 0; k < section->check_count; k++) {
        const hsg_row row = hsg_row_of(section, &section->checks[k]);
        width.name = wider(width.name, row.name);
        width.number = wider(wider(width.number, row.measured), row.expected);
        width.tolerance = wider(width.tolerance, row.tolerance);
    }
    return width;
}

static void print_cells(FILE *stream, const hsg_row *row, widths width)
{
    char name[sizeof(hsg_check){0}.id];
    HSG_WRITE(name, "%s", row->name);
    hsg_utf8_clean(name);
    fprintf(stream, "  %s%*s %*s %*s  %s%*s ", name, width.name - (int)hsg_utf8_length(name), "",
            width.number, row->measured, width.number, row->expected, row->tolerance,
            width.tolerance - (int)hsg_utf8_length(row->tolerance), "");
}

static void print_checks(FILE *stream, const hsg_section *section)
{
    const widths width = widths_of(section);
    print_cells(stream, &(hsg_row){"check", "measured", "expected", "tolerance"}, width);
    fputs("verdict\n", stream);
    const char *last_diagnosis = "";
    for (size_t k = 0; k < section->check_count; k++) {
        const hsg_check *check = &section->checks[k];
        const hsg_row row = hsg_row_of(section, check);
        print_cells(stream, &row, width);
        print_verdict(stream, check->verdict);
        if (check->note[0])
            fprintf(stream, " [%zu]", hsg_footnote_number(section, k, HSG_NOTE));
        fputc('\n', stream);
        if (!check->diagnosis[0])
            continue;
        const bool repeated = strcmp(check->diagnosis, last_diagnosis) == 0;
        print_paragraph(stream, "> ", 6, repeated ? "As above." : check->diagnosis);
        last_diagnosis = check->diagnosis;
    }
}

static void print_section(FILE *stream, const hsg_section *section)
{
    const hsg_verdict verdict = hsg_section_verdict(section);
    fprintf(stream, "%s: ", section->id);
    print_verdict(stream, verdict);
    fputc('\n', stream);
    print_paragraph(stream, "", 2, hsg_statement_as_found(section->statement, verdict).text);
    print_checks(stream, section);
    for (size_t k = 0, next = 1; k < section->check_count; k++)
        if (hsg_footnote_number(section, k, HSG_NOTE) == next) {
            char mark[32];
            HSG_WRITE(mark, "[%zu] ", next++);
            print_paragraph(stream, mark, 7, section->checks[k].note);
        }
    fputc('\n', stream);
}

void hsg_print_facts(FILE *stream, const hsg_report *report)
{
    for (const hsg_fact *fact = report->facts; fact < report->facts + report->fact_count; fact++) {
        char mark[sizeof fact->key + 2];
        HSG_WRITE(mark, "%s: ", fact->key);
        print_paragraph(stream, mark, 11, fact->value);
    }
    fputc('\n', stream);
}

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
        print_verdict(stream, part->verdict);
        fputc('\n', stream);
        for (size_t row = 0; row < part->row_count; row++)
            print_rates(stream, &theorem, &part->rows[row]);
    }
    fputc('\n', stream);
}

static void print_tally(FILE *stream, const char *name, hsg_tally tally, const char *subject)
{
    fprintf(stream, "%-11s ", name);
    print_verdict(stream, hsg_tally_verdict(tally));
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
        print_paragraph(stream, "", 12, failing);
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
            print_paragraph(stream, "- ", 2, skips.text);
}

void hsg_print_report(FILE *stream, const hsg_report *report, bool verbose)
{
    const bool has_claims = hsg_report_has_claims(report);
    print_theorem(stream, report);
    for (size_t k = 0; k < report->section_count; k++) {
        const hsg_section *section = &report->sections[k];
        if (verbose || !has_claims || hsg_verdict_is_trouble(hsg_section_verdict(section)))
            print_section(stream, section);
    }
    if (has_claims)
        print_groups(stream, report);
    const char *declared = hsg_report_find_fact(report, HSG_DECLARED);
    if (declared)
        print_paragraph(stream, HSG_DECLARED ": ", sizeof HSG_DECLARED + 1, declared);
    fputs("verdict: ", stream);
    print_verdict(stream, hsg_report_outcome(report));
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
    print_paragraph(stream, "", 2, first->diagnosis);
    const char *id = hsg_report_find_fact(report, "failing_check");
    const char *command = hsg_report_find_fact(report, "replay");
    if (id && command)
        fprintf(stream, "The smallest failing job, from %s, replays with:\n  %s\n", id, command);
}
