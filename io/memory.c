#include "io/memory.h"
#include "io/machine.h"

#include <math.h>

static void describe_bytes(char *text, size_t size, double bytes)
{
    static const char *const units[] = {"kB", "MB", "GB", "TB", "PB"};
    size_t unit = 0;
    bytes /= 1000;
    while (bytes >= 999.5 && unit + 1 < sizeof units / sizeof *units) {
        bytes /= 1000;
        unit++;
    }
    snprintf(text, size, "%.3g %s", bytes, units[unit]);
}

static hsg_status require(double bytes, double available, const char *what, hsg_error *error)
{
    if (bytes <= available)
        return HSG_OK;
    char needed_text[32];
    char available_text[32];
    describe_bytes(needed_text, sizeof needed_text, bytes);
    describe_bytes(available_text, sizeof available_text, fmax(available, 0));
    return HSG_FAIL(error, HSG_NO_MEMORY, "%s needs about %s of memory, and %s is available", what,
                    needed_text, available_text);
}

hsg_status hsg_require_memory(double bytes, const char *what, hsg_error *error)
{
    return require(bytes, hsg_available_bytes(), what, error);
}

hsg_status hsg_require_shared_memory(double bytes, double others, const char *what,
                                     hsg_error *error)
{
    const hsg_status status = require(bytes + others, hsg_shared_bytes(), what, error);
    return status == HSG_OK ? hsg_require_memory(bytes, what, error) : status;
}
