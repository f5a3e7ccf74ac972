#include "app/simulation/map.h"
#include "io/format.h"
#include "io/gnuplot.h"
#include "verify/report/figure.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CURVE_SEGMENTS = 120 };

hsg_status app_map_alloc(hsg_probes *map, const hsg_problem *problem, size_t pixels,
                         hsg_error *error)
{
    const hsg_box *box = &problem->scheme.box;
    HSG_TRY(app_mesh_alloc(map, problem, (size_t[]){pixels, pixels, 1}, APP_X_FASTEST, error));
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

/* The wall at which the box's coordinate along `axis` is `at`, as a thick line that also covers the
 * steps of the pixels along a curve. Segments overlap by half, so that no joint shows. */
static void write_wall(const hsg_problem *problem, int axis, double at, FILE *stream)
{
    const int segments = hsg_problem_map_name(problem) ? CURVE_SEGMENTS : 1;
    hsg_vector lower, upper, in_box = {{at, at}};
    hsg_problem_bounds(problem, &lower, &upper);
    for (int k = 0; k < segments; k++) {
        fputs("set arrow", stream);
        for (int end = 0; end < 2; end++) {
            in_box.at[1 - axis] =
                problem->scheme.box.length[1 - axis] * fmin(k + 2 * end, segments) / segments;
            const hsg_vector x = hsg_problem_from_box(problem, in_box);
            fprintf(stream, " %s graph %g,%g", end ? "to" : "from",
                    (x.at[0] - lower.at[0]) / (upper.at[0] - lower.at[0]),
                    (x.at[1] - lower.at[1]) / (upper.at[1] - lower.at[1]));
        }
        fputs(" nohead front linewidth 5 linecolor '#333333'\n", stream);
    }
}

static void write_walls(const hsg_problem *problem, FILE *stream)
{
    for (int side = 0; side < 2; side++)
        for (int axis = 0; axis < 2; axis++)
            if (!hsg_problem_is_periodic(problem, axis))
                write_wall(problem, axis, side * problem->scheme.box.length[axis], stream);
    if (hsg_problem_map_name(problem))
        fputs("set object rectangle from graph 0,0 to graph 1,1 behind fillcolor '#d9d9d9' "
              "fillstyle solid noborder\n",
              stream);
}

static void write_script(const hsg_probes *map, const hsg_problem *problem, const hsg_axes *axes,
                         FILE *stream)
{
    hsg_vector lower, upper;
    hsg_problem_bounds(problem, &lower, &upper);
    const double width = upper.at[0] - lower.at[0], height = upper.at[1] - lower.at[1];
    const double dx = width / APP_MAP_PIXELS, dy = height / APP_MAP_PIXELS;
    fprintf(
        stream,
        "reset\nset encoding utf8\nset terminal pngcairo size 860,720 font 'sans,13' noenhanced\n"
        "set output '%s.png'\nset format cb '%%g'\nset title ",
        axes->id);
    hsg_gnuplot_text(stream, axes->title, 60);
    fputs("\nset cblabel ", stream);
    hsg_gnuplot_text(stream, axes->y_label, 0);
    fprintf(stream, " offset 1.5, 0\nset xlabel 'x%s'\nset ylabel 'y'\nset tics out nomirror\n",
            problem->scheme.box.dimension == 3 ? ", on the plane z = Lz/4" : "");
    fprintf(
        stream,
        "set xrange [%.17g:%.17g]\nset yrange [%.17g:%.17g]\nset size ratio %.6g\nset rmargin at "
        "screen 0.76\n",
        lower.at[0], upper.at[0], lower.at[1], upper.at[1], fmin(fmax(height / width, 0.25), 4));
    write_walls(problem, stream);
    write_palette(app_map_range(map->density, map->count), stream);
    fprintf(stream,
            "plot '%s.f64' binary array=(%d,%d) format='%%float64' dx=%.17g dy=%.17g "
            "origin=(%.17g,%.17g) with image notitle\n",
            axes->id, APP_MAP_PIXELS, APP_MAP_PIXELS, dx, dy, lower.at[0] + dx / 2,
            lower.at[1] + dy / 2);
}

hsg_axes app_map_axes(const hsg_case *setup, const char *quantity, int64_t step)
{
    hsg_axes axes = {0};
    HSG_WRITE(axes.x_label, "x%s",
              hsg_problem_is_periodic(&setup->problem, 0) ? "" : ", from wall to wall");
    HSG_WRITE(axes.id, "%s_%08" PRId64, quantity, step);
    hsg_case_title(axes.title, setup, strcmp(quantity, "density") == 0 ? "Density" : "Potential");
    HSG_APPEND(axes.title, ", t = %g", (double)step * setup->dt);
    HSG_WRITE(axes.y_label, "density of %s", setup->species[0].name);
    return axes;
}

hsg_status app_map_write(const hsg_probes *map, const hsg_case *setup, int64_t step,
                         const char *folder, hsg_error *error)
{
    for (size_t i = 0; i < map->count; i++)
        if (!hsg_problem_contains(
                &setup->problem, hsg_vector_get(map->x, setup->problem.scheme.box.dimension, i).at))
            map->density[i] = NAN;
    const hsg_axes axes = app_map_axes(setup, "density", step);
    const hsg_figure_name script = hsg_figure_file(&axes, ".gp");
    hsg_output output;
    HSG_TRY(hsg_folder_make(folder, error));
    HSG_TRY(hsg_output_open(&output, folder, hsg_figure_file(&axes, ".f64").text, error));
    /* As text, gnuplot would take five times as long. */
    fwrite(map->density, sizeof *map->density, map->count, output.stream);
    HSG_TRY(hsg_output_close(&output, error));
    HSG_TRY(hsg_output_open(&output, folder, script.text, error));
    write_script(map, &setup->problem, &axes, output.stream);
    return hsg_output_close(&output, error);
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
    return hsg_gnuplot_run(folder, scripts, pictures, drawn, error);
}
