/* Filling the folder of a report. */
#include "io/files.h"
#include "verify/report/formats.h"

#include <stdlib.h>

static const struct {
    const char *name;
    void (*write)(FILE *stream, const hsg_report *report); /* NULL for the page */
} files[] = {{"report.json", hsg_write_json},
             {"junit.xml", hsg_write_junit},
             {"checks.csv", hsg_write_csv},
             {"index.html", NULL}};
enum { FILE_COUNT = sizeof files / sizeof *files };

static hsg_status figures_path(hsg_path *path, const char *folder, hsg_error *error)
{
    return hsg_path_format(path, error, "%s/" HSG_FIGURES_FOLDER, folder);
}

hsg_status hsg_report_prepare(const char *folder, hsg_error *error)
{
    hsg_path figures;
    HSG_TRY(hsg_folder_prepare(folder, error));
    for (size_t k = 0; k < FILE_COUNT; k++)
        HSG_TRY(hsg_file_remove(folder, files[k].name, error));
    HSG_TRY(figures_path(&figures, folder, error));
    return hsg_figures_remove(figures.text, error);
}

/* The figure of `first`, with all the curves on its axes. */
static hsg_status draw(hsg_report *report, const hsg_plotted *first, const char *figures,
                       hsg_error *error)
{
    size_t room = 1, count = 0;
    for (size_t s = 0; s < report->section_count; s++)
        room += report->sections[s].curve_count;
    hsg_curve *curves = calloc(room, sizeof *curves);
    if (!curves)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for the figure %s", first->axes.id);
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].curve_count; k++)
            if (hsg_share_figure(&report->sections[s].curves[k], first))
                curves[count++] = report->sections[s].curves[k].curve;
    bool drawn;
    hsg_error why = {{0}};
    const hsg_status status = hsg_figure_write(&first->axes, curves, count, figures, &drawn, &why);
    free(curves);
    if (status == HSG_OK && !drawn)
        HSG_FACT(report, HSG_MISSING_PLOTS, "%s", why.message);
    return status == HSG_OK ? HSG_OK : HSG_FAIL(error, status, "%s", why.message);
}

static hsg_status draw_all(hsg_report *report, const char *figures, hsg_error *error)
{
    for (size_t s = 0; s < report->section_count; s++)
        for (size_t k = 0; k < report->sections[s].curve_count; k++)
            if (hsg_opens_figure(report->sections, report->section_count,
                                 &report->sections[s].curves[k]))
                HSG_TRY(draw(report, &report->sections[s].curves[k], figures, error));
    return HSG_OK;
}

static hsg_status write_files(const hsg_report *report, const char *folder, const char *figures,
                              hsg_error *error)
{
    hsg_status status = HSG_OK;
    for (size_t k = 0; k < FILE_COUNT && status == HSG_OK; k++) {
        hsg_output output;
        status = hsg_output_open(&output, folder, files[k].name, error);
        if (status == HSG_OK && files[k].write)
            files[k].write(output.stream, report);
        else if (status == HSG_OK)
            status = hsg_write_page(output.stream, report, figures, error);
        status = hsg_output_finish(&output, status, error);
    }
    return status;
}

hsg_status hsg_report_write(hsg_report *report, const char *folder, hsg_error *error)
{
    hsg_path figures;
    HSG_TRY(hsg_report_prepare(folder, error));
    HSG_TRY(figures_path(&figures, folder, error));
    HSG_TRY(draw_all(report, figures.text, error));
    return write_files(report, folder, figures.text, error);
}
