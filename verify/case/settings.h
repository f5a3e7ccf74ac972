/* The lines of a case file and the --set options, as text: what was said, and where. */
#ifndef APP_SETTINGS_H
#define APP_SETTINGS_H

#include "io/text.h"

enum { APP_MAX_SETTINGS = 256, APP_MAX_WORD = 48, APP_LINE_OF_SET = 0 };

typedef struct {
    char section[APP_MAX_WORD + 1]; /* lower case; "species.NAME" for a species */
    char key[APP_MAX_WORD + 1];     /* lower case; empty for the section's heading */
    char *value;
    int line;
} app_setting;

typedef struct {
    const char *name; /* of the file */
    size_t count;
    app_setting items[APP_MAX_SETTINGS];
} app_settings;

hsg_status app_settings_read(app_settings *settings, const hsg_text *text, hsg_error *error);

/* "section.key=value", in place of what the file says. */
hsg_status app_settings_override(app_settings *settings, const char *assignment, hsg_error *error);
void app_settings_free(app_settings *settings);

const app_setting *app_settings_find(const app_settings *settings, const char *section,
                                     const char *key);

/* Put "FILE:LINE: section.key: " before the message in *error, and return HSG_INVALID. */
hsg_status app_settings_blame(const app_settings *settings, const app_setting *setting,
                              hsg_error *error);

#define APP_REFUSE(settings, setting, error, ...)                                                  \
    (hsg_error_set(error, __VA_ARGS__), app_settings_blame(settings, setting, error))

/* Cuts blanks off both ends, in place. */
char *app_trim(char *text);

#endif
