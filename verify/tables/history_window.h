/* The part of a history in which linear theory holds. Times are in 1 / omega_p. */
#ifndef HSG_HISTORY_WINDOW_H
#define HSG_HISTORY_WINDOW_H

#include "verify/exact/response.h"
#include "verify/tables/history.h"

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

#endif
