/* Our own run of a case, to draw beside somebody's history. */
#ifndef HSG_HISTORY_SIMULATE_H
#define HSG_HISTORY_SIMULATE_H

#include "verify/history/ripple.h"
#include "verify/tables/history.h"

enum { HSG_RUN_DEFAULTS = 7 }; /* with the one that ends them */

/* Settings that resolve the wave up to this time, for a case that gives none. */
void hsg_run_defaults(hsg_case_default defaults[static HSG_RUN_DEFAULTS],
                      const hsg_case_ripple *ripple, double end);

/* The field energy up to the case's end. */
hsg_status hsg_simulate_history(hsg_history *history, const hsg_case *setup, hsg_error *error);

#endif
