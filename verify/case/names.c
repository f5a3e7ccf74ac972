#include "verify/case/names.h"
#include "io/format.h"
#include "io/text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const AXES[] = {"x", "y", "z"};
static const char *const SIDES[] = {"lx", "ly", "lz"};

static const hsg_map_words MAP_WORDS[] = {
    {"annulus",
     {"r", "theta"},
     {"r_inner", "r_outer"},
     "the inner and the outer radius",
     "; its radii are r_inner and r_outer",
     "two cylinders"},
    {NULL, {NULL}, {NULL}, "a value for each parameter", "", "surfaces"}};

const hsg_map_words *hsg_map_words_of(const char *map)
{
    const hsg_map_words *words = MAP_WORDS;
    while (words->map && strcmp(words->map, map) != 0)
        words++;
    return words;
}

int hsg_coordinate_count(const hsg_problem *problem)
{
    return (hsg_problem_map_name(problem) ? 2 : 1) * problem->scheme.box.dimension;
}

const char *hsg_coordinate_name(const hsg_problem *problem, int coordinate)
{
    const int axis = coordinate - problem->scheme.box.dimension;
    return axis < 0 ? AXES[coordinate] : hsg_problem_coordinate_name(problem, axis);
}

size_t hsg_named_constants(const hsg_problem *problem, hsg_named_constant *constants)
{
    const hsg_box *box = &problem->scheme.box;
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
    const char *map = hsg_problem_map_name(problem);
    if (map) {
        const char *const *names = hsg_map_words_of(map)->constants;
        size_t given;
        const double *parameters = hsg_problem_map_parameters(problem, &given);
        for (size_t k = 0; k < given && names[k]; k++)
            constants[count++] = (hsg_named_constant){names[k], parameters[k]};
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

static bool is_among(const char *name, const char *const *names, size_t room)
{
    for (size_t k = 0; k < room && names[k]; k++)
        if (strcmp(names[k], name) == 0)
            return true;
    return false;
}

/* A name that is not known here, but would be in another formula or domain. */
static hsg_status refuse_misplaced(const char *name, const hsg_problem *problem, int variables,
                                   hsg_error *error)
{
    const char *map = hsg_problem_map_name(problem);
    const int dimension = problem->scheme.box.dimension;
    for (int k = variables; k < hsg_coordinate_count(problem); k++)
        if (strcmp(name, hsg_coordinate_name(problem, k)) == 0)
            return HSG_FAIL(error, HSG_INVALID, "only a density may use %s", name);
    for (const hsg_map_words *other = MAP_WORDS; other->map && dimension > 0; other++)
        if (is_among(name, other->coordinates, HSG_MAX_DIMENSION) ||
            is_among(name, other->constants, HSG_MAX_MAP_PARAMETERS))
            return HSG_FAIL(error, HSG_INVALID,
                            "the formula uses %s, which needs domain.%s; a box has x, y and z",
                            name, other->map);
    for (int j = 0; j < HSG_MAX_DIMENSION; j++) {
        const bool side = strcmp(name, SIDES[j]) == 0;
        if (variables == 0 && strcmp(name, AXES[j]) == 0)
            return HSG_FAIL(error, HSG_INVALID, "only a density may use %s", name);
        if (map && (side || strcmp(name, "l") == 0))
            return HSG_FAIL(error, HSG_INVALID,
                            "the formula uses L%s, but domain.%s has no sides%s", name + 1, map,
                            hsg_map_words_of(map)->in_place_of_sides);
        if (dimension > 0 && (side || strcmp(name, AXES[j]) == 0))
            return HSG_FAIL(error, HSG_INVALID, "the formula uses %s, but domain.dimension is %d",
                            AXES[j], dimension);
    }
    return HSG_OK;
}

static hsg_status check_name(const char *name, bool called, const hsg_problem *problem,
                             int variables, hsg_error *error)
{
    const char *known[FUNCTION_COUNT + HSG_MAX_COORDINATES + HSG_MAX_CONSTANTS];
    size_t count = 0;
    for (; count < FUNCTION_COUNT; count++)
        known[count] = FUNCTIONS[count].name;
    for (int j = 0; j < variables && j < HSG_MAX_COORDINATES; j++)
        known[count++] = hsg_coordinate_name(problem, j);
    hsg_named_constant constants[HSG_MAX_CONSTANTS];
    for (size_t k = 0, end = hsg_named_constants(problem, constants); k < end; k++)
        known[count++] = constants[k].name;
    for (size_t k = 0; k < count; k++)
        if (strcmp(known[k], name) == 0)
            return HSG_OK;
    HSG_TRY(refuse_misplaced(name, problem, variables, error));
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

hsg_status hsg_names_check(const char *text, const hsg_problem *problem, int variables,
                           hsg_error *error)
{
    while (*text) {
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
        HSG_TRY(check_name(name, *text == '(', problem, variables, error));
    }
    return HSG_OK;
}
