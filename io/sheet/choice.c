#include "io/sheet/header.h"

enum { TWO_KNOWN_NAMES = 5 }; /* as a score */

static size_t count_known(const hsg_builder *builder, const hsg_cells *names, bool *mixed)
{
    size_t known = 0;
    hsg_name_kind first = HSG_UNKNOWN_NAME;
    *mixed = false;
    for (size_t k = 0; k < names->count; k++) {
        hsg_name_kind kind = hsg_kind_of(builder->vocabulary, names->cell[k]);
        known += kind != HSG_UNKNOWN_NAME;
        first = first ? first : kind;
        *mixed |= kind && kind != first;
    }
    return known;
}

static bool is_wanted(const hsg_builder *builder, hsg_span name)
{
    hsg_name_kind kind = hsg_kind_of(builder->vocabulary, name);
    return kind == HSG_VARIED_NAME || kind == HSG_RESULT_NAME;
}

/* Best is the line that fits and has the most known names. A comment needs one of those, and any
 * line below the first rows needs two kinds, lest a title or a message be taken for a header. */
static void consider(const hsg_builder *builder, hsg_header *best, const hsg_line *line)
{
    hsg_cells names;
    bool mixed = false;
    hsg_line_shape shape = hsg_line_shape_of(line->text);
    if (shape.leads || line->text.end[-1] == ':')
        return;
    if (!hsg_header_fit(&names, line, &best->rows, builder->vocabulary)) {
        hsg_line_split(&names, line->text, shape.separator);
        if (!line->comment && !hsg_span_has_word(line->text, HSG_PROSE) &&
            count_known(builder, &names, &mixed) * 2 > names.count && mixed && !shape.numbers)
            best->unfit = *line;
        return;
    }
    for (size_t k = 0; k < names.count; k++)
        if (hsg_word_is(names.cell[k], HSG_PROSE))
            return;
    size_t known = count_known(builder, &names, &mixed);
    bool again = hsg_span_equal(line->text, builder->last_header);
    if (names.count == 2 && shape.separator == HSG_BLANKS &&
        names.cell[1].start == names.cell[0].end + 1 && !is_wanted(builder, names.cell[0]) &&
        !is_wanted(builder, names.cell[1]))
        return; /* "Scheme A" */
    /* Numbers may be names, as in "N 1 2 3", but more often they mark a title. */
    if (shape.numbers > 0 && !(mixed && shape.words > 2) &&
        !(shape.words == 1 && shape.numbers > 1 && known == 1))
        return;
    if (!again && !mixed &&
        (builder->last || names.count > best->rows.shape.width || (line->comment && known == 0)))
        return;
    if (!again && builder->last && line->comment && !builder->last->commented)
        return;
    size_t score = 1 + 2 * (known + mixed) + !line->comment;
    if (score >= best->score) {
        best->line = *line;
        best->names = names;
        best->score = score;
    }
}

static void choose_header(const hsg_builder *builder, hsg_header *best,
                          const hsg_between_rows *above)
{
    best->line = best->unfit = (hsg_line){0};
    best->score = 0;
    hsg_line_reader reader = above->start;
    for (hsg_line line; hsg_between_rows_next(above, &reader, &line);)
        consider(builder, best, &line);
}

static bool has_empty_name(const hsg_cells *names)
{
    for (size_t k = 1; k < names->count; k++)
        if (hsg_span_length(names->cell[k]) == 0)
            return true;
    return false;
}

/* The header may be the upper of two lines, or the lower. Returns the number of the other, or 0. */
static size_t find_spans(const hsg_builder *builder, hsg_header *header, hsg_cells *spans,
                         const hsg_between_rows *above, const hsg_first_rows *rows)
{
    hsg_line before = {0}, line;
    hsg_line_reader reader = above->start;
    while (hsg_between_rows_next(above, &reader, &line) && line.number < header->line.number)
        before = line;
    hsg_cells lower;
    bool mixed = false;
    bool below =
        hsg_between_rows_next(above, &reader, &line) && line.comment == header->line.comment;
    if (below && hsg_header_completes(spans, &line, &header->names, rows))
        return line.number;
    if (below && hsg_header_fit(&lower, &line, rows, builder->vocabulary) &&
        count_known(builder, &lower, &mixed) > 1 &&
        hsg_header_spans(spans, &header->line, &lower, rows)) {
        header->names = lower;
        return line.number;
    }
    bool spanned = before.number && before.comment == header->line.comment &&
                   (hsg_header_spans(spans, &before, &header->names, rows) ||
                    hsg_header_completes(spans, &before, &header->names, rows));
    return spanned ? before.number : 0;
}

void hsg_header_choose(hsg_header *header, const hsg_builder *builder,
                       const hsg_between_rows *above, hsg_span first, hsg_line_reader below)
{
    header->rows = hsg_first_rows_measure(builder->sheet->text.data, first, below,
                                          hsg_line_shape_of(first).separator);
    choose_header(builder, header, above);
    if (header->rows.shape.separator == HSG_TABS &&
        (!header->score || has_empty_name(&header->names))) {
        hsg_header aligned; /* the tabs may only align the columns */
        aligned.rows =
            hsg_first_rows_measure(builder->sheet->text.data, first, below, HSG_WIDE_GAPS);
        choose_header(builder, &aligned, above);
        if (aligned.score && !has_empty_name(&aligned.names))
            *header = aligned;
    }
    header->second_line =
        header->score ? find_spans(builder, header, &header->spans, above, &header->rows) : 0;
    if (header->unfit.number < header->line.number || header->unfit.number == header->second_line ||
        header->score >= TWO_KNOWN_NAMES)
        header->unfit = (hsg_line){0};
}
