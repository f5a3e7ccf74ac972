#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): sync_file_range */
#include "app/snapshot/h5.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#if !H5_VERSION_GE(1, 10, 2)
#error "hsgpic needs HDF5 1.10.2 or later"
#endif

static hid_t checked(app_h5 *file, hid_t result)
{
    if (result < 0 && !file->failed) {
        file->failed = true;
        file->system_error = errno;
    }
    return result;
}

#define TRY(file, call) ((file)->failed ? (hid_t)-1 : checked(file, call))

/* After a failed write, HDF5's own clean-up at exit would try again and crash. The format of
 * version 1.8 has checksums on its metadata. */
static app_h5 start(const char *path, bool create)
{
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    app_h5 file = {0};
    const hid_t list = TRY(&file, H5Pcreate(H5P_FILE_ACCESS));
    TRY(&file, H5Pset_fapl_sec2(list));
    TRY(&file, H5Pset_libver_bounds(list, H5F_LIBVER_V18, H5F_LIBVER_V18));
#if H5_VERSION_GE(1, 12, 1) || (H5_VERSION_GE(1, 10, 7) && !H5_VERSION_GE(1, 11, 0))
    TRY(&file, H5Pset_file_locking(list, false, true)); /* we lock the folder */
#endif
    errno = 0;
    file.id = TRY(&file, create ? H5Fcreate(path, H5F_ACC_TRUNC, H5P_DEFAULT, list)
                                : H5Fopen(path, H5F_ACC_RDONLY, list));
    app_h5_close(&file, list);
    return file;
}

app_h5 app_h5_create(const char *path)
{
    return start(path, true);
}

app_h5 app_h5_open(const char *path)
{
    return start(path, false);
}

void app_h5_close(app_h5 *file, hid_t id)
{
    if (id >= 0)
        checked(file, H5Idec_ref(id));
}

