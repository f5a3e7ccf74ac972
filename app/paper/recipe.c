#include "app/paper/recipe.h"
#include "io/text.h"
#include "verify/case/keys.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SCAN_PREFIX "series."

typedef struct {
    const char *section;
    const char *name;
    size_t offset;
    double fallback, low, high;
    bool whole;
} own_key;

#define AT(member) offsetof(app_scan, member)
static const own_key OWN_KEYS[] = {
    {"figure", "seeds", AT(seeds), 1, 1, 1e5, true},
    {"figure", "pixels", AT(pixels), 256, 8, 4096, true},
    {"figure", "target", AT(target), 0.01, 1e-4, 1, false},
    {"figure", "margin", AT(margin), 0, 0, 0.5, false},
    {"figure", "most_particles", AT(most_particles), 1e15, 1, 1e15, true},
    {"published", "error", AT(published.error), NAN, 0, 1e15, false},
    {"published", "nodes", AT(published.nodes), NAN, 0, 1e15, true},
    {"published", "total", AT(published.total), NAN, 0, 1e15, false},
    {"published", "projection", AT(published.projection), NAN, 0, 1e15, false},
    {"published", "interpolation", AT(published.interpolation), NAN, 0, 1e15, false},
    {"published", "push", AT(published.push), NAN, 0, 1e15, false}};
enum { OWN_KEY_COUNT = sizeof OWN_KEYS / sizeof *OWN_KEYS };

static double *place_of(app_scan *scan, const own_key *key)
{
    return (double *)((char *)scan + key->offset);
}

static hsg_status read_own(app_scan *scan, const hsg_settings *file, const hsg_setting *setting,
                           hsg_error *error)
{
    const char *names[OWN_KEY_COUNT];
    size_t count = 0;
    for (const own_key *key = OWN_KEYS; key < OWN_KEYS + OWN_KEY_COUNT; key++) {
        if (strcmp(key->section, setting->section) != 0)
            continue;
        names[count++] = key->name;
        if (strcmp(key->name, setting->key) != 0)
            continue;
        double value;
        if (!hsg_number_parse(setting->value, &value) || !(value >= key->low) ||
            value > key->high || (key->whole && value != floor(value)))
            return HSG_REFUSE(file, setting, error, "must be a %snumber from %g to %g, not '%.60s'",
                              key->whole ? "whole " : "", key->low, key->high, setting->value);
        *place_of(scan, key) = value;
        return HSG_OK;
    }
    const char *meant = hsg_suggest(setting->key, names, count);
    return meant ? HSG_REFUSE(file, setting, error, "unknown key; did you mean %s?", meant)
                 : HSG_REFUSE(file, setting, error, "unknown key; docs/paper.md lists them");
}

static bool is_scan(const hsg_setting *setting)
{
    return strncmp(setting->section, SCAN_PREFIX, strlen(SCAN_PREFIX)) == 0;
}

/* Within [series.NAME], a key is written section.key. */
static hsg_status take(app_scan *scan, const hsg_settings *file, hsg_setting setting,
                       hsg_settings *merged, hsg_error *error)
{
    if (is_scan(&setting)) {
        const hsg_setting written = setting;
        const char *dot = strrchr(written.key, '.');
        if (!dot)
            return *written.key ? HSG_REFUSE(file, &written, error, "expected section.key")
                                : HSG_OK;
        snprintf(setting.section, sizeof setting.section, "%.*s", (int)(dot - written.key),
                 written.key);
        snprintf(setting.key, sizeof setting.key, "%s", dot + 1);
    }
    if (strcmp(setting.section, "figure") == 0 || strcmp(setting.section, "published") == 0)
        return *setting.key ? read_own(scan, file, &setting, error) : HSG_OK;
    merged->items[merged->count++] = setting;
    return HSG_OK;
}

/* The file's own keys, then the scan's, then --set. `merged` only borrows their values. */
static hsg_status merge(app_scan *scan, const hsg_settings *file, const char *section,
                        hsg_settings *merged, hsg_error *error)
{
    enum { OF_FILE, OF_SCAN, OF_SET };
    for (int turn = OF_FILE; turn <= OF_SET; turn++)
        for (const hsg_setting *s = file->items; s < file->items + file->count; s++) {
            const int source = s->line == HSG_LINE_OF_SET ? OF_SET : is_scan(s) ? OF_SCAN : OF_FILE;
            if (source == OF_SET && is_scan(s))
                return HSG_REFUSE(file, s, error,
                                  "--set changes all series alike: write section.key");
            if (source == turn && (source != OF_SCAN || strcmp(s->section, section) == 0))
                HSG_TRY(take(scan, file, *s, merged, error));
        }
    return HSG_OK;
}

/* One key of [method], with its words. */
typedef struct {
    hsg_setting *setting;
    size_t count;
    char words[HSG_MAX_LEVEL][16];
} word_list;

static bool add_word(word_list *list, size_t most, const char *word, int length)
{
    if (list->count == most || (size_t)length >= sizeof *list->words)
        return false;
    snprintf(list->words[list->count++], sizeof *list->words, "%.*s", length, word);
    return true;
}

