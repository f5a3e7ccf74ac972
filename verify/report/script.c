#include "verify/report/script.h"

#include "io/gnuplot.h"
#include "io/utf8.h"

#include <math.h>
#include <string.h>

/* In pixels: the margins of the frame, a line of text, and the key's sample of a curve. */
enum { LEFT = 94, RIGHT = 16, BELOW = 62, LINE_HEIGHT = 24, KEY_SAMPLE = 56 };

hsg_look hsg_method_look(hsg_method method, size_t turn)
{
    static const hsg_look looks[] = {[HSG_SPARSE] = {"#0072B2", 7, 6},
                                     [HSG_FULL] = {"#D55E00", 5, 4},
                                     [HSG_SGCT] = {"#009E73", 9, 8},
                                     [HSG_STD] = {"#CC79A7", 13, 12},
                                     {"#E69F00", 11, 10},
                                     {"#56B4E9", 15, 14},
                                     {"#000000", 2, 1}};
    return looks[method == HSG_OTHER ? turn % (sizeof looks / sizeof *looks) : (size_t)method];
}

static bool same_label(const hsg_curve *a, const hsg_curve *b)
{
    return strcmp(a->label, b->label) == 0;
}

static bool is_drawn(const hsg_frame *frame, size_t index)
{
    const hsg_curve *curve = &frame->curves[index];
    for (size_t k = 0; k < curve->count; k++)
        if (hsg_frame_shows(frame, &curve->points[k]))
            return true;
    return false;
}

static bool is_data(const hsg_curve *curve)
{
    return curve->style == HSG_MEASURED || curve->style == HSG_TRACE;
}

static bool is_labelled_in_place(const hsg_frame *frame, const hsg_curve *curve)
{
    for (size_t k = 0; k < frame->label_count && curve->style == HSG_GUIDE; k++)
        if (same_label(frame->labels[k].guide, curve))
            return true;
    return false;
}

/* Of the curves with one label, the key shows the first of the data, or else the first. */
static bool is_in_key(const hsg_frame *frame, size_t index)
{
    const hsg_curve *curve = &frame->curves[index];
    if (!curve->label[0] || is_labelled_in_place(frame, curve) || !is_drawn(frame, index))
        return false;
    for (size_t k = 0; k < frame->count; k++) {
        const hsg_curve *other = &frame->curves[k];
        const bool preferred = is_data(other) == is_data(curve) ? k < index : is_data(other);
        if (preferred && same_label(other, curve) && !is_labelled_in_place(frame, other) &&
            is_drawn(frame, k))
            return false;
    }
    return true;
}

/* How many entries of the key before this one's would otherwise look the same. */
static size_t turn_of(const hsg_frame *frame, size_t index)
{
    const hsg_curve *curve = &frame->curves[index];
    size_t turn = 0;
    for (size_t k = 0; k < index && !same_label(&frame->curves[k], curve); k++) {
        const hsg_curve *other = &frame->curves[k];
        turn += is_data(other) && other->method == curve->method &&
                (curve->method == HSG_OTHER || other->degree == curve->degree) &&
                is_in_key(frame, k);
    }
    return turn;
}

/* A line ends at the first space past so many letters. A title that fits is not broken. */
static size_t title_width(const char *title)
{
    return hsg_utf8_length(title) < 50 ? 50 : 34;
}

/* In pixels. The key stands below the frame, so it covers nothing and takes no width from it. */
typedef struct {
    double width;
    double height;
    double left; /* of the frame */
    double above;
    double column_width;
    size_t columns;
} canvas;

