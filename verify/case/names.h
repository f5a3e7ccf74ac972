/* The coordinates, constants and functions that a formula may name. */
#ifndef HSG_CASE_NAMES_H
#define HSG_CASE_NAMES_H

#include "ref/problem.h"

enum { HSG_MAX_COORDINATES = 2 * HSG_MAX_DIMENSION, HSG_MAX_CONSTANTS = 12 };

/* A density may depend on the d Cartesian coordinates. In a mapped domain, its own d follow. */
int hsg_coordinate_count(const hsg_problem *problem);
const char *hsg_coordinate_name(const hsg_problem *problem, int coordinate);

/* What formulas and messages call the parts of a mapped domain. */
typedef struct {
    const char *map;
    const char *coordinates[HSG_MAX_DIMENSION];
    const char *constants[HSG_MAX_MAP_PARAMETERS]; /* for its parameters */
    const char *parameters;
    const char *in_place_of_sides;
    const char *walls;
} hsg_map_words;

/* A map without words of its own gets general ones, and no constants. */
const hsg_map_words *hsg_map_words_of(const char *map);

typedef struct {
    const char *name;
    double value;
} hsg_named_constant;

/* Those of physics, and those of the domain unless its dimension is 0. Returns their number. */
size_t hsg_named_constants(const hsg_problem *problem, hsg_named_constant *constants);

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
hsg_status hsg_names_check(const char *text, const hsg_problem *problem, int variables,
                           hsg_error *error);

#endif
