#include "verify/case/names.h"
#include "io/format.h"
#include "io/suggest.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const AXES[] = {"x", "y", "z"};
static const char *const SIDES[] = {"lx", "ly", "lz"};

size_t hsg_named_constants(const hsg_region *region, hsg_named_constant *constants)
{
    const hsg_box *box = &region->box;
    /* CODATA 2022, in SI. */
    static const hsg_named_constant FIXED[] = {{"pi", HSG_PI},
                                               {"epsilon0", 8.8541878188e-12},
                                               {"elementary_charge", 1.602176634e-19},
                                               {"electron_mass", 9.1093837139e-31},
                                               {"proton_mass", 1.67262192595e-27},
                                               {"boltzmann", 1.380649e-23}};
    size_t count = sizeof FIXED / sizeof *FIXED;
    memcpy(constants, FIXED, sizeof FIXED);
    if (box->dimension == 0)
        return count;
    if (hsg_region_is_annulus(region)) {
        constants[count++] = (hsg_named_constant){"r_inner", region->domain.radius[0]};
        constants[count++] = (hsg_named_constant){"r_outer", region->domain.radius[1]};
    } else {
        for (int j = 0; j < box->dimension && j < HSG_MAX_DIMENSION; j++)
            constants[count++] = (hsg_named_constant){SIDES[j], box->length[j]};
        constants[count++] = (hsg_named_constant){"l", box->length[0]};
    }
    constants[count++] = (hsg_named_constant){"volume", hsg_box_volume(box)};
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

double hsg_modulo(double a, double b)
{
    const double rest = fmod(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

#define ALL -INFINITY, INFINITY
static const hsg_named_function FUNCTIONS[] = {
    {"sin", HSG_SINE, NULL, ALL},
    {"cos", HSG_COSINE, NULL, ALL},
    {"tan", HSG_TANGENT, NULL, ALL},
    {"exp", HSG_MONOTONE, exp, ALL},
    {"sqrt", HSG_MONOTONE, sqrt, 0, INFINITY},
    {"abs", HSG_EVEN, fabs, ALL},
    {"pow", HSG_POWER, NULL, ALL},
    {"ln", HSG_MONOTONE, log, 0, INFINITY},
    {"log", HSG_MONOTONE, log, 0, INFINITY},
    {"log2", HSG_MONOTONE, log2, 0, INFINITY},
    {"log10", HSG_MONOTONE, log10, 0, INFINITY},
    {"asin", HSG_MONOTONE, asin, -1, 1},
    {"acos", HSG_MONOTONE, acos, -1, 1},
    {"atan", HSG_MONOTONE, atan, ALL},
    {"atan2", HSG_ANGLE, NULL, ALL},
    {"sinh", HSG_MONOTONE, sinh, ALL},
    {"cosh", HSG_EVEN, cosh, ALL},
    {"tanh", HSG_MONOTONE, tanh, ALL},
    {"sech", HSG_EVEN, sech, ALL},
    {"asinh", HSG_MONOTONE, asinh, ALL},
    {"acosh", HSG_MONOTONE, acosh, 1, INFINITY},
    {"atanh", HSG_MONOTONE, atanh, -1, 1},
    {"erf", HSG_MONOTONE, erf, ALL},
    {"sign", HSG_MONOTONE, sign, ALL},
    {"rint", HSG_MONOTONE, rint, ALL},
    {"floor", HSG_MONOTONE, floor, ALL},
    {"mod", HSG_MODULO, NULL, ALL},
    {"min", HSG_LEAST, NULL, ALL},
    {"max", HSG_MOST, NULL, ALL},
    {"sum", HSG_SUM, NULL, ALL},
    {"avg", HSG_AVERAGE, NULL, ALL},
};
enum { FUNCTION_COUNT = sizeof FUNCTIONS / sizeof *FUNCTIONS };

size_t hsg_name_length(const char *text)
{
    return isdigit((unsigned char)*text) ? 0
                                         : strspn(text, "abcdefghijklmnopqrstuvwxyz_0123456789");
}

const hsg_named_function *hsg_named_function_find(const char *name)
{
    for (size_t k = 0; k < FUNCTION_COUNT; k++)
        if (strcmp(FUNCTIONS[k].name, name) == 0)
            return &FUNCTIONS[k];
    return NULL;
}

/* The name that a usual symbol stands for. No comparison of spellings would find it. */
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
static hsg_status refuse_misplaced(const char *name, const hsg_region *region, int variables,
                                   hsg_error *error)
{
    const bool polar = strcmp(name, "r") == 0 || strcmp(name, "theta") == 0;
    if (polar && hsg_region_is_annulus(region))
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
        if (hsg_region_is_annulus(region) && (side || strcmp(name, "l") == 0))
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

static hsg_status check_name(const char *name, bool called, const hsg_region *region, int variables,
                             hsg_error *error)
{
    const char *known[FUNCTION_COUNT + HSG_MAX_COORDINATES + HSG_MAX_CONSTANTS];
    size_t count = 0;
    for (; count < FUNCTION_COUNT; count++)
        known[count] = FUNCTIONS[count].name;
    for (int j = 0; j < variables && j < HSG_MAX_COORDINATES; j++)
        known[count++] = hsg_coordinate_name(region, j);
    hsg_named_constant constants[HSG_MAX_CONSTANTS];
    for (size_t k = 0, end = hsg_named_constants(region, constants); k < end; k++)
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
    if (meant || (meant = hsg_suggest(name, alike, count)))
        return HSG_FAIL(error, HSG_INVALID, "unknown name '%s'; did you mean %s?", name, meant);
    char list[256] = "";
    for (size_t k = 0; k < count; k++)
        HSG_APPEND(list, " %s", alike[k]);
    return HSG_FAIL(error, HSG_INVALID, "unknown name '%s'; the nearest is %s, and the %s are%s",
                    name, hsg_nearest(name, alike, count), called ? "functions" : "values", list);
}

hsg_status hsg_names_check(const char *text, const hsg_region *region, int variables,
                           hsg_error *error)
{
    hsg_status status = HSG_OK;
    while (*text && status == HSG_OK) {
        const size_t length = hsg_name_length(text);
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
