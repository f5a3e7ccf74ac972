/* From a case back to text. */
#include "io/escape.h"
#include "verify/case/keys.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void write_reals(const double *values, int count, FILE *stream)
{
    for (int k = 0; k < count; k++) {
        fputs(k ? " " : "", stream);
        hsg_put_number(stream, values[k], "nan");
    }
}

static void write_beams(const hsg_key *key, const hsg_case_species *species, int dimension,
                        FILE *stream)
{
    for (size_t b = 0; b < species->beam_count; b++) {
        const void *place = (const char *)&species->beams[b] + key->offset;
        fputs(b ? " | " : "", stream);
        write_reals(place, key->kind == HSG_KIND_FRACTIONS ? 1 : dimension, stream);
    }
}

static void write_walls(const hsg_problem *problem, FILE *stream)
{
    const hsg_name axes = hsg_problem_walls_name(problem);
    for (const char *c = axes.text; *c; c++)
        fprintf(stream, "%s%c", c > axes.text ? " " : "", *c);
    fputs(*axes.text ? "" : "none", stream);
}

static void write_quoted(const char *text, FILE *stream)
{
    fputc('"', stream);
    for (; *text; text++)
        fprintf(stream, *text == '"' ? "\"%c" : "%c", *text);
    fputc('"', stream);
}

static void write_value(const hsg_key *key, const hsg_case *setup, size_t species, FILE *stream)
{
    const char *base =
        hsg_key_is_of_species(key) ? (const char *)&setup->species[species] : (const char *)setup;
    const void *place = base + key->offset;
    const int dimension = setup->problem.scheme.box.dimension;
    switch (key->kind) {
    case HSG_KIND_INT:
        fprintf(stream, "%d", *(const int *)place);
        break;
    case HSG_KIND_COUNT:
        if (*(const int64_t *)place == HSG_AUTO)
            fputs("auto", stream);
        else
            fprintf(stream, "%" PRId64, *(const int64_t *)place);
        break;
    case HSG_KIND_REAL:
        if (*(const double *)place < key->low)
            fputs("auto", stream);
        else
            write_reals(place, 1, stream);
        break;
    case HSG_KIND_CHOICE:
        fputs(key->choices[*(const int *)place], stream);
        break;
    case HSG_KIND_TITLE:
    case HSG_KIND_FORMULA:
        write_quoted(place, stream);
        break;
    case HSG_KIND_SIDES:
    case HSG_KIND_MAGNETIC:
        write_reals(place, key->kind == HSG_KIND_SIDES ? dimension : 3, stream);
        break;
    case HSG_KIND_MAP: {
        size_t count;
        const double *parameters = hsg_problem_map_parameters(place, &count);
        write_reals(parameters, (int)count, stream);
        break;
    }
    case HSG_KIND_WALLS:
        write_walls(place, stream);
        break;
    default:
        write_beams(key, &setup->species[species], dimension, stream);
    }
}

/* Release 1.0 refuses the keys walls and permittivity, so they are left out where they have their
 * defaults. But 1.0 would misread a chain of comparisons, so there the permittivity stays. */
static bool is_left_out(const hsg_key *key, const hsg_case *setup)
{
    if (key->kind == HSG_KIND_WALLS && !hsg_problem_has_walls(&setup->problem))
        return true;
    if (strcmp(key->name, "permittivity") != 0)
        return !hsg_key_applies(key, hsg_problem_map_name(&setup->problem), setup->is_manufactured);
    for (size_t s = 0; s < setup->species_count && setup->format == 1; s++)
        if (hsg_formula_has_chain(setup->species[s].density))
            return false;
    return !setup->permittivity_given && setup->permittivity == 1;
}

static void write_keys(const hsg_case *setup, bool of_species, size_t species, FILE *stream)
{
    const char *section = "";
    for (const hsg_key *key = hsg_keys; key < hsg_keys + hsg_key_count; key++) {
        if (hsg_key_is_of_species(key) != of_species || is_left_out(key, setup))
            continue;
        if (strcmp(section, key->section) != 0)
            fprintf(stream, "\n[%s]\n", hsg_key_section(key, setup, species).text);
        section = key->section;
        fprintf(stream, "%s = ", key->name);
        write_value(key, setup, species, stream);
        fputc('\n', stream);
    }
}

void hsg_case_write(const hsg_case *setup, FILE *stream)
{
    fputs("# Resolved by hsgpic " HSG_VERSION "\n", stream);
    write_keys(setup, false, 0, stream);
    for (size_t s = 0; s < setup->species_count; s++)
        write_keys(setup, true, s, stream);
}

hsg_status hsg_case_save(const hsg_case *setup, const char *folder, const char *name,
                         hsg_error *error)
{
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, name, error));
    hsg_case_write(setup, output.stream);
    return hsg_output_close(&output, error);
}

/* Of one key, or of the whole case if `key` is NULL. */
static char *text_of(const hsg_case *setup, const hsg_key *key, size_t species)
{
    hsg_buffer buffer;
    if (hsg_buffer_open(&buffer)) {
        if (key)
            write_value(key, setup, species, buffer.stream);
        else
            hsg_case_write(setup, buffer.stream);
    }
    return hsg_buffer_close(&buffer);
}

char *hsg_case_text(const hsg_case *setup)
{
    return text_of(setup, NULL, 0);
}

static hsg_status require_same_key(const hsg_key *key, size_t species, const hsg_case *before,
                                   const hsg_case *now, hsg_error *error)
{
    char *old = text_of(before, key, species);
    char *new = text_of(now, key, species);
    hsg_status status = HSG_OK;
    if (!old || !new)
        status = HSG_FAIL(error, HSG_NO_MEMORY, "no memory to compare two cases");
    else if (strcmp(old, new) != 0)
        status = HSG_FAIL(error, HSG_INVALID, "%s.%s was %.200s and is now %.200s",
                          hsg_key_section(key, now, species).text, key->name, old, new);
    free(old);
    free(new);
    return status;
}

static bool is_physical(const hsg_key *key)
{
    return strcmp(key->section, "case") != 0 && strcmp(key->section, "output") != 0 &&
           strcmp(key->name, "end") != 0;
}

hsg_status hsg_case_require_same_physics(const hsg_case *before, const hsg_case *now,
                                         hsg_error *error)
{
    bool same_species = before->is_manufactured == now->is_manufactured &&
                        before->species_count == now->species_count;
    for (size_t s = 0; same_species && s < now->species_count; s++)
        same_species = strcmp(before->species[s].name, now->species[s].name) == 0;
    if (!same_species)
        return HSG_FAIL(error, HSG_INVALID, "the species are not the same");
    const char *old_map = hsg_problem_map_name(&before->problem);
    const char *map = hsg_problem_map_name(&now->problem);
    if (old_map != map)
        return HSG_FAIL(error, HSG_INVALID, "domain.%s was %s", old_map ? old_map : map,
                        old_map ? "given and is now left out" : "left out and is now given");
    for (const hsg_key *key = hsg_keys; key < hsg_keys + hsg_key_count; key++) {
        const size_t copies = hsg_key_is_of_species(key) ? now->species_count : 1;
        for (size_t s = 0; s < copies; s++)
            if (is_physical(key) && hsg_key_applies(key, map, now->is_manufactured))
                HSG_TRY(require_same_key(key, s, before, now, error));
    }
    return HSG_OK;
}
