#include "io/sheet/header.h"

#include <limits.h>
#include <string.h>

enum { MOST_WORDS = 2 * HSG_FITTED_COLUMNS, LONGEST_NAME = 6, NO_READING = INT_MAX / 2 };

/* ---- Where things stand on their lines ---- */

typedef struct {
    long from;
    long to;
} extent;

static extent extent_of(hsg_span cell, const char *text)
{
    extent place = {0, 0};
    for (const char *at = cell.start; at > text && at[-1] != '\n' && place.from < 4096; at--)
        place.from += (at[-1] & 0xC0) != 0x80;
    place.to = place.from;
    for (const char *at = cell.start; at < cell.end; at++)
        place.to += (*at & 0xC0) != 0x80;
    return place;
}

/* Negative for a distance. */
static long overlap(extent a, extent b)
{
    return (a.to < b.to ? a.to : b.to) - (a.from > b.from ? a.from : b.from);
}

static bool is_padded(hsg_span line)
{
    for (const char *at = line.start; at + 1 < line.end; at++)
        if (at[0] == ' ' && at[1] == ' ')
            return !memchr(line.start, '\t', hsg_span_length(line));
    return false;
}

static bool between_blanks(hsg_separator separator)
{
    return separator == HSG_BLANKS || separator == HSG_WIDE_GAPS;
}

static void locate_columns(extent *columns, const hsg_first_rows *rows)
{
    hsg_cells cells;
    hsg_cells_split(&cells, rows->fullest, rows->shape.separator);
    for (size_t k = 0; k < HSG_FITTED_COLUMNS; k++)
        columns[k] = k < cells.count ? extent_of(cells.cell[k], rows->text) : (extent){0, 0};
}

bool hsg_cells_align(hsg_cells *cells, hsg_span row, const hsg_first_rows *rows)
{
    size_t width = rows->shape.width, next = 0;
    extent columns[HSG_FITTED_COLUMNS];
    hsg_span placed[HSG_FITTED_COLUMNS];
    if (width > HSG_FITTED_COLUMNS || !is_padded(row))
        return false;
    locate_columns(columns, rows);
    for (size_t k = 0; k < width; k++) {
        placed[k] = (hsg_span){row.start, row.start};
        if (next == cells->count)
            continue;
        extent cell = extent_of(cells->cell[next], rows->text);
        if (cell.from == columns[k].from || cell.to == columns[k].to)
            placed[k] = cells->cell[next++];
    }
    if (next < cells->count)
        return false;
    memcpy(cells->cell, placed, width * sizeof *placed);
    cells->count = width;
    return true;
}

hsg_first_rows hsg_first_rows_measure(const char *text, hsg_span first, hsg_line_reader below,
                                      hsg_separator separator)
{
    hsg_cells top, cells;
    hsg_first_rows rows = {
        .text = text, .shape = hsg_line_split(&top, first, separator), .fullest = first};
    hsg_cell_number index = hsg_cell_parse(top.count ? top.cell[0] : first);
    rows.indexed = !rows.shape.leads;
    hsg_line line;
    for (int k = 0; k < 2 && hsg_line_next_row(&below, &line); k++) {
        hsg_line_shape shape = hsg_line_split(&cells, line.text, separator);
        if (k == 0 && shape.leads && index.valid && !index.mark)
            rows.indexed = hsg_cell_parse(cells.cell[0]).value == index.value + 1;
        if (shape.width <= rows.shape.width || shape.numbers <= rows.shape.numbers)
            break;
        rows.shape = shape;
        rows.fullest = line.text;
    }
    bool placed = top.count == rows.shape.width || !between_blanks(separator) ||
                  hsg_cells_align(&top, first, &rows);
    for (size_t k = 1; placed && k < rows.shape.width && k < HSG_FITTED_COLUMNS; k++)
        rows.late[k] =
            k >= top.count || top.cell[k].start == top.cell[k].end || hsg_cell_is_dash(top.cell[k]);
    return rows;
}

/* ---- Assigning the words of a header to the columns ---- */

/* Each way to do so has a cost for all that is unusual about it. The cheapest is the reading, and
 * there is none if two are as cheap. */
typedef struct {
    const hsg_first_rows *rows;
    const hsg_vocabulary *vocabulary;
    hsg_cells words;
    hsg_name_kind kind[MOST_WORDS];
    bool aligned;
    extent place[MOST_WORDS];
    extent column[HSG_FITTED_COLUMNS];
} assignment;

