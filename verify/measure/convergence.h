/* What a convergence curve shows: its order, its floor and its limit. Nothing here knows the
 * expected order. */
#ifndef HSG_CONVERGENCE_H
#define HSG_CONVERGENCE_H

#include "hsgpic.h"

typedef struct {
    double h; /* any positive measure that shrinks with refinement */
    double error;
    double spread;  /* standard error of ln(error) over seeds; 0 for a single value */
    size_t samples; /* seeds behind it; 0 or 1 for a single value */
    char name[32];  /* as notes call it: "level 4" */
} hsg_order_row;

/* ---- Where the curve settles, and at what order ---- */

/* Rows [first, end) are the settled part: earlier ones are too coarse, later ones at round-off. */
typedef struct {
    size_t first;
    size_t end;
    double order;
    double low; /* confidence interval */
    double high;
} hsg_order_fit;

typedef enum {
    HSG_UNSETTLED,
    HSG_STRAIGHT,  /* the last local orders agree: the order is the fitted slope */
    HSG_SCATTERED, /* they zigzag about the fitted slope */
    HSG_CLOSING    /* they close in on a limit: the order is that limit */
} hsg_shape;

/* The order between two rows. */
typedef struct {
    double order;
    double deviation; /* its standard error, from the seeds */
    double chance;    /* as far as the seeds can move it by chance */
    double middle;    /* ln h halfway */
} hsg_local_order;

typedef struct {
    hsg_shape shape;
    hsg_order_fit fit;
    double reach; /* the furthest that the present drift of the local orders could carry them */
    size_t local_count;       /* 2 or 3 */
    hsg_local_order local[3]; /* the finest first */
} hsg_settling;

/* ln(e_coarse / e_fine) / ln(h_coarse / h_fine). */
double hsg_order_between(const hsg_order_row *coarse, const hsg_order_row *fine);

/* For at least three rows, with positive errors and falling h. */
hsg_settling hsg_settle(const hsg_order_row *rows, size_t count);

/* ---- The floor that an error falls to, and whether it is round-off ----
 *
 * Ratios of errors decide, so that any unit will do; only a deep floor at the height of a double's
 * rounding needs less depth. */

typedef enum {
    HSG_NO_FLOOR,
    HSG_STALL,    /* too high for round-off, or too smooth */
    HSG_DOUBTFUL, /* round-off, a solver's tolerance or sampling noise: the table cannot tell */
    HSG_ROUND_OFF
} hsg_floor_kind;

typedef struct {
    hsg_floor_kind kind;
    double height;
    double decades; /* below the top of the curve that falls to it */
    double reach;   /* it disturbs errors up to this */
} hsg_floor;

/* Rows run from coarse to fine. */
hsg_floor hsg_floor_find(const hsg_order_row *rows, size_t count);

/* The first error that is exactly zero below a positive one, unless the errors before it have
 * fallen as deep as round-off lies; `count` if there is none. */
size_t hsg_floor_early_zero(const hsg_order_row *rows, size_t count);

/* ---- Richardson's extrapolation ----
 *
 * value = limit + C h^order through three rows, with any ratios of h. The procedure is that of
 * Celik et al., J. Fluids Eng. 130 (2008) 078001. */

typedef enum {
    HSG_NO_TREND,    /* fewer than three rows, or two of them are equal */
    HSG_CONVERGING,  /* the values move one way, by ever less */
    HSG_OSCILLATING, /* they turn round; the order is that of |differences|, with C alternating */
    HSG_DIVERGING    /* they move one way at an order under 0.1 */
} hsg_trend;

typedef struct {
    hsg_trend trend;
    double order;
    double limit; /* NaN unless they converge */
    double index; /* the grid convergence index of the last value, as a fraction of it; likewise */
} hsg_richardson;

/* From the last three rows, whose `error` may be any value. */
hsg_richardson hsg_richardson_estimate(const hsg_order_row *rows, size_t count);

#endif
