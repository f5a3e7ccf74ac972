/* A report in the terminal. */
#ifndef HSG_REPORT_TEXT_H
#define HSG_REPORT_TEXT_H

#include "verify/report/report.h"

#include <stdio.h>

/* Claims are summed up by group unless they fail or `verbose` is set; other sections show their
 * rows. */
void hsg_print_report(FILE *stream, const hsg_report *report, bool verbose);

/* The first diagnosis and the failing job, which stay on the screen when the tables have gone. */
void hsg_print_advice(FILE *stream, const hsg_report *report);

/* A paragraph for each fact, under its key. */
void hsg_print_facts(FILE *stream, const hsg_report *report);

#endif
