/* A back end, opened on a problem. Only valid problems and jobs reach it. */
#include "ref/api/api.h"

#include <stdlib.h>

struct hsg_solver {
    hsg_backend backend;
    hsg_problem problem;
    void *state;
};

hsg_status hsg_solver_open(hsg_solver **solver, const hsg_backend *backend,
                           const hsg_problem *problem, hsg_error *error)
{
    *solver = NULL;
    HSG_TRY(hsg_problem_validate(problem, error));
    hsg_solver *self = malloc(sizeof *self);
    if (!self)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a solver");
    *self = (hsg_solver){.backend = *backend, .problem = *problem};
    const hsg_status status = backend->open(backend, &self->problem, &self->state, error);
    if (status)
        free(self);
    else
        *solver = self;
    return status;
}

void hsg_solver_free(hsg_solver *solver)
{
    if (solver)
        solver->backend.close(solver->state);
    free(solver);
}

const hsg_scheme *hsg_solver_scheme(const hsg_solver *solver)
{
    return &solver->problem.scheme;
}

hsg_status hsg_solver_answer(hsg_solver *solver, const hsg_job *job, hsg_error *error)
{
    const hsg_status status = hsg_job_validate(job, &solver->problem, error);
    return status ? status : solver->backend.answer(solver->state, job, error);
}

double hsg_backend_memory(const hsg_backend *backend, const hsg_problem *problem)
{
    return backend->memory ? backend->memory(problem) : 0;
}