/* A word, or FIRST:LAST for the whole numbers in between. */
static bool add_words(word_list *list, size_t most, const char *word, size_t length)
{
    char *end;
    const long first = strtol(word, &end, 10);
    if (*end != ':')
        return add_word(list, most, word, (int)length);
    const long last = strtol(end + 1, &end, 10);
    bool fits = end == word + length && first <= last && last <= HSG_MAX_LEVEL;
    for (long k = first; fits && k <= last; k++) {
        char number[24];
        fits = add_word(list, most, number, snprintf(number, sizeof number, "%ld", k));
    }
    return fits;
}

static hsg_status read_list(word_list *list, hsg_settings *merged, const char *key, size_t most,
                            hsg_error *error)
{
    const hsg_setting *found = hsg_settings_find(merged, "method", key);
    if (!found)
        return HSG_FAIL(error, HSG_INVALID, "%s: method.%s is missing", merged->name, key);
    *list = (word_list){.setting = &merged->items[found - merged->items]};
    bool fits = true;
    for (const char *word = found->value; fits && *(word += strspn(word, " \t,"));) {
        const size_t length = strcspn(word, " \t,");
        fits = add_words(list, most, word, length);
        word += length;
    }
    if (!fits || list->count == 0)
        return HSG_REFUSE(merged, found, error,
                          "expected 1 to %zu values, or a rising FIRST:LAST, not '%.60s'", most,
                          found->value);
    return HSG_OK;
}

static int compare_schemes(const void *left, const void *right)
{
    const hsg_scheme *a = left, *b = right;
    return a->method != b->method   ? (int)a->method - (int)b->method
           : a->degree != b->degree ? a->degree - b->degree
                                    : a->level - b->level;
}

/* Each combination is read as a case, so it is refused as `run` would refuse it. */
static hsg_status list_schemes(app_scan *scan, hsg_settings *merged, hsg_error *error)
{
    word_list names, degrees, levels;
    HSG_TRY(read_list(&names, merged, "name", HSG_OTHER, error));
    HSG_TRY(read_list(&degrees, merged, "degree", HSG_MAX_DEGREE, error));
    HSG_TRY(read_list(&levels, merged, "level", HSG_MAX_LEVEL, error));
    for (size_t k = 0; k < names.count * degrees.count * levels.count; k++) {
        names.setting->value = names.words[k / levels.count / degrees.count];
        degrees.setting->value = degrees.words[k / levels.count % degrees.count];
        levels.setting->value = levels.words[k % levels.count];
        HSG_TRY(hsg_case_resolve(&scan->setup, merged, error));
        scan->schemes[scan->scheme_count++] = scan->setup.problem.scheme;
    }
    qsort(scan->schemes, scan->scheme_count, sizeof *scan->schemes, compare_schemes);
    return HSG_OK;
}

static hsg_status add_scan(app_recipe *recipe, const hsg_settings *file, const hsg_setting *heading,
                           hsg_error *error)
{
    const char *name = heading ? heading->section + strlen(SCAN_PREFIX) : "all";
    /* The name becomes part of a file's. */
    if (heading && (!*name || name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")]))
        return HSG_REFUSE(file, heading, error, "name a series with a-z, 0-9 and -");
    for (size_t k = 0; heading && k < recipe->count; k++)
        if (strcmp(recipe->scans[k].name, name) == 0)
            return HSG_REFUSE(file, heading, error, "repeats an earlier series");
    if (heading && recipe->count == APP_MAX_SCANS)
        return HSG_REFUSE(file, heading, error, "a figure may have %d series at most",
                          APP_MAX_SCANS);
    app_scan *scan = &recipe->scans[recipe->count++];
    snprintf(scan->name, sizeof scan->name, "%s", name);
    for (const own_key *key = OWN_KEYS; key < OWN_KEYS + OWN_KEY_COUNT; key++)
        *place_of(scan, key) = key->fallback;
    hsg_settings merged = {.name = file->name};
    HSG_TRY(merge(scan, file, heading ? heading->section : "", &merged, error));
    return list_schemes(scan, &merged, error);
}

hsg_status app_recipe_alloc(app_recipe **recipe, const char *figure, hsg_overrides sets,
                            hsg_error *error)
{
    *recipe = calloc(1, sizeof **recipe);
    if (!*recipe)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the settings of %s", figure);
    hsg_path relative, path;
    hsg_text text = {0};
    hsg_settings file = {.name = path.text};
    HSG_TRY(hsg_path_format(&relative, error, "cases/paper/%s.ini", figure));
    HSG_TRY(hsg_data_path(relative.text, &path, error));
    HSG_TRY(hsg_text_load(&text, path.text, HSG_MAX_CASE_BYTES, error));
    hsg_status status = hsg_settings_read(&file, &text, error);
    for (size_t k = 0; !status && k < sets.count; k++)
        status = hsg_settings_override(&file, sets.items[k], error);
    for (const hsg_setting *s = file.items; !status && s < file.items + file.count; s++)
        if (is_scan(s) && !*s->key)
            status = add_scan(*recipe, &file, s, error);
    if (!status && (*recipe)->count == 0)
        status = add_scan(*recipe, &file, NULL, error);
    hsg_settings_free(&file);
    hsg_text_free(&text);
    return status;
}
