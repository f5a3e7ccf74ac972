/* From settings to a case that is known to make sense. */
#include "io/text.h"
#include "verify/case/keys.h"
#include "verify/case/names.h"

#include <string.h>

static const double MAX_STEPS = 1e12;
static const int64_t MAX_QUIET_COUNT = 1 << 30; /* the length of GSL's Sobol sequence */

static hsg_status add_species(hsg_case *setup, const hsg_settings *settings,
                              const hsg_setting *setting, hsg_error *error)
{
    const char *name = setting->section + strlen(HSG_SPECIES_PREFIX);
    const char *names[HSG_MAX_SPECIES];
    for (size_t s = 0; s < setup->species_count; s++) {
        names[s] = setup->species[s].name;
        if (strcmp(names[s], name) == 0)
            return HSG_OK;
    }
    const size_t size = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_");
    if (setting->line == HSG_LINE_OF_SET && setup->species_count > 0) {
        const char *guess = hsg_suggest(name, names, setup->species_count);
        return HSG_REFUSE(settings, setting, error,
                          "the case has no such species; did you mean %s?",
                          guess ? guess : names[0]);
    }
    if (size == 0 || size > HSG_MAX_NAME || name[size])
        return HSG_REFUSE(settings, setting, error, "name a species with 1 to %d of a-z, 0-9 and _",
                          HSG_MAX_NAME);
    if (setup->species_count == HSG_MAX_SPECIES)
        return HSG_REFUSE(settings, setting, error, "a case may have %d species at most",
                          HSG_MAX_SPECIES);
    memcpy(setup->species[setup->species_count++].name, name, size);
    return HSG_OK;
}

/* A case without species is the manufactured one. */
static hsg_status find_species(hsg_case *setup, const hsg_settings *settings, hsg_error *error)
{
    const bool declared = hsg_settings_find(settings, "manufactured", "") != NULL;
    for (const hsg_setting *s = settings->items; s < settings->items + settings->count; s++) {
        if (strncmp(s->section, HSG_SPECIES_PREFIX, strlen(HSG_SPECIES_PREFIX)) != 0)
            continue;
        if (declared)
            return HSG_REFUSE(settings, s, error, "a case has [manufactured] or species, not both");
        HSG_TRY(add_species(setup, settings, s, error));
    }
    setup->is_manufactured = setup->species_count == 0;
    if (setup->is_manufactured) {
        setup->manufactured_by_default = true;
        for (size_t k = 0; k < settings->count; k++)
            setup->manufactured_by_default &=
                strcmp(settings->items[k].section, "manufactured") != 0;
        setup->species_count = 2;
        setup->species[0] = (hsg_case_species){.name = "electrons", .charge = -1, .mass = 1};
        setup->species[1] = (hsg_case_species){.name = "ions", .charge = 1, .mass = 1};
    }
    return HSG_OK;
}

/* Only electrons have a default charge and mass. */
static const char *fallback_of(const hsg_key *key, const hsg_case_species *species)
{
    const bool identifies = strcmp(key->name, "charge") == 0 || strcmp(key->name, "mass") == 0;
    return identifies && strcmp(species->name, "electrons") != 0 ? NULL : key->fallback;
}

/* The name of the first mapped domain whose key is given, or NULL. */
static const char *given_map(const hsg_settings *settings)
{
    for (const hsg_key *key = hsg_keys; key < hsg_keys + hsg_key_count; key++)
        if (key->kind == HSG_KIND_MAP && hsg_settings_find(settings, key->section, key->name))
            return key->name;
    return NULL;
}

static hsg_status read_key(hsg_case *setup, const hsg_settings *settings, const hsg_key *key,
                           size_t species, hsg_error *error)
{
    const hsg_name section = hsg_key_section(key, setup, species);
    const hsg_setting *setting = hsg_settings_find(settings, section.text, key->name);
    const char *map = given_map(settings);
    if (!hsg_key_applies(key, map, setup->is_manufactured)) {
        if (!setting)
            return HSG_OK;
        if (strcmp(key->section, "domain") == 0)
            return HSG_REFUSE(
                settings, setting, error,
                "cannot be given with domain.%s, whose %s bound the plasma and are its walls", map,
                hsg_map_words_of(map)->walls);
        return HSG_REFUSE(settings, setting, error, "has no effect on a case %s",
                          setup->is_manufactured ? "that is manufactured" : "with species");
    }
    if (key->kind == HSG_KIND_FORMULA)
        setup->species[species].density_is_default =
            !setting && !hsg_settings_find(settings, section.text, "mean_density");
    if (key->kind == HSG_KIND_SPEEDS)
        setup->species[species].speed_is_default = !setting;
    const char *text = setting ? setting->value : fallback_of(key, &setup->species[species]);
    if (!text)
        return HSG_FAIL(error, HSG_INVALID, "%s: %s.%s is missing", settings->name, section.text,
                        key->name);
    if (hsg_key_read(key, text, setup, species, error) == HSG_OK)
        return HSG_OK;
    if (setting)
        return hsg_settings_blame(settings, setting, error);
    return HSG_FAIL(error, HSG_INVALID, "%s: %s.%s, by default %s: %s", settings->name,
                    section.text, key->name, text, error->message);
}

