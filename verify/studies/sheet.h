/* A sheet of charge parallel to a pair of walls. Vacuum lies between it and them, so the way in
 * which a code treats charge at a wall plays no part. */
#ifndef HSG_SHEET_H
#define HSG_SHEET_H

#include "verify/exact/dirichlet.h"
#include "verify/studies/compare.h"

/* A probe "on" a wall stands so many cells inside it, which 32 bits resolve. */
#define HSG_WALL_INSET 1e-3

typedef struct {
    hsg_experiment *job;
    int axis;
    hsg_charge_sheet exact;
    double on_line;      /* the charge per area where the line of probes crosses the sheet */
    double at_particles; /* and its mean over the particles */
} hsg_sheet_job;

/* Where the claims put a sheet near each wall, as a fraction of the gap. */
static const double hsg_sheet_near_wall[2] = {0.25, 0.72};

int hsg_sheet_level(const hsg_trial *trial);
size_t hsg_sheet_particles(const hsg_trial *trial);

/* The area of a surface parallel to the walls across `axis`, a distance `at` from the first. */
double hsg_sheet_area(const hsg_trial *trial, const hsg_box *box, int axis, double at);

/* Equal particles that fill the layer of cells in which `fraction` of the gap lies. They are
 * uniform along periodic axes, and half a sine between other walls. The probes lie on a line across
 * the gap, and the caller places them along it. */
void hsg_setup_sheet(hsg_trial *trial, int axis, double fraction, size_t probes,
                     hsg_sheet_job *sheet);

/* Limits on a relative error of the sheet's field. Returns false if the grid cannot carry the
 * sheet; a subject then gets the skipped check `name`. */
bool hsg_sheet_limits(hsg_trial *trial, const hsg_sheet_job *sheet, const char *name,
                      hsg_limits *limits);

#endif
