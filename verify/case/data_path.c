/* Our own files are found from the place of our code, so an installed tree can be moved. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): dladdr */
#include "io/machine.h"
#include "verify/case/case.h"

#include <dlfcn.h>
#include <string.h>
#include <unistd.h>

/* Where the files may lie, seen from a folder above our code, and what proves it. */
static const struct {
    const char *root;
    const char *landmark;
} layouts[] = {
    {"/source", "ref/hsgpic.h"}, /* the link that make leaves in a build folder elsewhere */
    {"/share/hsgpic", "cases"},
    {"", "ref/hsgpic.h"},
};

static const char *root_below(const char *folder)
{
    for (size_t k = 0; k < sizeof layouts / sizeof *layouts; k++) {
        hsg_path landmark;
        if (hsg_path_format(&landmark, NULL, "%s%s/%s", folder, layouts[k].root,
                            layouts[k].landmark) == HSG_OK &&
            access(landmark.text, F_OK) == 0)
            return layouts[k].root;
    }
    return NULL;
}

/* The executable, unless that is Python's and has loaded us as a shared object. */
static bool find_code(hsg_path *path)
{
    Dl_info ours;
    const char *suffix = dladdr(layouts, &ours) ? strrchr(ours.dli_fname, '.') : NULL;
    if (suffix && strcmp(suffix, ".so") == 0)
        return hsg_path_format(path, NULL, "%s", ours.dli_fname) == HSG_OK;
    return hsg_executable_path(path);
}

hsg_status hsg_data_path(const char *relative, hsg_path *path, hsg_error *error)
{
    hsg_path folder;
    if (!find_code(&folder))
        return hsg_system_error("locate the executable to find", relative, error);
    for (char *slash; (slash = strrchr(folder.text, '/'));) {
        *slash = '\0';
        const char *root = root_below(folder.text);
        if (!root)
            continue;
        HSG_TRY(hsg_path_format(path, error, "%s%s/%s", folder.text, root, relative));
        return access(path->text, R_OK) == 0 ? HSG_OK : hsg_system_error("read", path->text, error);
    }
    return HSG_FAIL(error, HSG_IO,
                    "cannot find %s: there is no share/hsgpic or source tree above the executable",
                    relative);
}
