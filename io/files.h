/* Writing files so that a reader finds the old one or the whole new one. */
#ifndef HSG_FILES_H
#define HSG_FILES_H

#include "hsgpic.h"
#include "io/format.h"

#include <stdio.h>

typedef struct {
    char text[4096];
} hsg_path;

hsg_status hsg_path_format(hsg_path *path, hsg_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Like mkdir -p. */
hsg_status hsg_folder_make(const char *path, hsg_error *error);

/* Make the folder, and refuse it if no file can be written there. */
hsg_status hsg_folder_prepare(const char *path, hsg_error *error);

/* Remove FOLDER/NAME, which need not exist. */
hsg_status hsg_file_remove(const char *folder, const char *name, hsg_error *error);

/* FOLDER/NAME, open for reading; NULL if it cannot be. */
FILE *hsg_file_open(const char *folder, const char *name);

/* Explain errno as "cannot ACTION PATH: REASON"; HSG_NO_MEMORY or HSG_IO. */
hsg_status hsg_system_error(const char *action, const char *path, hsg_error *error);

/* Write to `stream` without checking each call: hsg_output_close reports any failure. Until
 * then this thread formats numbers in the C locale, so close outputs in reverse order. */
typedef struct {
    FILE *stream;
    hsg_path path;
    hsg_path partial;
    hsg_c_locale locale;
} hsg_output;

hsg_status hsg_output_open(hsg_output *output, const char *folder, const char *name,
                           hsg_error *error);

/* Move the file into place, or remove it if any write failed. */
hsg_status hsg_output_close(hsg_output *output, hsg_error *error);

/* The same if `status` is HSG_OK; otherwise the old file stays. Opening may have failed. */
hsg_status hsg_output_finish(hsg_output *output, hsg_status status, hsg_error *error);

/* The same into memory. Close it, opened or not, for the text to free; NULL if memory ran out. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
    hsg_c_locale locale;
} hsg_buffer;

bool hsg_buffer_open(hsg_buffer *buffer);
char *hsg_buffer_close(hsg_buffer *buffer);

/* Remove a folder of ours with all that is in it, without following links. It need not exist. */
void hsg_folder_discard(const char *path);

#endif
