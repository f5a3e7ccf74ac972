/* The field of a given charge density, by other methods than those of the solvers. */
#ifndef HSG_FIELDS_H
#define HSG_FIELDS_H

#include "ref/problem.h"

/* ---- fourier_field.c: in a periodic box, by Fourier series: E_k = -i k rho_k / |k|^2 ---- */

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

/* ---- elements.c: spectral elements along one axis ---- */

enum { HSG_ELEMENT_DEGREE = 12, HSG_ELEMENT_NODES = HSG_ELEMENT_DEGREE + 1 };

/* The polynomials through the Gauss-Lobatto points of [0, 1]. Those points serve as the quadrature
 * too, so the mass matrix is diagonal. */
typedef struct {
    double node[HSG_ELEMENT_NODES];
    double weight[HSG_ELEMENT_NODES];
    double barycentric[HSG_ELEMENT_NODES];
    double stiffness[HSG_ELEMENT_NODES][HSG_ELEMENT_NODES];
} hsg_element;

hsg_element hsg_element_make(void);

/* An element on each of some equal pieces. With walls, the two nodes on them are left out. Without
 * pieces, the only function is 1. */
typedef struct {
    double length;
    size_t pieces;
    bool walled;
} hsg_element_axis;

enum { HSG_NO_NODE = -1 };

size_t hsg_element_nodes(const hsg_element_axis *axis);

/* The number of a piece's node `k` along the axis, or HSG_NO_NODE on a wall. */
ptrdiff_t hsg_element_node(const hsg_element_axis *axis, size_t piece, int k);

/* The place of a node, and its entry in the mass matrix. */
double hsg_element_point(const hsg_element *element, const hsg_element_axis *axis, size_t node,
                         double *mass);

/* The functions that do not vanish at a point. */
typedef struct {
    int count;
    size_t node[HSG_ELEMENT_NODES];
    double value[HSG_ELEMENT_NODES];
    double slope[HSG_ELEMENT_NODES];
} hsg_element_support;

hsg_element_support hsg_element_support_at(const hsg_element *element, const hsg_element_axis *axis,
                                           double x);

/* ---- conformal.c: the coordinate t(u) of the first axis, with dt / du = h_1 / h_2 ---- */

enum { HSG_CONFORMAL_STEPS = 64 };

/* In a box t = u, and in an annulus t is proportional to ln(r / a). */
typedef struct {
    const hsg_problem *problem;
    hsg_element rule;
    double step;
    double integral[HSG_CONFORMAL_STEPS + 1]; /* t - u, at the multiples of the step */
} hsg_conformal;

hsg_conformal hsg_conformal_make(const hsg_problem *problem);
double hsg_conformal_t(const hsg_conformal *self, double u);
double hsg_conformal_slope(const hsg_conformal *self, double u);

/* The inverse. `near` is u at a neighbouring node of the elements. */
double hsg_conformal_u(const hsg_conformal *self, double t, double near);

/* ---- walled_field.c: between grounded walls, by spectral elements ---- */

typedef struct {
    const hsg_problem *problem;
    hsg_element element;
    hsg_conformal conformal;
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