static canvas canvas_for(const hsg_axes *axes, const hsg_frame *frame)
{
    size_t entries = 0;
    size_t letters = 0;
    for (size_t k = 0; k < frame->count; k++)
        if (is_in_key(frame, k)) {
            const size_t length = hsg_utf8_length(frame->curves[k].label);
            letters = length > letters ? length : letters;
            entries++;
        }
    size_t title_lines = 1 + hsg_utf8_length(axes->title) / (title_width(axes->title) + 1);
    for (const char *at = axes->title; *at; at++)
        title_lines += *at == '\n';
    canvas page = {.left = fmax(LEFT, LINE_HEIGHT + hsg_scale_tick_width(&frame->y)),
                   .above = 16 + LINE_HEIGHT * (double)title_lines,
                   .column_width = KEY_SAMPLE + HSG_LETTER_WIDTH * (double)(letters + 1)};
    page.width = fmax(page.left + HSG_FRAME_WIDTH + RIGHT, page.column_width + RIGHT);
    page.columns = (size_t)((page.width - RIGHT) / page.column_width);
    const double rows = ceil((double)entries / (double)page.columns);
    page.height = page.above + HSG_FRAME_HEIGHT + BELOW + LINE_HEIGHT * rows + 4;
    return page;
}

static void write_canvas(FILE *script, const canvas *page)
{
    fprintf(script,
            "set encoding utf8\n"
            "set terminal svg size %.0f,%.0f font 'Arial,%d' enhanced background 'white'\n"
            "set lmargin at screen %.4f\nset rmargin at screen %.4f\n"
            "set tmargin at screen %.4f\nset bmargin at screen %.4f\n"
            "set key Left reverse noenhanced samplen 2.5\n"
            "set tics scale 0.6, 0.3\nset xtics offset 0, 0.15\nset ytics offset 0.5, 0\n",
            page->width, page->height, HSG_FONT_SIZE, page->left / page->width,
            (page->left + HSG_FRAME_WIDTH) / page->width, 1 - page->above / page->height,
            1 - (page->above + HSG_FRAME_HEIGHT) / page->height);
}

static void write_key_entry(FILE *script, const canvas *page, const char *label, size_t entry)
{
    const size_t row = entry / page->columns, column = entry % page->columns;
    const double x = RIGHT + KEY_SAMPLE + page->column_width * (double)column;
    const double down = page->above + HSG_FRAME_HEIGHT + BELOW + LINE_HEIGHT * ((double)row + 0.5);
    fputs(" title ", script);
    hsg_gnuplot_text(script, label, 0);
    fprintf(script, " at screen %.4f, %.4f noenhanced", x / page->width, 1 - down / page->height);
}

static void write_labels(FILE *script, const hsg_frame *frame)
{
    for (size_t k = 0; k < frame->label_count; k++) {
        const hsg_guide_label *label = &frame->labels[k];
        fputs("set label ", script);
        hsg_gnuplot_text(script, label->guide->label, 0);
        fprintf(script, " at graph %.4f, %.4f center front noenhanced tc rgb '#444444'\n",
                label->centre.x / HSG_FRAME_WIDTH, label->centre.y / HSG_FRAME_HEIGHT);
    }
    if (frame->empty)
        fputs("set label 'no value that these axes can show' at graph 0.5, 0.5 center\n", script);
}

static void write_text(FILE *script, const char *what, const char *text, size_t width,
                       const char *place)
{
    fprintf(script, "set %s ", what);
    hsg_gnuplot_text(script, text, width);
    fprintf(script, " noenhanced %s\n", place);
}

static bool has_bar(const hsg_point *point)
{
    return point->low < point->high && isfinite(point->high - point->low);
}

static bool has_bars(const hsg_curve *curve)
{
    for (size_t k = 0; k < curve->count; k++)
        if (has_bar(&curve->points[k]))
            return true;
    return false;
}

static void write_data(FILE *script, const hsg_frame *frame, size_t index)
{
    const hsg_curve *curve = &frame->curves[index];
    const double bottom = frame->y.log ? pow(10, frame->y.low) : frame->y.low;
    fprintf(script, "$curve%zu << END\n", index);
    for (const hsg_point *point = curve->points; point < curve->points + curve->count; point++) {
        if (hsg_frame_shows(frame, point))
            fprintf(script, "%.10g %.10g", point->x, point->y);
        if (hsg_frame_shows(frame, point) && has_bar(point))
            fprintf(script, " %.10g %.10g", fmax(point->low, bottom), point->high);
        else if (hsg_frame_shows(frame, point) && has_bars(curve))
            fprintf(script, " %.10g %.10g", point->y, point->y);
        fputc('\n', script); /* an empty line is a gap in the curve */
    }
    fputs("END\n", script);
}