/* The cost of reading word k and the one before it as one name. */
static int joining_cost(const assignment *a, size_t k)
{
    hsg_name_kind left = a->kind[k - 1], right = a->kind[k];
    if (a->words.cell[k].start - a->words.cell[k - 1].end > 1 || a->words.cell[k].start[-1] == '\t')
        return 12;
    if (left && right && left != right)
        return left == HSG_RESULT_NAME && right == HSG_DERIVED_NAME ? 2 : 6;
    if (hsg_word_is(a->words.cell[k], a->vocabulary->endings))
        return 0;
    return left == right ? 1 : 2;
}

/* The cost of naming a column by the `count` words before `end`. */
static int naming_cost(const assignment *a, size_t column, size_t end, size_t count)
{
    bool late = a->rows->late[column];
    if (count == 0)
        return late ? 0 : column == 0 && a->rows->indexed ? 1 : 8;
    size_t first = end - count;
    bool derived = a->kind[first] == HSG_DERIVED_NAME || a->kind[end - 1] == HSG_DERIVED_NAME;
    int cost = (count > 2 ? (int)count - 2 : 0) + (late && !derived ? 3 : !late && derived);
    for (size_t k = first + 1; k < end; k++)
        cost += joining_cost(a, k);
    extent name = {a->place[first].from, a->place[end - 1].to};
    return cost + (a->aligned && overlap(name, a->column[column]) < 0 ? 3 : 0);
}

static bool assign(const assignment *a, hsg_cells *names)
{
    /* best[c][w]: the first w words name the first c columns. */
    struct {
        int cost;
        unsigned char count;
        bool tied;
    } best[HSG_FITTED_COLUMNS + 1][MOST_WORDS + 1] = {0};
    size_t width = a->rows->shape.width, words = a->words.count;
    for (size_t c = 0; c <= width; c++)
        for (size_t w = 0; w <= words; w++) {
            best[c][w].cost = c + w == 0 ? 0 : NO_READING;
            for (size_t n = 0; c > 0 && n <= w && n <= LONGEST_NAME; n++) {
                int cost = best[c - 1][w - n].cost + naming_cost(a, c - 1, w, n);
                best[c][w].tied |= cost == best[c][w].cost;
                if (cost < best[c][w].cost) {
                    best[c][w].cost = cost;
                    best[c][w].count = (unsigned char)n;
                    best[c][w].tied = best[c - 1][w - n].tied;
                }
            }
        }
    if (best[width][words].cost >= NO_READING || best[width][words].tied)
        return false;
    names->count = width;
    for (size_t c = width, w = words; c > 0; c--) {
        size_t n = best[c][w].count;
        names->cell[c - 1] =
            n ? (hsg_span){a->words.cell[w - n].start, a->words.cell[w - 1].end} : hsg_span_of("");
        w -= n;
    }
    return true;
}

static bool fit_words(hsg_cells *names, const hsg_line *line, const hsg_first_rows *rows,
                      const hsg_vocabulary *vocabulary)
{
    assignment a = {.rows = rows, .vocabulary = vocabulary};
    hsg_cells_split(&a.words, line->text, HSG_BLANKS);
    if (a.words.count > MOST_WORDS || rows->shape.width > HSG_FITTED_COLUMNS)
        return false;
    bool seen[HSG_OTHER_NAME + 1] = {false};
    for (size_t k = 0; k < a.words.count; k++) {
        a.kind[k] = hsg_kind_of(vocabulary, a.words.cell[k]);
        a.place[k] = extent_of(a.words.cell[k], rows->text);
        seen[a.kind[k]] = true;
    }
    /* Any title could be assigned somehow, so the line must look like a header. */
    if (seen[HSG_VARIED_NAME] + seen[HSG_RESULT_NAME] + seen[HSG_DERIVED_NAME] < 2 &&
        (line->comment || !is_padded(line->text)))
        return false;
    if (hsg_span_has_word(line->text, HSG_PROSE))
        return false;
    a.aligned = between_blanks(rows->shape.separator) && is_padded(line->text);
    locate_columns(a.column, rows);
    return assign(&a, names);
}

/* Between separators a header may leave out the names of the last columns, if those start late, or
 * else of the first, as R does. Columns that are empty so far may have names. */
static bool fit_cells(hsg_cells *names, const hsg_first_rows *rows)
{
    size_t width = rows->shape.width;
    if (names->count < 2 || width > HSG_FITTED_COLUMNS)
        return names->count > width;
    while (names->count < width && rows->late[names->count])
        names->cell[names->count++] = hsg_span_of("");
    if (names->count + 1 == width && rows->indexed) {
        memmove(names->cell + 1, names->cell, names->count++ * sizeof *names->cell);
        names->cell[0] = hsg_span_of("");
    }
    return names->count >= width;
}

static bool starts_late(const hsg_first_rows *rows)
{
    return memchr(rows->late, true, sizeof rows->late) != NULL;
}

