/* inih finds the sections and keys. It is shown each line without its indent, which it would take
 * for a continuation, and no further than its buffer holds; values come from the whole line. */
#include "verify/case/settings.h"

#include <ctype.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    hsg_settings *settings;
    char *rest; /* the text after `line`; NULL at the end */
    char *line;
    int number;
    bool heading; /* `line` is a heading that has not been recorded yet */
    bool handled;
    hsg_status status;
    hsg_error *error;
} line_reader;

char *hsg_trim(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    size_t size = strlen(text);
    while (size > 0 && isspace((unsigned char)text[size - 1]))
        text[--size] = '\0';
    return text;
}

/* Word processors and web pages leave spaces that are not ASCII. */
static void plain_signs(char *text)
{
    static const char *const SIGNS[][2] = {
        {"\u00a0", " "}, {"\u202f", " "}, {"\u200b", ""}, {"\ufeff", ""}};
    const size_t count = sizeof SIGNS / sizeof *SIGNS;
    char *out = text;
    while (*text) {
        size_t k = 0;
        while (k < count && strncmp(text, SIGNS[k][0], strlen(SIGNS[k][0])) != 0)
            k++;
        if (k == count) {
            *out++ = *text++;
            continue;
        }
        text += strlen(SIGNS[k][0]);
        if (SIGNS[k][1][0])
            *out++ = SIGNS[k][1][0];
    }
    *out = '\0';
}

static bool is_blank_or_comment(const char *text)
{
    text += strspn(text, " \t");
    return *text == '\0' || *text == '#' || *text == ';';
}

#define HOW_TO_COMMENT "a comment starts with # or ;"

/* The first sign that starts a comment in Fortran, Matlab or C, or NULL. */
static const char *foreign_comment(const char *text)
{
    for (; *text; text++)
        if ((*text == '!' && text[1] != '=') || *text == '%' ||
            (*text == '/' && (text[1] == '/' || text[1] == '*')))
            return text;
    return NULL;
}

/* Within quotes, a doubled closing quote stands for itself. */
static hsg_status unquote(char *value, const char *open, const char *close, hsg_error *error)
{
    const size_t width = strlen(close);
    const char *in = value + strlen(open);
    while (*in) {
        if (strncmp(in, close, width) == 0) {
            in += width;
            if (strncmp(in, close, width) != 0) {
                *value = '\0';
                return is_blank_or_comment(in)
                           ? HSG_OK
                           : HSG_FAIL(error, HSG_INVALID,
                                      "text follows the closing quote; " HOW_TO_COMMENT);
            }
        }
        *value++ = *in++;
    }
    return HSG_FAIL(error, HSG_INVALID, "the closing quote is missing");
}

static hsg_status cut_comment(char *value, bool is_prose, hsg_error *error)
{
    for (char *c = strpbrk(value, "#;"); c; c = strpbrk(c + 1, "#;")) {
        const bool attached = c > value && !isspace((unsigned char)c[-1]);
        double number;
        if (attached && is_prose)
            continue;
        if (attached && hsg_number_parse(hsg_trim(c + 1), &number))
            return HSG_FAIL(error, HSG_INVALID,
                            "'%c' starts a comment; separate values with blanks", *c);
        *c = '\0';
        break;
    }
    return HSG_OK;
}

/* In place. Only a file has comments, and a title from the command line is taken as it is. */
static hsg_status clean_value(hsg_setting *setting, hsg_error *error)
{
    static const char *const QUOTES[][2] = {
        {"\"", "\""}, {"'", "'"}, {"\u201c", "\u201d"}, {"\u2018", "\u2019"}};
    const bool is_prose = strcmp(setting->key, "title") == 0;
    const bool in_file = setting->line != HSG_LINE_OF_SET;
    char *value = hsg_trim(setting->value);
    bool quoted = false;
    for (size_t k = 0; k < sizeof QUOTES / sizeof *QUOTES && !quoted; k++) {
        quoted = (in_file || !is_prose) && strncmp(value, QUOTES[k][0], strlen(QUOTES[k][0])) == 0;
        if (quoted)
            HSG_TRY(unquote(value, QUOTES[k][0], QUOTES[k][1], error));
    }
    if (!quoted && in_file)
        HSG_TRY(cut_comment(value, is_prose, error));
    value = hsg_trim(value);
    const char *foreign = is_prose ? NULL : foreign_comment(value);
    if (foreign)
        return HSG_FAIL(error, HSG_INVALID, "cannot read '%.40s': " HOW_TO_COMMENT "%s", foreign,
                        *foreign == '%' ? " and a remainder is mod(a, b)" : "");
    memmove(setting->value, value, strlen(value) + 1);
    return HSG_OK;
}

/* Lower case, with `joint` for each run of the `separators` inside. */
static bool copy_name(char *name, const char *text, const char *separators, char joint)
{
    size_t size = 0;
    for (text += strspn(text, " \t"); text[strspn(text, " \t")];) {
        if (size == HSG_MAX_WORD)
            return false;
        const size_t gap = strspn(text, separators);
        name[size++] = (char)(gap ? joint : tolower((unsigned char)*text));
        text += gap ? gap : 1;
    }
    return true;
}

