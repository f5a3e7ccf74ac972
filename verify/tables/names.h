/* What people mean by the name of a column. */
#ifndef HSG_NAMES_H
#define HSG_NAMES_H

#include "io/sheet/sheet.h"

typedef enum {
    HSG_ROLE_NONE,
    /* Resolutions, the most telling first. */
    HSG_ROLE_SIZE,      /* h, dx */
    HSG_ROLE_LEVEL,     /* level, refinements */
    HSG_ROLE_CELLS,     /* nx, cells */
    HSG_ROLE_MESH,      /* N, grid: a count or a size, as the values show */
    HSG_ROLE_UNKNOWNS,  /* dofs, nodes */
    HSG_ROLE_TIME_STEP, /* dt */
    HSG_ROLE_PARTICLES,
    HSG_ROLE_STEPS,
    /* The others. */
    HSG_ROLE_ERROR,
    HSG_ROLE_RATE,   /* order, ratio */
    HSG_ROLE_SERIES, /* degree, scheme */
    HSG_ROLE_SEED,
    HSG_ROLE_ASIDE,    /* cycle, time, iterations */
    HSG_ROLE_STATISTIC /* sd, log */
} hsg_role;

hsg_role hsg_role_of(hsg_span name);
bool hsg_role_is_resolution(hsg_role role);

/* Whether the name speaks of an error, whatever else it says: "L2 order" and "err_sem" do. */
bool hsg_names_error(hsg_span name);

/* Whether it is a letter that also stands for a field, as p does for the pressure. */
bool hsg_names_symbol(hsg_span name);

/* Whether it is that of a setting, such as "cfl", or of a result, such as "value". */
bool hsg_names_setting(hsg_span name);
bool hsg_names_result(hsg_span name);

/* Whether it is that of this error's spread: "L2 sd" or just "sd" beside "L2". */
bool hsg_names_spread(hsg_span name, hsg_span error);

/* Whether the two have the same letters and digits, in any case: "L^2 error" is "l2_error". */
bool hsg_names_match(hsg_span a, hsg_span b);

/* `asked` are the names that the user gave for x, y and the series, each perhaps NULL. It must
 * outlive the result. */
hsg_vocabulary hsg_names_vocabulary(const char *const asked[static 3]);

#endif
