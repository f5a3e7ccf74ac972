/* rate on tables as programs print them: which series it finds, and what it refuses. */
#include "app/tests/shell.h"
#include "io/cells.h"
#include "verify/tables/rating.h"

#include <math.h>

/* expected.tsv has the file, the options, some of the orders, the exit status and a word. */
static void the_sample_layouts_get_their_orders(void **state)
{
    (void)state;
    hsg_text text;
    assert_int_equal(hsg_text_load(&text, "verify/tests/tables/layouts/expected.tsv", 10000, NULL),
                     HSG_OK);
    hsg_line_reader reader = {.rest = {text.data, text.data + text.size}};
    hsg_line line;
    hsg_cells cells;
    assert_true(hsg_line_next(&reader, &line));
    while (hsg_line_next(&reader, &line)) {
        char field[5][64] = {""};
        hsg_cells_split(&cells, line.text, HSG_TABS);
        for (size_t k = 0; k < cells.count && k < 5; k++)
            HSG_WRITE(field[k], "%.*s", HSG_SHOWN(cells.cell[k]));
        int status =
            shell("PATH=/nowhere hsgpic rate \"$TOP\"/verify/tests/tables/layouts/%s %s --out o",
                  field[0], field[1]);
        if (!strchr(field[3], '0' + status))
            fail_msg("%s %s gave %d:\n%s", field[0], field[1], status, shell_output);
        assert_said(field[4]);
        shell("grep -o '\"measured\": [^,]*' o/report.json | cut -d ' ' -f 2");
        char *wanted = field[2], *found = shell_output;
        while (*wanted)
            for (double order = strtod(wanted, &wanted);
                 fabs(strtod(found, &found) - order) > 0.06;)
                assert_true(found[0] && found[1]);
    }
    hsg_text_free(&text);
}

static void schemes_do_not_pass_as_seeds(void **state)
{
    (void)state;
    assert_int_equal(shell("cut -d , -f 2,3 \"$TOP\"/verify/tests/tables/layouts/scheme-column-* | "
                           "PATH=/nowhere hsgpic rate - --expect 2 --out o"),
                     1);
    assert_said("fall at different orders");
}

/* "NAME ORDER; " for each series, or the message. */
static hsg_error describe(const char *table, const hsg_reading_choice *choice)
{
    hsg_error said = {""};
    hsg_text text;
    hsg_reading reading;
    assert_int_equal(hsg_text_decode(&text, "t", (const unsigned char *)table, strlen(table), NULL),
                     HSG_OK);
    if (hsg_reading_parse(&reading, "t", &text, choice, &said) != HSG_OK)
        return said;
    said.message[0] = '\0';
    for (size_t k = 0; k < reading.count; k++)
        HSG_APPEND(said.message, "%s %.2f; ", hsg_rating_name(&reading, k).text,
                   hsg_rate(&reading.series[k], (hsg_order_target){.order = NAN, .round_off = NAN})
                       .check.measured);
    hsg_reading_free(&reading);
    return said;
}

