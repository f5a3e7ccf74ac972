/* Errors, from the values at probes. */
#ifndef HSG_NORM_H
#define HSG_NORM_H

#include "ref/problem.h"

#include <math.h>

typedef enum { HSG_DENSITY, HSG_FIELD } hsg_quantity;

static inline const char *hsg_quantity_name(hsg_quantity quantity)
{
    return quantity == HSG_DENSITY ? "density" : "field";
}

/* The larger of two errors; NaN if either is, where fmax would hide it. */
static inline double hsg_worse(double a, double b)
{
    return a > b || isnan(a) ? a : b;
}

/* ---- Against a known solution ---- */

typedef struct {
    hsg_function density;
    /* Receives the density's context; NULL where the field is not known. */
    void (*field)(const void *context, const double *x, double *field);
    double wavenumber; /* the largest k L along a side that matters: 2 pi for one period */
} hsg_solution;

typedef struct {
    double density;
    double field[HSG_MAX_DIMENSION]; /* not set where it is not known */
} hsg_solution_values;

void hsg_solution_at(const hsg_solution *solution, const double *x, hsg_solution_values *values);

/* The manufactured solution at one time. The result points to *moment. */
typedef struct {
    hsg_manufactured solution;
    double time;
} hsg_moment;

hsg_solution hsg_solution_manufactured(const hsg_moment *moment);

/* Probes, with the weights of a mean over the domain. */
typedef struct {
    int dimension;
    hsg_probes probes;
    double *weight;
} hsg_norm;

/* p + 1 Gauss points a direction, at least 3, on every half-cell of the finest grid. Where these
 * would be more than `budget`, quasi-random points instead, `budget` of them or 2^18 at most. */
hsg_status hsg_norm_alloc(hsg_norm *norm, const hsg_problem *problem, size_t budget,
                          hsg_error *error);
void hsg_norm_free(hsg_norm *norm);

/* Root mean squares and maxima over the domain, of the error and of the exact solution. */
typedef struct {
    double error_l2;
    double exact_l2;
    double found_l2; /* of what the solver gave */
    double error_max;
    double exact_max;
} hsg_distance;

typedef struct {
    hsg_distance density;
    hsg_distance field;
} hsg_errors;

/* Once a job has filled norm->probes. */
hsg_errors hsg_norm_errors(const hsg_norm *norm, const hsg_solution *solution);

/* The same for many jobs: `known` holds the solution at each probe, or is NULL. */
hsg_errors hsg_norm_errors_from(const hsg_norm *norm, const hsg_solution *solution,
                                const hsg_solution_values *known);

/* ---- Against other values: how well values a are a multiple of values m ---- */

/* Scalar products. */
typedef struct {
    double aa;
    double am;
    double mm;
} hsg_products;

void hsg_products_add(hsg_products *sum, const double *a, const double *m, size_t count);

/* |a - factor m|. The factor am / mm makes it least. */
double hsg_products_rest(hsg_products sum, double factor);

/* |a - factor m| / |m|, for the best factor from `least` to `most`. */
double hsg_products_error(hsg_products sum, double least, double most);

#endif
