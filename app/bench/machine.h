/* What the system tells about the processor and this process. */
#ifndef APP_BENCH_MACHINE_H
#define APP_BENCH_MACHINE_H

#include <stddef.h>

void app_processor_name(char *name, size_t size);

/* NaN where unknown. */
double app_resident_bytes(void);

/* Hand freed memory back, so that the next growth of the process is all that the next job needs. */
void app_release_memory(void);

#endif
