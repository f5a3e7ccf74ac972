/* Where our own files are. */
#ifndef HSG_DATA_PATH_H
#define HSG_DATA_PATH_H

#include "io/files.h"

/* One of our own files, such as "cases/landau.ini", installed or in the source tree. */
hsg_status hsg_data_path(const char *relative, hsg_path *path, hsg_error *error);

/* A loadable module of ours: beside the executable, or in lib/hsgpic of an installed tree. */
hsg_status hsg_module_path(const char *name, hsg_path *path, hsg_error *error);

#endif
