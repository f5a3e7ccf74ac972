/* Writing a job folder and reading it back. */
#include "verify/outside/job.h"

#include "io/files.h"
#include "verify/outside/job_file.h"

#include <inttypes.h>

static void write_list(FILE *stream, const char *key, const double *values, size_t count)
{
    fprintf(stream, "  \"%s\": [", key);
    for (size_t j = 0; j < count; j++)
        fprintf(stream, "%s%.17g", j > 0 ? ", " : "", values[j]);
    fputs("],\n", stream);
}

/* A map stands under its own name, in place of the box. */
static void write_domain(FILE *stream, const hsg_problem *problem)
{
    const hsg_box *box = &problem->scheme.box;
    if (hsg_problem_map_name(problem)) {
        size_t count;
        const double *parameters = hsg_problem_map_parameters(problem, &count);
        write_list(stream, hsg_problem_map_name(problem), parameters, count);
        return;
    }
    write_list(stream, "length", box->length, (size_t)box->dimension);
    if (hsg_problem_has_walls(problem))
        fprintf(stream, "  \"walls\": \"%s\",\n", hsg_problem_walls_name(problem).text);
}

/* One key a line, so that a program can read it without a JSON library. */
static hsg_status write_settings(const char *folder, const hsg_problem *problem, const hsg_job *job,
                                 hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, "job.json", error));
    FILE *stream = output.stream;
    const hsg_plasma *plasma = job->plasma;
    const hsg_scheme *scheme = &problem->scheme;
    fprintf(stream, "{\n  \"protocol\": %d,\n",
            hsg_problem_has_walls(problem) ? HSG_WALLS_PROTOCOL : HSG_PERIODIC_PROTOCOL);
    fprintf(stream, "  \"method\": \"%s\",\n", hsg_method_name(scheme->method));
    fprintf(stream, "  \"dimension\": %d,\n", scheme->box.dimension);
    write_domain(stream, problem);
    fprintf(stream, "  \"level\": %d,\n  \"degree\": %d,\n", scheme->level, scheme->degree);
    fprintf(stream, "  \"charge\": %.17g,\n", plasma->species->charge);
    fprintf(stream, "  \"mass\": %.17g,\n", plasma->species->mass);
    write_list(stream, "magnetic_field", plasma->magnetic_field, 3);
    fprintf(stream, "  \"dt\": %.17g,\n  \"steps\": %" PRId64 "\n}\n", plasma->dt, job->steps);
    return hsg_output_close(&output, error);
}

/* job.json comes last: a folder that has it is complete. */
hsg_status hsg_job_write(const char *folder, const hsg_problem *problem, const hsg_job *job,
                         hsg_error *error)
{
    const hsg_species *species = job->plasma->species;
    if (job->plasma->species_count != 1 || species->source || species->particles.count == 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "a job folder holds one species of constant weights, with particles");
    const hsg_probes origin = {.count = 1};
    bool has_probes = job->probes && job->probes->count > 0;
    int dimension = problem->scheme.box.dimension;
    hsg_job_file particles =
        hsg_job_file_particles("particles.csv", dimension, &species->particles);
    hsg_job_file probes = hsg_job_file_probes(dimension, has_probes ? job->probes : &origin);
    HSG_TRY(hsg_folder_make(folder, error));
    HSG_TRY(hsg_answers_remove(folder, error));
    HSG_TRY(hsg_job_file_write(&particles, folder, error));
    HSG_TRY(hsg_job_file_write(&probes, folder, error));
    return write_settings(folder, problem, job, error);
}

hsg_status hsg_job_read_settings(hsg_stored_job *stored, const char *folder, hsg_error *error)
{
    *stored = (hsg_stored_job){0};
    hsg_path path;
    hsg_text text = {0};
    HSG_TRY(hsg_path_format(&path, error, "%s/job.json", folder));
    HSG_TRY(hsg_text_load(&text, path.text, (size_t)1 << 20, error));
    const hsg_status status = hsg_job_parse(stored, path.text, text.data, error);
    hsg_text_free(&text);
    return status;
}

static hsg_status read_particles(hsg_particles *particles, int dimension, const char *folder,
                                 hsg_error *error)
{
    hsg_table table;
    hsg_job_file file = hsg_job_file_particles("particles.csv", dimension, particles);
    HSG_TRY(hsg_job_file_load(&file, folder, &table, error));
    hsg_status status =
        hsg_particles_alloc(particles, dimension, table.row_count, HSG_MOVING, error);
    file = hsg_job_file_particles(file.name, dimension, particles);
    if (status == HSG_OK)
        status = hsg_job_file_read(&file, &table, error);
    hsg_table_free(&table);
    return status;
}

static hsg_status read_probes(hsg_probes *probes, int dimension, const char *folder,
                              hsg_error *error)
{
    hsg_table table;
    hsg_job_file file = hsg_job_file_probes(dimension, probes);
    HSG_TRY(hsg_job_file_load(&file, folder, &table, error));
    hsg_status status = hsg_probes_alloc(probes, dimension, table.row_count, error);
    file = hsg_job_file_probes(dimension, probes);
    if (status == HSG_OK)
        status = hsg_job_file_read(&file, &table, error);
    hsg_table_free(&table);
    return status;
}

hsg_status hsg_job_read(hsg_stored_job *stored, const char *folder, hsg_error *error)
{
    hsg_status status = hsg_job_read_settings(stored, folder, error);
    int dimension = stored->problem.scheme.box.dimension;
    if (status == HSG_OK)
        status = read_particles(&stored->species.particles, dimension, folder, error);
    if (status == HSG_OK)
        status = read_probes(&stored->probes, dimension, folder, error);
    if (status != HSG_OK)
        hsg_job_free(stored);
    return status;
}

void hsg_job_free(hsg_stored_job *stored)
{
    if (!stored)
        return;
    hsg_particles_free(&stored->species.particles);
    hsg_probes_free(&stored->probes);
    *stored = (hsg_stored_job){0};
}
