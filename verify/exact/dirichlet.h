/* Fields between grounded walls, in closed form. */
#ifndef HSG_DIRICHLET_H
#define HSG_DIRICHLET_H

#include "hsgpic.h"

/* amplitude * cos(k x + phase) */
typedef struct {
    double amplitude;
    double k;
    double phase;
} hsg_cosine;

/* A density that is the product, over the axes, of a sum of two cosines. Along an axis with walls
 * each of them must vanish at both ends, and there must be such an axis. */
typedef struct {
    int dimension;
    double charge;
    hsg_cosine factor[HSG_MAX_DIMENSION][2];
} hsg_cosine_product;

/* amplitude * sin(half_waves * pi x / length) */
hsg_cosine hsg_sine_between_walls(double amplitude, int half_waves, double length);

/* These take an hsg_cosine_product, and so make an hsg_solution. */
double hsg_product_density(const void *product, const double *x);
void hsg_product_field(const void *product, const double *x, double *field);

/* A sheet of charge parallel to two walls that are `gap` apart. Between cylinders, `inner` is the
 * radius of the first; between planes it is 0, and the sheet may vary along them as a mode of wave
 * number `kappa`. */
typedef struct {
    double gap;
    double inner;
    double kappa;
    double at; /* from the first wall */
} hsg_charge_sheet;

/* The field across the walls at a distance x from the first, over the sheet's charge per area. On
 * the sheet it is the mean of both sides: the field of the images. */
double hsg_sheet_field(const hsg_charge_sheet *sheet, double x);

#endif
