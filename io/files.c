#include "io/files.h"

#include <errno.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

hsg_status hsg_system_error(const char *action, const char *path, hsg_error *error)
{
    const int code = errno;
    char reason[128];
    if (code == 0 || strerror_r(code, reason, sizeof reason) != 0)
        snprintf(reason, sizeof reason, "the system refused");
    return HSG_FAIL(error, code == ENOMEM ? HSG_NO_MEMORY : HSG_IO, "cannot %s %s: %s", action,
                    path, reason);
}

hsg_status hsg_path_format(hsg_path *path, hsg_error *error, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(path->text, sizeof path->text, format, values);
    va_end(values);
    if (length < 0 || (size_t)length >= sizeof path->text)
        return HSG_FAIL(error, HSG_INVALID, "the path %.80s... is longer than %zu bytes",
                        path->text, sizeof path->text - 1);
    return HSG_OK;
}

static bool make_one_folder(const char *path)
{
    if (mkdir(path, 0777) == 0)
        return true;
    const int code = errno;
    struct stat found;
    if (stat(path, &found) == 0 && S_ISDIR(found.st_mode))
        return true;
    errno = code == EEXIST ? ENOTDIR : code;
    return false;
}

hsg_status hsg_folder_make(const char *path, hsg_error *error)
{
    if (!*path)
        return HSG_FAIL(error, HSG_INVALID, "the name of the folder is empty");
    hsg_path parent;
    HSG_TRY(hsg_path_format(&parent, error, "%s", path));
    for (char *slash = strchr(parent.text + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!make_one_folder(parent.text))
            return hsg_system_error("make the folder", path, error);
        *slash = '/';
    }
    return make_one_folder(path) ? HSG_OK : hsg_system_error("make the folder", path, error);
}

hsg_status hsg_folder_prepare(const char *path, hsg_error *error)
{
    HSG_TRY(hsg_folder_make(path, error));
    /* Permissions do not tell: root passes them, and a disk can be full. */
    hsg_output trial;
    if (hsg_output_open(&trial, path, ".writable", NULL) != HSG_OK)
        return hsg_system_error("write in the folder", path, error);
    const bool written = fputc('\n', trial.stream) != EOF && fflush(trial.stream) == 0;
    const hsg_status outcome =
        written ? HSG_OK : hsg_system_error("write in the folder", path, error);
    hsg_output_finish(&trial, HSG_INVALID, NULL); /* which removes it */
    return outcome;
}

hsg_status hsg_file_remove(const char *folder, const char *name, hsg_error *error)
{
    hsg_path path;
    const hsg_status status = hsg_path_format(&path, error, "%s/%s", folder, name);
    if (status == HSG_OK && unlink(path.text) != 0 && errno != ENOENT)
        return hsg_system_error("remove", path.text, error);
    return status;
}

FILE *hsg_file_open(const char *folder, const char *name)
{
    hsg_path path;
    return hsg_path_format(&path, NULL, "%s/%s", folder, name) ? NULL : fopen(path.text, "rbe");
}

hsg_status hsg_output_open(hsg_output *output, const char *folder, const char *name,
                           hsg_error *error)
{
    output->stream = NULL;
    HSG_TRY(hsg_path_format(&output->path, error, "%s/%s", folder, name));
    HSG_TRY(hsg_path_format(&output->partial, error, "%s.partial", output->path.text));
    if (hsg_c_locale_enter(&output->locale))
        output->stream = fopen(output->partial.text, "we");
    if (output->stream)
        return HSG_OK;
    const hsg_status status = hsg_system_error("write", output->path.text, error);
    hsg_c_locale_leave(&output->locale);
    return status;
}

hsg_status hsg_output_finish(hsg_output *output, hsg_status status, hsg_error *error)
{
    if (!output->stream)
        return status;
    const bool written = !ferror(output->stream);
    const bool closed = fclose(output->stream) == 0;
    output->stream = NULL;
    if (status == HSG_OK &&
        (!written || !closed || rename(output->partial.text, output->path.text) != 0))
        status = hsg_system_error("write", output->path.text, error);
    if (status != HSG_OK)
        unlink(output->partial.text);
    hsg_c_locale_leave(&output->locale);
    return status;
}

hsg_status hsg_output_close(hsg_output *output, hsg_error *error)
{
    return hsg_output_finish(output, HSG_OK, error);
}

bool hsg_buffer_open(hsg_buffer *buffer)
{
    *buffer = (hsg_buffer){0};
    if (hsg_c_locale_enter(&buffer->locale))
        buffer->stream = open_memstream(&buffer->text, &buffer->size);
    return buffer->stream != NULL;
}

char *hsg_buffer_close(hsg_buffer *buffer)
{
    hsg_c_locale_leave(&buffer->locale);
    if (!buffer->stream)
        return NULL;
    const bool written = !ferror(buffer->stream);
    if (fclose(buffer->stream) == 0 && written)
        return buffer->text;
    free(buffer->text);
    return NULL;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *place)
{
    (void)info, (void)kind, (void)place;
    (void)remove(path);
    return 0;
}

void hsg_folder_discard(const char *path)
{
    (void)nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}