static void series_and_columns_are_found(void **state)
{
    (void)state;
    static const struct {
        const char *table, *series;
        hsg_reading_choice choice;
    } cases[] = {
        {"\\begin{tabular}{c|cc|cc}\n\\multirow{2}{*}{$N$} & \\multicolumn{2}{c|}{$L^2$} &\n"
         "\\multicolumn{2}{c}{$L^\\infty$} \\\\ \\cline{2-5}\n & error & order & error & order "
         "\\\\\n"
         "$8\\times 8$ & $4\\cdot10^{-2}$ & -- & 2.0(-1) & --\\\\\n"
         "$16\\times 16$ & $10^{-2}$ & 2 & 1.0(-1) & 1\\\\\n\\end{tabular}",
         "L^2 error 2.00; L^inf error 1.00; ",
         {0}},
        {"k & h & $\\|u-u_h\\|$ \\\\\n\\multirow{2}{*}{1} & $2^{-2}$ & .4 \\\\\n & $2^{-3}$ & .1 "
         "\\\\\n"
         "2 & $\\frac{1}{4}$ & .8 \\\\\n & 1/8 & .1 \\\\",
         "k 1 2.00; k 2 3.00; ",
         {0}},
        {"           error\ndegree N\n1      10    0.4\n       20    0.1\n2      10    0.8\n       "
         "20    0.1",
         "degree 1 2.00; degree 2 3.00; ",
         {0}},
        {"2\u00D72 DataFrame\n Row \u2502 h     error\n     \u2502 Float64  Float64\n   1 \u2502 "
         "0.5   0.4\n   2 \u2502 0.25  0.1",
         "error 2.00; ",
         {0}},
        {"N L1 order Linf order\n10 .4 .2\n20 .1 2.0 .1 1.0", "L1 2.00; Linf 1.00; ", {0}},
        {"N L2 error max error\n10 .4 .2\n20 .1 .1", "L2 error 2.00; max error 1.00; ", {0}},
        {"cells   val L2   grad L2\n    4  .4   -   .2    -\n    8  .1 2.0   .1  1.0",
         "val L2 2.00; grad L2 1.00; ",
         {0}},
        {"N L2 p H1 p\n10 .4 0 .2 0\n20 .1 2 .1 1\n40 .025 2 .05 1", "L2 2.00; H1 1.00; ", {0}},
        {"N L2 (rate)\n10 0.4 (-)\n20 0.1 (2.00)", "L2 (rate) 2.00; ", {0}},
        {"rho    v\nerror EOC error EOC\n.4 - .8 -\n.1 2 .1 3\n\nmean 2 mean 3",
         "rho error 2.00; v error 3.00; ",
         {.refinement.ratio = 2}},
        {"N 10 20 40\nL2 16 4 1\nH1 4 2 1", "L2 2.00; H1 1.00; ", {0}},
        {"N 1 2\n8 .2 .4\n16 .1 .1", "1 1.00; 2 2.00; ", {0}},
        {"Scheme A\n.2 .2\n.1 .1\nScheme B\n.2 .4\n.1 .1", "Scheme A 1.00; Scheme B 2.00; ", {0}},
        {"[12:00:01] h = .2, err = .4\n[12:00:09] h = .1, err = .1\nR^2 = 1", "err 2.00; ", {0}},
        {"dt Euler RK2\n.2 .2 .4\n.1 .1 .1", "Euler 1.00; RK2 2.00; ", {0}},
        {"N error\n8 -\n16 .4\n32 .1", "error 2.00; ", {0}},
        {"grid error\n8x4 .4\n16x4 .1", "error 2.00; ", {0}},
        {"cells error\n8^3 .4\n16^3 .1", "error 2.00; ", {.refinement.dimension = 3}},
        {"cells dofs error\n8 64 .4\n16 256 .1", "error 2.00; ", {.refinement.dimension = 2}},
        {"cells h error\n64 .2 .4\n256 .1 .1", "error 2.00; ", {0}},
        {"Error for N = 10: 0.4\nError for N = 20: 0.1", "Error 2.00; ", {0}},
        {"p = 1\nN = 1e1\nerr = .4\nN = 2e1\nerr = .1\np = 2\nN = 1e1\nerr = .8\nN = 2e1\nerr = .1",
         "p = 1 2.00; p = 2 3.00; ",
         {0}},
        {"# one\n.8 .4\n.4 .2\n.2 .1\n\n# two\n.6 1.6\n.3 .4\n.15 .1", "one 1.00; two 2.00; ", {0}},
        {".4 16\n.2 4\n\n.1 1\n.05 .25", "column 2 2.00; ", {0}},
        {"date,h,error\n1 May,2,4\n2 May,4,16\n\n1 May,1,1", "error 2.00; ", {0}},
        {"Mesh refinement\n# errors in L2\n# error h\n4 2\n1 1", "error 2.00; ", {0}},
        {"cfl,N,error\n.5,8,.2\n.1,8,.4\n.5,16,.1\n.1,16,.1", "cfl .5 1.00; cfl .1 2.00; ", {0}},
        {"cfl,N,error\n.5,8,.2\n.1,8,.4\n.5,16,.1\n.1,16,.1", "cfl .1 2.00; ", {.series = "0.1"}},
        {"cfl,N,error\n.5,8,.4\n.1,8,.4\n.5,16,.1\n.1,16,.1", "error 2.00; ", {.by = "none"}},
        {"seed,N,error\n1,8,.4\n1,16,.1\n\n2,8,.4\n2,16,.1", "error 2.00; ", {0}},
        {"Low order\nh error\n2 2\n1 1\nslope 1.0\nHigh order\nh error\n2 4\n1 1",
         "High order 2.00; ",
         {.series = "high"}},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        assert_string_equal(describe(cases[k].table, &cases[k].choice).message, cases[k].series);
}

static void damage_and_second_readings_are_refused(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"h error\n4 16\n2 4\nrun crashed\n1 1", "line 4"},
        {"h error\n4 16\n2 4\n\nrun crashed\n4 16\n2 4", "line 5"},
        {"h error\n4 16\n2 4\n\nout of memory", "line 5"},
        {"h error\n4 16\n2 4\nno convergence in 100 steps", "line 4"},
        {"h error\nO.5 16\n2 4\n1 1", "line 2"},
        {"h error\n4 16\n2 -\n1 1", "line 3"},
        {"N = 8 error = 4\nsolver gave up\nN = 16 error = 1\nN = 32 error = .25", "line 2"},
        {"N = 8 error = 4\nN = 16 error = 1\nN = 32", "line 3"},
        {"24 12 .4\n48 24 .3\n96 48 .2", "--y"},
        {"97 .7071 .4\n353 .3536 .1\n1345 .1768 .02", "--y"},
        {"n error\n3 16\n4 4\n5 1", "--x-is level"},
        {"nx ny error\n8 8 .4\n16 32 .1", "--x"},
        {"level N error\n1 10 .9\n2 30 .1", "--x"},
        {"grid error\n8x8 .4\n16x32 .1", "not refined alike"},
        {"h error\n4 16 3\n2 4 7", "do not fit"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        hsg_error said = describe(cases[k][0], &(hsg_reading_choice){0});
        if (!strstr(said.message, cases[k][1]))
            fail_msg("expected \"%s\", got \"%s\"", cases[k][1], said.message);
    }
}

