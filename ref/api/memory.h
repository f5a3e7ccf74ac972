#ifndef HSG_MEMORY_H
#define HSG_MEMORY_H

#include "hsgpic.h"

/* About the peak number of bytes that the reference needs for a scheme. */
double hsg_reference_memory(const hsg_scheme *scheme);

/* For walls across every axis, which is the most that they can take. */
double hsg_reference_memory_with_walls(const hsg_scheme *scheme);

#endif
