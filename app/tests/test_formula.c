#include "app/tests/scenario.h"
#include "io/format.h"
#include "verify/case/formula.h"

static const hsg_box BOX = {3, {10, 4, 6}};
static hsg_error error;
static uint64_t drawn;

static double uniform(void)
{
    return hsg_random_uniform(1, 0, drawn++);
}

static size_t below(size_t count)
{
    return (size_t)(uniform() * (double)count);
}

#define ANY_OF(list) (list)[below(sizeof(list) / sizeof *(list))]

static hsg_formula *compiled(const char *text)
{
    hsg_formula *formula = NULL;
    if (hsg_formula_alloc(&formula, text, &(hsg_problem){.scheme.box = BOX}, &error) != HSG_OK)
        fail_msg("%s: %s", text, error.message);
    return formula;
}

static double value_of(const char *text, double x)
{
    hsg_formula *formula = compiled(text);
    const double value = hsg_formula_at(formula, (double[]){x, 1, 2});
    hsg_formula_free(formula);
    return value;
}

static void functions_and_constants_have_their_values(void **state)
{
    (void)state;
    assert_true(value_of("pow(x, 3)", -2) == -8 && value_of("floor(x)", -2.5) == -3);
    assert_true(value_of("mod(x, 2)", -0.5) == 1.5 && value_of("mod(x, -2)", 0.5) == -1.5);
    assert_relative(value_of("sech(x)", log(2)), 0.8, 1e-15);
    assert_relative(value_of("erf(x/sqrt(2))", 1), 0.682689492137, 1e-12);
    /* Ratios that CODATA lists by themselves, and the plasma frequency in Hz at 1 / m^3. */
    assert_relative(value_of("proton_mass / electron_mass", 0), 1836.152673426, 1e-10);
    assert_relative(value_of("elementary_charge / Boltzmann", 0), 11604.51812, 1e-9);
    assert_relative(value_of("elementary_charge/sqrt(epsilon0*electron_mass)/2/pi", 0), 8.978663,
                    1e-7);
}

static void a_chain_holds_if_each_link_does(void **state)
{
    (void)state;
    static const char *const SIGNS[] = {"<", "<=", ">", ">=", "==", "!="};
    static const struct {
        const char *text;
        int value; /* at x = 2 */
    } SIDES[] = {{"x", 2},           {"-1 + x", 1},          {"max(x, 3)", 3},
                 {"(1 < x < 3)", 1}, {"(x < 1 ? 0 : 2)", 2}, {"min(5 > x > 3, 1) + 3", 3}};
    for (int trial = 0; trial < 300; trial++) {
        char chain[400] = "", text[500];
        bool holds = true;
        for (int k = 0, before = 0; k < 3 + trial % 4; k++) {
            const size_t side = below(6), sign = below(6);
            const int now = SIDES[side].value;
            const bool links[] = {(before < now), before <= now, (before > now),
                                  before >= now,  before == now, before != now};
            HSG_APPEND(chain, " %s %s", k ? SIGNS[sign] : "", SIDES[side].text);
            holds = holds && (k == 0 || links[sign]);
            before = now;
        }
        HSG_WRITE(text, trial % 2 ? "x > 9 || %s ? 1 : 0" : "max(0, %s && 1 < x)", chain);
        if (value_of(text, 2) != holds)
            fail_msg("%s is not %d", text, holds);
    }
    assert_true(value_of("(3 < x) < 7", 9) == 1 && value_of("3 \u2264 x \u2264 7", 9) == 0);
}

static void an_unknown_name_gets_the_nearest(void **state)
{
    (void)state;
    static const char *const ROWS[][2] = {{"1 + cso(x)", "mean cos?"},
                                          {"arctan(x)", "mean atan?"},
                                          {"1e3*epsilon_0", "mean epsilon0?"},
                                          {"eps0", "mean epsilon0?"},
                                          {"boltzman", "mean boltzmann?"},
                                          {"k_B", "mean boltzmann?"},
                                          {"x/Lxx", "mean lx?"},
                                          {"heaviside(x)", "the nearest is"}};
    hsg_formula *formula;
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++)
        if (hsg_formula_alloc(&formula, ROWS[k][0], &(hsg_problem){.scheme.box = BOX}, &error) !=
                HSG_INVALID ||
            !strstr(error.message, ROWS[k][1]))
            fail_msg("expected '%s', got '%s'", ROWS[k][1], error.message);
}

/* Each # in a form stands for a smaller formula. */
static char *random_formula(char *end, int depth)
{
    static const char *const LEAVES[] = {"x", "y", "z", "2", "0.3", "Ly", "(x - 5)", "1.5e-1"};
    static const char *const FORMS[] = {
        "# + #",     "# - #",         "# * #",        "(#) / (#)",     "(-#)",
        "(#)^2",     "(#)^3",         "(#)^-2",       "(-y^2^0.5)",    "(# < # <= #)",
        "(# >= #)",  "(#>#||#<1)",    "sin(#)",       "cos(#)",        "tan(#)",
        "exp(#)",    "sqrt(abs(#))",  "abs(#)",       "ln(1+abs(#))",  "acos(sin(#))",
        "tanh(#)",   "sech(#)",       "erf(#)",       "floor(#)",      "sign(#)",
        "mod(#, #)", "pow(abs(#),#)", "min(#, #, #)", "max(#, #)",     "avg(#, #)",
        "(# != #)",  "cosh(#)",       "atan2(#, #)",  "(#<# ? # : #)", "(#==#&&#>1)"};
    for (const char *c = depth ? ANY_OF(FORMS) : ANY_OF(LEAVES); *c; c++)
        if (*c == '#')
            end = random_formula(end, (int)(depth * sqrt(uniform())));
        else
            *end++ = *c;
    *end = '\0';
    return end;
}

static void bounds_hold_the_values_and_close_in_on_them(void **state)
{
    (void)state;
    int finite = 0, tight = 0;
    for (int trial = 0; trial < 1000; trial++) {
        char text[HSG_MAX_FORMULA];
        random_formula(text, 1 + trial % 3);
        hsg_formula *formula = compiled(text);
        hsg_bounds *bounds = hsg_formula_bounds(formula);
        for (int k = 0; k < 10; k++) {
            double x[3];
            hsg_value_range cell[3];
            for (int j = 0; j < 3; j++) {
                x[j] = uniform() * BOX.length[j];
                const double reach = k ? pow(uniform(), 3) : 1e-9;
                cell[j] = (hsg_value_range){x[j] * (1 - reach), x[j] + 3 * reach * uniform()};
            }
            const double value = hsg_formula_at(formula, x), slack = 1e-9 * (1 + fabs(value));
            const hsg_value_range range = hsg_bounds_over(bounds, cell);
            if (!isfinite(value))
                continue;
            if (value < range.low - slack || value > range.high + slack)
                fail_msg("%s is %g, outside [%g, %g]", text, value, range.low, range.high);
            finite += k == 0;
            tight += k == 0 && range.high - range.low < 1e6 * slack;
        }
        free(bounds);
        hsg_formula_free(formula);
    }
    assert_true(finite > 500 && tight > 0.9 * finite);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_and_constants_have_their_values),
        cmocka_unit_test(a_chain_holds_if_each_link_does),
        cmocka_unit_test(an_unknown_name_gets_the_nearest),
        cmocka_unit_test(bounds_hold_the_values_and_close_in_on_them)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
