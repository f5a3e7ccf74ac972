/* From the text of a value to its place in the case. */
#include "io/format.h"
#include "io/text.h"
#include "verify/case/keys.h"
#include "verify/case/names.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_VALUES = HSG_MAX_MAP_PARAMETERS }; /* no fewer than a vector has */

static const char DIGITS[] = "0123456789";

typedef struct {
    const hsg_key *key;
    hsg_problem problem; /* for L and volume; of dimension 0 until the domain's size is known */
    int dimension;
    hsg_case *setup; /* which records an ambiguity */
    hsg_error *error;
} value_reader;

typedef struct {
    size_t count; /* may exceed what `at` holds */
    double at[MAX_VALUES];
} value_list;

/* The first of the `signs` outside brackets, or the end. */
static char *next_break(char *text, const char *signs)
{
    for (int depth = 0; *text && (depth > 0 || !strchr(signs, *text)); text++)
        depth += (*text == '(') - (*text == ')');
    return text;
}

static hsg_status refuse_decimal_comma(char *text, hsg_error *error)
{
    for (char *c = next_break(text, ","); *c; c = next_break(c + 1, ","))
        if (c > text && isdigit((unsigned char)c[-1]) && isdigit((unsigned char)c[1]))
            return HSG_FAIL(error, HSG_INVALID,
                            "the comma in '%.60s' is ambiguous: write decimals with a point, no "
                            "thousands separator, and a blank between values",
                            text);
    return HSG_OK;
}

static hsg_status evaluate(const value_reader *reader, const char *text, double *value)
{
    if (hsg_number_parse(text, value))
        return HSG_OK;
    hsg_error cause;
    const hsg_status status = hsg_formula_constant(text, &reader->problem, value, &cause);
    if (status != HSG_OK)
        hsg_error_set(reader->error, "'%.60s' is not a number (%s)", text, cause.message);
    return status;
}

static hsg_status check_range(const value_reader *reader, double value)
{
    const hsg_key *key = reader->key;
    if (value >= key->low && value <= key->high)
        return HSG_OK;
    if (value <= 0 && key->low > 0 && key->low < 1)
        return HSG_FAIL(reader->error, HSG_INVALID, "must be positive, not %g", value);
    return HSG_FAIL(reader->error, HSG_INVALID, "must be from %g to %g, not %g", key->low,
                    key->high, value);
}

static hsg_status read_real(const value_reader *reader, const char *text, double *value)
{
    HSG_TRY(evaluate(reader, text, value));
    return check_range(reader, *value);
}

static hsg_status read_whole(const value_reader *reader, const char *text, int64_t *whole)
{
    const size_t digits = strspn(text, DIGITS);
    if (!text[digits]) { /* exactly, beyond the 53 bits of a double */
        errno = 0;
        *whole = strtoll(text, NULL, 10);
        if (errno == 0)
            return check_range(reader, (double)*whole);
    }
    if (reader->key->kind == HSG_KIND_COUNT && digits <= 3 && strcmp(text + digits, ".000") == 0)
        return HSG_FAIL(reader->error, HSG_INVALID,
                        "'%s' is ambiguous: write it without a thousands separator", text);
    double value = 0;
    HSG_TRY(read_real(reader, text, &value));
    if (value != floor(value) || value > 0x1p53)
        return HSG_FAIL(reader->error, HSG_INVALID, "must be a whole number, not '%.60s'", text);
    *whole = (int64_t)value;
    return HSG_OK;
}

static hsg_status split(const value_reader *reader, const char *text, const char *signs,
                        value_list *list)
{
    char copy[HSG_MAX_FORMULA + 1];
    snprintf(copy, sizeof copy, "%s", text);
    list->count = 0;
    for (char *item = copy; item && list->count <= MAX_VALUES; list->count++) {
        item += strspn(item, " \t");
        char *end = next_break(item, signs);
        char *next = *end ? end + 1 : NULL;
        *end = '\0';
        HSG_TRY(evaluate(reader, hsg_trim(item), &list->at[list->count % MAX_VALUES]));
        item = next;
    }
    return HSG_OK;
}

/* "2 pi" could be two values or a product. */
static bool has_bare_factor(char *text)
{
    for (char *c = next_break(text, " \t"); *c; c = next_break(c + 1, " \t")) {
        const unsigned char next = (unsigned char)c[strspn(c, " \t")];
        if (c > text && isdigit((unsigned char)c[-1]) &&
            (isalpha(next) || next == (unsigned char)*"\u03c0"))
            return true;
    }
    return false;
}

static bool is_group_of_digits(const char *text)
{
    return *text == ' ' && strspn(text + 1, DIGITS) == 3;
}

/* As in "300 000" and "0.000 025", where 000 and 025 are groups of digits and not values. */
static bool has_padded_group(const char *text)
{
    for (; *text; text++)
        if (isdigit((unsigned char)*text) && is_group_of_digits(text + 1) && text[2] == '0')
            return true;
    return false;
}

