/* The signals that ask a run to stop: Ctrl-C, a closed terminal, and those of batch systems. */
#ifndef APP_SIGNALS_H
#define APP_SIGNALS_H

#include <stdbool.h>

/* From here on they end the program at once with status 2, as set-up has nothing to save. Of
 * several ranks, only one `prints`. */
void app_signals_catch(bool prints);

/* From here on they are only noted, so that the run can save first. A second Ctrl-C does not wait
 * for that. */
void app_signals_defer(void);

bool app_signalled(void);

#endif
