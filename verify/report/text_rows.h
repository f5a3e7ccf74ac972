/* A claim's checks as a table in the terminal. */
#ifndef HSG_TEXT_ROWS_H
#define HSG_TEXT_ROWS_H

#include "verify/report/report.h"

#include <stdio.h>

/* The verdict, the statement, and each check with its note and diagnosis. */
void hsg_print_section(FILE *stream, const hsg_section *section);

/* A paragraph for each fact, under its key. */
void hsg_print_facts(FILE *stream, const hsg_report *report);

/* One word, in colour on a terminal. */
void hsg_print_verdict(FILE *stream, hsg_verdict verdict);

/* Text of any origin, made printable and wrapped. The mark ends where the first line begins. */
void hsg_print_paragraph(FILE *stream, const char *mark, int indent, const char *text);

#endif