/* "12 500" may be one number too, but is also how the sides of a box are written. */
static bool could_be_one_number(const char *text)
{
    text += strspn(text, "+-");
    const size_t lead = strspn(text, DIGITS);
    if (lead < 1 || lead > 3 || *text == '0' || !is_group_of_digits(text + lead))
        return false;
    for (text += lead; is_group_of_digits(text);)
        text += strlen(" 000");
    return !strpbrk(text, " \t,");
}

/* "pi -1" and "2 +1" may be sums, whereas "2 -1" is how two numbers are written. */
static bool could_be_a_sum(char *text)
{
    const bool plain = !text[strspn(text, "0123456789.eEdD+- \t")];
    for (char *c = next_break(text, " \t"); *c; c = next_break(c + 1, " \t"))
        if ((c[1] == '+' || (c[1] == '-' && !plain)) && !isblank((unsigned char)c[2]))
            return !*next_break(text, ",");
    return false;
}

/* "1, 2" and "1 2" are two values; "2 * pi" is one. */
static hsg_status read_list(const value_reader *reader, char *text, size_t size, value_list *list)
{
    if (has_bare_factor(text))
        return HSG_FAIL(
            reader->error, HSG_INVALID,
            "cannot read '%.60s': write * for a product, a comma between two values, and no unit",
            text);
    if (has_padded_group(text))
        return HSG_FAIL(reader->error, HSG_INVALID,
                        "'%.60s' is ambiguous: write one value without blanks, or several with "
                        "', ' between them",
                        text);
    if (*next_break(text, ",") || split(reader, text, " \t", list) != HSG_OK)
        HSG_TRY(split(reader, text, ",", list));
    if (reader->key->kind == HSG_KIND_MAP && list->count != size)
        return HSG_FAIL(reader->error, HSG_INVALID, "expected %s, found '%.60s'",
                        hsg_map_words_of(reader->key->name)->parameters, text);
    if (list->count != 1 && list->count != size)
        return size == 1
                   ? HSG_FAIL(reader->error, HSG_INVALID,
                              "expected one value, found '%.60s' (domain.dimension is %d)", text,
                              reader->dimension)
                   : HSG_FAIL(reader->error, HSG_INVALID,
                              "expected 1 or %zu values, found '%.60s' (domain.dimension is %d)",
                              size, text, reader->dimension);
    for (size_t k = 0; k < list->count; k++)
        HSG_TRY(check_range(reader, list->at[k]));
    return HSG_OK;
}

/* One value serves every axis, but one drift points along x and one B along z. */
static hsg_status read_vector(const value_reader *reader, char *text, double *vector)
{
    const hsg_key_kind kind = reader->key->kind;
    const size_t size = kind == HSG_KIND_MAGNETIC    ? 3
                        : kind == HSG_KIND_FRACTIONS ? 1
                                                     : (size_t)reader->dimension;
    value_list list = {0};
    HSG_TRY(read_list(reader, text, size, &list));
    if (size > 1 && (could_be_one_number(text) || could_be_a_sum(text)))
        HSG_WRITE(reader->setup->ambiguity, "%s = %.60s is read as %zu value%s", reader->key->name,
                  text, list.count, list.count == 1 ? "" : "s");
    for (size_t j = 0; j < size; j++) {
        const bool zero =
            (kind == HSG_KIND_MAGNETIC && j < 2) || (kind == HSG_KIND_DRIFTS && j > 0);
        vector[j] = list.count == size ? list.at[j] : zero ? 0 : list.at[0];
    }
    return HSG_OK;
}

static hsg_status read_map(const value_reader *reader, char *text, hsg_problem *problem)
{
    size_t count = 0;
    for (size_t k = 0; strcmp(hsg_map_name(k, &count), reader->key->name) != 0; k++)
        continue;
    value_list list = {0};
    HSG_TRY(read_list(reader, text, count, &list));
    return hsg_problem_set_map(problem, reader->key->name, list.at, count, reader->error);
}

/* "x y", "xy" and "x, y" are the same. */
static hsg_status read_walls(const value_reader *reader, const char *text, hsg_problem *problem)
{
    if (strcasecmp(text, "none") == 0)
        return HSG_OK;
    if (text[strspn(text, "xyzXYZ, \t")] || !strpbrk(text, "xyzXYZ"))
        return HSG_FAIL(reader->error, HSG_INVALID,
                        "expected the axes that end on walls, as in 'x' or 'x y', or 'none'; found "
                        "'%.60s'",
                        text);
    char axes[HSG_MAX_DIMENSION + 1] = "";
    for (const char *c = text; (c = strpbrk(c, "xyzXYZ")); c++) {
        if (strchr(axes, tolower((unsigned char)*c)))
            return HSG_FAIL(reader->error, HSG_INVALID, "names the axis %c twice", *c);
        HSG_APPEND(axes, "%c", tolower((unsigned char)*c));
    }
    return hsg_problem_set_walls(problem, axes, reader->error);
}