hsg_status hsg_settings_blame(const hsg_settings *settings, const hsg_setting *setting,
                              hsg_error *error)
{
    const char *dot = *setting->key && *setting->section ? "." : "";
    if (setting->line == HSG_LINE_OF_SET)
        return HSG_FAIL(error, HSG_INVALID, "--set %s%s%s: %s", setting->section, dot, setting->key,
                        error->message);
    return HSG_FAIL(error, HSG_INVALID, "%s:%d: %s%s%s: %s", settings->name, setting->line,
                    setting->section, dot, setting->key, error->message);
}

const hsg_setting *hsg_settings_find(const hsg_settings *settings, const char *section,
                                     const char *key)
{
    for (size_t k = settings->count; k-- > 0;) /* backwards: --set comes last */
        if (strcmp(settings->items[k].section, section) == 0 &&
            strcmp(settings->items[k].key, key) == 0)
            return &settings->items[k];
    return NULL;
}

static hsg_status add(hsg_settings *settings, const char *section, const char *key,
                      const char *value, int line, hsg_error *error)
{
    hsg_setting setting = {.line = line};
    const bool fits = copy_name(setting.section, section, " \t.:", '.') &&
                      copy_name(setting.key, key, " \t-_", '_');
    const hsg_setting *earlier = hsg_settings_find(settings, setting.section, setting.key);
    if (!fits)
        hsg_error_set(error, "a name may have %d characters at most", HSG_MAX_WORD);
    else if (settings->count == HSG_MAX_SETTINGS)
        hsg_error_set(error, "a case may have %d settings at most", HSG_MAX_SETTINGS);
    else if (earlier && *setting.key && line != HSG_LINE_OF_SET)
        hsg_error_set(error, "repeats the key of line %d", earlier->line);
    else if (!(setting.value = strdup(value)))
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the case");
    else if (clean_value(&setting, error) == HSG_OK) {
        settings->items[settings->count++] = setting;
        return HSG_OK;
    }
    free(setting.value);
    return hsg_settings_blame(settings, &setting, error);
}

static int on_key(void *context, const char *section, const char *key, const char *cut_value)
{
    line_reader *reader = context;
    (void)cut_value;
    const char *separator = strpbrk(reader->line, "=:");
    if (*reader->line == '[')
        reader->status = add(reader->settings, section, "", "", reader->number, reader->error);
    else if (separator && *key && *key != '!' && !foreign_comment(key))
        reader->status =
            add(reader->settings, section, key, separator + 1, reader->number, reader->error);
    else
        return 0;
    reader->handled = true;
    return 1;
}

static bool is_heading(const char *line)
{
    const char *end = strchr(line, ']');
    return *line == '[' && end && end - line <= HSG_MAX_WORD &&
           !memchr(line, ';', (size_t)(end - line)) && is_blank_or_comment(end + 1);
}

static char *next_line(char *buffer, int size, void *context)
{
    line_reader *reader = context;
    if (reader->heading) { /* inih reports no heading by itself, only with a key */
        reader->heading = false;
        return memcpy(buffer, "=", sizeof "=");
    }
    if (reader->status != HSG_OK || !reader->handled || !reader->rest)
        return NULL;
    char *line = reader->rest;
    reader->rest = strchr(line, '\n');
    if (reader->rest)
        *reader->rest++ = '\0';
    reader->line = hsg_trim(line);
    reader->number++;
    reader->heading = is_heading(reader->line);
    reader->handled = is_blank_or_comment(reader->line);
    snprintf(buffer, (size_t)size - 2, "%s", reader->line);
    return buffer;
}

hsg_status hsg_settings_read(hsg_settings *settings, const hsg_text *text, hsg_error *error)
{
    char *copy = strdup(text->data);
    if (!copy)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the case");
    plain_signs(copy);
    line_reader reader = {.settings = settings, .rest = copy, .handled = true, .error = error};
    const int fault = ini_parse_stream(next_line, &reader, on_key, &reader);
    if (reader.status == HSG_OK && (fault != 0 || !reader.handled))
        reader.status =
            HSG_FAIL(error, HSG_INVALID,
                     "%s:%d: expected [section] or key = value, found '%.60s'; " HOW_TO_COMMENT,
                     settings->name, reader.number, reader.line ? reader.line : "");
    free(copy);
    return reader.status;
}

hsg_status hsg_settings_override(hsg_settings *settings, const char *assignment, hsg_error *error)
{
    char name[2 * HSG_MAX_WORD + 2];
    const size_t size = strcspn(assignment, "=");
    snprintf(name, sizeof name, "%.*s", (int)(size < sizeof name ? size : sizeof name), assignment);
    char *dot = strrchr(name, '.');
    const char *key = hsg_trim(dot ? dot + 1 : name);
    if (!assignment[size] || !*key)
        return HSG_FAIL(error, HSG_INVALID, "--set %.100s: expected section.key=value", assignment);
    if (dot)
        *dot = '\0';
    hsg_text value = {0};
    const char *typed = assignment + size + 1;
    HSG_TRY(hsg_text_decode(&value, "--set", (const unsigned char *)typed, strlen(typed), error));
    plain_signs(value.data);
    const hsg_status status =
        add(settings, dot ? name : "", key, value.data, HSG_LINE_OF_SET, error);
    hsg_text_free(&value);
    return status;
}

void hsg_settings_free(hsg_settings *settings)
{
    for (size_t k = 0; k < settings->count; k++)
        free(settings->items[k].value);
    settings->count = 0;
}
