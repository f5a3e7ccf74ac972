#ifndef HSG_STEP_H
#define HSG_STEP_H

#include "ref/particles/fields.h"

/* Advance the job's plasma by dt. The fields belong to the plasma before and after. */
hsg_status hsg_step(hsg_fields *fields, const hsg_job *job, hsg_error *error);

#endif
