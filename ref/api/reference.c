/* The reference as a back end: a job, from its first field to its probes. */
#include "ref/api/api.h"
#include "ref/particles/step.h"

#include <stdlib.h>

static hsg_status fill_probes(hsg_fields *fields, const hsg_probes *probes, hsg_error *error)
{
    const int d = fields->space.scheme.box.dimension;
    if (probes->density)
        HSG_TRY(fields->equations->solve_density(fields, error));
    for (size_t i = 0; i < probes->count; i++) {
        const hsg_values here = hsg_fields_at(fields, hsg_vector_get(probes->x, d, i));
        if (probes->density)
            probes->density[i] = here.density;
        if (probes->potential)
            probes->potential[i] = here.potential;
        for (int j = 0; j < d; j++)
            if (probes->field[j])
                probes->field[j][i] = here.field.at[j];
    }
    return HSG_OK;
}

static hsg_status observe(const hsg_fields *fields, const hsg_job *job, bool *go_on,
                          hsg_error *error)
{
    if (!job->observer.observe)
        return HSG_OK;
    hsg_diagnostics diagnostics;
    HSG_TRY(hsg_take_diagnostics(fields, job, &diagnostics, error));
    *go_on = job->observer.observe(job->observer.context, &diagnostics);
    return HSG_OK;
}

static hsg_status answer(void *state, const hsg_job *job, hsg_error *error)
{
    hsg_fields *fields = state;
    bool go_on = true;
    HSG_TRY(hsg_fields_solve(fields, job, error));
    for (size_t k = 0; hsg_job_moves(job) && k < job->plasma->species_count; k++)
        hsg_problem_absorb(fields->problem, &job->plasma->species[k].particles);
    HSG_TRY(observe(fields, job, &go_on, error));
    for (int64_t step = 0; step < job->steps && go_on; step++) {
        HSG_TRY(hsg_step(fields, job, error));
        HSG_TRY(observe(fields, job, &go_on, error));
    }
    return job->probes ? fill_probes(fields, job->probes, error) : HSG_OK;
}

static void close_fields(void *state)
{
    hsg_fields_free(state);
    free(state);
}

static hsg_status open_fields(const hsg_backend *backend, const hsg_problem *problem, void **state,
                              hsg_error *error)
{
    (void)backend;
    HSG_TRY(hsg_own_method_validate(problem->scheme.method, error));
    hsg_fields *fields = malloc(sizeof *fields);
    if (!fields)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the reference solver");
    *fields =
        (hsg_fields){problem, hsg_problem_equations(problem), .space = hsg_problem_space(problem)};
    const hsg_status status = hsg_fields_alloc(fields, error);
    if (status)
        close_fields(fields);
    else
        *state = fields;
    return status;
}

const hsg_backend *hsg_backend_reference(void)
{
    static const hsg_backend reference = {"ref", open_fields, answer, close_fields,
                                          .memory = hsg_reference_memory};
    return &reference;
}
