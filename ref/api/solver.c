/* The door to every engine: it lets only valid schemes and jobs through. */
#include "ref/api/validate.h"

#include <stdlib.h>

struct hsg_solver {
    hsg_engine engine;
    hsg_scheme scheme;
    void *state;
};

hsg_status hsg_solver_alloc(hsg_solver **solver, const hsg_engine *engine, const hsg_scheme *scheme,
                            hsg_error *error)
{
    *solver = NULL;
    if (!engine || !engine->answer)
        return HSG_FAIL(error, HSG_INVALID, "the engine has no answer function");
    hsg_status status = hsg_scheme_validate(scheme, error);
    if (status)
        return status;
    hsg_solver *self = malloc(sizeof *self);
    if (!self)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a solver");
    *self = (hsg_solver){.engine = *engine, .scheme = *scheme, .state = engine->context};
    if (engine->open)
        status = engine->open(engine->context, &self->scheme, &self->state, error);
    if (status)
        free(self);
    else
        *solver = self;
    return status;
}

void hsg_solver_free(hsg_solver *solver)
{
    if (solver && solver->engine.open && solver->engine.close)
        solver->engine.close(solver->state);
    free(solver);
}

const hsg_scheme *hsg_solver_scheme(const hsg_solver *solver)
{
    return &solver->scheme;
}

hsg_status hsg_solver_answer(hsg_solver *solver, const hsg_job *job, hsg_error *error)
{
    const hsg_status status = hsg_job_validate(job, solver->scheme.box.dimension, error);
    return status ? status : solver->engine.answer(solver->state, &solver->scheme, job, error);
}
