/* A report in the terminal. */
#ifndef APP_VERDICT_H
#define APP_VERDICT_H

#include "hsgpic_verify.h"

#include <stdio.h>

/* Claims are summed up by group unless they fail or `verbose` is set; other sections show their
 * rows. */
void app_print_report(FILE *stream, const hsg_report *report, bool verbose);

/* The first diagnosis and the failing job, which stay on the screen when the tables have gone. */
void app_print_advice(FILE *stream, const hsg_report *report);

#endif
