/* The field on each wall and between each pair, for two sheets, a smooth cloud and no charge. */
#ifndef HSG_WALL_SURVEY_H
#define HSG_WALL_SURVEY_H

#include "verify/diagnosis/walls.h"
#include "verify/studies/sheet.h"

typedef struct {
    hsg_wall_readings readings;
    hsg_sheet_job sheet[HSG_MAX_DIMENSION][2]; /* by axis, and by the wall that it is near */
    const hsg_experiment *no_charge[HSG_MAX_DIMENSION];
} hsg_wall_survey;

hsg_wall_survey hsg_survey_walls(hsg_trial *trial);

/* Add the check QUANTITY-AXIS, or QUANTITY for the axis -1, and diagnose it if it fails. */
hsg_check *hsg_survey_check(hsg_trial *trial, const hsg_wall_survey *survey, const char *quantity,
                            int axis, double measured, hsg_limits limits,
                            const hsg_experiment *job);

/* Plot the first sheet's field, or its potential as minus the field's integral from the wall. */
void hsg_survey_plot(hsg_trial *trial, const hsg_wall_survey *survey, bool potential);

#endif
