/* What a command says on standard error. */
#ifndef APP_MESSAGES_H
#define APP_MESSAGES_H

#include "app/cli/command.h"

/* Print "hsgpic: MESSAGE" on standard error and return APP_ERROR. */
app_exit app_fail(const hsg_error *error);

/* Write the report into the folder, print it, free it and return the exit status. */
app_exit app_finish_report(hsg_report *report, const char *folder, const app_arguments *arguments);

/* One line: "hsgpic: note: ..." or "hsgpic: warning: ..." */
#define app_note(...) app_remark("note", __VA_ARGS__)
#define app_warn(...) app_remark("warning", __VA_ARGS__)
void app_remark(const char *kind, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For a command whose results are files: a closed pipe on standard output or error is no
 * failure. Call it before the first output, and again after the last. */
void app_outlive_output(void);

#endif
