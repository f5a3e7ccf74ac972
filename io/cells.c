#include "io/cells.h"

#include <string.h>

static const char *find(hsg_span span, char c)
{
    return memchr(span.start, c, hsg_span_length(span));
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

/* The quote that closes the one at text.start, or NULL. A doubled quote stands for itself. */
static const char *closing_quote(hsg_span text)
{
    char quote = *text.start;
    for (const char *at = text.start + 1; (at = find((hsg_span){at, text.end}, quote)); at += 2)
        if (at + 1 == text.end || at[1] != quote)
            return at + 1 == text.end || is_one_of(at[1], " \t,;|\n") ? at : NULL;
    return NULL;
}

/* The first character of `set` outside quoted cells, or the end. */
static const char *find_unquoted(hsg_span text, const char *set)
{
    const char *at = text.start;
    for (; at < text.end && !is_one_of(*at, set); at++)
        if (*at == '"' && (at == text.start || is_one_of(at[-1], " \t,;|"))) {
            const char *close = closing_quote((hsg_span){at, text.end});
            at = close ? close : at;
        }
    return at;
}

static bool has_unquoted(hsg_span line, const char *character)
{
    return find(line, *character) && find_unquoted(line, character) < line.end;
}

/* ---- Lines ---- */

static bool starts_comment(hsg_span text)
{
    if (hsg_span_length(text) >= 2 && strncmp(text.start, "//", 2) == 0)
        return true;
    return hsg_span_length(text) > 0 && is_one_of(*text.start, "#%!") &&
           !hsg_spreadsheet_error(text);
}

static hsg_span without_end_comment(hsg_span line)
{
    const char *at = find(line, '#') ? find_unquoted(line, "#") : line.end;
    if (at > line.start && at < line.end && is_blank(at[-1]) &&
        starts_comment((hsg_span){at, line.end}))
        line.end = at;
    return line;
}

static bool has_content(hsg_span line)
{
    for (const char *at = line.start; at < line.end; at++)
        if (!is_one_of(*at, " \t\f,;|\"-=+:_`"))
            return true;
    return false;
}

static hsg_line take_line(hsg_line_reader *reader)
{
    hsg_span rest = reader->rest;
    const char *end = find(rest, '\n');
    hsg_line line = {.text = {rest.start, end ? end : rest.end}, .number = ++reader->lines_read};
    hsg_span inner = hsg_span_trim(line.text);
    inner.start += hsg_span_length(inner) > 0 && *inner.start == '"';
    line.comment = starts_comment(inner);
    if (!line.comment && find(line.text, '"')) {
        line.text.end = find_unquoted(rest, "\n");
        for (const char *at = line.text.start; at < line.text.end; at++)
            reader->lines_read += *at == '\n';
    }
    reader->rest.start = line.text.end + (line.text.end < rest.end);
    if (line.comment) {
        while (inner.start < inner.end && is_one_of(*inner.start, "#%!/"))
            inner.start++;
        line.text = hsg_span_trim(inner);
    } else {
        line.text = without_end_comment(line.text);
    }
    return line;
}

bool hsg_line_next(hsg_line_reader *reader, hsg_line *line)
{
    while (reader->rest.start < reader->rest.end) {
        *line = take_line(reader);
        if (has_content(line->text))
            return true;
    }
    return false;
}

bool hsg_line_next_row(hsg_line_reader *reader, hsg_line *line)
{
    while (hsg_line_next(reader, line))
        if (!line->comment)
            return true;
    return false;
}

/* ---- Cells ---- */

static const char *cell_end(hsg_span rest, hsg_separator separator)
{
    const char *at = rest.start;
    if (separator == HSG_BLANKS) {
        while (at < rest.end && !is_blank(*at))
            at++;
    } else if (separator == HSG_WIDE_GAPS) {
        while (at < rest.end && *at != '\t' && !(*at == ' ' && at + 1 < rest.end && at[1] == ' '))
            at++;
    } else if (!(at = find(rest, (char)separator))) {
        at = rest.end;
    }
    return at;
}

hsg_span hsg_cell_unnumbered(hsg_span cell)
{
    if (hsg_span_length(cell) == 0 || *cell.start != '[')
        return cell;
    const char *at = cell.start + 1;
    while (at < cell.end && is_one_of(*at, "0123456789"))
        at++;
    if (at == cell.start + 1 || at + 1 >= cell.end || *at != ']')
        return cell;
    return hsg_span_trim((hsg_span){at + 1 + (at[1] == '='), cell.end});
}

/* Between blanks, a unit in brackets belongs to the name before it. */
static bool joins_previous(const hsg_cells *cells, hsg_span cell, hsg_separator separator)
{
    return separator == HSG_BLANKS && cells->count > 0 && hsg_span_length(cell) > 1 &&
           is_one_of(*cell.start, "([") && is_one_of(cell.end[-1], ")]") &&
           hsg_cell_unnumbered(cell).start == cell.start;
}

void hsg_cells_split(hsg_cells *cells, hsg_span line, hsg_separator separator)
{
    size_t column = 0;
    cells->count = 0;
    for (const char *at = line.start; at < line.end && cells->count <= HSG_MAX_COLUMNS;) {
        while (at < line.end && is_blank(*at) && !(*at == '\t' && separator == HSG_TABS))
            at++;
        bool quoted = at < line.end && (*at == '"' || *at == '\'');
        const char *close = quoted ? closing_quote((hsg_span){at, line.end}) : NULL;
        const char *end = cell_end((hsg_span){close ? close : at, line.end}, separator);
        hsg_span cell = hsg_span_trim((hsg_span){at, end});
        if (close && close + 1 == cell.end)
            cell = hsg_span_trim((hsg_span){at + 1, close});
        at = end + (end < line.end);
        if (joins_previous(cells, cell, separator)) {
            cells->cell[cells->count - 1].end = cell.end;
            continue;
        }
        cells->cell[column] = cell;
        if (hsg_span_length(cell) > 0)
            cells->count = column + 1;
        column += column < HSG_MAX_COLUMNS;
    }
}

/* "0,125 1,5E-02" has decimal commas; "0.125, 0.015" and "1,first run,2" have none. */
static bool commas_are_decimal(hsg_span line, hsg_separator separator)
{
    hsg_cells words;
    hsg_cells_split(&words, line, separator);
    for (size_t k = 0; k < words.count; k++)
        if (find(words.cell[k], ',') && !hsg_cell_parse(words.cell[k]).valid)
            return false;
    return words.count > 1;
}

size_t hsg_cells_count_numbers(const hsg_cells *cells)
{
    size_t numbers = 0;
    for (size_t k = 0; k < cells->count; k++)
        numbers += hsg_cell_parse(cells->cell[k]).valid;
    return numbers;
}

static double share_of_numbers(hsg_span line, hsg_separator separator)
{
    hsg_cells cells;
    hsg_cells_split(&cells, line, separator);
    return cells.count > 0 ? (double)hsg_cells_count_numbers(&cells) / (double)cells.count : 0;
}

hsg_separator hsg_separator_guess(hsg_span line)
{
    hsg_span inner = hsg_span_trim(line);
    if (hsg_span_length(inner) > 1 && *inner.start == '|' && inner.end[-1] == '|')
        return HSG_BARS;
    if (has_unquoted(inner, ";") &&
        share_of_numbers(inner, HSG_SEMICOLONS) >= share_of_numbers(inner, HSG_COMMAS))
        return HSG_SEMICOLONS;
    hsg_separator blank = has_unquoted(inner, "\t") ? HSG_TABS : HSG_BLANKS;
    if (has_unquoted(inner, ","))
        return commas_are_decimal(inner, blank) ? blank : HSG_COMMAS;
    return blank == HSG_BLANKS && has_unquoted(inner, "|") ? HSG_BARS : blank;
}

bool hsg_cell_is_named(hsg_span cell, const char *name)
{
    if (*name != '[')
        cell = hsg_cell_unnumbered(cell);
    for (; *name; name++, cell.start++)
        if (cell.start == cell.end || hsg_lower(*cell.start) != hsg_lower(*name))
            return false;
    cell = hsg_span_trim(cell);
    return hsg_span_length(cell) == 0 ||
           (is_one_of(*cell.start, "([") && is_one_of(cell.end[-1], ")]"));
}
