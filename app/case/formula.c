#include "app/case/formula.h"

#include <ctype.h>
#include <math.h>
#include <muParserDLL.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* A parser keeps its variables and its stack, so each thread needs one of its own. */
enum { SLOTS = 256, CACHE_LINE = 64 };

typedef struct {
    muParserHandle_t parser;
    double x[HSG_MAX_DIMENSION];
    atomic_bool busy;
    char apart[CACHE_LINE];
} formula_slot;

struct app_formula {
    char text[APP_MAX_FORMULA + 1];
    hsg_box box;
    int variables;
    bool uses[HSG_MAX_DIMENSION];
    formula_slot slots[SLOTS];
};

static const char *const AXES[] = {"x", "y", "z"};
static const char *const SIDES[] = {"lx", "ly", "lz"};

/* Lower case, with the signs that people paste in muParser's spelling. */
static void respell(const char *text, char *plain)
{
    static const char *const SIGNS[][2] = {{"**", "^"},      {"\u2212", "-"}, {"\u00d7", "*"},
                                           {"\u03c0", "pi"}, {"_pi", "pi"},   {"\t", " "}};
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

/* Refuses what muParser would take in a sense that nobody means: "0,5" is 5, "x = 1" assigns. */
static hsg_status screen(const char *text, hsg_error *error)
{
    int depth = 0;
    for (const char *c = text; *c; c++) {
        if (!isalnum((unsigned char)*c) && !strchr(" +-*/^().,<>=!?:&|", *c))
            return HSG_FAIL(error, HSG_INVALID, "a formula cannot hold the first sign of '%.40s'",
                            c);
        depth += (*c == '(') - (*c == ')');
        if (depth > APP_MAX_NESTING)
            return HSG_FAIL(error, HSG_INVALID, "brackets may nest %d deep at most",
                            APP_MAX_NESTING);
        if (*c == ',' && depth <= 0)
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

static void open_slot(const app_formula *formula, formula_slot *slot)
{
#pragma omp critical(app_muparser) /* its constructor touches static data */
    {
        slot->parser = mupCreate(muBASETYPE_FLOAT);
        mupDefineConst(slot->parser, "pi", HSG_PI);
        for (int j = 0; j < formula->box.dimension && j < HSG_MAX_DIMENSION; j++) {
            mupDefineConst(slot->parser, SIDES[j], formula->box.length[j]);
            if (j < formula->variables)
                mupDefineVar(slot->parser, AXES[j], &slot->x[j]);
        }
        if (formula->box.dimension > 0) {
            mupDefineConst(slot->parser, "l", formula->box.length[0]);
            mupDefineConst(slot->parser, "volume", hsg_box_volume(&formula->box));
        }
        mupSetExpr(slot->parser, formula->text);
        mupEval(slot->parser);
    }
}

static bool mentions(const char *text, const char *name)
{
    for (const char *c = strstr(text, name); c; c = strstr(c + 1, name))
        if ((c == text || !isalnum((unsigned char)c[-1])) &&
            !isalnum((unsigned char)c[strlen(name)]))
            return true;
    return false;
}

/* muParser copies its message into a buffer of 2 kB, so we ask only about short formulas. */
static hsg_status explain(const app_formula *formula, hsg_error *error)
{
    muParserHandle_t parser = formula->slots[0].parser;
    for (int j = formula->variables; j > 0 && j < HSG_MAX_DIMENSION; j++)
        if (mentions(formula->text, AXES[j]) || mentions(formula->text, SIDES[j]))
            return HSG_FAIL(error, HSG_INVALID, "the formula uses %s, but domain.dimension is %d",
                            AXES[j], formula->variables);
    if (strlen(formula->text) < 800)
        return HSG_FAIL(error, HSG_INVALID, "cannot read the formula: %s", mupGetErrorMsg(parser));
    return HSG_FAIL(error, HSG_INVALID, "cannot read the formula near position %d",
                    mupGetErrorPos(parser));
}

static hsg_status compile(app_formula **result, const char *text, const hsg_box *box, int variables,
                          hsg_error *error)
{
    *result = NULL;
    if (strlen(text) > APP_MAX_FORMULA)
        return HSG_FAIL(error, HSG_INVALID, "a formula may have %d characters at most, not %zu",
                        APP_MAX_FORMULA, strlen(text));
    app_formula *formula = calloc(1, sizeof *formula);
    if (!formula)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for a formula");
    formula->box = *box;
    formula->variables = variables;
    respell(text, formula->text);
    hsg_status status = screen(formula->text, error);
    if (status == HSG_OK) {
        open_slot(formula, &formula->slots[0]);
        if (mupError(formula->slots[0].parser))
            status = explain(formula, error);
    }
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        formula->uses[j] = mentions(formula->text, AXES[j]);
    if (status == HSG_OK)
        *result = formula;
    else
        app_formula_free(formula);
    return status;
}

hsg_status app_formula_alloc(app_formula **formula, const char *text, const hsg_box *box,
                             hsg_error *error)
{
    return compile(formula, text, box, box->dimension, error);
}

void app_formula_free(app_formula *formula)
{
    for (size_t k = 0; formula && k < SLOTS; k++)
        if (formula->slots[k].parser)
            mupRelease(formula->slots[k].parser);
    free(formula);
}

static size_t thread_slot(void)
{
    static atomic_size_t threads;
    static _Thread_local size_t number;
    if (number == 0)
        number = atomic_fetch_add(&threads, 1) + 1;
    return (number - 1) % SLOTS;
}

double app_formula_at(app_formula *formula, const double *x)
{
    formula_slot *slot = &formula->slots[thread_slot()];
    while (atomic_exchange_explicit(&slot->busy, true, memory_order_acquire))
        continue; /* only with more threads than slots */
    if (!slot->parser)
        open_slot(formula, slot);
    memcpy(slot->x, x, (size_t)formula->variables * sizeof *x);
    const double value = mupEval(slot->parser);
    const bool failed = mupError(slot->parser);
    atomic_store_explicit(&slot->busy, false, memory_order_release);
    return failed ? NAN : value;
}

bool app_formula_uses(const app_formula *formula, int axis)
{
    return formula->uses[axis];
}

hsg_status app_formula_constant(const char *text, const hsg_box *box, double *value,
                                hsg_error *error)
{
    app_formula *formula = NULL;
    const hsg_status status = compile(&formula, text, box, 0, error);
    if (status == HSG_OK)
        *value = mupEval(formula->slots[0].parser);
    app_formula_free(formula);
    return status;
}
