/* The parts of the interface that describe a problem by an hsg_scheme and an hsg_domain. Each makes
 * an hsg_problem and asks that. */
#include "ref/api/released.h"
#include "ref/api/api.h"

#include <stdlib.h>

/* ---- hsg_domain ---- */

static hsg_problem problem_of(const hsg_domain *domain, const hsg_scheme *scheme)
{
    return domain && domain->kind == HSG_ANNULUS
               ? hsg_problem_mapped(scheme, &hsg_annulus, domain->radius)
               : hsg_problem_in_box(scheme, domain ? domain->walls : NULL);
}

hsg_status hsg_domain_validate(const hsg_domain *domain, const hsg_scheme *scheme, hsg_error *error)
{
    hsg_problem problem = hsg_problem_in_box(scheme, domain ? domain->walls : NULL);
    if (!domain || domain->kind == HSG_BOX)
        return hsg_problem_validate_domain(&problem, error);
    if (domain->kind != HSG_ANNULUS)
        return HSG_FAIL(error, HSG_INVALID, "domain kind number %d is unknown", (int)domain->kind);
    return hsg_problem_set_map(&problem, hsg_annulus.name, domain->radius, 2, error);
}

bool hsg_domain_has_walls(const hsg_domain *domain)
{
    return domain &&
           (domain->kind != HSG_BOX || domain->walls[0] || domain->walls[1] || domain->walls[2]);
}

bool hsg_domain_contains(const hsg_domain *domain, const hsg_box *box, const double *x)
{
    const hsg_problem problem = problem_of(domain, &(hsg_scheme){.box = box ? *box : (hsg_box){0}});
    return hsg_problem_contains(&problem, x);
}

uint64_t hsg_domain_nodes(const hsg_domain *domain, const hsg_scheme *scheme)
{
    const hsg_problem problem = problem_of(domain, scheme);
    return hsg_problem_nodes(&problem);
}

uint64_t hsg_scheme_nodes(const hsg_scheme *scheme)
{
    return hsg_domain_nodes(NULL, scheme);
}

hsg_box hsg_annulus_box(const hsg_domain *domain)
{
    return hsg_problem_mapped(&(hsg_scheme){0}, &hsg_annulus, domain->radius).scheme.box;
}

void hsg_annulus_point(const hsg_domain *domain, const double *in_box, double *x)
{
    const hsg_problem problem = hsg_problem_mapped(&(hsg_scheme){0}, &hsg_annulus, domain->radius);
    hsg_problem_place(&problem, in_box, x);
}

/* ---- A caller's engine as a back end ---- */

typedef struct {
    hsg_scheme scheme;
    hsg_domain domain;
    hsg_engine engine;
    void *state;
} open_engine;

static hsg_status open_callers(const hsg_backend *backend, const hsg_problem *problem, void **state,
                               hsg_error *error)
{
    if (problem->levels || (problem->map && problem->map != &hsg_annulus))
        return HSG_FAIL(error, HSG_INVALID, "an hsg_engine cannot be told of this problem");
    open_engine *self = malloc(sizeof *self);
    if (!self)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a solver");
    const bool *walls = problem->walls;
    const double *radius = problem->parameters;
    self->scheme = problem->scheme;
    self->domain = problem->map ? (hsg_domain){HSG_ANNULUS, .radius = {radius[0], radius[1]}}
                                : (hsg_domain){.walls = {walls[0], walls[1], walls[2]}};
    self->engine = backend->maker && hsg_problem_has_walls(problem) ? backend->maker(&self->domain)
                                                                    : *backend->engine;
    const hsg_engine *engine = &self->engine;
    self->state = engine->context;
    hsg_status status = HSG_OK;
    if (!engine->answer)
        status = HSG_FAIL(error, HSG_INVALID, "the engine has no answer function");
    else if (engine->open)
        status = engine->open(engine->context, &self->scheme, &self->state, error);
    if (status)
        free(self);
    else
        *state = self;
    return status;
}

static hsg_status answer_callers(void *state, const hsg_job *job, hsg_error *error)
{
    const open_engine *self = state;
    return self->engine.answer(self->state, &self->scheme, job, error);
}

static void close_callers(void *state)
{
    open_engine *self = state;
    if (self->engine.open && self->engine.close)
        self->engine.close(self->state);
    free(self);
}

hsg_backend hsg_backend_of(const hsg_engine *engine, hsg_engine_maker *maker)
{
    static const hsg_engine none = {.name = ""};
    engine = engine ? engine : &none;
    return (hsg_backend){.name = engine->name,
                         .open = open_callers,
                         .answer = answer_callers,
                         .close = close_callers,
                         .engine = engine,
                         .maker = maker};
}

hsg_status hsg_solver_alloc(hsg_solver **solver, const hsg_engine *engine, const hsg_scheme *scheme,
                            hsg_error *error)
{
    const hsg_backend backend = hsg_backend_of(engine, NULL);
    return hsg_solver_open(solver, &backend, &(hsg_problem){.scheme = *scheme}, error);
}

/* ---- Our back ends as engines ---- */

hsg_status hsg_released_open(const hsg_backend *backend, const hsg_domain *domain,
                             const hsg_scheme *scheme, void **state, hsg_error *error)
{
    const hsg_problem problem = problem_of(domain, scheme);
    hsg_solver *solver = NULL;
    HSG_TRY(hsg_domain_validate(domain, scheme, error));
    HSG_TRY(hsg_solver_open(&solver, backend, &problem, error));
    *state = solver;
    return HSG_OK;
}

hsg_status hsg_released_answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                               hsg_error *error)
{
    (void)scheme;
    return hsg_solver_answer(state, job, error);
}

void hsg_released_close(void *state)
{
    hsg_solver_free(state);
}

double hsg_released_memory(const hsg_backend *backend, const hsg_scheme *scheme, bool walls)
{
    const int d = scheme->box.dimension;
    const hsg_problem problem = {*scheme, .walls = {walls, walls && d > 1, walls && d > 2}};
    return backend->memory(&problem);
}

hsg_engine hsg_released_engine_in(const hsg_engine *periodic, const hsg_engine *walled,
                                  const hsg_domain *domain)
{
    if (!hsg_domain_has_walls(domain))
        return *periodic;
    const union { /* an engine's context is not const, but ours only read it */
        const hsg_domain *domain;
        void *context;
    } both = {domain};
    hsg_engine engine = *walled;
    engine.context = both.context;
    return engine;
}

HSG_DEFINE_ENGINE(reference, "ref")