bool hsg_header_fit(hsg_cells *names, const hsg_line *line, const hsg_first_rows *rows,
                    const hsg_vocabulary *vocabulary)
{
    hsg_separator of_rows = rows->shape.separator, own = hsg_separator_guess(line->text);
    bool blank = between_blanks(of_rows);
    const hsg_separator choices[] = {blank ? HSG_WIDE_GAPS : of_rows, own, HSG_WIDE_GAPS,
                                     HSG_BLANKS};
    for (size_t k = 0; k < (own == HSG_COMMAS || own == HSG_SEMICOLONS ? 2U + 2U * blank : 4U);
         k++) {
        hsg_cells_split(names, hsg_line_inside(line->text, choices[k]), choices[k]);
        /* With a name over a pair of columns, there may be one word for each by chance. */
        if (names->count == rows->shape.width && choices[k] == HSG_BLANKS && starts_late(rows)) {
            if (!fit_words(names, line, rows, vocabulary))
                hsg_cells_split(names, line->text, HSG_BLANKS);
            return true;
        }
        if (names->count == rows->shape.width)
            return true;
    }
    if (!blank && (own == of_rows || of_rows == HSG_BARS)) {
        hsg_cells_split(names, hsg_line_inside(line->text, of_rows), of_rows);
        if (fit_cells(names, rows))
            return true;
    }
    return own != HSG_COMMAS && own != HSG_SEMICOLONS && of_rows != HSG_BARS &&
           fit_words(names, line, rows, vocabulary);
}

/* ---- A second line of names ---- */

/* Between blanks, the last spans go with the repetitions of a name, one each. Any before them name
 * the columns that have no name yet. */
static bool spread_spans(hsg_cells *spans, const hsg_cells *names, size_t repeated)
{
    hsg_span given[HSG_FITTED_COLUMNS], none = hsg_span_of("");
    size_t groups = hsg_span_count(names->cell, names->count, names->cell[repeated]),
           count = spans->count;
    if (count < groups || count > groups + repeated)
        return false;
    memcpy(given, spans->cell, count * sizeof *given);
    for (size_t k = 0, next = 0; k < names->count; k++) {
        if (k < repeated)
            spans->cell[k] = next < count - groups ? given[next++] : none;
        else
            spans->cell[k] = hsg_span_equal(names->cell[k], names->cell[repeated])
                                 ? given[next++]
                                 : spans->cell[k - 1];
    }
    spans->count = names->count;
    return true;
}

bool hsg_header_completes(hsg_cells *spans, const hsg_line *line, const hsg_cells *names,
                          const hsg_first_rows *rows)
{
    extent columns[HSG_FITTED_COLUMNS];
    hsg_cells words;
    if (!between_blanks(rows->shape.separator) || names->count > HSG_FITTED_COLUMNS)
        return false;
    hsg_cells_split(&words, line->text, HSG_BLANKS);
    locate_columns(columns, rows);
    size_t next = 0;
    for (size_t k = 0; k < names->count; k++) {
        bool fills = next < words.count && hsg_span_length(names->cell[k]) == 0 &&
                     overlap(extent_of(words.cell[next], rows->text), columns[k]) > 0;
        spans->cell[k] = fills ? words.cell[next++] : hsg_span_of("");
    }
    spans->count = names->count;
    return next == words.count;
}

bool hsg_header_spans(hsg_cells *spans, const hsg_line *line, const hsg_cells *names,
                      const hsg_first_rows *rows)
{
    size_t repeated = 0;
    if (names->count > HSG_FITTED_COLUMNS)
        return false;
    while (repeated < names->count &&
           (hsg_span_length(names->cell[repeated]) == 0 ||
            hsg_span_count(names->cell, names->count, names->cell[repeated]) == 1))
        repeated++;
    hsg_separator separator = rows->shape.separator;
    if (between_blanks(separator)) {
        hsg_cells_split(spans, line->text, is_padded(line->text) ? HSG_WIDE_GAPS : HSG_BLANKS);
        return repeated < names->count && spread_spans(spans, names, repeated);
    }
    hsg_cells_split(spans, hsg_line_inside(line->text, separator), separator);
    if (spans->count < 2 || spans->count > names->count ||
        (repeated == names->count &&
         hsg_span_count(names->cell, names->count, hsg_span_of("")) == 0))
        return false;
    /* A frame draws no bar inside a span, so that it has fewer cells than there are columns. */
    if (repeated < names->count && spans->count + 1 < names->count &&
        spread_spans(spans, names, repeated))
        return true;
    for (size_t k = 1; k < names->count; k++)
        if (k >= spans->count || hsg_span_length(spans->cell[k]) == 0)
            spans->cell[k] = spans->cell[k - 1];
    spans->count = names->count;
    return true;
}
