/* The files of a job: the input is tried as job.json, as particles and as fields. */
#include "verify/outside/job.h"
#include "tools/fuzz/fuzz.h"
#include "verify/outside/job_file.h"

static void read_as(hsg_job_file file, const uint8_t *bytes, size_t size)
{
    hsg_error error = {""};
    hsg_text text;
    hsg_table table;
    if (!fuzz_accepted(hsg_text_decode(&text, file.name, bytes, size, &error), &error) ||
        !fuzz_accepted(hsg_table_parse(&table, file.name, &text, file.names, &error), &error))
        return;
    file.row_count = table.row_count;
    fuzz_accepted(hsg_job_file_read(&file, &table, &error), &error);
    hsg_table_free(&table);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    hsg_error error = {""};
    hsg_text text;
    hsg_stored_job stored;
    if (fuzz_accepted(hsg_text_decode(&text, "job.json", bytes, size, &error), &error) &&
        fuzz_accepted(hsg_job_parse(&stored, "job.json", text.data, &error), &error))
        fuzz_require(hsg_problem_validate(&stored.problem, NULL) == HSG_OK &&
                     stored.job.steps >= 0);
    hsg_text_free(&text);
    read_as(hsg_job_file_particles("particles.csv", 2, &(hsg_particles){0}), bytes, size);
    read_as(hsg_job_file_fields(2, &(hsg_probes){0}), bytes, size);
    read_as(hsg_job_file_probes(1, &(hsg_probes){0}), bytes, size);
    return 0;
}
