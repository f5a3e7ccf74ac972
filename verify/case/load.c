/* Where a case comes from: bytes, a file, or the cases that we ship. */
#include "io/text.h"
#include "verify/case/case.h"

#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

hsg_status hsg_case_parse(hsg_case *setup, const char *name, const unsigned char *bytes,
                          size_t size, hsg_overrides overrides, hsg_error *error)
{
    if (size > HSG_MAX_CASE_BYTES)
        return HSG_FAIL(error, HSG_INVALID, "%s: a case may have %d bytes at most", name,
                        HSG_MAX_CASE_BYTES);
    hsg_text text = {0};
    HSG_TRY(hsg_text_decode(&text, name, bytes, size, error));
    const hsg_status status = hsg_case_parse_text(setup, name, &text, overrides, NULL, error);
    hsg_text_free(&text);
    return status;
}

/* "landau", "landau.ini" and "cases/landau.ini" all name ours, unless there is such a file here.
 * A folder of that name, such as that of a run, is no case. */
static bool find_ours(const char *path, hsg_path *found)
{
    struct stat here;
    if (stat(path, &here) == 0 && !S_ISDIR(here.st_mode))
        return false;
    const char *name = strncmp(path, "cases/", 6) == 0 ? path + 6 : path;
    hsg_path relative;
    hsg_error ignored;
    return !strchr(name, '/') &&
           hsg_path_format(&relative, &ignored, "cases/%s%s", name,
                           strchr(name, '.') ? "" : ".ini") == HSG_OK &&
           hsg_data_path(relative.text, found, &ignored) == HSG_OK &&
           access(found->text, F_OK) == 0;
}

static void suggest_ours(const char *path, hsg_error *error)
{
    hsg_path folder, pattern;
    hsg_error ignored;
    glob_t found = {0};
    if (hsg_data_path("cases", &folder, &ignored) == HSG_OK &&
        hsg_path_format(&pattern, &ignored, "%s/*.ini", folder.text) == HSG_OK &&
        glob(pattern.text, 0, NULL, &found) == 0)
        for (size_t k = 0; k < found.gl_pathc; k++) {
            char *stem = strrchr(found.gl_pathv[k], '/') + 1;
            if (!strchr(path, '.'))
                *strrchr(stem, '.') = '\0';
            if (hsg_suggest(path, (const char *const[]){stem}, 1)) {
                hsg_error_set(error, "there is no case '%.200s'; did you mean '%s'?", path, stem);
                break;
            }
        }
    globfree(&found);
}

hsg_status hsg_case_load_text(hsg_text *text, hsg_path *found, const char *path, hsg_error *error)
{
    if (!find_ours(path, found))
        HSG_TRY(hsg_path_format(found, error, "%s", path));
    const hsg_status status = hsg_text_load(text, found->text, HSG_MAX_CASE_BYTES, error);
    if (status == HSG_IO && !strchr(found->text, '/') && access(path, F_OK) != 0)
        suggest_ours(path, error);
    return status;
}

hsg_status hsg_case_load(hsg_case *setup, const char *path, hsg_overrides overrides,
                         hsg_error *error)
{
    hsg_path found;
    hsg_text text = {0};
    HSG_TRY(hsg_case_load_text(&text, &found, path, error));
    const hsg_status status = hsg_case_parse_text(setup, found.text, &text, overrides, NULL, error);
    hsg_text_free(&text);
    return status;
}
