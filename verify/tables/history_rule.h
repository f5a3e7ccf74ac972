/* The rule by which a history is judged. The theory is the n(t) of verify/exact/response.h, with
 * factors on omega_p^2 and on the thermal speeds that a right code has near 1.
 *
 * 1. history_window.c ends the window at trapping, where the wave has died away, or after ten
 *    plasma periods. It must span 4 / omega_p and 20 rows.
 * 2. history_fit.c fits the factors with a scale, a floor of noise and a delay, and
 *    history_spread.c gives their uncertainty sigma.
 * 3. history_search.c starts that fit near the case. If that does not serve, it tries an extra rate
 *    of growth or decay, a column that holds something else, and factors far from 1. Beams that
 *    drift apart are fitted once more with a factor on the drifts.
 * 4. history_report.c passes a factor that is within the tolerance, and within twice that with
 *    2 sigma added. It fails one that is off by more than the tolerance and by 4 sigma. Anything
 *    else is inconclusive, and so is a fit that is not sound. */
#ifndef HSG_HISTORY_RULE_H
#define HSG_HISTORY_RULE_H

#include "verify/report/report.h"
#include "verify/tables/history_fit.h"

/* Beyond this misfit a fit says nothing. */
#define HSG_WORST_MISFIT 0.10

/* Beyond this one, noise may have led a fit of several waves, or of a rate, astray. */
#define HSG_CLOSE_MISFIT (HSG_WORST_MISFIT / 2)

/* A common mistake. It shows as these factors. */
typedef struct {
    hsg_factors factors;
    const char *cause;
} hsg_mistake;

extern const hsg_mistake hsg_mistakes[]; /* up to one without a cause */

typedef struct {
    hsg_history_fit fit;         /* without a rate or other drifts, unless they fit far better */
    hsg_history_fit with_drifts; /* the same with their factor free, if it matters */
    hsg_history_fit with_rate;   /* near the case, with growth or decay that the theory lacks */
    hsg_verdict growth;          /* fail or inconclusive if that rate is certain or likely */
    const char *misreading;      /* what the column holds, if the case fits that far better */
    bool first_left_out;         /* the first row is off the curve, and no fit has used it */
    double first_ratio;          /* then its amplitude over the curve's */
    bool out_of_memory;          /* then the rest means nothing */
} hsg_history_finding;

void hsg_history_search(hsg_history_finding *finding, const hsg_history *history,
                        const hsg_ripple *ripple, double tolerance);

/* The window suffices, the curve fits, and the floor has at most a quarter of the wave's energy. */
bool hsg_history_fit_is_sound(const hsg_history_fit *fit);

/* Adds the facts, the checks and the plot. `simulated` is only drawn, and may be NULL. */
hsg_status hsg_history_judge(hsg_report *report, const hsg_history *history,
                             const hsg_ripple *ripple, double tolerance,
                             const hsg_history *simulated, hsg_error *error);

void hsg_history_plot(hsg_section *section, const hsg_history *history, const hsg_ripple *ripple,
                      const hsg_history_fit *fit, const hsg_history *simulated);

#endif
