/* For batch queues: one call writes the jobs, another judges their answers. Both run the same
 * claims, which ask the same jobs whatever the answers. A job's folder is named by a hash of the
 * job, so the judge finds it again, and an answer to any other job is never looked at.
 * batch.json has the options and the version that wrote the jobs, and jobs.txt their names. */
#include "io/escape.h"
#include "io/files.h"
#include "io/json.h"
#include "io/text.h"
#include "verify/outside/examination.h"
#include "verify/report/verdict.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The edition counts the releases that ask further jobs. Release 1.0 wrote none: it is 1. */
enum { FORMAT = 1, EDITION = 1 + HSG_THIS_RELEASE, LARGEST_FILE = 1 << 20 };

typedef struct {
    const hsg_check_options *options;
    const char *folder;
    int edition; /* of the folder */
    bool same_claims;
    FILE *list;
    size_t count;
} batch;

/* FNV-1a. A missing array counts as the zeros that are written for it. */
static void hash_values(uint64_t *hash, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        double value = values && values[i] != 0 ? values[i] : 0;
        uint64_t bits;
        memcpy(&bits, &value, sizeof bits);
        for (int shift = 0; shift < 64; shift += 8)
            *hash = (*hash ^ ((bits >> shift) & 0xFF)) * UINT64_C(0x100000001B3);
    }
}

static uint64_t hash_job(const hsg_scheme *scheme, const hsg_job *job)
{
    const hsg_species *species = job->plasma->species;
    const hsg_particles *particles = &species->particles;
    const hsg_probes origin = {.count = 1};
    const hsg_probes *probes = job->probes && job->probes->count > 0 ? job->probes : &origin;
    const double settings[] = {scheme->method,     scheme->level,           scheme->degree,
                               species->charge,    species->mass,           job->plasma->dt,
                               (double)job->steps, (double)particles->count};
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    hash_values(&hash, settings, sizeof settings / sizeof *settings);
    hash_values(&hash, job->plasma->magnetic_field, 3);
    hash_values(&hash, particles->weight, particles->count);
    for (int j = 0; j < scheme->box.dimension; j++) {
        hash_values(&hash, &scheme->box.length[j], 1);
        hash_values(&hash, particles->x[j], particles->count);
        hash_values(&hash, particles->v[j], particles->count);
        hash_values(&hash, probes->x[j], probes->count);
    }
    return hash;
}

static hsg_status locate(const batch *self, uint64_t hash, hsg_path *path, hsg_error *error)
{
    return hsg_path_format(path, error, "%s/job-%016" PRIx64, self->folder, hash);
}

static hsg_status write_job(void *state, const hsg_scheme *scheme, const hsg_job *job,
                            hsg_error *error)
{
    batch *self = state;
    hsg_path path;
    hsg_status status = locate(self, hash_job(scheme, job), &path, error);
    if (status == HSG_OK && access(path.text, F_OK) != 0) {
        status = hsg_check_write_job(self->options, path.text, scheme, job, error);
        fprintf(self->list, "%s\n", strrchr(path.text, '/') + 1);
        self->count++;
    }
    if (job->probes)
        hsg_probes_fill(job->probes, scheme->box.dimension, 0);
    return status;
}

/* Old jobs would be answered in vain, and old answers might be judged. */
static hsg_status require_empty(const char *folder, hsg_error *error)
{
    DIR *directory = opendir(folder);
    if (!directory)
        return hsg_system_error("read", folder, error);
    size_t entries = 0;
    for (const struct dirent *entry = readdir(directory); entry; entry = readdir(directory))
        entries += strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
    closedir(directory);
    if (entries > 0)
        return HSG_FAIL(error, HSG_INVALID, "%s is not empty: jobs need a folder of their own",
                        folder);
    return HSG_OK;
}

