/* The constants and functions that a formula may name. */
#ifndef APP_NAMES_H
#define APP_NAMES_H

#include "verify/case/region.h"

enum { APP_MAX_CONSTANTS = 12 };

typedef struct {
    const char *name;
    double value;
} app_constant;

/* Those of physics, and those of the region unless its dimension is 0. Returns their number. */
size_t app_constants(const app_region *region, app_constant *constants);

/* What it takes to bound a function over an interval. */
typedef enum {
    APP_MONOTONE,
    APP_EVEN, /* monotone in |x| */
    APP_SINE,
    APP_COSINE,
    APP_TANGENT,
    APP_ANGLE,
    APP_POWER,
    APP_MODULO,
    APP_LEAST,
    APP_MOST,
    APP_SUM,
    APP_AVERAGE
} app_function_kind;

typedef struct {
    const char *name;
    app_function_kind kind;
    double (*at)(double); /* these three for the first two kinds */
    double from, to;      /* the domain */
} app_function;

/* Of the name that the text starts with; 0 if there is none. */
size_t app_name_length(const char *text);

/* NULL if there is none of this name. */
const app_function *app_function_find(const char *name);

/* The remainder with the sign of b, which makes it periodic in a. */
double app_modulo(double a, double b);

/* Refuses the first name in a formula that is no function, no constant and none of the first
 * `variables` coordinates, and offers the nearest one that is. */
hsg_status app_names_check(const char *text, const app_region *region, int variables,
                           hsg_error *error);

#endif