/* ---- A known table in a random layout ---- */

typedef struct {
    const char *open, *between, *close, *rule, *missing;
    int width;
} frame;

static const frame frames[] = {
    {"", ",", "", "", "", 0},
    {"", ";", "", "", "-", 0},
    {"", "\t", "", "", "", 0},
    {"", " ", "", "", "-", 0},
    {"", "  ", "", "------------\n", "-", 18},
    {"", "  ", "", "", "", 18},
    {"| ", " | ", " |", "|---|--:|\n", "", 0},
    {"\u2502 ", " \u2502 ", " \u2502", "\u251C\u2500\u253C\u2500\u2524\n", "-", 12},
    {"", " & ", " \\\\", "\\hline\n", "--", 0}};

static size_t pick(uint64_t *index, size_t count)
{
    return (size_t)((double)count * hsg_random_uniform(13, 0, (*index)++));
}

typedef struct {
    const frame *frame; /* NULL for name = value */
    size_t x_style, y_style, series_style;
    bool rates;
    char text[8192];
} printer;

typedef struct {
    size_t count;
    char cell[8][48];
} printed_row;

static void print_row(printer *p, const printed_row *row, const printed_row *names)
{
    for (size_t k = 0; k < row->count; k++)
        if (p->frame)
            HSG_APPEND(p->text, "%s%*s", k ? p->frame->between : p->frame->open, p->frame->width,
                       row->cell[k][0] ? row->cell[k] : p->frame->missing);
        else if (row->cell[k][0])
            HSG_APPEND(p->text, "%s%s = %s", k ? ", " : "", names->cell[k], row->cell[k]);
    HSG_APPEND(p->text, "%s\n", p->frame ? p->frame->close : "");
}

static void spell_error(char *cell, double error, size_t style)
{
    int power = (int)floor(log10(error));
    double digits = error / pow(10, power);
    if (style == 0)
        hsg_format(cell, 48, "%.6e", error);
    else if (style == 1)
        hsg_format(cell, 48, "%.6fD%+03d", digits, power);
    else if (style == 2)
        hsg_format(cell, 48, "%.6f \u00D7 10^%d", digits, power);
    else
        hsg_format(cell, 48, "$%.6f\\times10^{%d}$", digits, power);
}

