#include "verify/case/names.h"
#include "io/format.h"
#include "io/suggest.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const AXES[] = {"x", "y", "z"};
static const char *const SIDES[] = {"lx", "ly", "lz"};

size_t app_constants(const app_region *region, app_constant *constants)
{
    const hsg_box *box = &region->box;
    /* CODATA 2022, in SI. */
    static const app_constant FIXED[] = {{"pi", HSG_PI},
                                         {"epsilon0", 8.8541878188e-12},
                                         {"elementary_charge", 1.602176634e-19},
                                         {"electron_mass", 9.1093837139e-31},
                                         {"proton_mass", 1.67262192595e-27},
                                         {"boltzmann", 1.380649e-23}};
    size_t count = sizeof FIXED / sizeof *FIXED;
    memcpy(constants, FIXED, sizeof FIXED);
    if (box->dimension == 0)
        return count;
    if (app_region_is_annulus(region)) {
        constants[count++] = (app_constant){"r_inner", region->domain.radius[0]};
        constants[count++] = (app_constant){"r_outer", region->domain.radius[1]};
    } else {
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
            constants[count++] = (app_constant){SIDES[j], box->length[j]};
        constants[count++] = (app_constant){"l", box->length[0]};
    }
    constants[count++] = (app_constant){"volume", hsg_box_volume(box)};
    return count;
}

static double sech(double x)
{
    return 1 / cosh(x);
}

static double sign(double x)
{
    return (x > 0) - (x < 0);
}