static void write_style(FILE *script, const hsg_curve *curve, hsg_look look, size_t turn)
{
    static const char *const own_dashes[] = {"solid", "(10,3,2,3)", "(7,4)", "(10,3,2,3,2,3)",
                                             "(2,3)"};
    static const char *const twin_dashes[] = {"(14,5)", "(1,3)", "(14,4,3,4)", "(4,8)"};
    const bool twin = turn > 0 && curve->method != HSG_OTHER;
    const int degree =
        curve->degree >= 1 && curve->degree <= HSG_MAX_DEGREE ? curve->degree - 1 : 0;
    const char *dashes = twin ? twin_dashes[(turn - 1) % 4] : own_dashes[degree];
    switch (curve->style) {
    case HSG_MEASURED:
        fprintf(script, "linespoints lc rgb '%s' lw 2 dt %s pt %d ps %g", look.colour, dashes,
                twin && turn % 2 ? look.open_marker : look.marker, curve->count > 40 ? 0.4 : 0.9);
        break;
    case HSG_LEFT_OUT:
        fprintf(script, "points lc rgb '#888888' lw 1.5 pt %d ps 0.9", look.open_marker);
        break;
    case HSG_EXPECTED:
        fprintf(script, "lines lc rgb '%s' lw 1",
                curve->method == HSG_OTHER ? "#000000" : look.colour);
        break;
    case HSG_GUIDE:
        fputs("lines lc rgb '#777777' lw 1.3 dt (5,4)", script);
        break;
    case HSG_TRACE:
        fprintf(script, "lines lc rgb '%s' lw 2 dt %s", look.colour, dashes);
        break;
    }
}

static void write_curve(FILE *script, const hsg_frame *frame, size_t index)
{
    const hsg_curve *curve = &frame->curves[index];
    const size_t turn = is_data(curve) ? turn_of(frame, index) : 0;
    const hsg_look look = hsg_method_look(curve->method, turn);
    if (has_bars(curve))
        fprintf(script, ", \\\n  $curve%zu using 1:2:3:4 with yerrorbars lc rgb '%s' pt 0 notitle",
                index, curve->style == HSG_LEFT_OUT ? "#888888" : look.colour);
    fprintf(script, ", \\\n  $curve%zu using 1:2 with ", index);
    write_style(script, curve, look, turn);
}

void hsg_script_write(FILE *script, const hsg_axes *axes, const hsg_curve *curves, size_t count,
                      const char *image)
{
    hsg_frame frame = hsg_frame_around(axes, curves, count);
    hsg_frame_place_labels(&frame);
    const canvas page = canvas_for(axes, &frame);
    fputs(HSG_SCRIPT_HEAD, script);
    write_canvas(script, &page);
    fprintf(script, "set output '%s'\n", image);
    fputs("set border lw 1.2\nset grid lt 1 lc rgb '#e6e6e6'\nset format '%h'\n", script);
    write_text(script, "title", axes->title, title_width(axes->title), "offset -3, -0.7");
    write_text(script, "xlabel", axes->x_label, 0, "offset 0, 0.9");
    /* gnuplot would push its own ylabel off the canvas, as it overrates the width of the ticks. */
    write_text(script, "label", axes->y_label, 0, "at screen 0.025, graph 0.5 center rotate");
    hsg_scale_write(script, 'x', &frame.x);
    hsg_scale_write(script, 'y', &frame.y);
    write_labels(script, &frame);
    for (size_t k = 0; k < count; k++)
        if (is_drawn(&frame, k))
            write_data(script, &frame, k);
    fputs("plot NaN notitle", script);
    for (size_t k = 0, entries = 0; k < count; k++) {
        if (!is_drawn(&frame, k))
            continue;
        write_curve(script, &frame, k);
        if (is_in_key(&frame, k))
            write_key_entry(script, &page, curves[k].label, entries++);
        else
            fputs(" notitle", script);
    }
    fputc('\n', script);
}
