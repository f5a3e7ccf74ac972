/* A piece is its key as text, the result as it lies in memory, and a checksum of the result. */
#include "app/paper/paper.h"
#include "hsgpic_fast.h"
#include "io/machine.h"
#include "io/span.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define PIECES "pieces"

/* The version alone would not tell a changed solver from the last release. */
static hsg_status checksum_executable(uint64_t *hash, hsg_error *error)
{
    hsg_path path;
    FILE *file = hsg_executable_path(&path) ? fopen(path.text, "rbe") : NULL;
    if (!file)
        return hsg_system_error("read", "the executable", error);
    char block[1 << 14];
    *hash = HSG_HASH_START;
    while (!feof(file) && !ferror(file))
        *hash = hsg_hash(*hash, block, fread(block, 1, sizeof block, file));
    const hsg_status status = ferror(file) ? hsg_system_error("read", path.text, error) : HSG_OK;
    fclose(file);
    return status;
}

hsg_status app_pieces_prepare(app_paper *paper, hsg_error *error)
{
    char processor[192];
    const char *vectors = "scalar";
    hsg_path folder;
    HSG_TRY(checksum_executable(&paper->build, error));
    if (paper->backend == hsg_backend_fast())
        HSG_TRY(hsg_engine_fast_path(&vectors, error));
    hsg_processor_name(processor, sizeof processor);
    snprintf(paper->machine, sizeof paper->machine, "%s, %s", processor, vectors);
    HSG_TRY(hsg_path_format(&folder, error, "%s/" PIECES, paper->folder));
    return hsg_folder_prepare(folder.text, error);
}

/* For the caller to free; NULL if memory is short. */
static char *key_of(const app_measurement *measurement, const char *name, size_t size)
{
    const app_paper *paper = measurement->paper;
    hsg_buffer key;
    if (!hsg_buffer_open(&key))
        return hsg_buffer_close(&key);
    fprintf(key.stream,
            "hsgpic " HSG_VERSION ", build %016" PRIx64 ", engine %s on %s\n"
            "%s in %zu bytes, scale %.17g, %zu seeds\n",
            paper->build, paper->backend->name, paper->machine, name, size, paper->scale,
            measurement->seeds);
    hsg_case_write(&measurement->model->setup, key.stream);
    return hsg_buffer_close(&key);
}

/* A piece that is missing, foreign or damaged is simply made again. */
static bool recall(const char *folder, const char *name, const char *key, void *result, size_t size)
{
    FILE *file = hsg_file_open(folder, name);
    if (!file)
        return false;
    while (*key && fgetc(file) == (unsigned char)*key)
        key++;
    uint64_t checksum;
    const bool whole = !*key && fread(result, size, 1, file) == 1 &&
                       fread(&checksum, sizeof checksum, 1, file) == 1 &&
                       checksum == hsg_hash(HSG_HASH_START, result, size);
    fclose(file);
    return whole;
}

static hsg_status keep(const char *folder, const char *name, const char *key, const void *result,
                       size_t size, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, name, error));
    const uint64_t checksum = hsg_hash(HSG_HASH_START, result, size);
    fputs(key, output.stream);
    fwrite(result, size, 1, output.stream);
    fwrite(&checksum, sizeof checksum, 1, output.stream);
    return hsg_output_close(&output, error);
}

hsg_status app_piece(app_measurement *measurement, const char *name, app_piece_maker make,
                     void *result, size_t size, hsg_error *error)
{
    app_paper *paper = measurement->paper;
    char *key = key_of(measurement, name, size);
    if (!key)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the key of a piece");
    char file[40];
    snprintf(file, sizeof file, PIECES "/%016" PRIx64, hsg_hash(HSG_HASH_START, key, strlen(key)));
    hsg_status status = HSG_OK;
    if (recall(paper->folder, file, key, result, size)) {
        paper->reused++;
    } else {
        app_measurement_tell(measurement, 0);
        memset(result, 0, size);
        status = make(measurement, result, error);
        if (!status)
            status = keep(paper->folder, file, key, result, size, error);
        paper->computed++;
    }
    free(key);
    return status;
}
