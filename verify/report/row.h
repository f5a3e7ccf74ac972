/* A check as a reader sees it, in the terminal or on the page. */
#ifndef HSG_ROW_H
#define HSG_ROW_H

#include "verify/report/verdict.h"

typedef struct {
    const char *name; /* the id without its section's */
    char measured[32];
    char expected[32];
    char tolerance[72]; /* "± 0.15", "≤ 1e-12", "0.8 to 1.3" */
} hsg_row;

hsg_row hsg_row_of(const hsg_section *section, const hsg_check *check);

typedef enum { HSG_NOTE, HSG_REASON } hsg_remark;

/* Checks that make the same remark share a footnote. Its number counts from 1; 0 is for none. */
size_t hsg_footnote_number(const hsg_section *section, size_t index, hsg_remark kind);

typedef struct {
    char text[sizeof(hsg_section){0}.statement + 16];
} hsg_statement;

/* A statement stands as a fact only if it passed. Otherwise it reads "Not shown: ...". */
hsg_statement hsg_statement_as_found(const char *statement, hsg_verdict verdict);

typedef struct {
    char text[160];
} hsg_summary;

/* "12 checks: 10 passed, 2 failed". */
hsg_summary hsg_tally_summary(hsg_tally tally);

typedef struct {
    char text[2048];
} hsg_skips;

/* "3 skipped in force, gyration: REASON", if the report's check of this index is the first that was
 * skipped for its reason. */
bool hsg_skips_of(const hsg_report *report, size_t index, hsg_skips *skips);

#endif
