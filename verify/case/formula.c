#include "verify/case/formula.h"
#include "verify/case/names.h"

#include <ctype.h>
#include <math.h>
#include <muParserDLL.h>
#include <omp.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* A parser keeps its variables and its stack, so each thread needs one of its own. A thread takes
 * the slot of its OpenMP number, or else the next that is free. */
enum { SLOTS = 1024, CACHE_LINE = 64 };
/* Normalising makes at most five bytes, "theta", out of two. */
enum { MAX_NORMALISED = HSG_MAX_FORMULA * 5 / 2, MAX_EXPANDED = 4 * HSG_MAX_FORMULA };

typedef struct {
    atomic_bool busy;
    muParserHandle_t parser;
    double coordinates[HSG_MAX_COORDINATES];
    char padding[CACHE_LINE];
} formula_slot;

struct hsg_formula {
    char text[MAX_EXPANDED + 1];
    hsg_problem problem;
    int variables;
    bool uses[HSG_MAX_DIMENSION];
    formula_slot slots[SLOTS];
};

/* Lower case, with the signs that people paste in muParser's spelling. */
static void normalise(const char *text, char *plain)
{
    static const char *const SIGNS[][2] = {
        {"**", "^"}, {"\u2212", "-"},  {"\u00d7", "*"},  {"\u03c0", "pi"}, {"_pi", "pi"},
        {"\t", " "}, {"\u2264", "<="}, {"\u2265", ">="}, {"\u2260", "!="}, {"\u03b8", "theta"}};
    const size_t count = sizeof SIGNS / sizeof *SIGNS;
    while (*text) {
        size_t k = 0;
        while (k < count && strncmp(text, SIGNS[k][0], strlen(SIGNS[k][0])) != 0)
            k++;
        if (k < count) {
            plain = stpcpy(plain, SIGNS[k][1]);
            text += strlen(SIGNS[k][0]);
        } else if (*text == ' ' && text[strspn(text, " ")] == '(') {
            text++; /* muParser does not know "sin (x)" */
        } else {
            *plain++ = (char)tolower((unsigned char)*text++);
        }
    }
    *plain = '\0';
}

/* Refuses what muParser would misread: it takes "0,5" for 5, and "x = 1" for an assignment. */
static hsg_status check_signs(const char *text, hsg_error *error)
{
    int depth = 0;
    for (const char *c = text; *c; c++) {
        if (!isalnum((unsigned char)*c) && !strchr(" +-*/^().,<>=!?:&|_", *c))
            return HSG_FAIL(error, HSG_INVALID, "a formula cannot hold the first sign of '%.40s'",
                            c);
        depth += (*c == '(') - (*c == ')');
        if (depth < 0)
            return HSG_FAIL(error, HSG_INVALID, "the bracket at '%.40s' closes none", c);
        if (depth > HSG_MAX_NESTING)
            return HSG_FAIL(error, HSG_INVALID, "brackets may nest %d deep at most",
                            HSG_MAX_NESTING);
        if (*c == ',' && depth == 0)
            return HSG_FAIL(error, HSG_INVALID,
                            "a comma only separates a function's arguments; write decimals "
                            "with a point");
        if (*c == '=' && c[1] != '=' && (c == text || !strchr("<>=!", c[-1])))
            return HSG_FAIL(error, HSG_INVALID, "a formula cannot assign; compare with ==");
    }
    if (strstr(text, "rnd"))
        return HSG_FAIL(error, HSG_INVALID, "a formula cannot be random");
    return HSG_OK;
}

/* muParser would compare the truth of a < b with c, so a < b < c becomes a < b && b < c. The text
 * has passed check_signs. False if the result is longer than MAX_EXPANDED. */
static bool expand_chains(const char *text, char *plain)
{
    /* In each open bracket, where the right side of the last comparison starts, or 0. */
    size_t right[HSG_MAX_NESTING + 1] = {0};
    size_t size = 0, depth = 0;
    for (; *text; text++) {
        const bool compares = strchr("<>=!", *text);
        const size_t repeated = compares && right[depth] ? size - right[depth] : 0;
        if (size + repeated + strlen("&&<=") > MAX_EXPANDED)
            return false;
        if (repeated) {
            plain[size] = plain[size + 1] = '&';
            memcpy(plain + size + 2, plain + right[depth], repeated);
            size += 2 + repeated;
        }
        plain[size++] = *text;
        if (compares && text[1] == '=')
            plain[size++] = *++text;
        depth = depth + (*text == '(') - (*text == ')');
        if (compares || strchr("(,?:&|", *text))
            right[depth] = compares ? size : 0;
    }
    plain[size] = '\0';
    return true;
}

bool hsg_formula_has_chain(const char *text)
{
    char normalised[MAX_NORMALISED + 1], plain[MAX_EXPANDED + 1];
    normalise(text, normalised);
    return !expand_chains(normalised, plain) || strcmp(normalised, plain) != 0;
}

