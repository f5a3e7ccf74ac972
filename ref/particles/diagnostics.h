#ifndef HSG_DIAGNOSTICS_H
#define HSG_DIAGNOSTICS_H

#include "ref/particles/fields.h"

/* Energies, charge and momentum of the job's plasma, over all ranks. */
hsg_status hsg_take_diagnostics(const hsg_fields *fields, const hsg_job *job,
                                hsg_diagnostics *diagnostics, hsg_error *error);

#endif
