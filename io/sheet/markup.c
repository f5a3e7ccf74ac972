#include "io/sheet/lines.h"

#include <stdlib.h>
#include <string.h>

enum { GROWTH = 3, WIDEST_SPAN = 24 }; /* no piece of a line grows more than threefold */

typedef struct {
    hsg_span in; /* what is left of the line */
    char *out;
    bool latex;     /* the line is a row of a tabular */
    bool maths;     /* its braces and dollars are markup */
    bool barred;    /* its cells stand between bars */
    size_t spanned; /* empty cells that are owed to a \multicolumn */
} rewriter;

static bool take(hsg_span *text, const char *start)
{
    size_t length = strlen(start);
    if (hsg_span_length(*text) < length || memcmp(text->start, start, length) != 0)
        return false;
    text->start += length;
    return true;
}

static bool holds(hsg_span text, const char *piece)
{
    for (; text.start < text.end; text.start++)
        if (*text.start == *piece && take(&text, piece))
            return true;
    return false;
}

static void put(rewriter *r, hsg_span text)
{
    for (; text.start < text.end; text.start++)
        *r->out++ = *text.start;
}

/* ---- LaTeX ---- */

/* The inside of a group such as {…}, if one comes next. */
static hsg_span take_group(hsg_span *text, const char brackets[static 2])
{
    hsg_span inside = {text->start, text->start};
    if (text->start == text->end || *text->start != brackets[0])
        return inside;
    inside.start = inside.end = ++text->start;
    for (int depth = 1; depth > 0 && text->start < text->end; inside.end = text->start++)
        depth += (*text->start == brackets[0]) - (*text->start == brackets[1]);
    return inside;
}

static void end_cell(rewriter *r)
{
    for (r->spanned++; r->spanned > 0; r->spanned--)
        *r->out++ = '|';
}

static void rewrite_command(rewriter *r)
{
    hsg_span name = {r->in.start, r->in.start};
    while (name.end < r->in.end && hsg_lower(*name.end) >= 'a' && hsg_lower(*name.end) <= 'z')
        name.end++;
    r->in.start = name.end;
    if (hsg_word_is(name, "begin end label cline cmidrule hhline *space *phantom rule rowcolor "
                          "cellcolor color setlength renewcommand usepackage documentclass")) {
        for (const char *before = NULL; before != r->in.start;) {
            before = r->in.start;
            take_group(&r->in, "{}");
            take_group(&r->in, "[]");
            take_group(&r->in, "()");
        }
    } else if (hsg_word_is(name, "multicolumn multirow")) {
        hsg_cell_number span = hsg_cell_parse(take_group(&r->in, "{}"));
        if (!take(&r->in, "*"))
            take_group(&r->in, "{}");
        if (hsg_word_is(name, "multicolumn") && span.value >= 1 && span.value <= WIDEST_SPAN)
            r->spanned += (size_t)span.value - 1;
    } else if (hsg_word_is(name, "*frac")) {
        put(r, take_group(&r->in, "{}"));
        *r->out++ = '/';
    } else if (hsg_word_is(name, "caption*")) {
        *r->out++ = '%';
    } else if (!hsg_word_is(name,
                            "hline *rule text* math* num si bf rm it em emph bm boldsymbol "
                            "left right centering *small *size *style *quad tabularnewline")) {
        put(r, name);
    }
}

/* ---- Characters ---- */

static bool replace(rewriter *r)
{
    static const char *const pairs[][2] = {{"\\times", "\u00D7"}, {"\\cdot", "\u00D7"},
                                           {"\u00B7", "\u00D7"},  {"\u22C5", "\u00D7"},
                                           {"\\pm", "\u00B1"},    {"\\infty", "inf"},
                                           {"\u221E", "inf"},     {"\\|", "\u2016"},
                                           {"\\lvert", "\u00A6"}, {"\\rvert", "\u00A6"},
                                           {"\\lVert", "\u2016"}, {"\\rVert", "\u2016"},
                                           {"\\Vert", "\u2016"},  {"\\Delta ", "\u0394"},
                                           {"\\Delta", "\u0394"}, {"\\%", "%"},
                                           {"\\_", "_"},          {"\\#", ""},
                                           {"\\&", "+"},          {"\\,", ""},
                                           {"\\!", ""},           {"\\;", " "},
                                           {"\\ ", " "},          {"\\(", ""},
                                           {"\\)", ""},           {"<sup>", "^"},
                                           {"</sup>", ""},        {"<sub>", "_"},
                                           {"</sub>", ""},        {"\u2081", "1"},
                                           {"\u2082", "2"},       {"\u2502", "|"},
                                           {"\u2503", "|"},       {"\u2551", "|"},
                                           {"\u2506", "|"},       {"\u250A", "|"}};
    for (size_t k = 0; k < sizeof pairs / sizeof *pairs; k++)
        if (take(&r->in, pairs[k][0])) {
            put(r, hsg_span_of(pairs[k][1]));
            return true;
        }
    /* The rest of U+2500 to U+257F draws rules and corners. */
    if (!take(&r->in, "\xE2\x94") && !take(&r->in, "\xE2\x95"))
        return false;
    r->in.start += r->in.start < r->in.end;
    *r->out++ = '-';
    return true;
}

