/* Plots of a run's diagnostics. They are read back from its logs, so they span every resumption. */
#ifndef APP_HISTORY_H
#define APP_HISTORY_H

#include "verify/case/case.h"

/* *drawn is that of hsg_figure_write. */
hsg_status app_history_plot(const char *folder, const hsg_case *setup, bool *drawn,
                            hsg_error *error);

#endif