double app_modulo(double a, double b)
{
    const double rest = fmod(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

#define ALL -INFINITY, INFINITY
static const app_function FUNCTIONS[] = {
    {"sin", APP_SINE, NULL, ALL},
    {"cos", APP_COSINE, NULL, ALL},
    {"tan", APP_TANGENT, NULL, ALL},
    {"exp", APP_MONOTONE, exp, ALL},
    {"sqrt", APP_MONOTONE, sqrt, 0, INFINITY},
    {"abs", APP_EVEN, fabs, ALL},
    {"pow", APP_POWER, NULL, ALL},
    {"ln", APP_MONOTONE, log, 0, INFINITY},
    {"log", APP_MONOTONE, log, 0, INFINITY},
    {"log2", APP_MONOTONE, log2, 0, INFINITY},
    {"log10", APP_MONOTONE, log10, 0, INFINITY},
    {"asin", APP_MONOTONE, asin, -1, 1},
    {"acos", APP_MONOTONE, acos, -1, 1},
    {"atan", APP_MONOTONE, atan, ALL},
    {"atan2", APP_ANGLE, NULL, ALL},
    {"sinh", APP_MONOTONE, sinh, ALL},
    {"cosh", APP_EVEN, cosh, ALL},
    {"tanh", APP_MONOTONE, tanh, ALL},
    {"sech", APP_EVEN, sech, ALL},
    {"asinh", APP_MONOTONE, asinh, ALL},
    {"acosh", APP_MONOTONE, acosh, 1, INFINITY},
    {"atanh", APP_MONOTONE, atanh, -1, 1},
    {"erf", APP_MONOTONE, erf, ALL},
    {"sign", APP_MONOTONE, sign, ALL},
    {"rint", APP_MONOTONE, rint, ALL},
    {"floor", APP_MONOTONE, floor, ALL},
    {"mod", APP_MODULO, NULL, ALL},
    {"min", APP_LEAST, NULL, ALL},
    {"max", APP_MOST, NULL, ALL},
    {"sum", APP_SUM, NULL, ALL},
    {"avg", APP_AVERAGE, NULL, ALL},
};
enum { FUNCTION_COUNT = sizeof FUNCTIONS / sizeof *FUNCTIONS };

size_t app_name_length(const char *text)
{
    return isdigit((unsigned char)*text) ? 0
                                         : strspn(text, "abcdefghijklmnopqrstuvwxyz_0123456789");
}

const app_function *app_function_find(const char *name)
{
    for (size_t k = 0; k < FUNCTION_COUNT; k++)
        if (strcmp(FUNCTIONS[k].name, name) == 0)
            return &FUNCTIONS[k];
    return NULL;
}

/* The usual symbols are too short for their spelling to lead to our names. */
static const char *spelt_out(const char *symbol)
{
    static const char *const SYMBOLS[][2] = {{"e", "exp(1) or elementary_charge"},
                                             {"eps0", "epsilon0"},
                                             {"eps_0", "epsilon0"},
                                             {"qe", "elementary_charge"},
                                             {"q_e", "elementary_charge"},
                                             {"me", "electron_mass"},
                                             {"m_e", "electron_mass"},
                                             {"mp", "proton_mass"},
                                             {"m_p", "proton_mass"},
                                             {"kb", "boltzmann"},
                                             {"k_b", "boltzmann"}};
    for (size_t k = 0; k < sizeof SYMBOLS / sizeof *SYMBOLS; k++)
        if (strcmp(SYMBOLS[k][0], symbol) == 0)
            return SYMBOLS[k][1];
    return NULL;
}

/* A name that is not known here, but would be in another formula or region. */
static hsg_status refuse_misplaced(const char *name, const app_region *region, int variables,
                                   hsg_error *error)
{
    const bool polar = strcmp(name, "r") == 0 || strcmp(name, "theta") == 0;
    if (polar && app_region_is_annulus(region))
        return HSG_FAIL(error, HSG_INVALID, "only a density may use %s", name);
    if (region->box.dimension > 0 &&
        (polar || strcmp(name, "r_inner") == 0 || strcmp(name, "r_outer") == 0))
        return HSG_FAIL(error, HSG_INVALID,
                        "the formula uses %s, which needs domain.annulus; a box has x, y and z",
                        name);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const bool side = strcmp(name, SIDES[j]) == 0;
        if (variables == 0 && strcmp(name, AXES[j]) == 0)
            return HSG_FAIL(error, HSG_INVALID, "only a density may use %s", name);
        if (app_region_is_annulus(region) && (side || strcmp(name, "l") == 0))
            return HSG_FAIL(error, HSG_INVALID,
                            "the formula uses L%s, but domain.annulus has no sides; its radii are "
                            "r_inner and r_outer",
                            name + 1);
        if (region->box.dimension > 0 && (side || strcmp(name, AXES[j]) == 0))
            return HSG_FAIL(error, HSG_INVALID, "the formula uses %s, but domain.dimension is %d",
                            AXES[j], region->box.dimension);
    }
    return HSG_OK;
}

static hsg_status check_name(const char *name, bool called, const app_region *region, int variables,
                             hsg_error *error)
{
    const char *known[FUNCTION_COUNT + APP_MAX_COORDINATES + APP_MAX_CONSTANTS];
    size_t count = 0;
    for (; count < FUNCTION_COUNT; count++)
        known[count] = FUNCTIONS[count].name;
    for (int j = 0; j < variables && j < APP_MAX_COORDINATES; j++)
        known[count++] = app_coordinate_name(region, j);
    app_constant constants[APP_MAX_CONSTANTS];
    for (size_t k = 0, end = app_constants(region, constants); k < end; k++)
        known[count++] = constants[k].name;
    for (size_t k = 0; k < count; k++)
        if (strcmp(known[k], name) == 0)
            return HSG_OK;
    if (refuse_misplaced(name, region, variables, error) != HSG_OK)
        return HSG_INVALID;
    /* A name before a bracket is meant for a function, and any other for a value. */
    const char *const *alike = called ? known : known + FUNCTION_COUNT;
    count = called ? FUNCTION_COUNT : count - FUNCTION_COUNT;
    const char *meant = called ? NULL : spelt_out(name);
    if (meant || (meant = app_suggest(name, alike, count)))
        return HSG_FAIL(error, HSG_INVALID, "unknown name '%s'; did you mean %s?", name, meant);
    char list[256] = "";
    for (size_t k = 0; k < count; k++)
        HSG_APPEND(list, " %s", alike[k]);
    return HSG_FAIL(error, HSG_INVALID, "unknown name '%s'; the nearest is %s, and the %s are%s",
                    name, app_nearest(name, alike, count), called ? "functions" : "values", list);
}

hsg_status app_names_check(const char *text, const app_region *region, int variables,
                           hsg_error *error)
{
    hsg_status status = HSG_OK;
    while (*text && status == HSG_OK) {
        const size_t length = app_name_length(text);
        if (length == 0) { /* past a number with its exponent, or a sign */
            char *end;
            strtod(text, &end);
            text = isdigit((unsigned char)*text) ? end : text + 1;
            continue;
        }
        char name[64];
        HSG_WRITE(name, "%.*s", (int)length, text);
        text += length;
        status = check_name(name, *text == '(', region, variables, error);
    }
    return status;
}
