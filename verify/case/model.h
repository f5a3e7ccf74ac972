/* From a case to a plasma.
 *
 *     hsg_case_load(&setup, "landau.ini", overrides, error);
 *     hsg_model_alloc(&model, &setup, error);
 *     hsg_plasma_start(&plasma, model, setup.seed, error);  */
#ifndef HSG_MODEL_H
#define HSG_MODEL_H

#include "verify/case/case.h"
#include "verify/case/formula.h"

/* A share of the charge that is worth a message: ten times the error of a survey. */
#define HSG_NOTABLE_SHARE 0.01

typedef struct {
    hsg_formula *formula; /* NULL in a manufactured case */
    double scale;         /* density = scale * formula */
    double mean;          /* these two come from the density on a fine mesh */
    double peak;
    hsg_survey survey; /* of the formula, without the scale */
} hsg_species_density;

/* A case with its formulas compiled and checked. Threads may share one. */
typedef struct {
    hsg_case setup;
    hsg_species_density density[HSG_MAX_SPECIES];
} hsg_model;

hsg_status hsg_model_alloc(hsg_model **model, const hsg_case *setup, hsg_error *error);
void hsg_model_free(hsg_model *model);

/* Of a species that has a formula, at t = 0, at drawn points. */
hsg_function hsg_model_density(const hsg_model *model, size_t species);

/* The particles [first, first + count) of each species. */
typedef struct {
    size_t first;
    size_t count;
} hsg_share;

/* Part `part` of `parts` nearly equal ones. */
hsg_share hsg_share_part(hsg_share whole, int part, int parts);
hsg_share hsg_share_all(const hsg_case *setup);

double hsg_plasma_bytes(const hsg_case *setup, hsg_share share);

/* The plasma points into the model. Its particles are zero until they are drawn or read. The caller
 * frees it, failure or not. */
hsg_status hsg_plasma_alloc(hsg_plasma *plasma, const hsg_model *model, hsg_share share,
                            hsg_error *error);
void hsg_plasma_free(hsg_plasma *plasma);

/* The state at step 0. A particle is the same whatever the share and the number of threads. */
hsg_status hsg_plasma_draw(hsg_plasma *plasma, const hsg_model *model, hsg_share share,
                           uint64_t seed, hsg_error *error);

/* The particles of a species against its density, as shares of its charge. */
typedef struct {
    double excess; /* the particles' charge less the density's */
    double narrow; /* the density's charge in narrow peaks */
} hsg_drawn_charge;

/* Of freshly drawn particles, by all ranks together; `charges` has room for each species. Refuses a
 * density whose narrow peaks the particles have missed or overdrawn. */
hsg_status hsg_plasma_check_charge(const hsg_plasma *plasma, const hsg_model *model,
                                   hsg_ranks ranks, hsg_drawn_charge *charges, hsg_error *error);

/* Allocate, draw and check all the particles. */
hsg_status hsg_plasma_start(hsg_plasma *plasma, const hsg_model *model, uint64_t seed,
                            hsg_error *error);

#endif
