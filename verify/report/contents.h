/* A finished report, as those who write it out or compare it see it. */
#ifndef HSG_CONTENTS_H
#define HSG_CONTENTS_H

#include "verify/report/report.h"

typedef struct {
    char key[64];
    char value[1024];
} hsg_fact;

struct hsg_report {
    char title[256];
    size_t fact_count;
    hsg_fact *facts;
    size_t section_count;
    hsg_section *sections;
};

typedef struct {
    size_t total;
    size_t with[HSG_VERDICT_SKIPPED + 1]; /* by verdict */
} hsg_tally;

hsg_tally hsg_section_tally(const hsg_section *section);
hsg_tally hsg_report_tally(const hsg_report *report);

/* As hsg_report_verdict, but "skipped" where every check was. */
hsg_verdict hsg_section_verdict(const hsg_section *section);

/* Failed or inconclusive. */
bool hsg_verdict_is_trouble(hsg_verdict verdict);

/* What the check shows to be false as printed in the paper; NULL for any other check. */
const char *hsg_counter_example_of(const hsg_check *check);

/* The key of the fact that says why a plot could not be drawn. */
#define HSG_MISSING_PLOTS "plots left out"

/* NULL if the report has no such fact. */
const char *hsg_report_find_fact(const hsg_report *report, const char *key);

#endif
