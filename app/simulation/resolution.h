/* Whether a case's cell, time step and particles resolve its plasma. */
#ifndef APP_RESOLUTION_H
#define APP_RESOLUTION_H

#include "verify/case/model.h"

/* If the Debye length, the plasma period or the gyration is not resolved, or if the hole of an
 * annulus is too small for the cell or the step. */
void app_warn_of_resolution(const hsg_model *model);

/* If the particles of a species carry notably more or less charge than its density. */
void app_warn_of_sampling(const hsg_model *model, const hsg_drawn_charge *charges);

/* If a density has peaks that the points of an error norm may miss. */
void app_warn_of_narrow_peaks(const hsg_model *model);

#endif
