/* Pictures of a run in 1D: the first species' density, or between walls that of each species, and
 * the potential. */
#ifndef APP_PROFILE_H
#define APP_PROFILE_H

#include "app/state/state.h"
#include "verify/report/curves.h"

enum { APP_PROFILE_POINTS = 256 };

typedef struct {
    size_t species_count;
    hsg_point density[HSG_MAX_SPECIES][APP_PROFILE_POINTS];
    hsg_point potential[APP_PROFILE_POINTS];
} app_profiles;

/* By all ranks together. */
hsg_status app_profiles_measure(app_profiles *profiles, app_state *state, hsg_error *error);

/* The figures FOLDER/density_STEP and potential_STEP; the files and *drawn are those of
 * hsg_figure_write. */
hsg_status app_profiles_write(const app_profiles *profiles, const hsg_case *setup, int64_t step,
                              const char *folder, bool *drawn, hsg_error *error);

#endif
