#include "verify/report/text_rows.h"
#include "io/utf8.h"
#include "verify/report/row.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PAGE_WIDTH = 100 };

void hsg_print_verdict(FILE *stream, hsg_verdict verdict)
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

/* Lines are broken at spaces, unless they hold a command that the reader may want to copy. */
void hsg_print_paragraph(FILE *stream, const char *mark, int indent, const char *text)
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
        hsg_print_verdict(stream, check->verdict);
        if (check->note[0])
            fprintf(stream, " [%zu]", hsg_footnote_number(section, k, HSG_NOTE));
        fputc('\n', stream);
        if (!check->diagnosis[0])
            continue;
        const bool repeated = strcmp(check->diagnosis, last_diagnosis) == 0;
        hsg_print_paragraph(stream, "> ", 6, repeated ? "As above." : check->diagnosis);
        last_diagnosis = check->diagnosis;
    }
}

void hsg_print_section(FILE *stream, const hsg_section *section)
{
    const hsg_verdict verdict = hsg_section_verdict(section);
    fprintf(stream, "%s: ", section->id);
    hsg_print_verdict(stream, verdict);
    fputc('\n', stream);
    hsg_print_paragraph(stream, "", 2, hsg_statement_as_found(section->statement, verdict).text);
    print_checks(stream, section);
    for (size_t k = 0, next = 1; k < section->check_count; k++)
        if (hsg_footnote_number(section, k, HSG_NOTE) == next) {
            char mark[32];
            HSG_WRITE(mark, "[%zu] ", next++);
            hsg_print_paragraph(stream, mark, 7, section->checks[k].note);
        }
    fputc('\n', stream);
}

void hsg_print_facts(FILE *stream, const hsg_report *report)
{
    for (const hsg_fact *fact = report->facts; fact < report->facts + report->fact_count; fact++) {
        char mark[sizeof fact->key + 2];
        HSG_WRITE(mark, "%s: ", fact->key);
        hsg_print_paragraph(stream, mark, 11, fact->value);
    }
    fputc('\n', stream);
}