static hsg_status write_manifest(const hsg_check_options *options, const char *folder,
                                 hsg_error *error)
{
    char *words = hsg_check_options_text(options);
    if (!words)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for batch.json");
    hsg_output output;
    const hsg_status status = hsg_output_open(&output, folder, "batch.json", error);
    if (status == HSG_OK) {
        fprintf(output.stream, "{\n  \"format\": %d,\n  \"version\": \"%s\",\n", FORMAT,
                HSG_VERSION);
        fprintf(output.stream, "  \"edition\": %d,\n  \"options\": ", EDITION);
        hsg_put_json(output.stream, words);
        fputs("\n}\n", output.stream);
    }
    free(words);
    return hsg_output_finish(&output, status, error);
}

/* batch.json comes last: a folder that has it is complete. */
hsg_status hsg_check_write_jobs(const hsg_check_options *options, const char *folder, size_t *count,
                                hsg_error *error)
{
    hsg_output list;
    HSG_TRY(hsg_folder_prepare(folder, error));
    HSG_TRY(require_empty(folder, error));
    HSG_TRY(hsg_output_open(&list, folder, "jobs.txt", error));
    batch self = {.options = options, .folder = folder, .list = list.stream};
    hsg_engine engine = {.name = "batch", .context = &self, .answer = write_job};
    hsg_verify_options verify = hsg_check_verify_options(options, &engine);
    hsg_report *meaningless = NULL;
    const hsg_status status =
        hsg_verify_with_habits(&verify, &options->habits, &meaningless, error);
    hsg_report_free(meaningless);
    *count = self.count;
    HSG_TRY(hsg_output_finish(&list, status, error));
    return write_manifest(options, folder, error);
}

static hsg_status load(const char *folder, const char *name, hsg_text *text, hsg_error *error)
{
    hsg_path path;
    HSG_TRY(hsg_path_format(&path, error, "%s/%s", folder, name));
    if (access(path.text, F_OK) != 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "%s has no %s: --write-jobs did not write it to the end", folder, name);
    return hsg_text_load(text, path.text, LARGEST_FILE, error);
}

static hsg_status compare(batch *self, const cJSON *root, const char *words, hsg_error *error)
{
    const char *folder = self->folder;
    double format = cJSON_GetNumberValue(cJSON_GetObjectItem(root, "format"));
    const char *version = cJSON_GetStringValue(cJSON_GetObjectItem(root, "version"));
    const char *written = cJSON_GetStringValue(cJSON_GetObjectItem(root, "options"));
    if (format > FORMAT)
        return HSG_FAIL(error, HSG_INVALID, "%s/batch.json has format %g; this version reads %d",
                        folder, format, FORMAT);
    if (format != FORMAT || !version || !written)
        return HSG_FAIL(error, HSG_INVALID, "%s/batch.json is damaged", folder);
    const cJSON *edition = cJSON_GetObjectItem(root, "edition");
    self->edition = edition ? edition->valueint : 1;
    self->same_claims = strcmp(written, words) == 0;
    if (self->edition < 1 || self->edition > EDITION)
        return HSG_FAIL(error, HSG_INVALID,
                        "the jobs in %s were written by hsgpic %s, and this is %s: judge them "
                        "with that version",
                        folder, version, HSG_VERSION);
    /* The claims come before the options, and some of them may be judged alone. */
    const char *settings = strstr(written, "--method ");
    if (!settings || strcmp(settings, strstr(words, "--method ")) != 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "the jobs in %s were written for\n  %s\nand not for\n  %s", folder, written,
                        words);
    return HSG_OK;
}

/* Refuse a folder that was not written, to the end, with these very options. */
static hsg_status match_manifest(batch *self, hsg_error *error)
{
    hsg_text text = {0};
    HSG_TRY(load(self->folder, "batch.json", &text, error));
    char *words = hsg_check_options_text(self->options);
    cJSON *root;
    hsg_status status = hsg_json_parse(&root, "batch.json", text.data, error);
    if (status == HSG_OK)
        status = words ? compare(self, root, words, error)
                       : HSG_FAIL(error, HSG_NO_MEMORY, "no memory to read batch.json");
    cJSON_Delete(root);
    free(words);
    hsg_text_free(&text);
    return status;
}

