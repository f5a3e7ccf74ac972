#include "verify/report/figure.h"

#include "io/csv.h"
#include "io/escape.h"
#include "io/files.h"
#include "io/format.h"
#include "io/gnuplot.h"
#include "verify/report/script.h"

#include <dirent.h>
#include <errno.h>
#include <math.h>
#include <string.h>

hsg_curve hsg_order_guide(hsg_point anchor, double from_x, double order, hsg_point ends[2])
{
    ends[0] = (hsg_point){.x = from_x, .y = anchor.y * pow(from_x / anchor.x, order)};
    ends[1] = anchor;
    hsg_curve guide = {.style = HSG_GUIDE, .method = HSG_OTHER, .count = 2, .points = ends};
    HSG_WRITE(guide.label, "order %g", order);
    return guide;
}

hsg_figure_name hsg_figure_file(const hsg_axes *axes, const char *suffix)
{
    static const char safe[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.";
    hsg_figure_name name;
    snprintf(name.text, sizeof name.text, "%s%s", axes->id[0] ? axes->id : "figure", suffix);
    for (char *at = name.text; *at; at++)
        if (!strchr(safe, *at) || (at == name.text && strchr("-.", *at)))
            *at = '_';
    return name;
}

static hsg_csv_row row_of(size_t index, const hsg_curve *curve, const hsg_point *point)
{
    static const char *const styles[] = {[HSG_MEASURED] = "measured",
                                         [HSG_LEFT_OUT] = "left out",
                                         [HSG_EXPECTED] = "expected",
                                         [HSG_GUIDE] = "guide",
                                         [HSG_TRACE] = "trace"};
    const bool bar = point->low < point->high;
    hsg_csv_row row = {0};
    hsg_csv_add(&row, "curve", "%zu", index);
    hsg_csv_add_text(&row, "label", curve->label);
    hsg_csv_add(&row, "kind", "%s", styles[curve->style]);
    hsg_csv_add(&row, "method", "%s", hsg_method_name(curve->method));
    hsg_csv_add(&row, "degree", "%d", curve->degree);
    hsg_csv_add(&row, "x", "%s", hsg_number_write(point->x, "nan").text);
    hsg_csv_add(&row, "y", "%s", hsg_number_write(point->y, "nan").text);
    hsg_csv_add(&row, "low", "%s", bar ? hsg_number_write(point->low, "nan").text : "");
    hsg_csv_add(&row, "high", "%s", bar ? hsg_number_write(point->high, "nan").text : "");
    return row;
}

static void write_points(FILE *stream, const hsg_curve *curves, size_t count)
{
    fprintf(stream, "%s\n", row_of(0, &(hsg_curve){0}, &(hsg_point){0}).header);
    for (size_t c = 0; c < count; c++)
        for (size_t k = 0; k < curves[c].count; k++) {
            const hsg_csv_row row = row_of(c, &curves[c], &curves[c].points[k]);
            hsg_csv_put(stream, &row, false);
        }
}

hsg_status hsg_figure_write(const hsg_axes *axes, const hsg_curve *curves, size_t count,
                            const char *folder, bool *drawn, hsg_error *error)
{
    *drawn = false;
    const hsg_figure_name points = hsg_figure_file(axes, ".csv");
    const hsg_figure_name script = hsg_figure_file(axes, ".gp");
    const hsg_figure_name image = hsg_figure_file(axes, ".svg");
    hsg_output output;
    HSG_TRY(hsg_folder_make(folder, error));
    HSG_TRY(hsg_output_open(&output, folder, script.text, error));
    hsg_script_write(output.stream, axes, curves, count, image.text);
    HSG_TRY(hsg_output_close(&output, error));
    HSG_TRY(hsg_output_open(&output, folder, points.text, error));
    write_points(output.stream, curves, count);
    HSG_TRY(hsg_output_close(&output, error));
    return hsg_gnuplot_run(folder, (const char *[]){script.text, NULL},
                           (const char *[]){image.text, NULL}, drawn, error);
}

static bool is_our_script(const char *folder, const char *name)
{
    const char *suffix = strrchr(name, '.');
    FILE *file = suffix && strcmp(suffix, ".gp") == 0 ? hsg_file_open(folder, name) : NULL;
    if (!file)
        return false;
    char head[sizeof HSG_SCRIPT_HEAD];
    const bool ours = fgets(head, sizeof head, file) && strcmp(head, HSG_SCRIPT_HEAD) == 0;
    fclose(file);
    return ours;
}

static hsg_status remove_figure(const char *folder, const char *script, hsg_error *error)
{
    static const char *const suffixes[] = {".svg", ".csv", ".gp"};
    const int stem = (int)(strlen(script) - strlen(".gp"));
    for (size_t k = 0; k < sizeof suffixes / sizeof *suffixes; k++) {
        hsg_path name;
        HSG_TRY(hsg_path_format(&name, error, "%.*s%s", stem, script, suffixes[k]));
        HSG_TRY(hsg_file_remove(folder, name.text, error));
    }
    return HSG_OK;
}

hsg_status hsg_figures_remove(const char *folder, hsg_error *error)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return errno == ENOENT ? HSG_OK : hsg_system_error("list", folder, error);
    hsg_status status = HSG_OK;
    for (const struct dirent *entry; status == HSG_OK && (entry = readdir(listing));)
        if (is_our_script(folder, entry->d_name))
            status = remove_figure(folder, entry->d_name, error);
    closedir(listing);
    return status;
}
