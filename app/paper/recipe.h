/* What a figure measures, from cases/paper/NAME.ini: a case whose [method] may list several names,
 * degrees and levels, and whose [series.NAME] sections each change some of its keys. Each
 * section, or else the whole file, is a scan over those schemes. */
#ifndef APP_RECIPE_H
#define APP_RECIPE_H

#include "verify/case/case.h"
#include "verify/case/settings.h"

enum { APP_MAX_SCANS = 16, APP_MAX_SCHEMES = HSG_OTHER * HSG_MAX_DEGREE * HSG_MAX_LEVEL };

typedef struct {
    char name[HSG_MAX_WORD + 1];
    hsg_case setup; /* at full size */
    size_t scheme_count;
    hsg_scheme schemes[APP_MAX_SCHEMES]; /* by method, then by rising degree, then rising level */
    /* [figure] */
    double seeds;
    double pixels;
    double target;
    double margin;
    double most_particles;
    /* [published]; NaN where the file gives none */
    struct {
        double error, nodes;
        double total, projection, interpolation, push; /* seconds a step */
    } published;
} app_scan;

typedef struct {
    size_t count;
    app_scan scans[APP_MAX_SCANS];
} app_recipe;

/* The --set options take precedence in every scan. The caller frees *recipe. */
hsg_status app_recipe_alloc(app_recipe **recipe, const char *figure, hsg_overrides sets,
                            hsg_error *error);

#endif