/* A failed check if any job of jobs.txt has no fields.csv. */
static hsg_status count_answers(const char *folder, hsg_check *check, hsg_error *error)
{
    hsg_text list = {0};
    HSG_TRY(load(folder, "jobs.txt", &list, error));
    hsg_status status = HSG_OK;
    size_t jobs = 0, missing = 0;
    char names[512] = "", *rest = NULL;
    for (char *name = strtok_r(list.data, "\n", &rest); name && status == HSG_OK;
         name = strtok_r(NULL, "\n", &rest)) {
        hsg_path path;
        status = hsg_path_format(&path, error, "%s/%s/fields.csv", folder, name);
        jobs++;
        if (status == HSG_OK && access(path.text, F_OK) != 0 && ++missing <= 5)
            HSG_APPEND(names, " %s", name);
    }
    hsg_text_free(&list);
    *check = (hsg_check){.id = "batch/unanswered", .measured = (double)missing};
    check->verdict = missing == 0 ? HSG_VERDICT_PASS : HSG_VERDICT_FAIL;
    HSG_WRITE(check->tolerance, "every job needs its answer");
    if (missing > 0)
        HSG_WRITE(check->diagnosis, "The answers to %zu of the %zu jobs are missing:%s%s", missing,
                  jobs, names, missing > 5 ? " and more." : ".");
    return status;
}

static hsg_status require_unchanged(const batch *self, const char *path, uint64_t hash,
                                    hsg_error *error)
{
    hsg_stored_job stored;
    hsg_status status = hsg_job_read(&stored, path, error);
    if (status == HSG_OK && (hash_job(&stored.problem.scheme, &stored.job) != hash ||
                             strcmp(hsg_problem_walls_name(&stored.problem).text,
                                    hsg_habits_walls_name(&self->options->habits).text) != 0))
        status = HSG_FAIL(error, HSG_INVALID,
                          "%s does not hold the job that was written there: it was changed, or "
                          "copied from another batch",
                          path);
    hsg_job_free(&stored);
    return status;
}

static hsg_status read_answer(void *state, const hsg_scheme *scheme, const hsg_job *job,
                              hsg_error *error)
{
    const batch *self = state;
    uint64_t hash = hash_job(scheme, job);
    hsg_path path;
    HSG_TRY(locate(self, hash, &path, error));
    if (access(path.text, F_OK) != 0 && !self->same_claims)
        return HSG_FAIL(error, HSG_INVALID, "the jobs in %s were written for other claims",
                        self->folder);
    if (access(path.text, F_OK) != 0)
        return HSG_FAIL(error, HSG_SOLVER_FAILED,
                        "The folder %s is missing. If jobs.txt does not list it, the jobs were "
                        "written by another build of hsgpic.",
                        path.text);
    HSG_TRY(require_unchanged(self, path.text, hash, error));
    return hsg_answers_read(path.text, scheme, job, hsg_check_answer_kind(self->options), error);
}

hsg_status hsg_check_judge_jobs(const hsg_check_options *options, const char *folder,
                                hsg_report **report, hsg_error *error)
{
    *report = NULL;
    batch self = {.options = options, .folder = folder};
    hsg_engine engine = {.name = "batch", .context = &self, .answer = read_answer};
    hsg_verify_options verify = hsg_check_verify_options(options, &engine);
    hsg_check answers;
    hsg_check_options as_written = *options;
    HSG_TRY(hsg_report_prepare(options->out, error));
    HSG_TRY(match_manifest(&self, error));
    as_written.habits.releases_behind = EDITION - self.edition;
    HSG_TRY(count_answers(folder, &answers, error));
    hsg_status status = hsg_check_run(&as_written, &verify, report, error);
    /* Answers to claims that were all skipped must not make a pass. */
    if (status == HSG_OK && (answers.measured > 0 ||
                             hsg_tally_verdict(hsg_report_tally(*report)) != HSG_VERDICT_SKIPPED))
        status = hsg_check_add(*report, "Every job of the batch has an answer.", &answers, error);
    return hsg_report_finish(report, status);
}
