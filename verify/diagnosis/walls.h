/* What is wrong with a wall, from the field of a few simple charges. */
#ifndef HSG_WALLS_H
#define HSG_WALLS_H

#include "verify/trial/jobs.h"

/* In cells: the depth at which the field no longer depends on the stencil at the wall. */
enum { HSG_INNER_DEPTH = 2 };

/* The field across a pair of walls, for a sheet of charge between them. Arrays are by wall. */
typedef struct {
    double on_wall[2];
    double exact[2];
    double continued[2];      /* from HSG_INNER_DEPTH to the wall, as in vacuum */
    double voltage;           /* the integral of the field from wall to wall */
    double continued_voltage; /* the same, with that continuation in the last cells */
} hsg_sheet_reading;

typedef struct {
    double cell;                /* its width; 0 for a periodic axis */
    hsg_sheet_reading sheet[2]; /* near the first wall, and near the second */
    double stray_field;         /* the largest with no charge, over sheet[0].exact[0] */
    double stray_voltage;
    double flux[2];    /* of a smooth cloud through each wall, over its charge */
    double tangential; /* its field along these walls, over that across them */
} hsg_axis_reading;

typedef struct {
    hsg_axis_reading axis[HSG_MAX_DIMENSION];
    const hsg_experiment *cloud;
    hsg_products cloud_field; /* of its field with the exact one */
    hsg_products in_square;   /* the same in a square box; 0 where that was not tried */
} hsg_wall_readings;

double hsg_total_flux(const hsg_wall_readings *readings);

/* Write the diagnosis of a failed check, if the readings show a known fault. */
void hsg_explain_walls(const hsg_wall_readings *readings, hsg_check *check);

/* The same if the field of a periodic job is that of the reference between some walls. */
void hsg_explain_undeclared_walls(hsg_trial *trial, const hsg_experiment *answer, hsg_check *check);

#endif
