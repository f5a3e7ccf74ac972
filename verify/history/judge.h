/* From a history and a case to a report, for `hsgpic history` and for Python. */
#ifndef HSG_HISTORY_JUDGE_H
#define HSG_HISTORY_JUDGE_H

#include "hsgpic_verify.h"
#include "verify/case/case.h"

/* Members that are zero or NULL take their defaults. */
typedef struct {
    const char *path;   /* a table, - for standard input, or the folder of a run; NULL for arrays */
    size_t count;       /* of the two arrays */
    const double *time; /* in the case's units */
    const double *value;
    const char *case_path; /* this or the text; a folder has a case of its own */
    const char *case_text;
    hsg_overrides overrides;
    const char *time_column; /* by name, or by number from 1 */
    const char *y_column;
    const char *y_is; /* "energy", "amplitude" or "log-amplitude" */
    double tolerance; /* 0.05 by default, and 0.5 at most */
    bool simulate;
} hsg_history_options;

/* HSG_OK means that the history was judged. The caller frees the report. */
hsg_status hsg_history_judge_case(const hsg_history_options *options, hsg_report **report,
                                  hsg_error *error);

#endif
