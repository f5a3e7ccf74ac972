#include "io/format.h"
#include "verify/case/formula.h"
#include "verify/case/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum { NUMBER, COORDINATE, OPERATOR, CHOICE, CALL } term_kind;

/* Terms come after their operands, so one pass bounds them all. */
typedef struct {
    term_kind kind;
    char sign; /* of an operator, as in OPERATORS */
    int coordinate;
    const hsg_named_function *function;
    size_t operand[3];
    hsg_value_range value;
} term;

struct hsg_bounds {
    const char *rest; /* of the text, while it is read */
    const hsg_problem *problem;
    size_t count;
    term terms[];
};

/* ---- From the text to its terms ---- */

enum { PRODUCT_RANK = 5, POWER_RANK = 6 };

typedef struct {
    const char *text;
    char sign;
    int rank; /* a higher one binds tighter */
} infix;

static const infix OPERATORS[] = {{"||", '|', 1},
                                  {"&&", '&', 2},
                                  {"<=", 'l', 3},
                                  {">=", 'g', 3},
                                  {"==", '=', 3},
                                  {"!=", '!', 3},
                                  {"<", '<', 3},
                                  {">", '>', 3},
                                  {"+", '+', 4},
                                  {"*", '*', PRODUCT_RANK},
                                  {"/", '/', PRODUCT_RANK},
                                  {"^", '^', POWER_RANK},
                                  {"-", '-', 4}};

static bool take(hsg_bounds *self, const char *sign)
{
    self->rest += strspn(self->rest, " ");
    const bool found = strncmp(self->rest, sign, strlen(sign)) == 0;
    self->rest += found ? strlen(sign) : 0;
    return found;
}

static size_t add(hsg_bounds *self, term next)
{
    self->terms[self->count] = next;
    return self->count++;
}

static size_t add_number(hsg_bounds *self, double value)
{
    return add(self, (term){.kind = NUMBER, .value = {value, value}});
}

static size_t add_operator(hsg_bounds *self, char sign, size_t left, size_t right)
{
    return add(self, (term){.kind = OPERATOR, .sign = sign, .operand = {left, right}});
}

static size_t read_choice(hsg_bounds *self);
static size_t read_operations(hsg_bounds *self, int least_rank);

/* f(a, b, c) becomes f(f(a, b), c). */
static size_t read_call(hsg_bounds *self, const hsg_named_function *function)
{
    size_t result = read_choice(self);
    int count = 1;
    for (; take(self, ","); count++) {
        const size_t next = read_choice(self);
        result = add(self, (term){.kind = CALL, .function = function, .operand = {result, next}});
    }
    take(self, ")");
    if (function->kind == HSG_AVERAGE)
        return add_operator(self, '/', result, add_number(self, count));
    if (function->kind >= HSG_ANGLE)
        return result;
    return add(self, (term){.kind = CALL, .function = function, .operand = {result}});
}

static size_t read_operand(hsg_bounds *self)
{
    if (take(self, "+"))
        return read_operations(self, POWER_RANK);
    if (take(self, "-")) {
        const size_t zero = add_number(self, 0);
        return add_operator(self, '-', zero, read_operations(self, POWER_RANK));
    }
    if (take(self, "(")) {
        const size_t inside = read_choice(self);
        take(self, ")");
        return inside;
    }
    char name[32], *end;
    const size_t length = hsg_name_length(self->rest);
    if (length == 0) {
        const double number = strtod(self->rest, &end);
        self->rest = end;
        return add_number(self, number);
    }
    HSG_WRITE(name, "%.*s", (int)length, self->rest);
    self->rest += length;
    const hsg_named_function *function = hsg_named_function_find(name);
    if (function && take(self, "("))
        return read_call(self, function);
    hsg_named_constant constants[HSG_MAX_CONSTANTS];
    for (size_t k = hsg_named_constants(self->problem, constants); k-- > 0;)
        if (strcmp(constants[k].name, name) == 0)
            return add_number(self, constants[k].value);
    for (int k = 0; k < hsg_coordinate_count(self->problem); k++)
        if (strcmp(hsg_coordinate_name(self->problem, k), name) == 0)
            return add(self, (term){.kind = COORDINATE, .coordinate = k});
    return add_number(self, NAN);
}

