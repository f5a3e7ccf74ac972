/* Finding each particle again in the answer of a solver that reorders them. */
#ifndef HSG_ROWS_H
#define HSG_ROWS_H

#include "verify/exact/orbit.h"
#include "verify/trial/experiment.h"

/* Give particle s, as its end, the row that lies nearest to its start. So the job must move each
 * particle by less than half the distance to the next. */
hsg_status hsg_rows_match(hsg_experiment *job, hsg_error *error);

/* For particles that move far: how much the row of the answer that is nearest in x and v differs
 * from the point, the shortest way round the box. Absorbed particles are passed over. */
hsg_phase_point hsg_offset_of_nearest_row(const hsg_experiment *job, hsg_phase_point point);

#endif
