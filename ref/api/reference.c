/* The reference behind the solver interface. Start reading here, at answer(). */
#include "ref/domain/absorb.h"
#include "ref/particles/diagnostics.h"
#include "ref/api/memory.h"
#include "ref/particles/step.h"
#include "ref/api/validate.h"

#include <stdlib.h>

static hsg_status fill_probes(hsg_fields *fields, const hsg_probes *probes, hsg_error *error)
{
    const int d = fields->space.scheme.box.dimension;
    const hsg_status status = probes->density ? hsg_fields_project(fields, error) : HSG_OK;
    for (size_t i = 0; i < probes->count && !status; i++) {
        const hsg_values here = hsg_fields_at(fields, hsg_vector_get(probes->x, d, i));
        if (probes->density)
            probes->density[i] = here.density;
        if (probes->potential)
            probes->potential[i] = here.potential;
        for (int j = 0; j < d; j++)
            if (probes->field[j])
                probes->field[j][i] = here.field[j];
    }
    return status;
}

static hsg_status observe(const hsg_fields *fields, const hsg_job *job, bool *go_on,
                          hsg_error *error)
{
    if (!job->observer.observe)
        return HSG_OK;
    hsg_diagnostics diagnostics;
    const hsg_status status = hsg_take_diagnostics(fields, job, &diagnostics, error);
    if (!status)
        *go_on = job->observer.observe(job->observer.context, &diagnostics);
    return status;
}

static hsg_status answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                         hsg_error *error)
{
    (void)scheme;
    hsg_fields *fields = state;
    bool go_on = true;
    hsg_status status = hsg_sources_validate(job, &fields->space.geometry, error);
    if (!status)
        status = hsg_fields_solve(fields, job, error);
    if (!status && hsg_job_moves(job))
        hsg_absorb(&fields->space.geometry, job->plasma);
    if (!status)
        status = observe(fields, job, &go_on, error);
    for (int64_t step = 0; step < job->steps && go_on && !status; step++) {
        status = hsg_step(fields, job, error);
        if (!status)
            status = observe(fields, job, &go_on, error);
    }
    if (!status && job->probes)
        status = fill_probes(fields, job->probes, error);
    return status;
}

static void close_fields(void *state)
{
    hsg_fields_free(state);
    free(state);
}

static hsg_status open_in(void *domain, const hsg_scheme *scheme, void **state, hsg_error *error)
{
    if (hsg_own_scheme_validate(scheme, domain, error))
        return HSG_INVALID;
    hsg_fields *fields = malloc(sizeof *fields);
    if (!fields)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the reference solver");
    const hsg_status status = hsg_fields_alloc(fields, scheme, domain, error);
    if (status)
        close_fields(fields);
    else
        *state = fields;
    return status;
}

static hsg_status open_periodic(void *context, const hsg_scheme *scheme, void **state,
                                hsg_error *error)
{
    (void)context;
    return open_in(NULL, scheme, state, error);
}

const hsg_engine *hsg_engine_reference(void)
{
    static const hsg_engine reference = {.name = "ref",
                                         .open = open_periodic,
                                         .answer = answer,
                                         .close = close_fields,
                                         .memory = hsg_reference_memory};
    return &reference;
}

hsg_engine hsg_engine_reference_in(const hsg_domain *domain)
{
    hsg_engine engine = *hsg_engine_reference();
    if (hsg_domain_has_walls(domain)) {
        engine.context = hsg_domain_as_context(domain);
        engine.open = open_in;
        engine.memory = hsg_reference_memory_with_walls;
    }
    return engine;
}
