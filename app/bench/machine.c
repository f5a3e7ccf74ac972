#include "app/bench/machine.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The value on the first line "key: value" of a file under /proc. */
static bool look_up(const char *path, const char *key, char *value, size_t size)
{
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    char line[256];
    bool found = false;
    while (!found && fgets(line, sizeof line, file)) {
        const char *colon = strchr(line, ':');
        found = colon && strncmp(line, key, strlen(key)) == 0;
        if (found) {
            const char *start = colon + 1 + strspn(colon + 1, " \t");
            snprintf(value, size, "%.*s", (int)strcspn(start, "\n"), start);
        }
    }
    fclose(file);
    return found;
}

void app_processor_name(char *name, size_t size)
{
    char family[16], model[16];
    if (!look_up("/proc/cpuinfo", "model name", name, size))
        snprintf(name, size, "Unnamed processor");
    else if (look_up("/proc/cpuinfo", "cpu family", family, sizeof family) &&
             look_up("/proc/cpuinfo", "model\t", model, sizeof model))
        snprintf(name + strlen(name), size - strlen(name), " (family %s, model %s)", family, model);
}

double app_resident_bytes(void)
{
    char kilobytes[64];
    return look_up("/proc/self/status", "VmRSS", kilobytes, sizeof kilobytes)
               ? 1024 * strtod(kilobytes, NULL)
               : NAN;
}

void app_release_memory(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}
