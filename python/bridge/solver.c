#include "io/machine.h"
#include "python/bridge/bridge.h"
#include "verify/outside/job_file.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>

const char *hsgpy_version(void)
{
    return HSG_VERSION;
}

void hsgpy_free(void *block)
{
    free(block);
}

/* GSL's own handler would abort the interpreter. Any extension that was loaded since the last call
 * may have changed the arithmetic. */
hsg_status hsgpy_enter(hsg_error *error)
{
    gsl_set_error_handler_off();
    return hsg_arithmetic_validate(error);
}

hsg_status hsgpy_solver_open(hsg_solver **solver, const hsg_backend *backend,
                             const hsg_problem *problem, hsg_error *error)
{
    char what[32];
    HSG_WRITE(what, "level %d", problem->scheme.level);
    if (problem->scheme.method != HSG_OTHER) /* which hsg_solver_open refuses */
        HSG_TRY(hsg_require_memory(hsg_backend_memory(backend, problem), what, error));
    return hsg_solver_open(solver, backend, problem, error);
}

const char *hsgpy_problem_map(const hsg_problem *problem, const double **parameters, size_t *count)
{
    *parameters = hsg_problem_map_parameters(problem, count);
    return hsg_problem_map_name(problem);
}

hsg_status hsgpy_folder_read(hsg_stored_job **stored, const char *path, const hsg_problem **problem,
                             const hsg_job **job, hsg_error *error)
{
    *stored = calloc(1, sizeof **stored);
    if (!*stored)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a job");
    *problem = &(*stored)->problem;
    *job = &(*stored)->job;
    HSG_TRY(hsg_answers_remove(path, error));
    return hsg_job_read(*stored, path, error);
}

hsg_status hsgpy_folder_answer(const hsg_stored_job *stored, const char *path, bool has_field,
                               hsg_error *error)
{
    if (has_field)
        return hsg_answers_write(path, &stored->problem.scheme, &stored->job, error);
    const hsg_job_file density = hsg_job_file_fields(0, &stored->probes);
    return hsg_job_file_write(&density, path, error);
}

void hsgpy_folder_free(hsg_stored_job *stored)
{
    if (stored)
        hsg_job_free(stored);
    free(stored);
}
