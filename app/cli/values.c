/* The values of options: numbers and the engine. */

#include "app/cli/arguments.h"
#include "hsgpic_fast.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool read_number(const char *word, double *value)
{
    char *end;
    *value = strtod(word, &end);
    return end != word && !*end && isfinite(*value);
}

/* Plain digits, or a form such as 1e6 where a double holds it exactly. */
static bool read_integer(const char *word, int64_t *value)
{
    char *end;
    errno = 0;
    *value = strtoll(word, &end, 10);
    if (end != word && !*end)
        return errno == 0;
    double number;
    if (!read_number(word, &number) || number != floor(number) || fabs(number) > 0x1p53)
        return false;
    *value = (int64_t)number;
    return true;
}

hsg_status app_integer(const app_arguments *arguments, const char *name, int64_t low, int64_t high,
                       int64_t *value, hsg_error *error)
{
    const char *word = app_value(arguments, name, NULL);
    if (!word)
        return HSG_OK;
    int64_t given;
    if (!read_integer(word, &given) || given < low || given > high)
        return HSG_FAIL(error, HSG_INVALID,
                        "--%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
                        name, low, high, word);
    *value = given;
    return HSG_OK;
}

hsg_status app_number(const app_arguments *arguments, const char *name, double low, double high,
                      double *value, hsg_error *error)
{
    const char *word = app_value(arguments, name, NULL);
    if (!word)
        return HSG_OK;
    double given;
    if (!read_number(word, &given) || given < low || given > high)
        return HSG_FAIL(error, HSG_INVALID, "--%s must be a number from %g to %g, not '%s'%s", name,
                        low, high, word, strchr(word, ',') ? " (use a decimal point)" : "");
    *value = given;
    return HSG_OK;
}

hsg_status app_backend(const app_arguments *arguments, const char *fallback,
                       const hsg_backend **backend, hsg_error *error)
{
    const char *name = app_value(arguments, "engine", fallback);
    if (strcmp(name, "ref") == 0)
        *backend = hsg_backend_reference();
    else if (strcmp(name, "fast") == 0)
        *backend = hsg_backend_fast();
    else
        return HSG_FAIL(error, HSG_INVALID, "--engine must be ref or fast, not '%s'", name);
    return HSG_OK;
}
