/* Passes over the particles and the probes, shared among threads. */
#ifndef HSG_FAST_SWEEP_H
#define HSG_FAST_SWEEP_H

#include "fast/field.h"

/* Each thread has its own padded carriers to deposit on, and its own sums. */
typedef struct {
    hsg_fast_pool pool;
    size_t shares;
    double *padded;
    hsg_diagnostics *totals;
} hsg_fast_team;

/* Enough for the plasma. With team->pool.counting set beforehand, this only counts the bytes. */
void hsg_fast_team_alloc(hsg_fast_team *team, const hsg_fast_field *field, size_t particles);

/* Deposit species on the team's carriers, as charges or as numbers of particles. */
void hsg_fast_sweep_deposit(const hsg_fast_team *team, const hsg_fast_field *field,
                            const hsg_species *species, size_t species_count, bool charged);

/* One pass from the middle of a step to the middle of the next: gather from the field's table,
 * close the step, take the moments, open the next step, drift and deposit. Returns this rank's
 * kinetic energy, charge and momentum. */
hsg_diagnostics hsg_fast_sweep_push(const hsg_fast_team *team, const hsg_fast_field *field,
                                    hsg_fast_reading reading, const hsg_plasma *plasma,
                                    bool closing, bool opening);

/* Read the field's table at the probes, into those of the `count` outputs that are not NULL. */
void hsg_fast_sweep_probes(const hsg_fast_field *field, hsg_fast_reading reading,
                           const hsg_probes *probes, double *const *outputs, int count);

#endif
