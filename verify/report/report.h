/* Building a report: sections, each with its checks and curves. */
#ifndef HSG_REPORT_H
#define HSG_REPORT_H

#include "hsgpic_verify.h"
#include "io/format.h"
#include "verify/report/figure.h"

typedef struct {
    hsg_axes axes;
    hsg_curve curve;
    hsg_point *points; /* those of the curve, owned */
} hsg_plotted;

/* The folders of verify/claims/, in the order of a report. */
typedef enum {
    HSG_NO_GROUP, /* a section that is no claim */
    HSG_THEOREM,
    HSG_LEMMAS,
    HSG_PROPERTIES,
    HSG_MOTION,
    HSG_PHYSICS
} hsg_group;

/* What one claim found. A zeroed section is an empty one. Adding to it cannot fail on the spot: a
 * failed allocation sets `incomplete`, and hsg_report_add then returns HSG_NO_MEMORY. */
typedef struct {
    char id[64];
    char statement[512];
    hsg_group group;
    size_t check_count;
    hsg_check *checks;
    size_t curve_count;
    hsg_plotted *curves;
    bool incomplete;
    hsg_check spare; /* handed out when a check could not be stored */
} hsg_section;

/* Store a copy. The pointer holds until the next check is added, and is never NULL. */
hsg_check *hsg_section_add(hsg_section *section, const hsg_check *check);
void hsg_section_plot(hsg_section *section, const hsg_axes *axes, const hsg_curve *curve);
void hsg_section_free(hsg_section *section);

bool hsg_share_figure(const hsg_plotted *a, const hsg_plotted *b);

/* Whether no earlier curve of these sections shares its figure. */
bool hsg_opens_figure(const hsg_section *sections, size_t count, const hsg_plotted *plotted);

/* How the note of a check begins that shows a statement of the paper to be false as printed. */
#define HSG_COUNTER_EXAMPLE "Counter-example to the paper:"

/* Pass if measured is finite and low <= measured <= high; otherwise fail. */
hsg_verdict hsg_verdict_within(double measured, double low, double high);

typedef struct {
    char key[64];
    char value[2048];
} hsg_fact;

struct hsg_report {
    char title[256];
    size_t fact_count;
    hsg_fact facts[32]; /* the keys are ours, and no command has more than a dozen */
    size_t section_count;
    hsg_section *sections;
};

hsg_status hsg_report_alloc(hsg_report **report, const char *title, hsg_error *error);

/* Returns `status`. Unless that is HSG_OK, the report is freed and *report is NULL. */
hsg_status hsg_report_finish(hsg_report **report, hsg_status status);

/* Take over the section's contents, failure or not. Sections with one id become one. */
hsg_status hsg_report_add(hsg_report *report, hsg_section *section, hsg_error *error);

/* Set a fact about the run, such as its seed, for report.json and the head of the page. */
#define HSG_FACT(report, key, ...) HSG_WRITE(hsg_report_fact(report, key)->value, __VA_ARGS__)
hsg_fact *hsg_report_fact(hsg_report *report, const char *key);

/* The keys of the facts that say why a plot could not be drawn, and, a sentence a line, what a
 * checked program declared. */
#define HSG_MISSING_PLOTS "plots left out"
#define HSG_DECLARED "declared"

/* NULL if the report has no such fact. */
const char *hsg_report_find_fact(const hsg_report *report, const char *key);

/* Call before long work: refuses a folder that cannot be written, and removes an earlier report
 * from it, so that a run that breaks off does not leave an old "pass" behind. */
hsg_status hsg_report_prepare(const char *folder, hsg_error *error);

/* Whether there is no pattern, or one matches CLAIM or CLAIM/VARIANT, the first stems of the id. */
bool hsg_patterns_select(const hsg_verify_options *options, const char *id);

#endif