static void print_series(printer *p, size_t series, const double orders[2],
                         const char *const y_names[2])
{
    static const char *const x_names[] = {"h", "N", "dx", "cells", "level", "mesh"};
    printed_row names = {0};
    size_t x = p->series_style == 0;
    HSG_WRITE(names.cell[0], "degree");
    HSG_WRITE(names.cell[x], "%s", x_names[p->x_style]);
    names.count = x + (p->rates ? 5 : 3);
    for (size_t k = 0; k < 2; k++) {
        HSG_WRITE(names.cell[x + 1 + k * (1 + p->rates)], "%s", y_names[k]);
        HSG_WRITE(names.cell[x + 2 + k * (1 + p->rates)], "%s", k ? "order" : "rate");
    }
    if (p->series_style == 1)
        HSG_APPEND(p->text, "\nScheme %zu:\n", series);
    if (p->frame && (series == 0 || p->series_style == 1)) {
        print_row(p, &names, NULL);
        HSG_APPEND(p->text, "%s", p->frame->rule);
    }
    for (int level = 3; level < 7; level++) {
        printed_row row = {.count = names.count};
        double values[] = {exp2(-level), exp2(level), exp2(-level),
                           exp2(level),  level,       exp2(level)};
        HSG_WRITE(row.cell[0], "%zu", series + 1);
        HSG_WRITE(row.cell[x], "%g", values[p->x_style]);
        if (p->x_style == 5)
            HSG_APPEND(row.cell[x], "x%g", exp2(level));
        for (size_t k = 0; k < 2; k++) {
            spell_error(row.cell[x + 1 + k * (1 + p->rates)], exp2(-level * orders[k]), p->y_style);
            if (p->rates && level > 3)
                HSG_WRITE(row.cell[x + 2 + 2 * k], "%.2f", orders[k]);
        }
        print_row(p, &row, &names);
    }
    if (p->series_style == 2)
        HSG_APPEND(p->text, "\n");
}

static void a_table_reads_alike_in_random_layouts(void **state)
{
    (void)state;
    static const char *const y_names[][2] = {
        {"L2", "Linf"}, {"L^2 error", "H^1 error"}, {"err_rho", "max_err"}};
    static const char *const titles[] = {"", "Study 12 of the solver\n\n", "# made by run.sh\n"};
    const size_t frame_count = sizeof frames / sizeof *frames;
    uint64_t index = 0;
    for (int trial = 0; trial < 1500; trial++) {
        size_t layout = pick(&index, frame_count + 1), count = 1 + pick(&index, 3),
               named = pick(&index, 3);
        printer p = {.frame = layout < frame_count ? &frames[layout] : NULL};
        p.x_style = pick(&index, 6);
        p.y_style = pick(&index, 4);
        p.series_style = pick(&index, 3);
        p.rates = pick(&index, 2);
        HSG_WRITE(p.text, "%s", titles[pick(&index, 3)]);
        double orders[3][2] = {{0}};
        for (size_t k = 0; k < 2 * count; k++)
            orders[k / 2][k % 2] = 0.5 + 4 * hsg_random_uniform(13, 0, index++);
        for (size_t series = 0; series < count; series++)
            print_series(&p, series, orders[series], y_names[named]);
        if (pick(&index, 2))
            HSG_APPEND(p.text, "Fitted order: %.2f\n", orders[0][0]);

        hsg_text text;
        hsg_reading reading;
        hsg_error error;
        assert_int_equal(hsg_text_decode(&text, "t", (unsigned char *)p.text, strlen(p.text), NULL),
                         HSG_OK);
        if (hsg_reading_parse(&reading, "t", &text, &(hsg_reading_choice){0}, &error) != HSG_OK)
            fail_msg("%s\n%s", error.message, p.text);
        for (size_t k = 0; k < reading.count; k++) {
            hsg_rating rating = hsg_rate(&reading.series[k], (hsg_order_target){.order = NAN});
            /* Seven digits of each error. */
            if (reading.count != 2 * count || reading.series[k].count != 4 ||
                !(fabs(rating.check.measured - orders[k / 2][k % 2]) < 1e-5))
                fail_msg("misread:\n%s%s", p.text, reading.account);
        }
        hsg_reading_free(&reading);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_layouts_get_their_orders),
        cmocka_unit_test(schemes_do_not_pass_as_seeds),
        cmocka_unit_test(series_and_columns_are_found),
        cmocka_unit_test(damage_and_second_readings_are_refused),
        cmocka_unit_test(a_table_reads_alike_in_random_layouts),
    };
    return cmocka_run_group_tests(tests, shell_setup, shell_teardown);
}
