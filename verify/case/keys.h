/* The list of keys: it drives reading, writing and comparing cases. */
#ifndef APP_KEYS_H
#define APP_KEYS_H

#include "verify/case/case.h"
#include "verify/case/settings.h"

#define APP_SPECIES_PREFIX "species."

typedef enum {
    APP_KIND_INT,    /* int */
    APP_KIND_COUNT,  /* int64_t */
    APP_KIND_REAL,   /* double */
    APP_KIND_CHOICE, /* an enum */
    APP_KIND_TITLE,
    APP_KIND_FORMULA,
    APP_KIND_SIDES,
    APP_KIND_RADII,
    APP_KIND_WALLS,
    APP_KIND_MAGNETIC,
    APP_KIND_FRACTIONS, /* these three fill a species' beams */
    APP_KIND_DRIFTS,
    APP_KIND_SPEEDS
} app_key_kind;

typedef struct {
    const char *section; /* "species" stands for each [species.NAME] */
    const char *name;
    app_key_kind kind;
    size_t offset;        /* in app_case, or in app_species */
    const char *fallback; /* NULL if the key is required; "auto" also allows that word */
    double low;
    double high;
    const char *const *choices; /* in the enum's order, up to a NULL */
} app_key;

/* In the order of reading: a key may depend on those before it. */
extern const app_key app_keys[];
extern const size_t app_key_count;

bool app_key_is_of_species(const app_key *key);

/* False for a key that can have no effect on this kind of case. */
bool app_key_applies(const app_key *key, const app_case *setup);

/* True for the keys that describe a box, which an annulus replaces. */
bool app_key_is_of_box(const app_key *key);

/* Refuses an unknown section or key, with a suggestion. */
hsg_status app_keys_check(const app_settings *settings, hsg_error *error);

/* The case that these settings describe; of two for one key, the later counts. It must be
 * periodic, as the paper's recipes are. */
hsg_status app_case_resolve(app_case *setup, const app_settings *settings, hsg_error *error);

/* `species` counts only for a key of a species. */
hsg_status app_key_read(const app_key *key, const char *text, app_case *setup, size_t species,
                        hsg_error *error);

#endif
