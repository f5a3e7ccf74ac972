/* The constants and functions that a formula may name. */
#ifndef HSG_CASE_NAMES_H
#define HSG_CASE_NAMES_H

#include "verify/case/region.h"

enum { HSG_MAX_CONSTANTS = 12 };

typedef struct {
    const char *name;
    double value;
} hsg_named_constant;

/* Those of physics, and those of the region unless its dimension is 0. Returns their number. */
size_t hsg_named_constants(const hsg_region *region, hsg_named_constant *constants);

/* What it takes to bound a function over an interval. */
typedef enum {
    HSG_MONOTONE,
    HSG_EVEN, /* monotone in |x| */
    HSG_SINE,
    HSG_COSINE,
    HSG_TANGENT,
    HSG_ANGLE,
    HSG_POWER,
    HSG_MODULO,
    HSG_LEAST,
    HSG_MOST,
    HSG_SUM,
    HSG_AVERAGE
} hsg_named_function_kind;

typedef struct {
    const char *name;
    hsg_named_function_kind kind;
    double (*at)(double); /* these three for the first two kinds */
    double from, to;      /* the domain */
} hsg_named_function;

/* Of the name that the text starts with; 0 if there is none. */
size_t hsg_name_length(const char *text);

/* NULL if there is none of this name. */
const hsg_named_function *hsg_named_function_find(const char *name);

/* The remainder with the sign of b, which makes it periodic in a. */
double hsg_modulo(double a, double b);

/* Refuses the first name in a formula that is no function, no constant and none of the first
 * `variables` coordinates, and offers the nearest one that is. */
hsg_status hsg_names_check(const char *text, const hsg_region *region, int variables,
                           hsg_error *error);

#endif
