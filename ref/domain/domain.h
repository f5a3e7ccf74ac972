/* What walls and maps add to the periodic box. The questions that the rest of the code asks of a
 * domain are in ref/problem.h. */
#ifndef HSG_DOMAIN_H
#define HSG_DOMAIN_H

#include "ref/hsg/equations.h"
#include "ref/problem.h"

/* ---- clamped.c: functions of one variable u on [0, 1], between two walls ---- */

/* S_l: the 2^l + p B-splines whose knots are the nodes, with p more on each wall. All but the first
 * and the last vanish on both walls. */
extern const hsg_basis hsg_clamped_bsplines;

/* On level 0, S_0: the polynomials of degree p. Above it W_l: a wavelet for each of the 2^(l-1)
 * new knots. These complete S_{l-1} to S_l, and vanish on both walls. */
extern const hsg_basis hsg_clamped_wavelets;

/* ---- walls.c ---- */

extern const hsg_equations hsg_grounded_equations;

/* ---- maps.c ---- */

/* A domain that is the image of a box. Its coordinate lines must meet at right angles, its scale
 * factors depend on the first coordinate alone, the third factor be 1, and the first axis end on
 * walls. A function with a namesake hsg_problem_* answers that question. */
struct hsg_map {
    const char *name;
    size_t parameter_count;
    const char *coordinate_name[HSG_MAX_DIMENSION]; /* NULL for an axis that stays Cartesian */
    /* Refuse bad parameters, or a wrong dimension. */
    hsg_status (*validate)(const double *parameters, int dimension, hsg_error *error);
    /* Set the walls, and a box that has the volume of the domain. */
    void (*lay_out)(hsg_problem *problem);
    hsg_vector (*to_box)(const hsg_problem *problem, hsg_vector x);
    hsg_vector (*from_box)(const hsg_problem *problem, hsg_vector in_box);
    hsg_vector (*gradient)(const hsg_problem *problem, hsg_vector x, hsg_vector derivatives);
    /* At u = first / L_1. Up to *smooth_until, no factor changes by more than half. */
    hsg_vector (*scale_factors)(const hsg_problem *problem, double u, double *smooth_until);
    void (*bounds)(const hsg_problem *problem, hsg_vector *lower, hsg_vector *upper);
    double (*coordinate)(const hsg_problem *problem, int axis, double drawn);
    hsg_vector (*place)(const hsg_problem *problem, hsg_vector drawn);
    hsg_vector (*unplace)(const hsg_problem *problem, hsg_vector x);
};

extern const hsg_map hsg_annulus;

/* NULL for an unknown name. */
const hsg_map *hsg_map_find(const char *name);

/* It does not validate. */
hsg_problem hsg_problem_mapped(const hsg_scheme *scheme, const hsg_map *map,
                               const double *parameters);

/* The first axis's quadrature, with the scale factors in its weights. */
void hsg_mapped_quadrature(const hsg_axis *axis, double from, double to, hsg_quadrature *rule);

#endif
