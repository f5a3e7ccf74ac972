#include "fast/hsgpic_fast.h"
#include "io/arithmetic.h"
#include "io/memory.h"
#include "python/bridge/bridge.h"
#include "verify/outside/job.h"
#include "verify/outside/job_file.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>

const char *hsgpy_version(void)
{
    return HSG_VERSION;
}

/* GSL's own handler would abort the interpreter. Any extension that was loaded since the last call
 * may have changed the arithmetic. */
hsg_status hsgpy_enter(hsg_error *error)
{
    gsl_set_error_handler_off();
    return hsg_arithmetic_validate(error);
}

hsg_status hsgpy_solver_alloc(hsg_solver **solver, bool fast, const hsg_scheme *scheme,
                              const char *walls, const double *annulus, hsg_error *error)
{
    hsg_domain domain = {.kind = HSG_BOX};
    if (annulus)
        domain = (hsg_domain){HSG_ANNULUS, .radius = {annulus[0], annulus[1]}};
    if ((walls && hsg_walls_parse(domain.walls, walls, error)) ||
        hsg_domain_validate(&domain, scheme, error))
        return HSG_INVALID;
    hsg_scheme whole = *scheme;
    if (annulus)
        whole.box = hsg_annulus_box(&domain);
    const hsg_engine engine = fast ? hsg_engine_fast_in(&domain) : hsg_engine_reference_in(&domain);
    char what[32];
    HSG_WRITE(what, "level %d", scheme->level);
    hsg_status status = hsg_scheme_validate(&whole, error);
    if (status == HSG_OK && scheme->method != HSG_OTHER)
        status = hsg_require_memory(engine.memory(&whole), what, error);
    return status == HSG_OK ? hsg_solver_alloc(solver, &engine, &whole, error) : status;
}

struct hsgpy_folder {
    hsg_stored_job stored;
    hsg_domain domain;
};

hsg_status hsgpy_folder_read(hsgpy_folder **folder, const char *path, const hsg_scheme **scheme,
                             const hsg_domain **domain, const hsg_job **job, hsg_error *error)
{
    *folder = calloc(1, sizeof **folder);
    if (!*folder)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a job");
    hsg_stored_job *stored = &(*folder)->stored;
    *scheme = &stored->problem.scheme;
    *domain = &(*folder)->domain;
    *job = &stored->job;
    hsg_status status = hsg_answers_remove(path, error);
    if (status == HSG_OK)
        status = hsg_job_read(stored, path, error);
    size_t count;
    const double *radius = hsg_problem_map_parameters(&stored->problem, &count);
    if (count > 0)
        (*folder)->domain = (hsg_domain){HSG_ANNULUS, .radius = {radius[0], radius[1]}};
    for (int j = 0; count == 0 && j < HSG_MAX_DIMENSION; j++)
        (*folder)->domain.walls[j] = !hsg_problem_is_periodic(&stored->problem, j);
    return status;
}

hsg_status hsgpy_folder_answer(hsgpy_folder *folder, const char *path, bool has_field,
                               hsg_error *error)
{
    const hsg_stored_job *stored = &folder->stored;
    if (has_field)
        return hsg_answers_write(path, &stored->problem.scheme, &stored->job, error);
    const hsg_job_file density = hsg_job_file_fields(0, &stored->probes);
    return hsg_job_file_write(&density, path, error);
}

void hsgpy_folder_free(hsgpy_folder *folder)
{
    if (folder)
        hsg_job_free(&folder->stored);
    free(folder);
}
