/* Numbers as programs print them. strtod does the rounding, but sees only digits and an exponent
 * (1.25D-3 as 125e-5), which every locale reads alike. */
#include "io/span.h"
#include "io/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 1100 /* the smallest double, written out, has 1075 */, MAX_EXPONENT = 99999 };

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Step over a sign and return it: -1, +1, or 0 for none. Word processors write U+2212 or U+2013. */
static int take_sign(const char **at)
{
    if (**at == '+' || **at == '-')
        return *(*at)++ == '-' ? -1 : 1;
    if (**at != '\xE2' || (strncmp(*at, "\u2212", 3) != 0 && strncmp(*at, "\u2013", 3) != 0))
        return 0;
    *at += 3;
    return -1;
}

/* With the spellings of Microsoft's C library: nan(ind), 1.#QNAN0, 1.#INF00. */
static bool parse_not_finite(const char *word, double *value)
{
    hsg_span name = hsg_span_of(word);
    while (word[0] == '1' && strchr("0e+", name.end[-1]))
        name.end--;
    bool infinite = hsg_word_is(name, "inf infinity 1.#inf");
    *value = infinite ? INFINITY : NAN;
    return infinite || hsg_word_is(name, "nan nanq nan(ind) nan(snan) 1.#qnan 1.#ind");
}

/* All that follows the digits. Fortran drops the letter from an exponent of three digits. */
static bool parse_exponent(const char *at, bool has_point, int *exponent)
{
    *exponent = 0;
    if (*at == '\0')
        return true;
    bool has_letter = strchr("eEdDqQ", *at) != NULL;
    at += has_letter;
    int sign = take_sign(&at);
    size_t digits = 0;
    for (; is_digit(at[digits]); digits++)
        if (*exponent <= MAX_EXPONENT)
            *exponent = 10 * *exponent + (at[digits] - '0');
    if (sign < 0)
        *exponent = -*exponent;
    return at[digits] == '\0' && (has_letter ? digits > 0 : has_point && sign != 0 && digits == 3);
}

static void append_exponent(char *end, int exponent)
{
    *end++ = 'e';
    *end++ = exponent < 0 ? '-' : '+';
    int size = abs(exponent), power = 1;
    while (10 * power <= size)
        power *= 10;
    for (; power > 0; power /= 10)
        *end++ = (char)('0' + size / power % 10);
    *end = '\0';
}

static bool parse_decimal(const char *at, double *value)
{
    char digits[MAX_DIGITS + 16];
    int count = 0, decimals = 0, exponent = 0;
    bool has_point = false;
    for (; count < MAX_DIGITS && (is_digit(*at) || (*at == '.' && !has_point)); at++) {
        if (*at == '.') {
            has_point = true;
        } else {
            digits[count++] = *at;
            decimals += has_point;
        }
    }
    if (count == 0 || !parse_exponent(at, has_point, &exponent))
        return false;
    append_exponent(digits + count, exponent - decimals);
    *value = strtod(digits, NULL);
    return true;
}

bool hsg_number_parse(const char *word, double *value)
{
    int sign = take_sign(&word);
    double size = 0;
    if (!parse_decimal(word, &size) && !parse_not_finite(word, &size))
        return false;
    *value = sign < 0 ? -size : size;
    return true;
}