static const infix *take_operator(hsg_bounds *self, int least_rank)
{
    for (size_t k = 0; k < sizeof OPERATORS / sizeof *OPERATORS; k++)
        if (OPERATORS[k].rank >= least_rank && take(self, OPERATORS[k].text))
            return &OPERATORS[k];
    return NULL;
}

/* Only powers group from the right. */
static size_t read_operations(hsg_bounds *self, int least_rank)
{
    size_t left = read_operand(self);
    for (const infix *next; (next = take_operator(self, least_rank));)
        left = add_operator(self, next->sign, left,
                            read_operations(self, next->rank + (next->rank != POWER_RANK)));
    return left;
}

static size_t read_choice(hsg_bounds *self)
{
    const size_t condition = read_operations(self, 0);
    if (!take(self, "?"))
        return condition;
    const size_t yes = read_choice(self);
    take(self, ":");
    const size_t no = read_choice(self);
    return add(self, (term){.kind = CHOICE, .operand = {condition, yes, no}});
}

hsg_bounds *hsg_bounds_alloc(const char *text, const hsg_problem *problem)
{
    /* No character gives more than two terms. */
    hsg_bounds *self = calloc(1, sizeof *self + 2 * (strlen(text) + 1) * sizeof(term));
    if (self) {
        self->rest = text;
        self->problem = problem;
        read_choice(self);
    }
    return self;
}

/* ---- The arithmetic ---- */

static const hsg_value_range ANYTHING = {-INFINITY, INFINITY};

static hsg_value_range between(double a, double b)
{
    return (hsg_value_range){fmin(a, b), fmax(a, b)};
}

static hsg_value_range hull(hsg_value_range a, hsg_value_range b)
{
    return (hsg_value_range){fmin(a.low, b.low), fmax(a.high, b.high)};
}

static bool holds(hsg_value_range a, double value)
{
    return a.low <= value && value <= a.high;
}

static hsg_value_range magnitude(hsg_value_range a)
{
    const hsg_value_range ends = between(fabs(a.low), fabs(a.high));
    return (hsg_value_range){holds(a, 0) ? 0 : ends.low, ends.high};
}

static hsg_value_range truth(bool always, bool ever)
{
    return (hsg_value_range){always, ever};
}

static double times(double a, double b)
{
    return a == 0 || b == 0 ? 0 : a * b;
}

/* For a function that is monotone in each argument. */
static hsg_value_range corners(double (*f)(double, double), hsg_value_range a, hsg_value_range b)
{
    return hull(between(f(a.low, b.low), f(a.low, b.high)),
                between(f(a.high, b.low), f(a.high, b.high)));
}

static hsg_value_range quotient(hsg_value_range a, hsg_value_range b)
{
    if (b.low != 0 && holds(b, 0))
        return ANYTHING;
    return corners(times, a, between(1 / b.high, b.low == 0 ? INFINITY : 1 / b.low));
}

static hsg_value_range power(hsg_value_range a, hsg_value_range b)
{
    if (b.low != b.high || fabs(fmod(b.low, 2)) != 1)
        return corners(pow, magnitude(a), b);
    return b.low < 0 && holds(a, 0) ? ANYTHING : corners(pow, a, b); /* an odd power */
}

/* Whether it holds `phase` plus some multiple of `period`. */
static bool meets(hsg_value_range a, double phase, double period)
{
    return ceil((a.low - phase) / period) <= floor((a.high - phase) / period);
}

static hsg_value_range cosine(hsg_value_range a, double delay)
{
    const hsg_value_range ends = between(cos(a.low - delay), cos(a.high - delay));
    return (hsg_value_range){meets(a, delay + HSG_PI, 2 * HSG_PI) ? -1 : ends.low,
                             meets(a, delay, 2 * HSG_PI) ? 1 : ends.high};
}