static void open_slot(const hsg_formula *formula, formula_slot *slot)
{
    static const char *const NOT_IN_MUPARSER[] = {"sech", "erf", "floor"};
#pragma omp critical /* its constructor touches static data */
    {
        slot->parser = mupCreate(muBASETYPE_FLOAT);
        hsg_named_constant constants[HSG_MAX_CONSTANTS];
        for (size_t k = hsg_named_constants(&formula->problem, constants); k-- > 0;)
            mupDefineConst(slot->parser, constants[k].name, constants[k].value);
        for (int j = 0; j < formula->variables && j < HSG_MAX_COORDINATES; j++)
            mupDefineVar(slot->parser, hsg_coordinate_name(&formula->problem, j),
                         &slot->coordinates[j]);
        for (size_t k = 0; k < sizeof NOT_IN_MUPARSER / sizeof *NOT_IN_MUPARSER; k++)
            mupDefineFun1(slot->parser, NOT_IN_MUPARSER[k],
                          hsg_named_function_find(NOT_IN_MUPARSER[k])->at, true);
        mupDefineFun2(slot->parser, "pow", pow, true);
        mupDefineFun2(slot->parser, "mod", hsg_modulo, true);
        mupSetExpr(slot->parser, formula->text);
        mupEval(slot->parser);
    }
}

static bool mentions(const char *text, const char *name)
{
    for (const char *c = strstr(text, name); c; c = strstr(c + 1, name))
        if ((c == text || !isalnum((unsigned char)c[-1])) && hsg_name_length(c) == strlen(name))
            return true;
    return false;
}

/* muParser copies its message into a buffer of 2 kB, so we ask only about short formulas. */
static hsg_status explain(const hsg_formula *formula, hsg_error *error)
{
    muParserHandle_t parser = formula->slots[0].parser;
    if (strlen(formula->text) < 800)
        return HSG_FAIL(error, HSG_INVALID, "cannot read the formula: %s", mupGetErrorMsg(parser));
    return HSG_FAIL(error, HSG_INVALID, "cannot read the formula near position %d",
                    mupGetErrorPos(parser));
}

static hsg_status compile(hsg_formula **result, const char *text, const hsg_problem *problem,
                          int variables, hsg_error *error)
{
    *result = NULL;
    if (strlen(text) > HSG_MAX_FORMULA)
        return HSG_FAIL(error, HSG_INVALID, "a formula may have %d characters at most, not %zu",
                        HSG_MAX_FORMULA, strlen(text));
    char normalised[MAX_NORMALISED + 1];
    normalise(text, normalised);
    HSG_TRY(check_signs(normalised, error));
    HSG_TRY(hsg_names_check(normalised, problem, variables, error));
    hsg_formula *formula = calloc(1, sizeof *formula);
    if (!formula)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a formula");
    formula->problem = *problem;
    formula->variables = variables;
    hsg_status status = HSG_OK;
    if (!expand_chains(normalised, formula->text))
        status = HSG_FAIL(error, HSG_INVALID, "the chains of comparisons nest too deeply");
    if (status == HSG_OK) {
        open_slot(formula, &formula->slots[0]);
        if (mupError(formula->slots[0].parser))
            status = explain(formula, error);
    }
    /* In a mapped domain, a Cartesian coordinate may change along any axis of the box. */
    bool uses_all = false;
    for (int j = 0; j < problem->scheme.box.dimension && hsg_problem_map_name(problem); j++)
        uses_all |= mentions(formula->text, hsg_coordinate_name(problem, j));
    for (int j = 0; j < problem->scheme.box.dimension; j++)
        formula->uses[j] =
            uses_all || mentions(formula->text, hsg_problem_coordinate_name(problem, j));
    if (status == HSG_OK)
        *result = formula;
    else
        hsg_formula_free(formula);
    return status;
}

hsg_status hsg_formula_alloc(hsg_formula **formula, const char *text, const hsg_problem *problem,
                             hsg_error *error)
{
    return compile(formula, text, problem, hsg_coordinate_count(problem), error);
}

void hsg_formula_free(hsg_formula *formula)
{
    for (size_t k = 0; formula && k < SLOTS; k++)
        if (formula->slots[k].parser)
            mupRelease(formula->slots[k].parser);
    free(formula);
}

static double evaluate(const hsg_formula *formula, formula_slot *slot, const double *x)
{
    if (!slot->parser)
        open_slot(formula, slot);
    const int dimension = formula->problem.scheme.box.dimension;
    hsg_problem_place(&formula->problem, x, slot->coordinates);
    for (int k = dimension; k < formula->variables; k++)
        slot->coordinates[k] =
            hsg_problem_coordinate(&formula->problem, k - dimension, x[k - dimension]);
    const double value = mupEval(slot->parser);
    return value == 0 && mupError(slot->parser) ? NAN : value; /* a failure returns 0 */
}

double hsg_formula_at(hsg_formula *formula, const double *x)
{
    size_t k = (size_t)omp_get_thread_num() % SLOTS;
    while (atomic_exchange_explicit(&formula->slots[k].busy, true, memory_order_acquire))
        k = (k + 1) % SLOTS;
    const double value = evaluate(formula, &formula->slots[k], x);
    atomic_store_explicit(&formula->slots[k].busy, false, memory_order_release);
    return value;
}

bool hsg_formula_uses(const hsg_formula *formula, int axis)
{
    return formula->uses[axis];
}

hsg_bounds *hsg_formula_bounds(const hsg_formula *formula)
{
    return hsg_bounds_alloc(formula->text, &formula->problem);
}

hsg_status hsg_formula_constant(const char *text, const hsg_problem *problem, double *value,
                                hsg_error *error)
{
    hsg_formula *formula = NULL;
    HSG_TRY(compile(&formula, text, problem, 0, error));
    *value = mupEval(formula->slots[0].parser);
    hsg_formula_free(formula);
    return HSG_OK;
}
