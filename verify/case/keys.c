#include "verify/case/keys.h"
#include "io/format.h"
#include "io/text.h"

#include <string.h>

static const char *const METHODS[] = {"hsg-sparse", "hsg-full", "sgct", "std", NULL};
static const char *const SAMPLINGS[] = {"random", "quiet", NULL};
static const char *const PLACEMENTS[] = {"density", "uniform", NULL};
static const char *const VELOCITIES[] = {"maxwellian", "two-humps", NULL};

/* Wide enough for SI units, and narrow enough that products of a few stay finite. */
#define TINY 1e-50
#define VAST 1e50
#define CASE(kind, member) HSG_KIND_##kind, offsetof(hsg_case, member)
#define SPECIES(kind, member) HSG_KIND_##kind, offsetof(hsg_case_species, member)
#define BEAM(kind, member) HSG_KIND_##kind, offsetof(hsg_beam, member)

const hsg_key hsg_keys[] = {
    {"case", "format", CASE(INT, format), "1", 1, 1e9, NULL},
    {"case", "title", CASE(TITLE, title), "", 0, 0, NULL},
    {"domain", "dimension", CASE(INT, problem.scheme.box.dimension), NULL, 1, HSG_MAX_DIMENSION,
     NULL},
    {"domain", "length", CASE(SIDES, problem.scheme.box.length), NULL, TINY, VAST, NULL},
    {"domain", "walls", CASE(WALLS, problem), "none", 0, 0, NULL},
    {"domain", "annulus", CASE(MAP, problem), NULL, -VAST, VAST, NULL},
    {"domain", "magnetic_field", CASE(MAGNETIC, magnetic_field), "0", -VAST, VAST, NULL},
    {"domain", "permittivity", CASE(REAL, permittivity), "1", TINY, VAST, NULL},
    {"method", "name", CASE(CHOICE, problem.scheme.method), "hsg-sparse", 0, 0, METHODS},
    {"method", "level", CASE(INT, problem.scheme.level), NULL, 1, HSG_MAX_LEVEL, NULL},
    {"method", "degree", CASE(INT, problem.scheme.degree), "1", 1, HSG_MAX_DEGREE, NULL},
    {"particles", "count", CASE(COUNT, count), NULL, 1, 1e15, NULL},
    {"particles", "seed", CASE(COUNT, seed), "1", 0, (double)INT64_MAX, NULL},
    {"particles", "sampling", CASE(CHOICE, sampling), "random", 0, 0, SAMPLINGS},
    {"particles", "placement", CASE(CHOICE, placement), "density", 0, 0, PLACEMENTS},
    {"time", "dt", CASE(REAL, dt), NULL, TINY, VAST, NULL},
    {"time", "end", CASE(REAL, end), NULL, 0, VAST, NULL},
    {"output", "snapshot_every", CASE(COUNT, output.snapshot_every), "auto", 0, 1e15, NULL},
    {"output", "map_every", CASE(COUNT, output.map_every), "auto", 0, 1e15, NULL},
    {"output", "error_every", CASE(COUNT, output.error_every), "auto", 0, 1e15, NULL},
    {"output", "keep_snapshots", CASE(COUNT, output.keep_snapshots), "0", 0, 1e15, NULL},
    {"output", "mesh_level", CASE(COUNT, output.mesh_level), "auto", 1, HSG_MAX_LEVEL, NULL},
    {"manufactured", "mean_density", CASE(REAL, manufactured.mean_density), "1/volume", TINY, VAST,
     NULL},
    {"manufactured", "amplitude", CASE(REAL, manufactured.amplitude), "1", -1, 1, NULL},
    {"manufactured", "velocity", CASE(CHOICE, manufactured.velocity), "two-humps", 0, 0,
     VELOCITIES},
    {"species", "charge", SPECIES(REAL, charge), "-1", -VAST, VAST, NULL},
    {"species", "mass", SPECIES(REAL, mass), "1", TINY, VAST, NULL},
    {"species", "density", SPECIES(FORMULA, density), "1", 0, 0, NULL},
    {"species", "mean_density", SPECIES(REAL, mean_density), "auto", TINY, VAST, NULL},
    {"species", "fraction", BEAM(FRACTIONS, fraction), "1", TINY, VAST, NULL},
    {"species", "drift", BEAM(DRIFTS, drift), "0", -VAST, VAST, NULL},
    {"species", "thermal_speed", BEAM(SPEEDS, thermal_speed), "1", 0, VAST, NULL},
};

