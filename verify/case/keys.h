/* The list of keys: it drives reading, writing and comparing cases. */
#ifndef HSG_KEYS_H
#define HSG_KEYS_H

#include "verify/case/case.h"
#include "verify/case/settings.h"

#define HSG_SPECIES_PREFIX "species."

typedef enum {
    HSG_KIND_INT,    /* int */
    HSG_KIND_COUNT,  /* int64_t */
    HSG_KIND_REAL,   /* double */
    HSG_KIND_CHOICE, /* an enum */
    HSG_KIND_TITLE,
    HSG_KIND_FORMULA,
    HSG_KIND_SIDES,
    HSG_KIND_MAP, /* the parameters of the mapped domain that has the key's name */
    HSG_KIND_WALLS,
    HSG_KIND_MAGNETIC,
    HSG_KIND_FRACTIONS, /* these three fill a species' beams */
    HSG_KIND_DRIFTS,
    HSG_KIND_SPEEDS
} hsg_key_kind;

typedef struct {
    const char *section; /* "species" stands for each [species.NAME] */
    const char *name;
    hsg_key_kind kind;
    size_t offset;        /* in hsg_case, hsg_case_species or hsg_beam */
    const char *fallback; /* NULL if the key is required; "auto" also allows that word */
    double low;
    double high;
    const char *const *choices; /* in the enum's order, up to a NULL */
} hsg_key;

/* In the order of reading: a key may depend on those before it. */
extern const hsg_key hsg_keys[];
extern const size_t hsg_key_count;

bool hsg_key_is_of_species(const hsg_key *key);

/* Such as "time" or "species.ions". `species` counts only for a key of a species. */
hsg_name hsg_key_section(const hsg_key *key, const hsg_case *setup, size_t species);

/* False for a key that can have no effect on this kind of case. `map` is the name of its mapped
 * domain, or NULL. */
bool hsg_key_applies(const hsg_key *key, const char *map, bool is_manufactured);

/* Refuses an unknown section or key, with a suggestion. */
hsg_status hsg_keys_check(const hsg_settings *settings, hsg_error *error);

/* The case that these settings describe; of two for one key, the later counts. It must be
 * periodic, as the paper's recipes are. */
hsg_status hsg_case_resolve(hsg_case *setup, const hsg_settings *settings, hsg_error *error);

hsg_status hsg_key_read(const hsg_key *key, const char *text, hsg_case *setup, size_t species,
                        hsg_error *error);

#endif
