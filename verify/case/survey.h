/* What a density formula does over a region's box: its mean, its narrow features and its jumps. */
#ifndef HSG_SURVEY_H
#define HSG_SURVEY_H

#include "verify/case/formula.h"

typedef struct {
    double mean;
    double mean_magnitude;
    double low, high;
    double narrow_share; /* of the integral of the magnitude, in peaks that are narrow */
    double narrow_at[HSG_MAX_DIMENSION]; /* the highest point in them */
} hsg_survey;

/* A peak is narrow if it falls to half within this share of a side, both ways along some axis. */
double hsg_narrow_width(const hsg_box *box);

/* By points that crowd where the formula may vary, so that no thin sheet or spot slips between
 * them. The integrals are good to about 0.1 %. Values that are not finite are left out. */
hsg_status hsg_survey_take(hsg_survey *survey, hsg_formula *formula, const hsg_region *region,
                           hsg_error *error);

typedef struct {
    double x[HSG_MAX_DIMENSION]; /* on the face */
    double first, last;          /* the values at 0 and at L */
} hsg_jump;

/* The largest one between the two faces across this axis. */
hsg_jump hsg_survey_jump(hsg_formula *formula, const hsg_box *box, int axis);

#endif
