/* What a job must be before an engine sees it, and what our own engines ask besides. */
#ifndef HSG_VALIDATE_H
#define HSG_VALIDATE_H

#include "ref/domain/geometry.h"

hsg_status hsg_job_validate(const hsg_job *job, int dimension, hsg_error *error);

/* Whether the job needs velocities. */
bool hsg_job_moves(const hsg_job *job);

hsg_status hsg_own_scheme_validate(const hsg_scheme *scheme, const hsg_domain *domain,
                                   hsg_error *error);
hsg_status hsg_sources_validate(const hsg_job *job, const hsg_geometry *geometry, hsg_error *error);

#endif
