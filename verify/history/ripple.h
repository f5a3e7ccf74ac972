/* From a case to the waves that it starts with. */
#ifndef HSG_RIPPLE_H
#define HSG_RIPPLE_H

#include "verify/case/model.h"
#include "verify/exact/response.h"
#include "verify/tables/history.h"

typedef struct {
    int mode[HSG_MAX_DIMENSION]; /* wavelengths along each side */
    double wavenumber;
    double amplitude; /* relative, of the species with the largest */
} hsg_case_wave;

typedef struct {
    hsg_ripple theory;
    hsg_case_wave waves[HSG_RIPPLE_MODES]; /* one for each mode of the theory */
} hsg_case_ripple;

/* Refuses, by name, what linear theory of a few unmagnetised waves does not cover. */
hsg_status hsg_case_ripple_find(hsg_case_ripple *ripple, const hsg_model *model, hsg_error *error);

/* ---- Our own run of the case, to draw beside the history ---- */

enum { HSG_RUN_DEFAULTS = 7 }; /* with the one that ends them */

/* Settings that resolve the wave up to this time, for a case that gives none. */
void hsg_run_defaults(hsg_case_default defaults[static HSG_RUN_DEFAULTS],
                      const hsg_case_ripple *ripple, double end);

/* The field energy up to the case's end. */
hsg_status hsg_simulate_history(hsg_history *history, const hsg_case *setup, hsg_error *error);

#endif
