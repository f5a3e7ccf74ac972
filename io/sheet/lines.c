#include "io/sheet/lines.h"

#include <string.h>

hsg_span hsg_line_inside(hsg_span line, hsg_separator separator)
{
    hsg_span inner = hsg_span_trim(line);
    if (separator == HSG_BARS && inner.start < inner.end && *inner.start == '|')
        line.start = inner.start + 1;
    return line;
}

hsg_line_shape hsg_line_split(hsg_cells *cells, hsg_span line, hsg_separator separator)
{
    hsg_cells_split(cells, hsg_line_inside(line, separator), separator);
    hsg_line_shape shape = {.separator = separator, .width = cells->count};
    for (size_t k = 0; k < cells->count; k++) {
        hsg_span cell = cells->cell[k];
        bool number = hsg_cell_is_numeric(cell);
        shape.numbers += number;
        shape.words += !number && cell.start < cell.end && !hsg_cell_is_dash(cell);
        shape.leads |= number && k == 0;
    }
    return shape;
}

hsg_line_shape hsg_line_shape_of(hsg_span line)
{
    hsg_cells cells;
    hsg_line_shape shape = hsg_line_split(&cells, line, hsg_separator_guess(line));
    if (shape.words == 0)
        return shape;
    /* A label may hold a space or a comma: "Lax Wendroff  0.1  2e-3". */
    const hsg_separator others[] = {HSG_WIDE_GAPS, HSG_BARS};
    for (size_t k = 0; k < 2; k++) {
        hsg_line_shape other = hsg_line_split(&cells, line, others[k]);
        if (other.numbers > 1 && other.numbers + 1 >= shape.numbers && other.words > 0 &&
            (shape.separator == HSG_BLANKS ? other.width < shape.width
                                           : other.numbers > shape.numbers))
            return other;
    }
    return shape;
}

bool hsg_line_is_caption(hsg_span line)
{
    line = hsg_span_trim(line);
    return line.start < line.end &&
           (line.end[-1] == ':' || memchr(line.start, '=', hsg_span_length(line)));
}

/* No number, or a title with one: "Run 12:", "3 stages". */
static bool is_wordy(hsg_span line, const hsg_line_shape *shape)
{
    line = hsg_span_trim(line);
    return shape->numbers == 0 || line.end[-1] == ':' ||
           (shape->leads && shape->numbers == 1 && shape->words > 0 && line.start[1] == ' ');
}

bool hsg_line_has_stray_bars(hsg_span line)
{
    hsg_cells cells;
    if (!memchr(line.start, '|', hsg_span_length(line)))
        return false;
    hsg_line_shape by_blanks = hsg_line_split(&cells, line, HSG_BLANKS);
    hsg_line_shape by_bars = hsg_line_split(&cells, line, HSG_BARS);
    for (size_t k = 0; k < by_bars.width && by_blanks.numbers > by_bars.numbers; k++) {
        hsg_cells inner;
        hsg_line_shape shape = hsg_line_split(&inner, cells.cell[k], HSG_BLANKS);
        if (shape.leads && shape.width > 1 && shape.words == 0 &&
            !hsg_cell_parse(cells.cell[k]).valid)
            return true;
    }
    return false;
}

/* Rows are all numbers, or look like the line below them. A title may hold a number too. */
bool hsg_line_starts_rows(hsg_span line, hsg_line_reader below)
{
    hsg_line_shape shape = hsg_line_shape_of(line);
    if (hsg_line_has_stray_bars(line))
        return true;
    if (is_wordy(line, &shape))
        return false;
    if (shape.words == 0 && (shape.numbers > 1 || (shape.leads && shape.width > 1)))
        return true;
    hsg_line next;
    if (!hsg_line_next_row(&below, &next))
        return shape.numbers > 1 && !hsg_line_is_caption(line);
    hsg_cells cells;
    hsg_line_shape second = hsg_line_split(&cells, next.text, shape.separator);
    if (shape.width == 1)
        return hsg_line_shape_of(next.text).width == 1 && second.leads;
    if (shape.leads && second.words == 0 && second.width == shape.width)
        return true; /* damaged, and to be named as such */
    if (shape.leads && second.leads && shape.numbers > shape.words && second.numbers > 1)
        return true;
    bool alike = shape.leads == second.leads && second.numbers >= shape.numbers;
    return alike && second.width >= shape.width && second.words <= shape.words + shape.leads &&
           (shape.numbers > 1 || (second.width == shape.width && !hsg_line_is_caption(line) &&
                                  shape.words == 1 && shape.separator != HSG_BLANKS));
}

bool hsg_line_is_summary(hsg_span line, const hsg_vocabulary *vocabulary)
{
    if (hsg_span_has_word(line, "no never unable"))
        return false;
    for (hsg_span word; hsg_word_next(&line, &word);)
        if (hsg_word_is(word, "r r2 saved written wrote complete* mean average* avg median total "
                              "overall summary fit fits fitted "
                              "regression expected theory theoretical exact extrapolated "
                              "convergence elapsed done finished passed success* rows dtype") ||
            hsg_kind_of(vocabulary, word) == HSG_DERIVED_NAME)
            return true;
    return false;
}

bool hsg_line_reports_failure(hsg_span line)
{
    hsg_span rest = line, first;
    if (hsg_word_next(&rest, &first) && hsg_word_is(first, "error") && rest.start < rest.end &&
        *rest.start == ':' && hsg_line_shape_of(line).numbers == 0)
        return true;
    return hsg_span_has_word(line,
                             "crash* fail* abort* kill* diverge diverged diverges segmentation "
                             "segfault fatal exception traceback timeout timed cancel* "
                             "terminated interrupted unstable blew blowup dumped exceeded "
                             "died stopped warning oom not cannot");
}

bool hsg_line_continues(hsg_span line, const hsg_line_shape *first,
                        const hsg_vocabulary *vocabulary)
{
    hsg_cells cells;
    hsg_line_shape shape = hsg_line_split(&cells, line, first->separator);
    if (is_wordy(line, &shape))
        return false;
    if (shape.leads || (shape.words == 0 && shape.numbers > 1))
        return true;
    if (first->leads) /* a word in a column of numbers */
        return shape.width == first->width && shape.words == first->words + 1 &&
               !hsg_line_is_summary(line, vocabulary) && shape.width > 2;
    if (shape.width >= first->width && shape.numbers >= first->numbers)
        return true;
    return (shape.numbers > 1 || shape.width == first->width) &&
           !hsg_line_is_summary(line, vocabulary);
}
