/* At which steps a run writes what. */
#ifndef APP_SCHEDULE_H
#define APP_SCHEDULE_H

#include "verify/case/case.h"

typedef enum { APP_DUE_ERRORS, APP_DUE_MAP, APP_DUE_SNAPSHOT } app_duty;

bool app_is_due(const hsg_case *setup, app_duty duty, int64_t step);

/* The first step from `step` on at which anything is due; the last step at the latest. */
int64_t app_next_due(const hsg_case *setup, int64_t step);

#endif
