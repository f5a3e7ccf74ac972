/* The end of a command that judges. */
#include "app/cli/arguments.h"
#include "app/cli/messages.h"
#include "verify/report/report.h"
#include "verify/report/text.h"
#include "verify/report/verdict.h"

#include <string.h>

/* The command that runs only the first failing claim. It keeps --baseline only if that failure is
 * a drifted constant, whose id is baseline/CLAIM/... */
static void print_rerun(const hsg_report *report, const app_arguments *arguments)
{
    const hsg_check *first = hsg_first_trouble(report);
    if (!first)
        return;
    const char *id = first->id;
    const bool drifted = strncmp(id, "baseline/", strlen("baseline/")) == 0;
    const char *const omitted[] = {"write-baseline", "seeded", drifted ? NULL : "baseline", NULL};
    char claim[sizeof(hsg_check){0}.id];
    HSG_WRITE(claim, "%s", id + (drifted ? strlen("baseline/") : 0));
    claim[strcspn(claim, "/")] = '\0';
    for (size_t k = 0; k < report->section_count; k++)
        if (report->sections[k].group != HSG_NO_GROUP && !strcmp(report->sections[k].id, claim)) {
            printf("To run just %s:\n", claim);
            app_print_command(arguments, claim, omitted);
        }
}

app_exit app_finish_report(hsg_report *report, const char *folder, const app_arguments *arguments)
{
    hsg_error error;
    const hsg_status status = hsg_report_write(report, folder, &error);
    hsg_print_report(stdout, report, app_given(arguments, "verbose"));
    fflush(stdout);
    const char *missing_plots = hsg_report_find_fact(report, HSG_MISSING_PLOTS);
    if (missing_plots)
        fprintf(stderr, "note: " HSG_MISSING_PLOTS ": %s\n", missing_plots);
    if (status == HSG_OK) {
        fprintf(stderr, "report: %s/index.html\n", folder);
        hsg_print_advice(stdout, report);
        print_rerun(report, arguments);
    }
    const bool trouble = hsg_verdict_is_trouble(hsg_report_outcome(report));
    hsg_report_free(report);
    return status != HSG_OK ? app_fail(&error) : trouble ? APP_CHECK_FAILED : APP_DONE;
}
