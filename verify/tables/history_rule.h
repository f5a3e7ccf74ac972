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

#include "verify/exact/response.h"
#include "verify/report/report.h"
#include "verify/tables/history.h"

/* ---- The part of a history in which linear theory holds. Times are in 1 / omega_p. ---- */

enum { HSG_WINDOW_SAMPLES = 512, HSG_FEWEST_ROWS = 20, HSG_SHORTEST_WINDOW = 4 };

/* A history beside a theory. The amplitude is raised to `power`, which is 1 unless the column is
 * suspected of holding something else than was said. */
typedef struct {
    const hsg_history *history;
    const hsg_ripple *ripple;
    double power;
    bool *out_of_memory; /* set by any fit that could not be made */
} hsg_comparison;

typedef enum { HSG_TRAPPED, HSG_DECAYED, HSG_HISTORY_ENDS, HSG_HORIZON } hsg_window_end;

typedef struct {
    double start;
    double end;
    hsg_window_end reason;
    double linear_end; /* where it would end in an endless history */
    hsg_window_end linear_reason;
    size_t rows;
    size_t count; /* of samples: every row, or evenly many of them */
    double unit;  /* the amplitude that has the value 1 */
    double time[HSG_WINDOW_SAMPLES];
    double value[HSG_WINDOW_SAMPLES];
    double weight[HSG_WINDOW_SAMPLES]; /* 1 / the running maximum of |n| */
} hsg_window;

/* By the theory with these factors, and no later than the horizon. */
void hsg_window_find(hsg_window *window, const hsg_comparison *comparison, hsg_factors factors,
                     double horizon);

/* Long enough to judge by, for a plasma with this factor on omega_p^2. */
bool hsg_window_suffices(const hsg_window *window, double factor);

/* ---- Fitting its amplitudes to sqrt(scale^2 |n(t - delay; factors)|^2 + floor^2) ---- */

typedef struct {
    hsg_window window;
    hsg_factors factors;
    bool free[HSG_FACTOR_COUNT];
    double sigma[HSG_FACTOR_COUNT];
    double scale;
    double floor;
    double delay;
    double misfit;      /* the weighted residual over the weighted amplitudes; infinite if no fit */
    double wave_misfit; /* the same over the part of the curve that stands above the floor */
    double smooth_misfit; /* the part of the misfit that neighbouring rows share */
} hsg_history_fit;

/* These need the fit's window and factors. The first only chooses the scale and the floor. */
void hsg_history_fit_scale(hsg_history_fit *fit, const hsg_ripple *ripple);

/* Also frees the factor on omega_p^2, that on the thermal speed if the curve depends on it, and
 * `last`. That is a rate, the drifts if they matter, or HSG_ON_THERMAL for nothing more. Gives the
 * uncertainties. */
void hsg_history_fit_all(hsg_history_fit *fit, const hsg_comparison *comparison, hsg_factor last);

/* The rate that the fit has freed; the extra rate if none. */
hsg_factor hsg_history_fit_rate(const hsg_history_fit *fit);

/* The first row's amplitude over the fit's curve, if it misses the curve by more than the tolerance
 * and by `margin` times as much as any later sample does. Otherwise NaN. */
double hsg_history_first_ratio(const hsg_history_fit *fit, const hsg_history *history,
                               const hsg_ripple *ripple, double tolerance, double margin);

/* The uncertainties, from the weighted derivatives of the curve (count x columns, by rows) and
 * the squared weighted residual. Infinite where the columns do not determine them. */
enum { HSG_FIT_PARAMETERS = 6 }; /* the scale, the floor, the delay and three factors */
void hsg_history_fit_spread(const hsg_history_fit *fit, const hsg_ripple *ripple,
                            const hsg_responses *n, const double *jacobian, size_t columns,
                            double residual, double *sigma);

/* ---- The search and the verdict ---- */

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
