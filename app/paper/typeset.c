/* Table 1 and the comparison as Markdown and LaTeX, from their CSV files. */
#include "app/paper/results.h"

#include <math.h>
#include <string.h>

typedef enum { METHOD, WORD, WHOLE, MESH, ERROR, SECONDS } cell_kind;

typedef struct {
    const char *heading;
    const char *name;
    cell_kind kind;
    const char *beside; /* the standard error of an ERROR; the paper's figure for the others */
    const char *parts; /* LaTeX gets the table in parts a, b and c, each narrow enough for a page */
} column;

typedef struct {
    const char *figure;
    const char *chosen_by; /* only rows with a 1 in this column; NULL for all */
    const char *note;
    column columns[16]; /* up to one without a heading */
} layout;

static const layout LAYOUTS[] = {
    {"table1",
     NULL,
     "The paper's figures are in brackets. Times are processor seconds a step, on one thread.",
     {{"method", "method", METHOD, NULL, "abc"},
      {"h", "level", MESH, NULL, "abc"},
      {"p", "degree", WHOLE, NULL, "abc"},
      {"particles", "particles", WHOLE, NULL, "a"},
      {"nodes", "nodes", WHOLE, "paper_nodes", "a"},
      {"paper's error", "paper_l2", ERROR, NULL, "b"},
      {"measured", "density_l2", ERROR, "density_se", "b"},
      {"expected", "density_expected", ERROR, NULL, "b"},
      {"total", "total", SECONDS, "paper_total", "c"},
      {"projection", "projection", SECONDS, "paper_projection", "c"},
      {"interpolation", "interpolation", SECONDS, "paper_interpolation", "c"},
      {"push", "push", SECONDS, "paper_push", "c"}}},
    {"comparison",
     "best",
     "Times are processor seconds a step, on one thread, scaled from the particles run to those "
     "needed.",
     {{"series", "series", WORD, NULL, "ab"},
      {"method", "method", METHOD, NULL, "ab"},
      {"h", "level", MESH, NULL, "a"},
      {"p", "degree", WHOLE, NULL, "a"},
      {"nodes", "nodes", WHOLE, NULL, "a"},
      {"particles needed", "needed", WHOLE, NULL, "a"},
      {"time", "total_needed", SECONDS, NULL, "a"},
      {"particles run", "particles", WHOLE, NULL, "b"},
      {"runs", "seeds", WHOLE, NULL, "b"},
      {"measured error", "density_l2", ERROR, "density_se", "b"},
      {"expected", "density_expected", ERROR, NULL, "b"}}}};

typedef struct {
    const char *suffix;
    const char *row_start, *between, *row_end;
    const char *mesh_start, *mesh_end, *plus_minus;
    const char *methods[HSG_OTHER];
} language;

static const language MARKDOWN = {
    "md", "| ", " | ", " |\n", "2<sup>−", "</sup>", " ± ", {"HSG-(1)", "HSG-(∞)", "SGCT", "STD"}};
static const language LATEX = {
    "tex",   "",   " & ",      " \\\\\n",
    "$2^{-", "}$", " $\\pm$ ", {"HSG-(1)", "HSG-($\\infty$)", "SGCT", "STD"}};

typedef struct {
    const language *language;
    FILE *stream;
    app_results_reader results;
    size_t row;
    char part; /* 0 for all columns */
} typesetter;

/* Our results hold no character that means anything to Markdown or LaTeX. */
static const char *word_in(typesetter *self, const char *name)
{
    const char *word = app_results_cell(&self->results, self->row, name);
    if (strpbrk(word, "\\{}$&#^_%~|<>[]*`"))
        app_results_refuse_cell(&self->results, self->row, name);
    return word;
}

static double number_in(typesetter *self, const char *name)
{
    double value = NAN;
    if (!hsg_number_parse(word_in(self, name), &value))
        app_results_refuse_cell(&self->results, self->row, name);
    return value;
}

static void put_whole(FILE *stream, double value)
{
    char digits[320];
    const int count = snprintf(digits, sizeof digits, "%.0f", value);
    for (int k = 0; k < count; k++)
        fprintf(stream, "%s%c", k > 0 && (count - k) % 3 == 0 ? "," : "", digits[k]);
}

static void put_number(typesetter *self, cell_kind kind, double value)
{
    if (!isfinite(value))
        fputs("n/a", self->stream);
    else if (kind == WHOLE)
        put_whole(self->stream, value);
    else if (kind == MESH)
        fprintf(self->stream, "%s%.0f%s", self->language->mesh_start, value,
                self->language->mesh_end);
    else
        fprintf(self->stream, kind == ERROR ? "%.4f" : "%.3g", value);
}

