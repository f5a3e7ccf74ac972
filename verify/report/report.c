#include "verify/report/report.h"

#include "io/table.h"

#include <fnmatch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

hsg_check *hsg_section_add(hsg_section *section, const hsg_check *check)
{
    section->spare = *check; /* which may be one of the checks about to move */
    hsg_check *checks = hsg_grown(section->checks, section->check_count, sizeof *checks);
    if (!checks) {
        section->incomplete = true;
        return &section->spare;
    }
    section->checks = checks;
    checks[section->check_count] = section->spare;
    return &checks[section->check_count++];
}

void hsg_section_plot(hsg_section *section, const hsg_axes *axes, const hsg_curve *curve)
{
    hsg_point *points = calloc(curve->count + 1, sizeof *points);
    hsg_plotted plotted = {*axes, *curve, points};
    hsg_plotted *curves =
        points ? hsg_grown(section->curves, section->curve_count, sizeof *curves) : NULL;
    if (!curves) {
        free(points);
        section->incomplete = true;
        return;
    }
    for (size_t k = 0; k < plotted.curve.count; k++)
        points[k] = plotted.curve.points[k];
    plotted.curve.points = points;
    section->curves = curves;
    curves[section->curve_count++] = plotted;
}

void hsg_section_free(hsg_section *section)
{
    if (!section)
        return;
    for (size_t k = 0; k < section->curve_count; k++)
        free(section->curves[k].points);
    free(section->curves);
    free(section->checks);
    *section = (hsg_section){0};
}

bool hsg_share_figure(const hsg_plotted *a, const hsg_plotted *b)
{
    return strcmp(hsg_figure_file(&a->axes, "").text, hsg_figure_file(&b->axes, "").text) == 0;
}

bool hsg_opens_figure(const hsg_section *sections, size_t count, const hsg_plotted *plotted)
{
    for (size_t s = 0; s < count; s++)
        for (size_t k = 0; k < sections[s].curve_count; k++)
            if (hsg_share_figure(&sections[s].curves[k], plotted))
                return &sections[s].curves[k] == plotted;
    return false;
}

hsg_status hsg_report_alloc(hsg_report **report, const char *title, hsg_error *error)
{
    *report = calloc(1, sizeof **report);
    if (!*report)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for a report");
    HSG_WRITE((*report)->title, "%s", title);
    return HSG_OK;
}

void hsg_report_free(hsg_report *report)
{
    if (!report)
        return;
    for (size_t k = 0; k < report->section_count; k++)
        hsg_section_free(&report->sections[k]);
    free(report->sections);
    free(report);
}

hsg_status hsg_report_finish(hsg_report **report, hsg_status status)
{
    if (status != HSG_OK) {
        hsg_report_free(*report);
        *report = NULL;
    }
    return status;
}

/* The report's section with the id of `like`, made if there is none. */
static hsg_section *home_of(hsg_report *report, const hsg_section *like)
{
    for (size_t k = 0; k < report->section_count; k++)
        if (strcmp(report->sections[k].id, like->id) == 0)
            return &report->sections[k];
    hsg_section *sections = hsg_grown(report->sections, report->section_count, sizeof *sections);
    if (!sections)
        return NULL;
    report->sections = sections;
    hsg_section *home = &sections[report->section_count++];
    *home = (hsg_section){.group = like->group};
    HSG_WRITE(home->id, "%s", like->id);
    return home;
}

static void merge(hsg_section *home, const hsg_section *section)
{
    if (!home->statement[0])
        HSG_WRITE(home->statement, "%s", section->statement);
    for (size_t k = 0; k < section->check_count; k++) {
        hsg_check *check = hsg_section_add(home, &section->checks[k]);
        if (check->verdict == HSG_VERDICT_PASS && !isfinite(check->measured)) {
            check->verdict = HSG_VERDICT_FAIL;
            HSG_WRITE(check->diagnosis, "The measured value is not finite.");
        }
    }
    for (size_t k = 0; k < section->curve_count; k++)
        hsg_section_plot(home, &section->curves[k].axes, &section->curves[k].curve);
    home->incomplete |= section->incomplete;
}

hsg_status hsg_report_add(hsg_report *report, hsg_section *section, hsg_error *error)
{
    hsg_section *home = home_of(report, section);
    if (home)
        merge(home, section);
    const hsg_status status =
        home && !home->incomplete
            ? HSG_OK
            : HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for the results of %s", section->id);
    hsg_section_free(section);
    return status;
}

const char *hsg_report_find_fact(const hsg_report *report, const char *key)
{
    for (size_t k = 0; k < report->fact_count; k++)
        if (strcmp(report->facts[k].key, key) == 0)
            return report->facts[k].value;
    return NULL;
}

hsg_fact *hsg_report_fact(hsg_report *report, const char *key)
{
    const size_t last = sizeof report->facts / sizeof *report->facts - 1;
    size_t place = 0;
    while (place < report->fact_count && place < last && strcmp(report->facts[place].key, key) != 0)
        place++;
    report->fact_count += place == report->fact_count;
    HSG_WRITE(report->facts[place].key, "%s", key);
    return &report->facts[place];
}

const hsg_check *hsg_report_check(const hsg_report *report, size_t index)
{
    for (size_t k = 0; k < report->section_count; k++) {
        if (index < report->sections[k].check_count)
            return &report->sections[k].checks[index];
        index -= report->sections[k].check_count;
    }
    return NULL;
}

bool hsg_patterns_select(const hsg_verify_options *options, const char *id)
{
    size_t end = 0;
    for (int stems = 0; stems < 2 && id[end]; stems++) {
        end += 1 + strcspn(id + end + 1, "/");
        char stem[sizeof(hsg_check){0}.id];
        HSG_WRITE(stem, "%.*s", (int)end, id);
        for (size_t k = 0; k < options->pattern_count; k++)
            if (fnmatch(options->patterns[k], stem, 0) == 0)
                return true;
    }
    return options->pattern_count == 0;
}
