/* A picture of the density: a map in 2D, and in 3D the plane z = Lz / 4. */
#ifndef APP_MAP_H
#define APP_MAP_H

#include "app/state/state.h"
#include "verify/case/case.h"
#include "verify/report/curves.h"

enum { APP_MAP_PIXELS = 256 };

/* Probes for the density alone, on the centres of so many pixels a side. x runs fastest. */
hsg_status app_map_alloc(hsg_probes *map, const hsg_problem *problem, size_t pixels,
                         hsg_error *error);

hsg_value_range app_map_range(const double *density, size_t count);

/* For a picture of this quantity at a step, labelled as the first species' density. */
hsg_axes app_map_axes(const hsg_case *setup, const char *quantity, int64_t step);

/* From a map of APP_MAP_PIXELS, write FOLDER/density_STEP.f64 (raw doubles) and the script that
 * draws it: blue below zero, white at zero, and yellow to dark red above. Pixels beyond a wall
 * become NaN, and are drawn grey. */
hsg_status app_map_write(const hsg_probes *map, const hsg_case *setup, int64_t step,
                         const char *folder, hsg_error *error);

/* Have gnuplot draw the .png of each of these steps, HSG_GNUPLOT_MOST at most. *drawn is as from
 * hsg_gnuplot_run. */
hsg_status app_maps_draw(const hsg_case *setup, const int64_t *steps, size_t count,
                         const char *folder, bool *drawn, hsg_error *error);

#endif
