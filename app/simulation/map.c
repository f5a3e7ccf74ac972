#include "app/simulation/map.h"
#include "io/format.h"
#include "io/gnuplot.h"
#include "verify/report/figure.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

hsg_status app_map_alloc_in(hsg_probes *map, const app_frame *frame, size_t pixels,
                            hsg_error *error)
{
    const hsg_box *box = &frame->box;
    const hsg_status status =
        app_mesh_alloc(map, frame, (size_t[]){pixels, pixels, 1}, APP_X_FASTEST, error);
    if (status != HSG_OK)
        return status;
    /* Not the middle plane, on which a single sine wave would vanish. */
    for (size_t i = 0; box->dimension == 3 && i < map->count; i++)
        map->x[2][i] = box->length[2] / 4;
    free(map->potential);
    map->potential = NULL;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        free(map->field[j]);
        map->field[j] = NULL;
    }
    return HSG_OK;
}

hsg_value_range app_map_range(const double *density, size_t count)
{
    hsg_value_range range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < count; i++)
        range = (hsg_value_range){fmin(range.low, density[i]), fmax(range.high, density[i])};
    return range;
}

/* Zero stays white wherever it lies in the range, and even a slight undershoot shows as blue. */
static void write_palette(hsg_value_range range, FILE *stream)
{
    static const char *const WARM[] = {"#ffffff", "#fee391", "#fe9929", "#cc3c02", "#4d0a06"};
    const size_t last = sizeof WARM / sizeof *WARM - 1;
    /* A scale needs some width. */
    range.high = fmax(range.high, range.low + 1e-6 * fmax(fabs(range.high), 1e-200));
    const double start = fmax(range.low, 0);
    fputs("set palette defined (", stream);
    if (range.low < 0) {
        const double depth = fmin(1, 0.25 - 1.5 * range.low / fmax(range.high, -range.low));
        fprintf(stream, "%.9g %.3f %.3f %.3f, ", range.low, 1 - 0.95 * depth, 1 - 0.65 * depth,
                1 - 0.25 * depth);
    }
    fprintf(stream, "%.17g '%s'", start, WARM[0]);
    for (size_t k = 1; k <= last && range.high > start; k++)
        fprintf(stream, ", %.17g '%s'", start + (range.high - start) * (double)k / (double)last,
                WARM[k]);
    fprintf(stream, ")\nset cbrange [%.17g:%.17g]\n", range.low, fmax(range.high, 0));
}

/* As thick lines, which also cover the steps of the pixels along a cylinder. */
static void write_walls(const hsg_domain *domain, FILE *stream)
{
    static const char LINE[] = "front linewidth 5";
    for (int side = 0; side < 2; side++) {
        if (domain->walls[0])
            fprintf(stream,
                    "set arrow from graph %d,0 to graph %d,1 nohead %s linecolor '#333333'\n", side,
                    side, LINE);
        if (domain->walls[1])
            fprintf(stream,
                    "set arrow from graph 0,%d to graph 1,%d nohead %s linecolor '#333333'\n", side,
                    side, LINE);
        if (domain->kind == HSG_ANNULUS)
            fprintf(stream,
                    "set object circle at 0,0 size %.17g %s noclip fillstyle empty border "
                    "linecolor '#333333'\n",
                    domain->radius[side], LINE);
    }
    if (domain->kind == HSG_ANNULUS)
        fputs("set object rectangle from graph 0,0 to graph 1,1 behind fillcolor '#d9d9d9' "
              "fillstyle solid noborder\n",
              stream);
}

