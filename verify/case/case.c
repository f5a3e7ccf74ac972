#include "verify/case/case.h"
#include "io/format.h"

#include <math.h>

const char *hsg_case_walls_key(const hsg_case *setup)
{
    const char *map = hsg_problem_map_name(&setup->problem);
    return map ? map : hsg_problem_has_walls(&setup->problem) ? "walls" : NULL;
}

double hsg_case_solver_charge(const hsg_case *setup, size_t species)
{
    return setup->species[species].charge / setup->permittivity;
}

hsg_diagnostics hsg_case_diagnostics(const hsg_case *setup, hsg_diagnostics of_solver)
{
    hsg_diagnostics totals = of_solver;
    totals.kinetic_energy *= setup->permittivity;
    totals.field_energy *= setup->permittivity;
    totals.charge *= setup->permittivity;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        totals.momentum[j] *= setup->permittivity;
    return totals;
}

int64_t hsg_case_steps(const hsg_case *setup)
{
    const double steps = setup->end / setup->dt;
    return (int64_t)(fabs(steps - round(steps)) < 1e-13 * steps + 1e-9 ? round(steps)
                                                                       : ceil(steps));
}

double hsg_case_final_time(const hsg_case *setup)
{
    return (double)hsg_case_steps(setup) * setup->dt;
}

void hsg_case_title(char *title, const hsg_case *setup, const char *fallback)
{
    hsg_format(title, HSG_PLOT_TITLE, "%s", *setup->title ? setup->title : fallback);
}
