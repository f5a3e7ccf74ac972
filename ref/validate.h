/* What a job must be before an engine sees it. */
#ifndef HSG_VALIDATE_H
#define HSG_VALIDATE_H

#include "hsgpic.h"

hsg_status hsg_job_validate(const hsg_job *job, int dimension, hsg_error *error);

#endif
