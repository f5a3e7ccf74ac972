/* HDF5 without a check after each call: a file keeps its first failure and does nothing more. */
#ifndef APP_H5_H
#define APP_H5_H

#include <hdf5.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    hid_t id;
    bool failed;
    int system_error; /* errno at the first failure */
} app_h5;

app_h5 app_h5_create(const char *path);
app_h5 app_h5_open(const char *path);

/* Of anything that these functions return, the file's own id last. */
void app_h5_close(app_h5 *file, hid_t id);

hid_t app_h5_group(app_h5 *file, hid_t parent, const char *name);

/* In chunks with a checksum each. Values that are written have the type of the dataset. */
hid_t app_h5_dataset(app_h5 *file, hid_t parent, const char *name, hid_t type, int rank,
                     const hsize_t *shape);
void app_h5_write_all(app_h5 *file, hid_t dataset, const double *values);

/* A chunk of a list of 8-byte numbers, with room for its checksum. */
enum { APP_H5_CHUNK = 1 << 15 };

typedef union {
    double real[APP_H5_CHUNK + 1];
    uint64_t whole[APP_H5_CHUNK + 1];
} app_h5_chunk;

/* Of a list of `total` numbers, those from `first` on, a multiple of APP_H5_CHUNK. They go straight
 * to the file, and the disk starts on them without being waited for. */
void app_h5_write_chunk(app_h5 *file, hid_t dataset, hsize_t total, hsize_t first,
                        app_h5_chunk *chunk);

/* A second name, in `parent`, for what `path` leads to from `origin`. */
void app_h5_link(app_h5 *file, hid_t origin, const char *path, hid_t parent, const char *name);

bool app_h5_has(app_h5 *file, const char *path);

/* Fails unless the dataset is a list of `total` numbers of 8 bytes. */
void app_h5_read_part(app_h5 *file, const char *path, hsize_t total, hsize_t first, hsize_t count,
                      double *values);

/* Attributes. A count of 0 makes a true scalar; strings have a fixed length, as openPMD asks. */
void app_h5_put(app_h5 *file, hid_t object, const char *name, hid_t type, hsize_t count,
                const void *values);
void app_h5_put_real(app_h5 *file, hid_t object, const char *name, double value);
void app_h5_put_text(app_h5 *file, hid_t object, const char *name, const char *text);
void app_h5_put_strings(app_h5 *file, hid_t object, const char *name, size_t length, hsize_t count,
                        const char *text);

/* Attributes of the root. The caller frees the text. */
void app_h5_get(app_h5 *file, const char *name, hid_t type, void *value);
int64_t app_h5_get_integer(app_h5 *file, const char *name);
char *app_h5_get_text(app_h5 *file, const char *name, size_t limit);

enum { APP_FLETCHER_BYTES = 4 };

/* Append the checksum of HDF5's Fletcher-32 filter to an even number of bytes. HDF5's own loop
 * takes as long as writing the file. */
void app_fletcher_append(unsigned char *bytes, size_t size);

#endif