hid_t app_h5_group(app_h5 *file, hid_t parent, const char *name)
{
    return TRY(file, H5Gcreate2(parent, name, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
}

hid_t app_h5_dataset(app_h5 *file, hid_t parent, const char *name, hid_t type, int rank,
                     const hsize_t *shape)
{
    hsize_t chunk[H5S_MAX_RANK];
    hsize_t room = APP_H5_CHUNK;
    for (int j = rank - 1; j >= 0; j--) {
        chunk[j] = shape[j] < room ? shape[j] : room;
        room /= chunk[j];
    }
    const hid_t space = TRY(file, H5Screate_simple(rank, shape, NULL));
    const hid_t list = TRY(file, H5Pcreate(H5P_DATASET_CREATE));
    TRY(file, H5Pset_chunk(list, rank, chunk));
    TRY(file, H5Pset_fletcher32(list));
    const hid_t dataset =
        TRY(file, H5Dcreate2(parent, name, type, space, H5P_DEFAULT, list, H5P_DEFAULT));
    app_h5_close(file, list);
    app_h5_close(file, space);
    return dataset;
}

void app_h5_write_all(app_h5 *file, hid_t dataset, const double *values)
{
    TRY(file, H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values));
}

static void start_disk(app_h5 *file)
{
    void *descriptor = NULL;
    if (TRY(file, H5Fget_vfd_handle(file->id, H5P_DEFAULT, &descriptor)) < 0)
        return;
#ifdef SYNC_FILE_RANGE_WRITE
    sync_file_range(*(int *)descriptor, 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

#if H5_VERSION_GE(1, 10, 3)
static void put_chunk(app_h5 *file, hid_t dataset, hsize_t total, hsize_t first,
                      app_h5_chunk *chunk)
{
    const size_t count = total < APP_H5_CHUNK ? total : APP_H5_CHUNK;
    for (size_t i = total - first; i < count; i++)
        chunk->whole[i] = 0;
    app_fletcher_append((unsigned char *)chunk, count * sizeof(double));
    TRY(file, H5Dwrite_chunk(dataset, H5P_DEFAULT, 0, &first,
                             count * sizeof(double) + APP_FLETCHER_BYTES, chunk));
}
#else
/* There is no H5Dwrite_chunk yet, so the values go through HDF5's slower checksum. */
static void put_chunk(app_h5 *file, hid_t dataset, hsize_t total, hsize_t first,
                      app_h5_chunk *chunk)
{
    const hsize_t count = total - first < APP_H5_CHUNK ? total - first : APP_H5_CHUNK;
    const hid_t type = TRY(file, H5Dget_type(dataset));
    const hid_t stored = TRY(file, H5Dget_space(dataset));
    const hid_t given = TRY(file, H5Screate_simple(1, &count, NULL));
    TRY(file, H5Sselect_hyperslab(stored, H5S_SELECT_SET, &first, NULL, &count, NULL));
    TRY(file, H5Dwrite(dataset, type, given, stored, H5P_DEFAULT, chunk));
    app_h5_close(file, given);
    app_h5_close(file, stored);
    app_h5_close(file, type);
}
#endif

void app_h5_write_chunk(app_h5 *file, hid_t dataset, hsize_t total, hsize_t first,
                        app_h5_chunk *chunk)
{
    enum { CHUNKS_A_START = 32 };
    put_chunk(file, dataset, total, first, chunk);
    if ((first / APP_H5_CHUNK + 1) % CHUNKS_A_START == 0)
        start_disk(file);
}

void app_h5_link(app_h5 *file, hid_t origin, const char *path, hid_t parent, const char *name)
{
    TRY(file, H5Lcreate_hard(origin, path, parent, name, H5P_DEFAULT, H5P_DEFAULT));
}

static void require(app_h5 *file, bool condition)
{
    file->failed |= !condition;
}

bool app_h5_has(app_h5 *file, const char *path)
{
    return TRY(file, H5Lexists(file->id, path, H5P_DEFAULT)) > 0;
}

void app_h5_read_part(app_h5 *file, const char *path, hsize_t total, hsize_t first, hsize_t count,
                      double *values)
{
    const hid_t dataset = TRY(file, H5Dopen2(file->id, path, H5P_DEFAULT));
    const hid_t type = TRY(file, H5Dget_type(dataset));
    const hid_t part = TRY(file, H5Dget_space(dataset));
    const hid_t memory = TRY(file, H5Screate_simple(1, &count, NULL));
    require(file, !file->failed && H5Tget_size(type) == sizeof(double) &&
                      H5Sget_simple_extent_ndims(part) == 1 &&
                      H5Sget_simple_extent_npoints(part) == (hssize_t)total);
    if (count > 0) {
        TRY(file, H5Sselect_hyperslab(part, H5S_SELECT_SET, &first, NULL, &count, NULL));
        TRY(file, H5Dread(dataset, H5T_NATIVE_DOUBLE, memory, part, H5P_DEFAULT, values));
    }
    app_h5_close(file, memory);
    app_h5_close(file, part);
    app_h5_close(file, type);
    app_h5_close(file, dataset);
}

void app_h5_put(app_h5 *file, hid_t object, const char *name, hid_t type, hsize_t count,
                const void *values)
{
    const hid_t space =
        TRY(file, count ? H5Screate_simple(1, &count, NULL) : H5Screate(H5S_SCALAR));
    const hid_t attribute =
        TRY(file, H5Acreate2(object, name, type, space, H5P_DEFAULT, H5P_DEFAULT));
    TRY(file, H5Awrite(attribute, type, values));
    app_h5_close(file, attribute);
    app_h5_close(file, space);
}

void app_h5_put_real(app_h5 *file, hid_t object, const char *name, double value)
{
    app_h5_put(file, object, name, H5T_NATIVE_DOUBLE, 0, &value);
}

void app_h5_put_strings(app_h5 *file, hid_t object, const char *name, size_t length, hsize_t count,
                        const char *text)
{
    const hid_t type = TRY(file, H5Tcopy(H5T_C_S1));
    TRY(file, H5Tset_size(type, length));
    TRY(file, H5Tset_strpad(type, H5T_STR_NULLPAD));
    app_h5_put(file, object, name, type, count, text);
    app_h5_close(file, type);
}

void app_h5_put_text(app_h5 *file, hid_t object, const char *name, const char *text)
{
    app_h5_put_strings(file, object, name, strlen(text), 0, text);
}

static hid_t open_scalar(app_h5 *file, const char *name)
{
    const hid_t attribute = TRY(file, H5Aopen(file->id, name, H5P_DEFAULT));
    const hid_t space = TRY(file, H5Aget_space(attribute));
    require(file, TRY(file, H5Sget_simple_extent_npoints(space)) == 1);
    app_h5_close(file, space);
    return attribute;
}

void app_h5_get(app_h5 *file, const char *name, hid_t type, void *value)
{
    const hid_t attribute = open_scalar(file, name);
    TRY(file, H5Aread(attribute, type, value));
    app_h5_close(file, attribute);
}

int64_t app_h5_get_integer(app_h5 *file, const char *name)
{
    int64_t value = 0;
    app_h5_get(file, name, H5T_NATIVE_INT64, &value);
    return value;
}

char *app_h5_get_text(app_h5 *file, const char *name, size_t limit)
{
    const hid_t attribute = open_scalar(file, name);
    const hid_t type = TRY(file, H5Aget_type(attribute));
    require(file, TRY(file, H5Tget_class(type)) == H5T_STRING && H5Tis_variable_str(type) == 0 &&
                      H5Tget_size(type) <= limit);
    char *text = file->failed ? NULL : calloc(H5Tget_size(type) + 1, 1);
    require(file, text != NULL);
    TRY(file, H5Aread(attribute, type, text));
    app_h5_close(file, type);
    app_h5_close(file, attribute);
    return text;
}