static bool lower_superscript(rewriter *r)
{
    static const char plain[] = "0123456789+-";
    static const char *const raised[] = {"\u2070", "\u00B9", "\u00B2", "\u00B3",
                                         "\u2074", "\u2075", "\u2076", "\u2077",
                                         "\u2078", "\u2079", "\u207A", "\u207B"};
    bool begun = false;
    for (size_t k = 0; k < sizeof raised / sizeof *raised;) {
        if (!take(&r->in, raised[k++]))
            continue;
        if (!begun)
            *r->out++ = '^';
        *r->out++ = plain[k - 1];
        begun = true;
        k = 0;
    }
    return begun;
}

/* A colour of the terminal, such as ESC[1;32m. */
static bool skip_colour(rewriter *r)
{
    if (!take(&r->in, "\x1B["))
        return false;
    while (r->in.start < r->in.end && *r->in.start++ != 'm')
        continue;
    return true;
}

static bool rewrite_markdown(rewriter *r)
{
    if (take(&r->in, "****")) { /* Fortran's overflow */
        put(r, hsg_span_of("****"));
        while (take(&r->in, "*"))
            continue;
        return true;
    }
    return take(&r->in, "**") || take(&r->in, "`");
}

static bool may_be_markup(char c)
{
    return (c & 0x80) || strchr("\\&|~%${}<*`\n\x1B", c);
}

static void rewrite_piece(rewriter *r)
{
    if (r->latex && take(&r->in, "\\\\")) {
        take_group(&r->in, "[]");
    } else if (replace(r) || lower_superscript(r) || skip_colour(r) ||
               (r->barred && rewrite_markdown(r))) {
        return;
    } else if (take(&r->in, "\\")) {
        rewrite_command(r);
    } else if (r->latex && take(&r->in, "&")) {
        end_cell(r);
    } else if (r->latex && (take(&r->in, "||") || take(&r->in, "|"))) {
        put(r, hsg_span_of("\u2016"));
    } else if (r->latex && (take(&r->in, "~") || take(&r->in, "\n"))) {
        *r->out++ = ' ';
    } else if (r->latex && take(&r->in, "%")) {
        r->in.start = r->in.end;
    } else if (r->maths && strchr("${}", *r->in.start)) {
        r->in.start++;
    } else {
        *r->out++ = *r->in.start++;
    }
}

/* ---- Lines ---- */

/* In a header, the # of "#cells" or "| # cells" starts no comment, and the bars of "| ||e|| |"
 * divide no cells. */
static char *mend_header(char *line, bool barred)
{
    const char *first = line + strspn(line, " \t"), *hash = strchr(line, '#');
    if (!hash && !strstr(line, "||"))
        return strchr(line, '\0');
    hsg_span rest = {line, hash ? hash : strchr(line, '\0')}, word;
    while (hsg_word_next(&rest, &word))
        if (hsg_cell_parse(word).valid && (word.start == line || !strchr("^_", word.start[-1])))
            return strchr(line, '\0');
    bool several = hash && hash != first && strchr(hash + 1, '#');
    bool in_norm = false;
    char *out = line;
    for (const char *in = line; *in; in++) {
        bool counts = barred || several || (in[1] != ' ' && in[1]) || strncmp(in, "# of ", 5) == 0;
        if (*in == '#' && in > first && *first != '#' && counts &&
            !hsg_spreadsheet_error((hsg_span){in, in + strnlen(in, 8)})) {
            *out++ = ' ';
        } else if (barred && in > first && in[0] == '|' && in[1] == '|' &&
                   (in_norm || (in[-1] == ' ' && !strchr(" |", in[2])))) {
            in_norm = !in_norm;
            out = stpncpy(out, "\u00A6", 2);
            in++;
        } else {
            *out++ = *in;
        }
    }
    return out;
}

