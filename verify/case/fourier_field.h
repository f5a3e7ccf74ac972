/* The field of a given charge density, by Fourier series: E_k = -i k rho_k / |k|^2. */
#ifndef HSG_FOURIER_FIELD_H
#define HSG_FOURIER_FIELD_H

#include "hsgpic.h"

typedef struct {
    hsg_box box;
    size_t side[HSG_MAX_DIMENSION]; /* 1 along an axis on which the density does not depend */
    double *spline;                 /* B-spline coefficients of E, a node's components together */
    double wavenumber;              /* as in hsg_solution */
    double uncertainty;             /* estimated root mean square error of the field */
} hsg_fourier_field;

/* Refines until the field is right to round-off, or the spline has about 2^21 nodes. */
hsg_status hsg_fourier_field_alloc(hsg_fourier_field *fourier, const hsg_box *box,
                                   hsg_function density, const bool *varies_along,
                                   hsg_error *error);
void hsg_fourier_field_free(hsg_fourier_field *fourier);

void hsg_fourier_field_at(const hsg_fourier_field *fourier, const double *x, double *field);

#endif
