/* A reproduction of the paper. A figure is measured into its results, NAME.csv, and everything that
 * a reader sees is made from them alone. */
#ifndef APP_PAPER_H
#define APP_PAPER_H

#include "app/bench/stopwatch.h"
#include "app/cli/progress.h"
#include "app/paper/recipe.h"
#include "verify/case/exact.h"

enum { APP_FIGURES = 8 };

typedef struct {
    bool chosen[APP_FIGURES];
    bool redraw;        /* only draw what is in the folder */
    hsg_overrides sets; /* the values of --set */
    const char *folder;
    const hsg_backend *backend;
    double scale;
    char machine[256]; /* the processor, and the vector path on it */
    uint64_t build;    /* a checksum of the executable */
    size_t computed;   /* pieces */
    size_t reused;
} app_paper;

hsg_status app_paper_choose(app_paper *paper, const char *figure, hsg_error *error);
hsg_status app_paper_reproduce(app_paper *paper, hsg_error *error);

/* What a figure measures besides the density's error and the time of a step. */
typedef enum { APP_NO_EXTRA, APP_FIELD_ERRORS, APP_PHASE_TIMES } app_extra;

/* The measurement in hand. The model's case carries its scheme and its scaled particle count. */
typedef struct {
    app_paper *paper;
    const char *figure;
    app_extra extra;
    const app_scan *scan;
    hsg_model *model;
    hsg_exact exact;  /* at the case's final time, for a case that has one */
    hsg_plasma drawn; /* the scan's particles at step 0, once a row has asked for them */
    size_t seeds;
    app_progress progress;
    size_t done; /* schemes, of the figure's `total` */
    size_t total;
    hsg_output results;
    size_t rows; /* written to them */
} app_measurement;

/* A particle count at the scale of this reproduction; at least 1. */
int64_t app_paper_scaled(const app_paper *paper, double count);

/* The figure and the present scheme. */
hsg_name app_measurement_name_of(const app_measurement *measurement);

/* Show the progress, with this part of the present scheme done. */
void app_measurement_tell(app_measurement *measurement, double part);

/* These add the rows of the measurement's present scheme. */
hsg_status app_paper_bias(app_measurement *measurement, hsg_error *error);
hsg_status app_paper_error(app_measurement *measurement, hsg_error *error);
hsg_status app_paper_map(app_measurement *measurement, hsg_error *error);
hsg_status app_paper_cost(app_measurement *measurement, hsg_error *error);

/* This one adds the rows of all of the scan's schemes with the present method. */
hsg_status app_paper_comparison(app_measurement *measurement, hsg_error *error);

/* FOLDER/NAME.md and NAME.tex from NAME.csv; the former also goes to standard output. */
hsg_status app_paper_typeset(const char *folder, const char *figure, hsg_error *error);

/* ---- Pieces ----
 * Each finished measurement is kept in FOLDER/pieces, so that a reproduction can go on after an
 * interruption. A piece holds all that it depends on, and is used only where all of it agrees. */

/* Note the build and the machine, and make the folder of pieces. */
hsg_status app_pieces_prepare(app_paper *paper, hsg_error *error);

typedef hsg_status (*app_piece_maker)(app_measurement *measurement, void *result, hsg_error *error);

/* Fill `size` bytes of plain numbers, from an earlier piece of this name or else by `make`. */
hsg_status app_piece(app_measurement *measurement, const char *name, app_piece_maker make,
                     void *result, size_t size, hsg_error *error);

/* ---- The errors of the present scheme: all relative, in L2 ---- */

/* For N independent particles, E error^2 = bias^2 + variance / N. */
typedef struct {
    double bias;
    double variance; /* NaN for a quiet start, whose particles are not independent */
} app_expectation;

double app_expected_error(app_expectation expectation, double count);

hsg_status app_expect_density(app_measurement *measurement, app_expectation *density,
                              hsg_error *error);

typedef struct {
    double error;           /* of the density: the root mean square over the seeds */
    double standard_error;  /* of that; NaN for a single run */
    app_step_times seconds; /* processor time of one thread */
} app_cost;

/* The error, and what a step and its solve cost. APP_PHASE_TIMES adds the deposit and gather. */
hsg_status app_cost_measure(app_measurement *measurement, app_cost *cost, hsg_error *error);

/* Put particles that lie inside the box in the order of their tiles, so that a fine grid stays in
 * the cache. Only the order of sums changes. Without the memory for it, nothing is done. */
void app_sort_by_tile(const hsg_plasma *plasma, const hsg_box *box);

#endif
