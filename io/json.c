#include "io/json.h"

#include "io/format.h"

#include <errno.h>
#include <string.h>

hsg_status hsg_json_parse(cJSON **root, const char *name, const char *text, hsg_error *error)
{
    const char *end = text;
    hsg_c_locale locale;
    errno = 0;
    *root = hsg_c_locale_enter(&locale) ? cJSON_ParseWithOpts(text, &end, true) : NULL;
    const bool no_memory = errno == ENOMEM;
    hsg_c_locale_leave(&locale);
    if (*root)
        return HSG_OK;
    if (no_memory)
        return HSG_FAIL(error, HSG_NO_MEMORY, "out of memory for %s", name);
    if (!text[strspn(text, " \t\n")])
        return HSG_FAIL(error, HSG_INVALID, "%s is empty", name);
    size_t line = 1;
    for (const char *at = text; *at && at < end; at++)
        line += *at == '\n';
    return HSG_FAIL(error, HSG_INVALID,
                    "%s: line %zu is not valid JSON; the file is cut or damaged", name, line);
}
