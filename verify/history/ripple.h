/* From a case to the waves that it starts with. */
#ifndef APP_RIPPLE_H
#define APP_RIPPLE_H

#include "verify/case/model.h"
#include "verify/exact/response.h"

typedef struct {
    int mode[HSG_MAX_DIMENSION]; /* wavelengths along each side */
    double wavenumber;
    double amplitude; /* relative, of the species with the largest */
} app_wave;

typedef struct {
    hsg_ripple theory;
    app_wave waves[HSG_RIPPLE_MODES]; /* one for each mode of the theory */
} app_ripple;

/* Refuses, by name, what linear theory of a few unmagnetised waves does not cover. */
hsg_status app_ripple_find(app_ripple *ripple, const app_model *model, hsg_error *error);

typedef struct {
    char text[48];
} app_mode_name;

/* "2" in one dimension, "(1, -1)" in two. */
app_mode_name app_mode_name_of(const int *mode, int dimension);

#endif
