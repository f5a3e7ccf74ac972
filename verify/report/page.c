/* The report for people: one HTML file with no script and nothing to load. */
#include "io/escape.h"
#include "verify/report/formats.h"
#include "verify/report/row.h"
#include "verify/report/verdict.h"

static const char style[] =
    "body{font:16px/1.4 system-ui,sans-serif;color:#1b1b1b;background:#fff;max-width:92rem;"
    "margin:0 auto;padding:.5rem 1rem 3rem;overflow-wrap:anywhere}sub,sup{line-height:0}\n"
    "h1{font-size:1.3rem;margin:.3rem 0}h2{font-size:1.15rem;margin:1.2rem 0 .3rem}"
    "h3{font-size:.9rem;margin:.3rem 0}p{margin:.4rem 0}a{color:#005a8c}\n"
    ".scroll{overflow-x:auto}table{border-collapse:collapse;font-size:.85rem;"
    "font-variant-numeric:tabular-nums}th,td{padding:.1rem .6rem;text-align:left;"
    "vertical-align:top;white-space:nowrap}td{border-top:1px solid #e6e6e6}"
    ".number{text-align:right}.text{white-space:pre-wrap}td.text{min-width:20rem}td "
    "div{max-width:calc(100vw - 4rem)}\n"
    "details{border-top:1px solid #e6e6e6;padding:.3rem 0}details details{margin-left:1rem}"
    "summary{cursor:pointer}\n"
    ".verdict{padding:.05rem .5rem;border-radius:.3rem;font-size:.85rem;font-weight:600;"
    "white-space:nowrap}.banner{padding:.5rem 1rem;border-radius:.4rem;font-size:1.2rem}"
    ".banner b{text-transform:uppercase;margin-right:.7rem}\n"
    ".pass{background:#d9f2e6;color:#005a3c}.fail{background:#b3261e;color:#fff}"
    ".inconclusive{background:#ffe08a;color:#4d3800}.skipped{background:#e8e8e8;color:#444}\n"
    ".diagnosis{background:#fff5f2;border-left:3px solid #b3261e;padding:.3rem .6rem}"
    ".aside{color:#444;font-size:.85rem}.aside span{margin-right:1.5rem}\n"
    ".parts,.plots{display:grid;gap:.5rem 1.5rem;margin-top:.5rem;"
    "grid-template-columns:repeat(auto-fill,minmax(min(100%,36rem),1fr))}"
    ".plots{gap:1rem;grid-template-columns:repeat(auto-fill,minmax(min(100%,22rem),1fr))}"
    "figure{margin:0;max-width:30rem}img{width:100%}"
    "figcaption{color:#444;font-size:.8rem;text-align:center}\n"
    "@media(max-width:40rem){.parts td{white-space:normal;overflow-wrap:normal}"
    "th,td{padding:.1rem .3rem}details details{margin:0}}\n";

/* The first failure to read a figure ends the embedding of figures, and is returned at the end. */
typedef struct {
    FILE *stream;
    const hsg_report *report;
    const char *figures;
    hsg_status status;
    hsg_error *error;
} writer;

static void put(const writer *page, const char *before, const char *text, const char *after)
{
    fputs(before, page->stream);
    hsg_put_markup(page->stream, text);
    fputs(after, page->stream);
}

/* Our own sentences are typeset. Those of a section that is no claim may quote a user's table. */
static void put_prose(const writer *page, bool ours, const char *before, const char *text,
                      const char *after)
{
    fputs(before, page->stream);
    (ours ? hsg_put_typeset : hsg_put_markup)(page->stream, text);
    fputs(after, page->stream);
}

static void put_verdict(const writer *page, const char *before, hsg_verdict verdict)
{
    const char *name = hsg_verdict_name(verdict);
    fprintf(page->stream, "%s<span class=\"verdict %s\">%s</span> ", before, name, name);
}

static void put_figure(writer *page, const hsg_plotted *plotted)
{
    if (page->status == HSG_OK)
        page->status = hsg_put_image(page->stream, &plotted->axes, page->figures, page->error);
}

