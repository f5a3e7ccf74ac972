/* Numbers as spreadsheets and people write them into a cell. */
#include "io/cells.h"

#include <math.h>
#include <string.h>

static const char digits[] = "0123456789";

size_t hsg_spreadsheet_error(hsg_span text)
{
    static const char *const errors[] = {"#N/A",  "#NUM!",  "#DIV/0!", "#VALUE!",
                                         "#REF!", "#NAME?", "#NULL!"};
    for (size_t k = 0; k < sizeof errors / sizeof *errors; k++) {
        size_t length = strlen(errors[k]);
        if ((size_t)(text.end - text.start) >= length && memcmp(text.start, errors[k], length) == 0)
            return length;
    }
    return 0;
}

/* The length of a head such as -12,345,678, or 0. */
static size_t grouped_head(const char *word, char mark)
{
    size_t sign = *word == '-' || *word == '+', lead = strspn(word + sign, digits);
    if (lead < 1 || lead > 3 || word[sign] == '0')
        return 0;
    size_t at = sign + lead;
    while (word[at] == mark && strspn(word + at + 1, digits) == 3)
        at += 4;
    return at > sign + lead ? at : 0;
}

static hsg_cell_number parse_plain(char *word)
{
    hsg_cell_number number = {0};
    char *mark = strpbrk(word, ".,");
    if (mark) {
        number.mark = *mark;
        number.groupable = strlen(mark) == 4 && grouped_head(word, *mark) > 0;
        *mark = '.';
    }
    /* A comma at either end separates cells. */
    bool stray = number.mark == ',' && (mark == word || mark[1] == '\0');
    number.valid = !stray && hsg_number_parse(word, &number.value);
    if (mark)
        *mark = number.mark;
    return number;
}

static hsg_cell_number parse_grouped(char *word)
{
    for (const char *mark = ",. '"; *mark; mark++) {
        size_t head = grouped_head(word, *mark);
        if (head == 0 || word[head] == *mark)
            continue;
        char *out = word;
        for (const char *in = word; *in; in++)
            if (*in != *mark || in >= word + head)
                *out++ = *in;
        *out = '\0';
        hsg_cell_number number = parse_plain(word);
        number.groupable = false;
        return number;
    }
    return (hsg_cell_number){0};
}

static hsg_cell_number parse_quotient(char *word, size_t length)
{
    char *slash = strchr(word, '/');
    double divisor = 100;
    if (slash && hsg_number_parse(slash + 1, &divisor))
        *slash = '\0';
    else if (word[length - 1] == '%')
        word[length - (length > 1 && word[length - 2] == ' ' ? 2 : 1)] = '\0';
    else
        return parse_grouped(word);
    hsg_cell_number number = parse_plain(word);
    number.value /= divisor;
    number.groupable = false;
    return number;
}

hsg_cell_number hsg_cell_parse(hsg_span cell)
{
    char word[512];
    size_t length = (size_t)(cell.end - cell.start);
    if (length == 0 || length >= sizeof word)
        return (hsg_cell_number){0};
    memcpy(word, cell.start, length);
    word[length] = '\0';
    hsg_cell_number number = parse_plain(word);
    if (number.valid)
        return number;
    if (hsg_spreadsheet_error(cell) == length || (length > 3 && strspn(word, "*") == length))
        return (hsg_cell_number){.valid = true, .value = NAN};
    return parse_quotient(word, length);
}

bool hsg_cell_is_dash(hsg_span cell)
{
    return hsg_word_is(cell, "- -- --- ---- ----- \u2013 \u2014 \u2212 / n/a na none null");
}

/* Take a whole number off the cell, and then the character `next` or the end. NaN if they are not
 * there. */
static double take_whole(hsg_span *cell, char next)
{
    double value = NAN;
    for (; cell->start < cell->end && *cell->start >= '0' && *cell->start <= '9'; cell->start++)
        value = (isnan(value) ? 0 : 10 * value) + (*cell->start - '0');
    if (cell->start == cell->end)
        return value;
    return *cell->start++ == next && cell->start < cell->end ? value : NAN;
}

size_t hsg_cell_sides(hsg_span cell, double sides[static HSG_MAX_SIDES])
{
    hsg_span power = cell;
    double base = take_whole(&power, '^'), exponent = take_whole(&power, 0);
    size_t count = 0;
    if (base > 0 && (exponent == 2 || exponent == 3)) {
        while ((double)count < exponent)
            sides[count++] = base;
        return count;
    }
    while (cell.start < cell.end)
        if (count == HSG_MAX_SIDES || isnan(sides[count++] = take_whole(&cell, 'x')))
            return 0;
    return count > 1 ? count : 0;
}

double hsg_cell_power(hsg_span cell)
{
    bool inverse = hsg_span_length(cell) > 2 && memcmp(cell.start, "1/", 2) == 0;
    if (inverse)
        cell.start += 2;
    double base = take_whole(&cell, '^');
    hsg_cell_number exponent = hsg_cell_parse(cell);
    return exponent.valid && !isnan(base) ? pow(base, inverse ? -exponent.value : exponent.value)
                                          : NAN;
}

bool hsg_cell_is_numeric(hsg_span cell)
{
    double sides[HSG_MAX_SIDES];
    return hsg_cell_parse(cell).valid || hsg_cell_sides(cell, sides) ||
           !isnan(hsg_cell_power(cell));
}