/* "a | b" gives two beams their values, and a single value serves all beams. */
static hsg_status read_beams(const value_reader *reader, char *text, hsg_case_species *species)
{
    size_t count = 1;
    for (const char *c = text; *c; c++)
        count += *c == '|';
    if (count > HSG_MAX_BEAMS)
        return HSG_FAIL(reader->error, HSG_INVALID, "a species may have %d beams at most",
                        HSG_MAX_BEAMS);
    if (count > 1 && species->beam_count > 1 && count != species->beam_count)
        return HSG_FAIL(reader->error, HSG_INVALID, "has %zu beams where another key has %zu",
                        count, species->beam_count);
    for (; species->beam_count < count; species->beam_count++)
        species->beams[species->beam_count] = species->beams[0];
    for (size_t b = 0; b < species->beam_count; b++) {
        char *end = text + strcspn(text, "|");
        *end = '\0';
        void *place = (char *)&species->beams[b] + reader->key->offset;
        HSG_TRY(read_vector(reader, hsg_trim(text), place));
        if (count > 1)
            text = end + 1;
    }
    return HSG_OK;
}

static hsg_status read_choice(const value_reader *reader, const char *text, int *choice)
{
    const char *const *choices = reader->key->choices;
    char list[128] = "";
    size_t count = 0;
    for (; choices[count]; count++) {
        *choice = (int)count;
        if (strcasecmp(text, choices[count]) == 0)
            return HSG_OK;
        HSG_APPEND(list, "%s%s", count ? ", " : "", choices[count]);
    }
    const char *guess = hsg_suggest(text, choices, count);
    if (guess)
        return HSG_FAIL(reader->error, HSG_INVALID, "unknown value '%.60s'; did you mean %s?", text,
                        guess);
    return HSG_FAIL(reader->error, HSG_INVALID, "'%.60s' is not one of %s", text, list);
}

static hsg_status read_text(const value_reader *reader, const char *text, char *place)
{
    if (reader->key->kind == HSG_KIND_FORMULA) {
        hsg_formula *formula = NULL;
        HSG_TRY(hsg_formula_alloc(&formula, text, &reader->problem, reader->error));
        hsg_formula_free(formula);
    } else if (strlen(text) > HSG_MAX_TITLE) {
        return HSG_FAIL(reader->error, HSG_INVALID, "may have %d bytes at most", HSG_MAX_TITLE);
    }
    /* Control characters become blanks, and no blank is kept at either end. */
    size_t size = strlen(text);
    for (; size > 0 && (unsigned char)*text <= ' '; size--)
        text++;
    while (size > 0 && (unsigned char)text[size - 1] <= ' ')
        size--;
    for (size_t k = 0; k < size; k++)
        place[k] = (char)((unsigned char)text[k] < ' ' ? ' ' : text[k]);
    place[size] = '\0';
    return HSG_OK;
}

static hsg_status read_numbers(const value_reader *reader, char *text, void *place,
                               hsg_case_species *species)
{
    const hsg_key *key = reader->key;
    const bool automatic =
        key->fallback && strcmp(key->fallback, "auto") == 0 && strcasecmp(text, "auto") == 0;
    int64_t whole = 0;
    switch (key->kind) {
    case HSG_KIND_INT:
        HSG_TRY(read_whole(reader, text, &whole));
        *(int *)place = (int)whole;
        return HSG_OK;
    case HSG_KIND_COUNT:
        *(int64_t *)place = HSG_AUTO;
        return automatic ? HSG_OK : read_whole(reader, text, place);
    case HSG_KIND_REAL:
        *(double *)place = HSG_AUTO;
        return automatic ? HSG_OK : read_real(reader, text, place);
    case HSG_KIND_SIDES:
    case HSG_KIND_MAGNETIC:
        return read_vector(reader, text, place);
    case HSG_KIND_MAP:
        return read_map(reader, text, place);
    default:
        return read_beams(reader, text, species);
    }
}

hsg_status hsg_key_read(const hsg_key *key, const char *text, hsg_case *setup, size_t species,
                        hsg_error *error)
{
    char *base = hsg_key_is_of_species(key) ? (char *)&setup->species[species] : (char *)setup;
    void *place = base + key->offset;
    value_reader reader = {.key = key,
                           .dimension = setup->problem.scheme.box.dimension,
                           .setup = setup,
                           .error = error};
    if (setup->problem.scheme.box.length[0] > 0)
        reader.problem = setup->problem;
    if (!*text && key->kind != HSG_KIND_TITLE)
        return HSG_FAIL(error, HSG_INVALID, "the value is missing");
    if (strlen(text) > HSG_MAX_FORMULA)
        return HSG_FAIL(error, HSG_INVALID, "a value may have %d characters at most, not %zu",
                        HSG_MAX_FORMULA, strlen(text));
    if (key->kind == HSG_KIND_TITLE || key->kind == HSG_KIND_FORMULA)
        return read_text(&reader, text, place);
    if (key->kind == HSG_KIND_CHOICE)
        return read_choice(&reader, text, place);
    if (key->kind == HSG_KIND_WALLS)
        return read_walls(&reader, text, place);
    char copy[HSG_MAX_FORMULA + 1];
    snprintf(copy, sizeof copy, "%s", text);
    HSG_TRY(refuse_decimal_comma(copy, error));
    return read_numbers(&reader, copy, place, &setup->species[species]);
}