static void write_head(const writer *page)
{
    const hsg_report *report = page->report;
    const char *verdict = hsg_verdict_name(hsg_report_outcome(report));
    fprintf(page->stream,
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<style>%s</style>\n<title>%s: ",
            style, verdict);
    put(page, "", report->title, "</title></head>\n");
    put(page, "<body><h1>", report->title, "</h1>\n");
    fprintf(page->stream, "<p class=\"banner %s\"><b>%s</b> %s</p>\n<p class=\"aside\">", verdict,
            verdict, hsg_tally_summary(hsg_report_tally(report)).text);
    for (size_t k = 0; k < report->fact_count; k++)
        if (strcmp(report->facts[k].key, HSG_DECLARED) != 0) {
            put(page, "<span><b>", report->facts[k].key, "</b> ");
            put(page, "", report->facts[k].value, "</span> ");
        }
    fputs("<span><b>version</b> " HSG_VERSION "</span></p>\n", page->stream);
    const char *declared = hsg_report_find_fact(report, HSG_DECLARED);
    if (declared)
        put_prose(page, true, "<p class=\"text\"><b>Declared</b>\n", declared, "</p>\n");
    hsg_skips skips;
    for (size_t k = 0; k < hsg_report_check_count(report) && hsg_report_has_claims(report); k++)
        if (hsg_skips_of(report, k, &skips))
            put_prose(page, true, "<p class=\"aside\">", skips.text, "</p>\n");
}

static void write_row(const writer *page, const hsg_section *section, size_t index)
{
    const hsg_check *check = &section->checks[index];
    const hsg_row row = hsg_row_of(section, check);
    const size_t reason = hsg_footnote_number(section, index, HSG_REASON);
    put_verdict(page, "<tr><td>", check->verdict);
    put(page, "<td>", row.name, "");
    put(page, "<td class=\"number\">", row.measured, "");
    put(page, "<td class=\"number\">", row.expected, "");
    put(page, "<td class=\"number\">", row.tolerance, "<td>");
    if (reason > 0)
        fprintf(page->stream, "(%zu)", reason);
    put_prose(page, section->group, "<td class=\"text\">", check->note, "</td>\n");
    if (check->diagnosis[0]) /* which may quote the program */
        put(page, "<tr><td colspan=\"7\" class=\"text diagnosis\"><div>", check->diagnosis,
            "</div></td>\n");
}

static bool is_in_trouble(const hsg_section *section)
{
    return hsg_verdict_is_trouble(hsg_section_verdict(section));
}

static void write_section(writer *page, const hsg_section *section)
{
    const hsg_verdict verdict = hsg_section_verdict(section);
    const bool open = hsg_verdict_is_trouble(verdict) || !hsg_report_has_claims(page->report);
    put(page, "<details id=\"claim-", section->id, open ? "\" open>" : "\">");
    put_verdict(page, "<summary>", verdict);
    put(page, "<b>", section->id, "</b> ");
    put_prose(page, section->group, "", hsg_statement_as_found(section->statement, verdict).text,
              "</summary>\n");
    fputs("<div class=\"scroll\"><table><tr><th>verdict<th>check<th class=\"number\">measured"
          "<th class=\"number\">expected<th class=\"number\">tolerance<th>why<th>note\n",
          page->stream);
    for (int trouble = 1; trouble >= 0; trouble--)
        for (size_t k = 0; k < section->check_count; k++)
            if (hsg_verdict_is_trouble(section->checks[k].verdict) == trouble)
                write_row(page, section, k);
    fputs("</table></div>\n<ol class=\"aside\">\n", page->stream);
    for (size_t k = 0, next = 1; k < section->check_count; k++)
        if (hsg_footnote_number(section, k, HSG_REASON) == next) {
            put_prose(page, section->group, "<li>", section->checks[k].tolerance, "</li>\n");
            next++;
        }
    fputs("</ol><div class=\"plots\">\n", page->stream);
    /* A shared figure stands with its first claim, and again with each that is open. */
    const hsg_section *from = open ? section : page->report->sections;
    for (size_t k = 0; k < section->curve_count; k++)
        if (hsg_opens_figure(from, (size_t)(section - from) + 1, &section->curves[k]))
            put_figure(page, &section->curves[k]);
    fputs("</div></details>\n", page->stream);
}

