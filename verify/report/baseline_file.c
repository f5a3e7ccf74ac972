/* {"format": 1, "version": "1.0.0", "quick": {"ID": VALUE, ...}, "full": {...}} */
#include "io/escape.h"
#include "io/files.h"
#include "io/json.h"
#include "io/text.h"
#include "verify/report/baseline.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *hsg_profile_name(hsg_profile profile)
{
    return profile == HSG_QUICK ? "quick" : "full";
}

int hsg_constant_order(const void *first, const void *second)
{
    const hsg_constant *a = first;
    const hsg_constant *b = second;
    return a->profile == b->profile ? strcmp(a->id, b->id) : a->profile == HSG_QUICK ? -1 : 1;
}

void hsg_baseline_free(hsg_baseline *baseline)
{
    if (!baseline)
        return;
    free(baseline->constants);
    *baseline = (hsg_baseline){0};
}

static hsg_status check_keys(const cJSON *root, const char *name, hsg_error *error)
{
    const cJSON *format = cJSON_GetObjectItemCaseSensitive(root, "format");
    if (cJSON_IsNumber(format) && format->valuedouble > HSG_BASELINE_FORMAT)
        return HSG_FAIL(error, HSG_INVALID, "%s has format %g, and hsgpic %s reads up to format %d",
                        name, format->valuedouble, HSG_VERSION, HSG_BASELINE_FORMAT);
    if (!cJSON_IsObject(root) || !cJSON_IsNumber(format) ||
        format->valuedouble != HSG_BASELINE_FORMAT)
        return HSG_FAIL(error, HSG_INVALID, "%s is no baseline: it lacks \"format\": %d", name,
                        HSG_BASELINE_FORMAT);
    for (const cJSON *item = root->child; item; item = item->next) {
        const char *key = item->string;
        const bool profile = !strcmp(key, "quick") || !strcmp(key, "full");
        if (!profile && strcmp(key, "format") != 0 && strcmp(key, "version") != 0)
            return HSG_FAIL(error, HSG_INVALID, "%s has the unknown key \"%s\"", name, key);
        if (cJSON_GetObjectItemCaseSensitive(root, key) != item)
            return HSG_FAIL(error, HSG_INVALID, "%s has \"%s\" twice", name, key);
        if (profile && !cJSON_IsObject(item))
            return HSG_FAIL(error, HSG_INVALID, "%s: \"%s\" must map ids to numbers", name, key);
    }
    return HSG_OK;
}

static const cJSON *table_of(const cJSON *root, hsg_profile profile)
{
    return cJSON_GetObjectItemCaseSensitive(root, hsg_profile_name(profile));
}

static hsg_status read_profile(hsg_baseline *baseline, const cJSON *root, hsg_profile profile,
                               const char *name, hsg_error *error)
{
    const cJSON *table = table_of(root, profile);
    for (const cJSON *item = table ? table->child : NULL; item; item = item->next) {
        hsg_constant *constant = &baseline->constants[baseline->count++];
        if (!cJSON_IsNumber(item) || !isfinite(item->valuedouble))
            return HSG_FAIL(error, HSG_INVALID, "%s: \"%s\" is not a finite number", name,
                            item->string);
        if (strlen(item->string) >= sizeof constant->id || !strchr(item->string, '/'))
            return HSG_FAIL(error, HSG_INVALID, "%s: \"%s\" is not the id of a check", name,
                            item->string);
        *constant = (hsg_constant){.profile = profile, .value = item->valuedouble};
        memcpy(constant->id, item->string, strlen(item->string) + 1);
    }
    return HSG_OK;
}

static hsg_status read_constants(hsg_baseline *baseline, const cJSON *root, const char *name,
                                 hsg_error *error)
{
    const size_t count = (size_t)cJSON_GetArraySize(table_of(root, HSG_QUICK)) +
                         (size_t)cJSON_GetArraySize(table_of(root, HSG_FULL_PROFILE));
    if (count == 0)
        return HSG_FAIL(error, HSG_INVALID, "%s holds no constants", name);
    baseline->constants = calloc(count, sizeof *baseline->constants);
    if (!baseline->constants)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for %s", name);
    for (hsg_profile profile = HSG_QUICK; profile <= HSG_FULL_PROFILE; profile++)
        HSG_TRY(read_profile(baseline, root, profile, name, error));
    qsort(baseline->constants, count, sizeof *baseline->constants, hsg_constant_order);
    for (size_t k = 1; k < count; k++)
        if (hsg_constant_order(&baseline->constants[k - 1], &baseline->constants[k]) == 0)
            return HSG_FAIL(error, HSG_INVALID, "%s has \"%s\" twice", name,
                            baseline->constants[k].id);
    return HSG_OK;
}

/* Frees the text. */
static hsg_status from_text(hsg_baseline *baseline, hsg_text *text, const char *name,
                            hsg_error *error)
{
    cJSON *root;
    hsg_status status = hsg_json_parse(&root, name, text->data, error);
    if (status == HSG_OK)
        status = check_keys(root, name, error);
    if (status == HSG_OK)
        status = read_constants(baseline, root, name, error);
    if (status != HSG_OK)
        hsg_baseline_free(baseline);
    cJSON_Delete(root);
    hsg_text_free(text);
    return status;
}

hsg_status hsg_baseline_parse(hsg_baseline *baseline, const char *name, const unsigned char *bytes,
                              size_t size, hsg_error *error)
{
    *baseline = (hsg_baseline){0};
    hsg_text text;
    HSG_TRY(hsg_text_decode(&text, name, bytes, size, error));
    return from_text(baseline, &text, name, error);
}

hsg_status hsg_baseline_load(hsg_baseline *baseline, const char *folder, hsg_error *error)
{
    *baseline = (hsg_baseline){0};
    hsg_path path;
    hsg_text text;
    HSG_TRY(hsg_path_format(&path, error, "%s/" HSG_BASELINE_FILE, folder));
    HSG_TRY(hsg_text_load(&text, path.text, HSG_BASELINE_MAX_BYTES, error));
    return from_text(baseline, &text, path.text, error);
}

hsg_status hsg_baseline_save(const hsg_baseline *baseline, const char *folder, hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, HSG_BASELINE_FILE, error));
    FILE *stream = output.stream;
    fprintf(stream, "{\n  \"format\": %d,\n  \"version\": \"" HSG_VERSION "\"",
            HSG_BASELINE_FORMAT);
    for (hsg_profile profile = HSG_QUICK; profile <= HSG_FULL_PROFILE; profile++) {
        fprintf(stream, ",\n  \"%s\": {", hsg_profile_name(profile));
        for (size_t k = 0, written = 0; k < baseline->count; k++) {
            if (baseline->constants[k].profile != profile)
                continue;
            fputs(written++ ? ",\n    " : "\n    ", stream);
            hsg_put_json(stream, baseline->constants[k].id);
            fputs(": ", stream);
            hsg_put_number(stream, baseline->constants[k].value, "null");
        }
        fputs("\n  }", stream);
    }
    fputs("\n}\n", stream);
    return hsg_output_close(&output, error);
}
