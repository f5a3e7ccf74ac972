/* From the particles' load to the coefficients of density and potential. */
#ifndef HSG_EQUATIONS_H
#define HSG_EQUATIONS_H

#include "ref/hsg/matrices.h"

typedef struct hsg_fields hsg_fields;

/* What a method solves. Each solve replaces a load vector by coefficients. */
typedef struct {
    hsg_status (*prepare)(hsg_fields *fields, hsg_error *error); /* once; may be NULL */
    hsg_status (*solve_density)(hsg_fields *fields, hsg_error *error);
    hsg_status (*solve_potential)(hsg_fields *fields, hsg_error *error);
    hsg_vector (*field)(const hsg_fields *fields, hsg_support support);
} hsg_equations;

/* Each vector has an entry for each function of the space. */
struct hsg_fields {
    const hsg_problem *problem;
    const hsg_equations *equations;
    hsg_space space;
    hsg_sum *sums;
    double *load;
    double *density;
    double *potential;
    hsg_cholesky *mass;
    hsg_cholesky *stiffness;
    bool *pinned;                     /* the coefficients of the potential that are held at 0 */
    double *field[HSG_MAX_DIMENSION]; /* at the nodes; only ref/nodal/ stores it */
};

/* ---- galerkin.c: the paper's method, and the parts of it that serve other domains too ---- */

extern const hsg_equations hsg_galerkin_equations;

hsg_status hsg_galerkin_factorise(hsg_fields *fields, hsg_error *error);
hsg_status hsg_galerkin_density(hsg_fields *fields, hsg_error *error);
hsg_status hsg_galerkin_poisson(hsg_fields *fields, hsg_error *error);
hsg_vector hsg_galerkin_field(const hsg_fields *fields, hsg_support support);

/* ---- surplus.c ---- */

/* Read out solved periodic fields in the hierarchical basis, which spoils them. */
hsg_status hsg_fields_surpluses(hsg_fields *fields, hsg_surplus *surpluses, hsg_error *error);

#endif