static void put_cell(typesetter *self, const column *which)
{
    hsg_method method = HSG_OTHER;
    if (which->kind == WORD)
        fputs(word_in(self, which->name), self->stream);
    else if (which->kind != METHOD)
        put_number(self, which->kind, number_in(self, which->name));
    else if (!hsg_method_parse(word_in(self, which->name), &method, NULL) && method != HSG_OTHER)
        fputs(self->language->methods[method], self->stream);
    else
        app_results_refuse_cell(&self->results, self->row, which->name);
    const double beside = which->beside ? number_in(self, which->beside) : NAN;
    if (isnan(beside))
        return;
    fputs(which->kind == ERROR ? self->language->plus_minus : " (", self->stream);
    put_number(self, which->kind, beside);
    fputs(which->kind == ERROR ? "" : ")", self->stream);
}

static bool shows(const typesetter *self, const column *which)
{
    return !self->part || strchr(which->parts, self->part);
}

static void put_row(typesetter *self, const layout *shape, bool headings)
{
    for (const column *c = shape->columns; c->heading; c++) {
        if (!shows(self, c))
            continue;
        fputs(c == shape->columns ? self->language->row_start : self->language->between,
              self->stream);
        if (headings)
            fputs(c->heading, self->stream);
        else
            put_cell(self, c);
    }
    fputs(self->language->row_end, self->stream);
}

static void put_alignment(typesetter *self, const layout *shape, const char *left,
                          const char *right)
{
    for (const column *c = shape->columns; c->heading; c++)
        if (shows(self, c))
            fputs(c->kind == METHOD || c->kind == WORD ? left : right, self->stream);
}

static void put_body(typesetter *self, const layout *shape)
{
    for (self->row = 0; self->row < self->results.table.row_count; self->row++)
        if (!shape->chosen_by || number_in(self, shape->chosen_by) == 1)
            put_row(self, shape, false);
    self->row--; /* the last tells where they all came from */
}

static void put_origin(typesetter *self, const layout *shape)
{
    fprintf(self->stream, "%s", word_in(self, "label"));
    fprintf(self->stream, "; hsgpic %s", word_in(self, "version"));
    fprintf(self->stream, ", paper %s, %s engine", shape->figure, word_in(self, "engine"));
    fprintf(self->stream, ", seeds from %s.", word_in(self, "seed"));
}

static void put_markdown(typesetter *self, const layout *shape)
{
    put_row(self, shape, true);
    put_alignment(self, shape, "|:--", "|--:");
    fputs("|\n", self->stream);
    put_body(self, shape);
    fprintf(self->stream, "\n%s\nRun: ", shape->note);
    put_origin(self, shape);
    fputs("\n", self->stream);
}

/* One box that needs no package, and fits the 345 pt of a plain article. */
static void put_latex(typesetter *self, const layout *shape)
{
    FILE *stream = self->stream;
    fputs("\\noindent{\\footnotesize\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1."
          "2}%\n\\begin{tabular}{@{}l@{}}\n",
          stream);
    for (const char *part = shape->columns[0].parts; *part; part++) {
        self->part = *part;
        fputs("\\begin{tabular}{", stream);
        put_alignment(self, shape, "l", "r");
        fputs("}\n\\hline\n", stream);
        put_row(self, shape, true);
        fputs("\\hline\n", stream);
        put_body(self, shape);
        fputs("\\hline\n\\end{tabular} \\\\\n\\noalign{\\medskip}\n", stream);
    }
    self->part = 0;
    fprintf(stream, "\\parbox{280pt}{\\raggedright %s\nRun: ", shape->note);
    put_origin(self, shape);
    fputs("}\n\\end{tabular}}%\n", stream);
}

static hsg_status save(typesetter *self, const layout *shape, const char *folder, hsg_error *error)
{
    char name[32];
    snprintf(name, sizeof name, "%s.%s", shape->figure, self->language->suffix);
    hsg_output output;
    HSG_TRY(hsg_output_open(&output, folder, name, error));
    self->stream = output.stream;
    (self->language == &LATEX ? put_latex : put_markdown)(self, shape);
    return hsg_output_finish(&output, self->results.status, error);
}

hsg_status app_paper_typeset(const char *folder, const char *figure, hsg_error *error)
{
    const layout *shape = &LAYOUTS[strcmp(figure, LAYOUTS[0].figure) != 0];
    typesetter self = {.language = &LATEX};
    app_results_read(&self.results, folder, figure, error);
    hsg_status status = self.results.status;
    if (!status)
        status = save(&self, shape, folder, error);
    self.language = &MARKDOWN;
    if (!status)
        status = save(&self, shape, folder, error);
    self.stream = stdout;
    if (!status)
        put_markdown(&self, shape);
    hsg_table_free(&self.results.table);
    return status;
}
