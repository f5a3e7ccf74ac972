/* The matrices and surpluses of the periodic HSG methods, for the claims about them. */
#include "ref/api/api.h"
#include "ref/particles/step.h"

static hsg_status validate(const hsg_scheme *scheme, const char *wanted, hsg_error *error)
{
    HSG_TRY(hsg_scheme_validate(scheme, error));
    if (!hsg_method_is_galerkin(scheme->method))
        return HSG_FAIL(error, HSG_INVALID, "the method %s has no %s",
                        hsg_method_name(scheme->method), wanted);
    return HSG_OK;
}

hsg_status hsg_matrices_alloc(hsg_matrices *matrices, const hsg_scheme *scheme, hsg_error *error)
{
    *matrices = (hsg_matrices){0};
    HSG_TRY(validate(scheme, "Galerkin matrices", error));
    const hsg_problem problem = {.scheme = *scheme};
    hsg_space space = hsg_problem_space(&problem);
    hsg_status status = hsg_space_alloc(&space, error);
    if (!status)
        status = hsg_matrices_assemble(matrices, &space, error);
    hsg_space_free(&space);
    return status;
}

hsg_status hsg_surpluses(const hsg_scheme *scheme, const hsg_species *species,
                         hsg_surplus *surpluses, hsg_error *error)
{
    const hsg_problem problem = {.scheme = *scheme};
    hsg_species only = *species;
    const hsg_job job = {.plasma = &(hsg_plasma){.species_count = 1, .species = &only},
                         .probes = &(hsg_probes){0}};
    if (validate(scheme, "surpluses", error) || hsg_job_validate(&job, &problem, error))
        return HSG_INVALID;
    hsg_fields fields = {&problem, &hsg_galerkin_equations, .space = hsg_problem_space(&problem)};
    hsg_status status = hsg_fields_alloc(&fields, error);
    if (!status)
        status = hsg_fields_solve(&fields, &job, error);
    if (!status)
        status = hsg_galerkin_density(&fields, error);
    if (!status)
        status = hsg_fields_surpluses(&fields, surpluses, error);
    hsg_fields_free(&fields);
    return status;
}