enum { KEY_COUNT = sizeof hsg_keys / sizeof *hsg_keys };
const size_t hsg_key_count = KEY_COUNT;

bool hsg_key_is_of_species(const hsg_key *key)
{
    return strcmp(key->section, "species") == 0;
}

hsg_name hsg_key_section(const hsg_key *key, const hsg_case *setup, size_t species)
{
    hsg_name section;
    HSG_WRITE(section.text, "%s", key->section);
    if (hsg_key_is_of_species(key))
        HSG_APPEND(section.text, ".%s", setup->species[species].name);
    return section;
}

bool hsg_key_applies(const hsg_key *key, const char *map, bool is_manufactured)
{
    if (key->kind == HSG_KIND_SIDES || key->kind == HSG_KIND_WALLS)
        return !map;
    if (key->kind == HSG_KIND_MAP)
        return map && strcmp(map, key->name) == 0;
    if (hsg_key_is_of_species(key) || strcmp(key->name, "placement") == 0)
        return !is_manufactured;
    if (strcmp(key->section, "manufactured") == 0 || strcmp(key->name, "error_every") == 0)
        return is_manufactured;
    return true;
}

static bool is_in_section(const hsg_key *key, const char *section)
{
    if (hsg_key_is_of_species(key))
        return strncmp(section, HSG_SPECIES_PREFIX, strlen(HSG_SPECIES_PREFIX)) == 0;
    return strcmp(section, key->section) == 0;
}

static const hsg_key *find_key(const hsg_setting *setting)
{
    for (const hsg_key *key = hsg_keys; key < hsg_keys + KEY_COUNT; key++)
        if (is_in_section(key, setting->section) && strcmp(key->name, setting->key) == 0)
            return key;
    return NULL;
}

static void explain_section(const char *section, hsg_error *error)
{
    const char *sections[KEY_COUNT];
    for (size_t k = 0; k < KEY_COUNT; k++)
        sections[k] = hsg_keys[k].section;
    char stem[HSG_MAX_WORD + 1];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(section, "."), section);
    const char *guess = hsg_suggest(stem, sections, KEY_COUNT);
    if (strcmp(stem, "species") == 0)
        hsg_error_set(error, "a species needs a name, as in [species.electrons]");
    else if (guess)
        hsg_error_set(error, "unknown section; did you mean [%s%s]?", guess,
                      strcmp(guess, "species") == 0 ? ".NAME" : "");
    else
        hsg_error_set(error, "unknown section; there are case, domain, method, particles, time, "
                             "output, manufactured and species.NAME");
}

/* The key may be misspelt, or right but in the wrong section. */
static void explain_key(const hsg_setting *setting, hsg_error *error)
{
    const char *names[KEY_COUNT];
    char list[256] = "";
    size_t count = 0;
    const hsg_key *elsewhere = NULL;
    for (const hsg_key *key = hsg_keys; key < hsg_keys + KEY_COUNT; key++) {
        if (strcmp(key->name, setting->key) == 0)
            elsewhere = key;
        if (!is_in_section(key, setting->section))
            continue;
        HSG_APPEND(list, "%s%s", count ? ", " : "", key->name);
        names[count++] = key->name;
    }
    const char *guess = count ? hsg_suggest(setting->key, names, count) : NULL;
    if (elsewhere)
        hsg_error_set(error, "unknown key; did you mean %s%s.%s?", elsewhere->section,
                      hsg_key_is_of_species(elsewhere) ? ".NAME" : "", elsewhere->name);
    else if (guess)
        hsg_error_set(error, "unknown key; did you mean %s.%s?", setting->section, guess);
    else if (count)
        hsg_error_set(error, "unknown key; [%s] has %s", setting->section, list);
    else
        hsg_error_set(error, "unknown key, and outside any [section]");
}

hsg_status hsg_keys_check(const hsg_settings *settings, hsg_error *error)
{
    for (const hsg_setting *s = settings->items; s < settings->items + settings->count; s++) {
        bool known_section = false;
        for (size_t k = 0; k < KEY_COUNT; k++)
            known_section |= is_in_section(&hsg_keys[k], s->section);
        if (!known_section && (*s->section || !*s->key))
            explain_section(s->section, error);
        else if (*s->key && !find_key(s))
            explain_key(s, error);
        else
            continue;
        return hsg_settings_blame(settings, s, error);
    }
    return HSG_OK;
}