static hsg_value_range operate(char sign, hsg_value_range a, hsg_value_range b)
{
    const bool overlap = a.low <= b.high && b.low <= a.high;
    const bool same = a.low == b.high && a.high == b.low;
    switch (sign) {
    case '+':
        return (hsg_value_range){a.low + b.low, a.high + b.high};
    case '-':
        return (hsg_value_range){a.low - b.high, a.high - b.low};
    case '*':
        return corners(times, a, b);
    case '/':
        return quotient(a, b);
    case '^':
        return power(a, b);
    case '<':
        return truth(a.high < b.low, a.low < b.high);
    case 'l':
        return truth(a.high <= b.low, a.low <= b.high);
    case '>':
        return truth(a.low > b.high, a.high > b.low);
    case 'g':
        return truth(a.low >= b.high, a.high >= b.low);
    case '=':
        return truth(same, overlap);
    case '!':
        return truth(!overlap, !same);
    case '&':
        return truth(!holds(a, 0) && !holds(b, 0), magnitude(a).high > 0 && magnitude(b).high > 0);
    default:
        return truth(!holds(a, 0) || !holds(b, 0), magnitude(a).high > 0 || magnitude(b).high > 0);
    }
}

static hsg_value_range call(const hsg_named_function *f, hsg_value_range a, hsg_value_range b)
{
    switch (f->kind) {
    case HSG_MONOTONE:
        return between(f->at(fmax(a.low, f->from)), f->at(fmin(a.high, f->to)));
    case HSG_EVEN:
        return between(f->at(magnitude(a).low), f->at(magnitude(a).high));
    case HSG_SINE:
        return cosine(a, HSG_PI / 2);
    case HSG_COSINE:
        return cosine(a, 0);
    case HSG_TANGENT:
        return meets(a, HSG_PI / 2, HSG_PI) ? ANYTHING : between(tan(a.low), tan(a.high));
    case HSG_ANGLE:
        return holds(a, 0) && b.low <= 0 ? between(-HSG_PI, HSG_PI) : corners(atan2, a, b);
    case HSG_POWER:
        return power(a, b);
    case HSG_MODULO:
        return b.low != b.high || meets(a, 0, fabs(b.low)) ? hull(between(0, 0), b)
                                                           : corners(hsg_modulo, a, b);
    case HSG_LEAST:
        return corners(fmin, a, b);
    case HSG_MOST:
        return corners(fmax, a, b);
    default:
        return operate('+', a, b);
    }
}

/* In a mapped domain, the Cartesian coordinates get the bounds of the whole domain, or those of
 * r cos(theta) and r sin(theta) where its own coordinates are polar. */
static void bound_coordinates(const hsg_problem *problem, const hsg_value_range *cell,
                              hsg_value_range *range)
{
    const int dimension = problem->scheme.box.dimension;
    hsg_value_range *own = range + hsg_coordinate_count(problem) - dimension;
    hsg_vector lower, upper;
    hsg_problem_bounds(problem, &lower, &upper);
    for (int j = 0; j < dimension; j++) {
        range[j] = (hsg_value_range){lower.at[j], upper.at[j]};
        own[j] = (hsg_value_range){hsg_problem_coordinate(problem, j, cell[j].low),
                                   hsg_problem_coordinate(problem, j, cell[j].high)};
    }
    if (strcmp(hsg_problem_coordinate_name(problem, 0), "r") == 0 &&
        strcmp(hsg_problem_coordinate_name(problem, 1), "theta") == 0)
        for (int j = 0; j < 2; j++)
            range[j] = operate('*', own[0], cosine(own[1], j * HSG_PI / 2));
}

hsg_value_range hsg_bounds_over(hsg_bounds *bounds, const hsg_value_range *cell)
{
    hsg_value_range coordinates[HSG_MAX_COORDINATES] = {{0}};
    bound_coordinates(bounds->problem, cell, coordinates);
    for (term *t = bounds->terms; t < bounds->terms + bounds->count; t++) {
        const hsg_value_range a = bounds->terms[t->operand[0]].value;
        const hsg_value_range b = bounds->terms[t->operand[1]].value;
        const hsg_value_range c = bounds->terms[t->operand[2]].value;
        if (t->kind == COORDINATE)
            t->value = coordinates[t->coordinate];
        else if (t->kind == OPERATOR)
            t->value = operate(t->sign, a, b);
        else if (t->kind == CALL)
            t->value = call(t->function, a, b);
        else if (t->kind == CHOICE)
            t->value = !holds(a, 0) ? b : a.low == a.high ? c : hull(b, c);
        if (!(t->value.low <= t->value.high))
            t->value = ANYTHING;
    }
    return bounds->terms[bounds->count - 1].value;
}