static hsg_status check_walls(const hsg_case *setup, const hsg_settings *settings, hsg_error *error)
{
    const char *key = hsg_case_walls_key(setup);
    if (key && setup->is_manufactured)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "domain", key), error,
                          "a case without [species.NAME] is the manufactured solution, which needs "
                          "a periodic box");
    /* The keys themselves have passed, so only the method can be at fault. */
    if (hsg_problem_validate_domain(&setup->problem, error) != HSG_OK)
        return hsg_settings_blame(settings, hsg_settings_find(settings, "method", "name"), error);
    return HSG_OK;
}

/* The rules that involve several keys. A key at its default breaks none, so each key that a
 * message names has a setting. */
static hsg_status check_whole(const hsg_case *setup, const hsg_settings *settings, hsg_error *error)
{
    const hsg_scheme *scheme = &setup->problem.scheme;
    const double *b = setup->magnetic_field;
    const hsg_setting *magnetic = hsg_settings_find(settings, "domain", "magnetic_field");
    HSG_TRY(check_walls(setup, settings, error));
    if (scheme->box.dimension == 1 && (b[0] != 0 || b[1] != 0 || b[2] != 0))
        return HSG_REFUSE(settings, magnetic, error, "must be 0 in one dimension");
    if (scheme->box.dimension == 2 && (b[0] != 0 || b[1] != 0))
        return HSG_REFUSE(settings, magnetic, error, "must point along z in two dimensions");
    if (setup->is_manufactured && setup->permittivity != 1)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "domain", "permittivity"), error,
                          "must be 1: a case without [species.NAME] is the manufactured solution, "
                          "which has units of its own");
    if ((scheme->method == HSG_STD || scheme->method == HSG_SGCT) && scheme->degree % 2 == 0)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "method", "degree"), error,
                          "%s has the degrees 1, 3 and 5, not %d", hsg_method_name(scheme->method),
                          scheme->degree);
    if (hsg_scheme_validate(scheme, error) != HSG_OK)
        return hsg_settings_blame(settings, hsg_settings_find(settings, "method", "level"), error);
    if (setup->sampling == HSG_QUIET && setup->count > MAX_QUIET_COUNT)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "particles", "count"), error,
                          "quiet sampling has 2^30 points, fewer than %g", (double)setup->count);
    if (setup->end / setup->dt > MAX_STEPS)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "time", "end"), error,
                          "takes %.3g steps of time.dt; the limit is %g", setup->end / setup->dt,
                          MAX_STEPS);
    return HSG_OK;
}

static hsg_status resolve(hsg_case *setup, const hsg_settings *settings, hsg_error *error)
{
    memset(setup, 0, sizeof *setup);
    /* The format comes first: a newer file may have keys that we do not know. */
    HSG_TRY(read_key(setup, settings, &hsg_keys[0], 0, error));
    if (setup->format > HSG_CASE_FORMAT)
        return HSG_REFUSE(settings, hsg_settings_find(settings, "case", "format"), error,
                          "format %d is newer than hsgpic " HSG_VERSION
                          ", which reads up to format %d",
                          setup->format, HSG_CASE_FORMAT);
    HSG_TRY(hsg_keys_check(settings, error));
    HSG_TRY(find_species(setup, settings, error));
    for (const hsg_key *key = hsg_keys; key < hsg_keys + hsg_key_count; key++) {
        const size_t copies = hsg_key_is_of_species(key) ? setup->species_count : 1;
        for (size_t s = 0; s < copies; s++)
            HSG_TRY(read_key(setup, settings, key, s, error));
    }
    setup->format = hsg_problem_has_walls(&setup->problem) ? HSG_CASE_FORMAT : 1;
    setup->permittivity_given = hsg_settings_find(settings, "domain", "permittivity") != NULL;
    if (setup->is_manufactured)
        setup->manufactured.box = setup->problem.scheme.box;
    return check_whole(setup, settings, error);
}

hsg_status hsg_case_resolve(hsg_case *setup, const hsg_settings *settings, hsg_error *error)
{
    HSG_TRY(resolve(setup, settings, error));
    if (hsg_case_walls_key(setup))
        return HSG_FAIL(error, HSG_INVALID, "%s: domain.%s: this command needs a periodic box",
                        settings->name, hsg_case_walls_key(setup));
    return HSG_OK;
}

hsg_status hsg_case_parse_text(hsg_case *setup, const char *name, const hsg_text *text,
                               hsg_overrides overrides, const hsg_case_default *defaults,
                               hsg_error *error)
{
    hsg_settings settings = {.name = name};
    hsg_status status = hsg_settings_read(&settings, text, error);
    for (size_t k = 0; status == HSG_OK && k < overrides.count; k++)
        status = hsg_settings_override(&settings, overrides.items[k], error);
    for (const hsg_case_default *item = defaults; status == HSG_OK && item && item->section;
         item++) {
        char assignment[2 * HSG_MAX_WORD + 2 + sizeof item->value];
        snprintf(assignment, sizeof assignment, "%s.%s=%s", item->section, item->key, item->value);
        if (!hsg_settings_find(&settings, item->section, item->key))
            status = hsg_settings_override(&settings, assignment, error);
    }
    if (status == HSG_OK)
        status = resolve(setup, &settings, error);
    setup->code_page_guessed = text->guessed;
    hsg_settings_free(&settings);
    return status;
}