static void write_script(const hsg_probes *map, const hsg_region *region, const hsg_axes *axes,
                         FILE *stream)
{
    const app_frame frame = app_frame_of(region);
    const double *length = frame.box.length, *corner = frame.corner;
    const double dx = length[0] / APP_MAP_PIXELS, dy = length[1] / APP_MAP_PIXELS;
    fprintf(
        stream,
        "reset\nset encoding utf8\nset terminal pngcairo size 860,720 font 'sans,13' noenhanced\n"
        "set output '%s.png'\nset format cb '%%g'\nset title ",
        axes->id);
    hsg_gnuplot_text(stream, axes->title, 60);
    fputs("\nset cblabel ", stream);
    hsg_gnuplot_text(stream, axes->y_label, 0);
    fprintf(stream, " offset 1.5, 0\nset xlabel 'x%s'\nset ylabel 'y'\nset tics out nomirror\n",
            frame.box.dimension == 3 ? ", on the plane z = Lz/4" : "");
    fprintf(
        stream,
        "set xrange [%.17g:%.17g]\nset yrange [%.17g:%.17g]\nset size ratio %.6g\nset rmargin at "
        "screen 0.76\n",
        corner[0], corner[0] + length[0], corner[1], corner[1] + length[1],
        fmin(fmax(length[1] / length[0], 0.25), 4));
    write_walls(&region->domain, stream);
    write_palette(app_map_range(map->density, map->count), stream);
    fprintf(stream,
            "plot '%s.f64' binary array=(%d,%d) format='%%float64' dx=%.17g dy=%.17g "
            "origin=(%.17g,%.17g) with image notitle\n",
            axes->id, APP_MAP_PIXELS, APP_MAP_PIXELS, dx, dy, corner[0] + dx / 2,
            corner[1] + dy / 2);
}

hsg_axes app_map_axes(const hsg_case *setup, const char *quantity, int64_t step)
{
    hsg_axes axes = {0};
    HSG_WRITE(axes.x_label, "x%s", setup->domain.walls[0] ? ", from wall to wall" : "");
    HSG_WRITE(axes.id, "%s_%08" PRId64, quantity, step);
    hsg_case_title(axes.title, setup, strcmp(quantity, "density") == 0 ? "Density" : "Potential");
    HSG_APPEND(axes.title, ", t = %g", (double)step * setup->dt);
    HSG_WRITE(axes.y_label, "density of %s", setup->species[0].name);
    return axes;
}

hsg_status app_map_write(const hsg_probes *map, const hsg_case *setup, int64_t step,
                         const char *folder, hsg_error *error)
{
    const hsg_region region = hsg_case_region(setup);
    for (size_t i = 0; hsg_region_is_annulus(&region) && i < map->count; i++)
        if (!hsg_domain_contains(&region.domain, &region.box,
                                 (double[]){map->x[0][i], map->x[1][i]}))
            map->density[i] = NAN;
    const hsg_axes axes = app_map_axes(setup, "density", step);
    const hsg_figure_name script = hsg_figure_file(&axes, ".gp");
    hsg_output output;
    hsg_status status = hsg_folder_make(folder, error);
    if (status == HSG_OK)
        status = hsg_output_open(&output, folder, hsg_figure_file(&axes, ".f64").text, error);
    if (status == HSG_OK) {
        /* As text, gnuplot would take five times as long. */
        fwrite(map->density, sizeof *map->density, map->count, output.stream);
        status = hsg_output_close(&output, error);
    }
    if (status == HSG_OK)
        status = hsg_output_open(&output, folder, script.text, error);
    if (status == HSG_OK) {
        write_script(map, &region, &axes, output.stream);
        status = hsg_output_close(&output, error);
    }
    return status;
}

hsg_status app_maps_draw(const hsg_case *setup, const int64_t *steps, size_t count,
                         const char *folder, bool *drawn, hsg_error *error)
{
    hsg_figure_name names[HSG_GNUPLOT_MOST][2];
    const char *scripts[HSG_GNUPLOT_MOST + 1] = {0}, *pictures[HSG_GNUPLOT_MOST + 1] = {0};
    for (size_t k = 0; k < count; k++) {
        const hsg_axes axes = app_map_axes(setup, "density", steps[k]);
        names[k][0] = hsg_figure_file(&axes, ".gp");
        names[k][1] = hsg_figure_file(&axes, ".png");
        scripts[k] = names[k][0].text;
        pictures[k] = names[k][1].text;
    }
    return hsg_gnuplot_run_all(folder, scripts, pictures, drawn, error);
}
