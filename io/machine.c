#include "io/machine.h"

#include "io/format.h"

#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

double hsg_clock_seconds(clockid_t clock)
{
    struct timespec time = {0};
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* The value on the first line that starts with `key`, in a file under /proc or /sys. */
static bool look_up(const char *folder, const char *name, const char *key, char *value, size_t size)
{
    FILE *file = hsg_file_open(folder, name);
    if (!file)
        return false;
    char line[256];
    bool found = false;
    while (!found && fgets(line, sizeof line, file))
        found = strncmp(line, key, strlen(key)) == 0;
    fclose(file);
    if (found) {
        const char *start = line + strlen(key) + strspn(line + strlen(key), " \t:");
        hsg_format(value, size, "%.*s", (int)strcspn(start, "\n"), start);
    }
    return found;
}

/* NaN, which fmin passes over, if there is no such number. */
static double read_figure(const char *folder, const char *name, const char *key)
{
    char value[64] = "", *end;
    look_up(folder, name, key, value, sizeof value);
    const double figure = strtod(value, &end);
    return end == value ? NAN : figure;
}

void hsg_processor_name(char *name, size_t size)
{
    char family[16], model[16];
    if (!look_up("/proc", "cpuinfo", "model name", name, size))
        snprintf(name, size, "Unnamed processor");
    else if (look_up("/proc", "cpuinfo", "cpu family", family, sizeof family) &&
             look_up("/proc", "cpuinfo", "model\t", model, sizeof model))
        snprintf(name + strlen(name), size - strlen(name), " (family %s, model %s)", family, model);
}

bool hsg_executable_path(hsg_path *path)
{
#ifdef __APPLE__
    hsg_path link;
    uint32_t size = sizeof link.text;
    return _NSGetExecutablePath(link.text, &size) == 0 && realpath(link.text, path->text);
#else
    *path = (hsg_path){0};
    return readlink("/proc/self/exe", path->text, sizeof path->text - 1) > 0;
#endif
}

double hsg_resident_bytes(void)
{
    return 1024 * read_figure("/proc/self", "status", "VmRSS:");
}

static double left_under_ulimit(int resource, const char *usage_key)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur - fmax(0, 1024 * read_figure("/proc/self", "status", usage_key));
}

typedef struct {
    const char *controller; /* as in /proc/self/cgroup */
    const char *mount;
    const char *limit;
    const char *held; /* the line of memory.stat that counts what cannot be reclaimed */
} cgroup_version;

static const cgroup_version cgroup_versions[] = {
    {"::", "/sys/fs/cgroup", "memory.max", "anon "},
    {":memory:", "/sys/fs/cgroup/memory", "memory.limit_in_bytes", "total_rss "},
};

/* A limit may be set on the group or on any above it. */
static double left_in_cgroup(const cgroup_version *version, const char *group)
{
    hsg_path folder;
    if (hsg_path_format(&folder, NULL, "%s%s/", version->mount, group) != HSG_OK)
        return INFINITY;
    double left = INFINITY;
    for (char *slash; (slash = strrchr(folder.text + strlen(version->mount), '/'));) {
        *slash = '\0';
        left = fmin(left, read_figure(folder.text, version->limit, "") -
                              fmax(0, read_figure(folder.text, "memory.stat", version->held)));
    }
    return left;
}

static double left_in_cgroups(void)
{
    FILE *file = fopen("/proc/self/cgroup", "re");
    if (!file)
        return INFINITY;
    double left = INFINITY;
    for (char line[1024]; fgets(line, sizeof line, file);) {
        line[strcspn(line, "\n")] = '\0';
        for (size_t k = 0; k < sizeof cgroup_versions / sizeof *cgroup_versions; k++) {
            const cgroup_version *version = &cgroup_versions[k];
            const char *found = strstr(line, version->controller);
            if (found)
                left = fmin(left, left_in_cgroup(version, found + strlen(version->controller)));
        }
    }
    fclose(file);
    return left;
}

/* What the machine and cgroups leave, for all of our processes together. */
static double shared_bytes(void)
{
    const double installed = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    const double unused = 1024 * read_figure("/proc", "meminfo", "MemAvailable:");
    return fmin(fmin(installed > 0 ? installed : INFINITY, unused), left_in_cgroups());
}

double hsg_available_bytes(void)
{
    const double under_ulimit =
        fmin(left_under_ulimit(RLIMIT_AS, "VmSize:"), left_under_ulimit(RLIMIT_DATA, "VmData:"));
    return fmin(shared_bytes(), under_ulimit);
}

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
    HSG_TRY(require(bytes + others, shared_bytes(), what, error));
    return hsg_require_memory(bytes, what, error);
}
