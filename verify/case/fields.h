/* The field of a given charge density, by other methods than those of the solvers. */
#ifndef HSG_FIELDS_H
#define HSG_FIELDS_H

#include "ref/problem.h"
#include "verify/case/elements.h"

/* ---- In a periodic box, by Fourier series: E_k = -i k rho_k / |k|^2 ---- */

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

/* ---- Between grounded walls, by spectral elements ---- */

enum { HSG_CONFORMAL_STEPS = 64 };

typedef struct {
    const hsg_problem *problem;
    hsg_element element;
    double conformal_shift[HSG_CONFORMAL_STEPS +
                           1];                /* t - u at equal steps in u; see walled_field.c */
    int order[HSG_MAX_DIMENSION];             /* the box's axes, starting with a walled one */
    hsg_element_axis axis[HSG_MAX_DIMENSION]; /* in that order */
    double *potential;                        /* at the nodes, the first axis running fastest */
    double uncertainty;                       /* estimated root mean square error of the field */
} hsg_walled_field;

/* The density takes drawn points, and the problem must outlast the field. Refines each axis until
 * the field has settled to ten digits or to round-off, or has 2^21 nodes. */
hsg_status hsg_walled_field_alloc(hsg_walled_field *walled, const hsg_problem *problem,
                                  hsg_function density, const bool *varies_along, hsg_error *error);
void hsg_walled_field_free(hsg_walled_field *walled);

/* At a Cartesian point of the domain. */
void hsg_walled_field_at(const hsg_walled_field *walled, const double *x, double *field);

#endif
