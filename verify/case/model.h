/* From a case to a plasma.
 *
 *     app_case_load(&setup, "landau.ini", overrides, error);
 *     app_model_alloc(&model, &setup, error);
 *     app_plasma_start(&plasma, model, setup.seed, error);  */
#ifndef APP_MODEL_H
#define APP_MODEL_H

#include "verify/case/case.h"
#include "verify/case/survey.h"

/* Of the charge: ten times what a survey errs by. */
#define APP_NOTABLE_SHARE 0.01

typedef struct {
    app_formula *formula; /* NULL in a manufactured case */
    double scale;         /* density = scale * formula */
    double mean;          /* these two come from the density on a fine mesh */
    double peak;
    app_survey survey; /* of the formula, without the scale */
} app_density;

/* A case with its formulas compiled and checked. Threads may share one. */
typedef struct {
    app_case setup;
    app_density density[APP_MAX_SPECIES];
} app_model;

hsg_status app_model_alloc(app_model **model, const app_case *setup, hsg_error *error);
void app_model_free(app_model *model);

/* Of a species that has a formula, at t = 0, on the region's box. */
hsg_function app_model_density(const app_model *model, size_t species);

/* The particles [first, first + count) of each species. */
typedef struct {
    size_t first;
    size_t count;
} app_share;

/* Part `part` of `parts` nearly equal ones. */
app_share app_share_part(app_share whole, int part, int parts);
app_share app_share_all(const app_case *setup);

double app_plasma_bytes(const app_case *setup, app_share share);

/* The plasma points into the model. Its particles are zero until they are drawn or read. */
hsg_status app_plasma_alloc(hsg_plasma *plasma, const app_model *model, app_share share,
                            hsg_error *error);
void app_plasma_free(hsg_plasma *plasma);

/* The state at step 0. A particle is the same whatever the share and the number of threads. */
hsg_status app_plasma_draw(hsg_plasma *plasma, const app_model *model, app_share share,
                           uint64_t seed, hsg_error *error);

/* The particles of a species against its density, as shares of its charge. */
typedef struct {
    double excess; /* what they carry too much */
    double narrow; /* what belongs in narrow peaks */
} app_drawn_charge;

/* Of freshly drawn particles, by all ranks together; `charges` has room for each species. Refuses a
 * density whose narrow peaks the particles have missed or overdrawn. */
hsg_status app_plasma_weigh(const hsg_plasma *plasma, const app_model *model, hsg_ranks ranks,
                            app_drawn_charge *charges, hsg_error *error);

/* Allocate, draw and weigh all the particles. */
hsg_status app_plasma_start(hsg_plasma *plasma, const app_model *model, uint64_t seed,
                            hsg_error *error);

#endif
