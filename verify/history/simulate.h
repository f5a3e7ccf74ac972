/* Our own run of a case, to draw beside somebody's history. */
#ifndef APP_HISTORY_SIMULATE_H
#define APP_HISTORY_SIMULATE_H

#include "verify/history/ripple.h"
#include "verify/tables/history.h"

enum { APP_RUN_DEFAULTS = 7 }; /* with the one that ends them */

/* Settings that resolve the wave up to this time, for a case that gives none. */
void app_run_defaults(app_default defaults[static APP_RUN_DEFAULTS], const app_ripple *ripple,
                      double end);

/* The field energy up to the case's end. */
hsg_status app_simulate_history(hsg_history *history, const app_case *setup, hsg_error *error);

#endif
