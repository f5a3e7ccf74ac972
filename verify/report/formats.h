/* The files of a report. Each stream is that of an hsg_output. */
#ifndef HSG_FORMATS_H
#define HSG_FORMATS_H

#include "verify/report/verdict.h"

#include <stdio.h>

#define HSG_FIGURES_FOLDER "figures"

void hsg_write_json(FILE *stream, const hsg_report *report);
void hsg_write_junit(FILE *stream, const hsg_report *report);
void hsg_write_csv(FILE *stream, const hsg_report *report);

/* Embeds the images that `figures`, a folder, holds for this report. */
hsg_status hsg_write_page(FILE *stream, const hsg_report *report, const char *figures,
                          hsg_error *error);

#endif
