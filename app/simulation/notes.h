/* Notes and warnings on a case, which `run` and `converge` print before they start. */
#ifndef APP_NOTES_H
#define APP_NOTES_H

#include "verify/case/model.h"

/* What may not be as the user meant it: a title in a guessed code page, no species, SI values
 * without a permittivity, a density that is not periodic. */
void app_note_likely_mistakes(const hsg_model *model);

/* If a plasma between walls is charged, and no magnetic field holds it. */
void app_note_net_charge(const hsg_model *model);

/* If time.end is no whole number of steps. */
void app_note_final_time(const hsg_case *setup);

/* If the Debye length, the plasma period or the gyration is not resolved, or if the hole of an
 * annulus is too small for the cell or the step. */
void app_warn_of_resolution(const hsg_model *model);

/* If the particles of a species carry notably more or less charge than its density. */
void app_warn_of_sampling(const hsg_model *model, const hsg_drawn_charge *charges);

/* If a density has peaks that the points of an error norm may miss. */
void app_warn_of_narrow_peaks(const hsg_model *model);

#endif
