/* From the verdicts of checks to those of a section, a group and a report. */
#ifndef HSG_VERDICT_H
#define HSG_VERDICT_H

#include "verify/report/report.h"

typedef struct {
    size_t total;
    size_t with[HSG_VERDICT_SKIPPED + 1]; /* by verdict */
} hsg_tally;

hsg_tally hsg_section_tally(const hsg_section *section);
hsg_tally hsg_report_tally(const hsg_report *report);

typedef struct {
    const char *name;
    const char *subject;
    hsg_tally tally;
} hsg_group_summary;

hsg_group_summary hsg_group_summary_of(const hsg_report *report, hsg_group group);

/* True for `verify` and `check`; a rated table has only sections without a group. */
bool hsg_report_has_claims(const hsg_report *report);

/* As hsg_report_verdict, but "skipped" where every check was. */
hsg_verdict hsg_tally_verdict(hsg_tally tally);
hsg_verdict hsg_section_verdict(const hsg_section *section);

/* The verdict that a reader is shown. A report without claims may be asked to measure and not to
 * judge, and is then "skipped"; claims that were all skipped stay inconclusive. */
hsg_verdict hsg_report_outcome(const hsg_report *report);

/* Failed or inconclusive. */
bool hsg_verdict_is_trouble(hsg_verdict verdict);

/* One fault fails many checks, and the claims come in the order in which faults are best mended.
 * So this is the first failure with a diagnosis, or else without one, or else likewise the first
 * inconclusive check; NULL on a pass. */
const hsg_check *hsg_first_trouble(const hsg_report *report);

/* The claim's first evidence that its statement is false as printed in the paper, or NULL. */
const char *hsg_counter_example_of(const hsg_section *section);
size_t hsg_false_as_printed(const hsg_report *report);

/* ---- The paper's theorem as a table of rates, gathered from the checks ---- */

enum { HSG_METHOD_COUNT = HSG_OTHER + 1, HSG_THEOREM_PARTS = 4 };

typedef struct {
    char text[40]; /* "1.98 (2)"; empty if the rate was not measured */
    hsg_verdict verdict;
} hsg_rate_cell;

typedef struct {
    char label[40]; /* "2D, p = 1, power of h" */
    hsg_rate_cell cells[HSG_METHOD_COUNT];
} hsg_rate_row;

typedef struct {
    char heading[160];
    hsg_verdict verdict;         /* of all of the part's checks, not only of its rates */
    const hsg_section *pictured; /* the claim whose first figure shows the part, or NULL */
    size_t row_count;
    hsg_rate_row rows[2 * HSG_MAX_DIMENSION * HSG_MAX_DEGREE];
} hsg_theorem_part;

/* Only the parts and the methods of which the report tells something. */
typedef struct {
    const char *title;
    bool has[HSG_METHOD_COUNT];
    size_t part_count;
    hsg_theorem_part parts[HSG_THEOREM_PARTS];
} hsg_theorem;

hsg_theorem hsg_theorem_of(const hsg_report *report);

#endif