/* What follows `keyword` and perhaps an equals sign; or NULL. */
static const char *after_keyword(hsg_span line, const char *keyword, bool needs_sign)
{
    hsg_span rest = hsg_span_trim(line), word;
    const char *start = rest.start;
    if (!hsg_word_next(&rest, &word) || word.start != start || !hsg_word_is(word, keyword))
        return NULL;
    rest = hsg_span_trim(rest);
    return take(&rest, "=") || !needs_sign ? hsg_span_trim(rest).start : NULL;
}

/* ZONE T="name", I=4 becomes the title "name:". */
static bool rewrite_zone(rewriter *r)
{
    hsg_span rest = {after_keyword(r->in, "zone", false), r->in.end}, title = hsg_span_of("zone"),
             word;
    if (!rest.start || (rest.start < rest.end && !holds(rest, "=")))
        return false;
    while (hsg_word_next(&rest, &word)) {
        const char *start =
            after_keyword((hsg_span){word.start, word.end + strspn(word.end, " =")}, "t", true);
        if (start) {
            start += strspn(start, " ");
            bool quoted = *start == '"';
            title = (hsg_span){start + quoted,
                               start + quoted + strcspn(start + quoted, quoted ? "\"\n" : ",\n")};
            break;
        }
    }
    put(r, title);
    *r->out++ = ':';
    return true;
}

static void rewrite_variables(rewriter *r, const char *names)
{
    bool quoted = false;
    for (; names < r->in.end; names++) {
        quoted ^= *names == '"';
        *r->out++ = (char)(*names == '\n' || (*names == ',' && !quoted) ? ' ' : *names);
    }
}

/* A row of LaTeX and Tecplot's list of variables may run on over several lines. */
static const char *record_end(const char *start, bool latex, size_t *joined)
{
    const char *end = start + strcspn(start, "\n");
    bool variables = after_keyword((hsg_span){start, end}, "variables", true);
    for (*joined = 0; *end && (latex || variables); ++*joined) {
        hsg_span line = hsg_span_trim((hsg_span){start, end});
        char next = end[1 + strspn(end + 1, " \t")];
        if (variables ? next != '"'
                      : holds(line, "\\\\") || holds(line, "%") || line.start == line.end ||
                            (line.end[-1] != '&' && (next != '&' || !holds(line, "&"))))
            break;
        start = end + 1;
        end = start + strcspn(start, "\n");
    }
    return end;
}

static char *rewrite_line(hsg_span line, bool latex, char *out)
{
    hsg_span inner = hsg_span_trim(line);
    rewriter r = {.in = line, .out = out};
    const char *variables = after_keyword(line, "variables", true);
    if (variables)
        rewrite_variables(&r, variables);
    if (variables || rewrite_zone(&r))
        return r.out;
    if (strspn(inner.start, "*~") >= 20 && strspn(inner.start, "*~") == hsg_span_length(inner))
        return out;
    r.latex = latex && *inner.start != '%' && (holds(line, "&") || holds(line, "\\"));
    r.maths = holds(line, "\\") || holds(line, "$") || holds(line, "^{") || r.latex;
    r.barred = *inner.start == '|' && strchr(" \t", inner.start[1]);
    bool row = r.latex && holds(line, "&");
    if (row)
        *r.out++ = '|';
    while (r.in.start < r.in.end)
        if (may_be_markup(*r.in.start))
            rewrite_piece(&r);
        else
            *r.out++ = *r.in.start++;
    if (row)
        end_cell(&r);
    *r.out = '\0';
    *hsg_markup_plain_numbers(out) = '\0';
    return mend_header(out, out[strspn(out, " \t")] == '|' && (r.barred || out[1] != '|'));
}

bool hsg_markup_remove(hsg_text *text)
{
    hsg_text_plain_spaces(text);
    char *plain = malloc(GROWTH * text->size + 16), *out = plain;
    if (!plain)
        return false;
    const char *between = strstr(text->data, " & ");
    bool latex =
        (between && strstr(between + 1, " & ")) ||
        (strchr(text->data, '&') && (strstr(text->data, "\\\\") || strstr(text->data, "\\begin{")));
    for (const char *in = text->data; *in;) {
        size_t joined = 0, digits = strspn(in, "0123456789.+-eEdD ,;\t");
        const char *end = in + digits;
        if (*end == '\n' || *end == '\0') {
            out = (char *)memcpy(out, in, digits) + digits;
        } else {
            end = record_end(in, latex, &joined);
            out = rewrite_line((hsg_span){in, end}, latex, out);
        }
        for (joined += *end == '\n'; joined > 0; joined--)
            *out++ = '\n';
        in = end + (*end == '\n');
    }
    *out = '\0';
    free(text->data);
    text->data = plain;
    text->size = (size_t)(out - plain);
    return true;
}