static void write_failures(writer *page)
{
    const hsg_report *report = page->report;
    const hsg_check *first = hsg_first_trouble(report);
    if (first && hsg_report_has_claims(report)) {
        fputs("<h2>What did not pass</h2>\n<p>", page->stream);
        for (size_t s = 0; s < report->section_count; s++)
            if (is_in_trouble(&report->sections[s])) {
                put(page, "<a href=\"#claim-", report->sections[s].id, "\">");
                put(page, "", report->sections[s].id, "</a> &ensp;");
            }
        if (first->diagnosis[0]) {
            put(page, "<p class=\"text diagnosis\"><b>The first diagnosis, from ", first->id, ":");
            put(page, "</b>\n", first->diagnosis, "</p>\n");
        }
    }
    for (size_t s = 0; s < report->section_count; s++)
        if (is_in_trouble(&report->sections[s]))
            write_section(page, &report->sections[s]);
}

static void write_part(const writer *page, const hsg_theorem *theorem, const hsg_theorem_part *part)
{
    put_verdict(page, "<div><h3>", part->verdict);
    put_prose(page, true, "", part->heading, "</h3><div class=\"scroll\"><table><tr><th>");
    for (hsg_method method = 0; method <= HSG_OTHER && part->row_count > 0; method++)
        if (theorem->has[method])
            put(page, "<th>", hsg_method_name(method), "");
    for (const hsg_rate_row *row = part->rows; row < part->rows + part->row_count; row++) {
        put(page, "\n<tr><td>", row->label, "");
        for (hsg_method method = 0; method <= HSG_OTHER; method++) {
            const hsg_rate_cell *cell = &row->cells[method];
            if (cell->text[0] && hsg_verdict_is_trouble(cell->verdict))
                put(page, "<td class=\"", hsg_verdict_name(cell->verdict), "\">");
            else if (theorem->has[method])
                fputs("<td>", page->stream);
            put(page, "", cell->text, "");
        }
    }
    fputs("</table></div></div>\n", page->stream);
}

static void write_theorem(writer *page)
{
    const hsg_theorem theorem = hsg_theorem_of(page->report);
    if (theorem.part_count == 0)
        return;
    put(page, "<h2>", theorem.title, "</h2>\n<div class=\"parts\">\n");
    for (size_t k = 0; k < theorem.part_count; k++)
        write_part(page, &theorem, &theorem.parts[k]);
    fputs("</div><div class=\"plots\">\n", page->stream);
    for (size_t k = 0; k < theorem.part_count; k++)
        if (theorem.parts[k].pictured)
            put_figure(page, &theorem.parts[k].pictured->curves[0]);
    fputs("</div>\n", page->stream);
}

/* What is left of a group after its failures, which stand at the top. */
static void write_rest(writer *page, hsg_group group)
{
    for (size_t s = 0; s < page->report->section_count; s++)
        if (page->report->sections[s].group == group && !is_in_trouble(&page->report->sections[s]))
            write_section(page, &page->report->sections[s]);
}

static void write_groups(writer *page)
{
    fputs("<h2>The claims, by group</h2>\n", page->stream);
    for (hsg_group group = HSG_THEOREM; group <= HSG_PHYSICS; group++) {
        const hsg_group_summary summary = hsg_group_summary_of(page->report, group);
        if (summary.tally.total == 0)
            continue;
        put_verdict(page, "<details><summary>", hsg_tally_verdict(summary.tally));
        fprintf(page->stream, "<b>%s</b> %s (%s)</summary>\n", summary.name, summary.subject,
                hsg_tally_summary(summary.tally).text);
        write_rest(page, group);
        fputs("</details>\n", page->stream);
    }
}

static void write_counter_examples(const writer *page)
{
    fputs("<h2>False as printed</h2>\n<p>Counter-examples to the paper. The claims check the "
          "corrected statements.</p>\n<ul>\n",
          page->stream);
    for (size_t s = 0; s < page->report->section_count; s++) {
        const hsg_section *section = &page->report->sections[s];
        if (hsg_counter_example_of(section)) {
            put(page, "<li><b>", section->id, "</b> ");
            put_prose(page, true, "", hsg_counter_example_of(section), "</li>\n");
        }
    }
    fputs("</ul>\n", page->stream);
}

hsg_status hsg_write_page(FILE *stream, const hsg_report *report, const char *figures,
                          hsg_error *error)
{
    writer page = {stream, report, figures, HSG_OK, error};
    write_head(&page);
    write_failures(&page);
    write_theorem(&page);
    if (hsg_report_has_claims(report))
        write_groups(&page);
    write_rest(&page, HSG_NO_GROUP);
    if (hsg_false_as_printed(report) > 0)
        write_counter_examples(&page);
    fputs("</body></html>\n", stream);
    return page.status;
}
