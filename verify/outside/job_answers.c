/* A solver's answers to a job: fields.csv and final.csv. */
#include "verify/outside/job.h"

#include "io/files.h"
#include "verify/outside/job_file.h"

#include <math.h>

static hsg_job_file final_file(const hsg_scheme *scheme, const hsg_job *job)
{
    return hsg_job_file_particles("final.csv", scheme->box.dimension,
                                  &job->plasma->species->particles);
}

hsg_status hsg_answers_remove(const char *folder, hsg_error *error)
{
    HSG_TRY(hsg_file_remove(folder, "fields.csv", error));
    return hsg_file_remove(folder, "final.csv", error);
}

/* fields.csv comes last: a folder that has it is answered. */
hsg_status hsg_answers_write(const char *folder, const hsg_scheme *scheme, const hsg_job *job,
                             hsg_error *error)
{
    hsg_job_file final = final_file(scheme, job);
    hsg_job_file fields = hsg_job_file_fields(scheme->box.dimension, job->probes);
    hsg_status status = hsg_folder_make(folder, error);
    if (status == HSG_OK)
        status = hsg_answers_remove(folder, error);
    if (status == HSG_OK && job->steps > 0)
        status = hsg_job_file_write(&final, folder, error);
    if (status == HSG_OK)
        status = hsg_job_file_write(&fields, folder, error);
    if (status != HSG_OK)
        hsg_answers_remove(folder, NULL);
    return status;
}

/* `spare` columns at the end of the file may be absent from the file, and are not read. */
static hsg_status read_answer(hsg_job_file file, size_t spare, const char *folder, hsg_error *error)
{
    hsg_table table;
    hsg_status status = hsg_job_file_load(&file, folder, &table, error);
    size_t full = file.column_count;
    file.column_count -= spare;
    if (status == HSG_OK && !table.header && table.column_count == full) {
        for (size_t k = file.column_count; k < full; k++)
            file.values[k] = NULL;
        file.column_count = full;
    }
    if (status == HSG_OK)
        status = hsg_job_file_read(&file, &table, error);
    hsg_table_free(&table);
    return status == HSG_OK || status == HSG_NO_MEMORY ? status : HSG_SOLVER_FAILED;
}

static hsg_status read_fields(const char *folder, int dimension, const hsg_probes *probes,
                              hsg_answer_kind kind, hsg_error *error)
{
    size_t spare = kind == HSG_DENSITY_ONLY ? (size_t)dimension : 0;
    hsg_probes_fill(probes, dimension, NAN);
    return read_answer(hsg_job_file_fields(dimension, probes), spare, folder, error);
}

/* Without walls the weights are constant, so final.csv need not repeat them. */
hsg_status hsg_answers_read(const char *folder, const hsg_scheme *scheme, const hsg_job *job,
                            hsg_answer_kind kind, hsg_error *error)
{
    if (job->probes && job->probes->count > 0)
        HSG_TRY(read_fields(folder, scheme->box.dimension, job->probes, kind, error));
    if (job->steps > 0)
        HSG_TRY(read_answer(final_file(scheme, job), kind != HSG_WITH_WEIGHTS, folder, error));
    job->plasma->step += job->steps;
    return HSG_OK;
}
