/* The level that an error falls to, and whether that level is round-off. Ratios of errors decide,
 * so that any unit will do; only a deep floor at the height of a double's rounding needs less
 * depth. */
#ifndef HSG_FLOOR_H
#define HSG_FLOOR_H

#include "verify/measure/settle.h"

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

#endif
