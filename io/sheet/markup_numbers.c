/* Numbers as a typesetter writes them. No rewriting here makes a line longer. */
#include "io/sheet/lines.h"

#include <string.h>

static const char digits[] = "0123456789";

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " ");
}

/* Each of these returns what follows the thing that it names, or NULL if that is not there. */

static const char *after_times(const char *at)
{
    at = skip_spaces(at);
    size_t length = strncmp(at, "\u00D7", 2) == 0 ? 2 : *at && strchr("xX*", *at);
    return length ? skip_spaces(at + length) : NULL;
}

static const char *after_whole(const char *at)
{
    return strspn(at, digits) > 0 ? at + strspn(at, digits) : NULL;
}

static const char *after_signed(const char *at)
{
    return after_whole(at + (strncmp(at, "\u2212", 3) == 0 ? 3 : *at == '-' || *at == '+'));
}

static const char *after_decimal(const char *at)
{
    const char *end = after_signed(at);
    return end ? end + strspn(end, "0123456789.eE+-") : NULL;
}

static const char *after_ten_to(const char *at)
{
    size_t length = strncmp(at, "10^", 3) == 0 ? 3 : strncmp(at, "10**", 4) == 0 ? 4 : 0;
    return length && after_signed(at + length) ? at + length : NULL;
}

/* (64, 64) or [64,64,64]. */
static const char *after_tuple(const char *at)
{
    size_t count = 0;
    if (*at != '(' && *at != '[')
        return NULL;
    do {
        at = after_whole(skip_spaces(at + 1));
        count++;
    } while (at && *(at = skip_spaces(at)) == ',');
    return at && count > 1 && (*at == ')' || *at == ']') ? at + 1 : NULL;
}

/* "± 0.02", or a remark such as "(2.01)" or "(-)". */
static const char *after_remark(const char *number_end)
{
    const char *at = skip_spaces(number_end);
    if (strncmp(at, "\u00B1", 2) == 0)
        return after_decimal(skip_spaces(at + 2));
    if (*at != '(')
        return NULL;
    size_t inside = strspn(at + 1, "0123456789.- ");
    bool last_digits = after_whole(at + 1) == at + 1 + inside; /* 1.23(4) has two readings */
    return at[1 + inside] == ')' && !last_digits ? at + inside + 2 : NULL;
}

/* `*in` stands after a digit. */
static char *continue_number(const char **in, char *out, bool fraction)
{
    const char *factor = after_times(*in), *next = NULL;
    if (factor && (next = after_ten_to(factor))) {
        *out++ = 'e';
        *in = next;
    } else if (factor && !fraction && after_whole(factor)) {
        *out++ = 'x';
        *in = factor;
    } else if (fraction && **in == '(' && !after_whole(*in + 1) && (next = after_signed(*in + 1)) &&
               *next == ')') {
        *out++ = 'e';
        while (++*in < next)
            *out++ = **in;
        ++*in;
    } else if (fraction && (next = after_remark(*in))) {
        for (; *in < next; ++*in) /* columns stay aligned */
            *out++ = ' ';
    }
    return out;
}

char *hsg_markup_plain_numbers(char *line)
{
    char *out = line;
    bool fraction = false; /* the present word has a decimal point or an exponent */
    for (const char *in = line, *end = NULL; *in;) {
        bool starts_word = out == line || strchr(" \t,;|=\"", out[-1]);
        fraction = !starts_word && (fraction || strchr(".eE", *in));
        if (starts_word && (end = after_tuple(in))) {
            for (; in < end; in++)
                if (*in == ',' || strchr(digits, *in))
                    *out++ = (char)(*in == ',' ? 'x' : *in);
        } else if (starts_word && (end = after_ten_to(in)) && !after_whole(end)) {
            *out++ = '1';
            *out++ = 'e';
            in = end;
        } else {
            *out++ = *in++;
            if (strchr(digits, out[-1]))
                out = continue_number(&in, out, fraction);
        }
    }
    return out;
}
