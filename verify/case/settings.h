/* The lines of a case file and the --set options, as text: what was said, and where. */
#ifndef HSG_SETTINGS_H
#define HSG_SETTINGS_H

#include "io/text.h"

enum { HSG_MAX_SETTINGS = 256, HSG_MAX_WORD = 48, HSG_LINE_OF_SET = 0 };

typedef struct {
    char section[HSG_MAX_WORD + 1]; /* lower case; "species.NAME" for a species */
    char key[HSG_MAX_WORD + 1];     /* lower case; empty for the section's heading */
    char *value;
    int line;
} hsg_setting;

typedef struct {
    const char *name; /* of the file */
    size_t count;
    hsg_setting items[HSG_MAX_SETTINGS];
} hsg_settings;

hsg_status hsg_settings_read(hsg_settings *settings, const hsg_text *text, hsg_error *error);

/* "section.key=value", in place of what the file says. */
hsg_status hsg_settings_override(hsg_settings *settings, const char *assignment, hsg_error *error);
void hsg_settings_free(hsg_settings *settings);

const hsg_setting *hsg_settings_find(const hsg_settings *settings, const char *section,
                                     const char *key);

/* Put "FILE:LINE: section.key: " before the message in *error, and return HSG_INVALID. */
hsg_status hsg_settings_blame(const hsg_settings *settings, const hsg_setting *setting,
                              hsg_error *error);

#define HSG_REFUSE(settings, setting, error, ...)                                                  \
    (hsg_error_set(error, __VA_ARGS__), hsg_settings_blame(settings, setting, error))

/* Cuts blanks off both ends, in place. */
char *hsg_trim(char *text);

#endif
