#include "io/table.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    size_t count;
    double h[8];
    double error[8];
    hsg_error failure;
} result;

static hsg_status read_table(const char *content, result *r)
{
    static const char *const names[] = {"h", "error", NULL};
    *r = (result){0};
    hsg_text text;
    hsg_table table;
    hsg_table_column columns[] = {{0, r->h}, {1, r->error}};
    assert_int_equal(
        hsg_text_decode(&text, "t", (const unsigned char *)content, strlen(content), NULL), HSG_OK);
    hsg_status status = hsg_table_parse(&table, "t", &text, names, &r->failure);
    r->count = table.row_count;
    assert_in_range(r->count, 0, 8);
    for (size_t k = 0; k < 2 && status == HSG_OK && table.header; k++)
        status = hsg_table_require(&table, names[k], &columns[k].column, &r->failure);
    if (status == HSG_OK)
        status = hsg_table_read(&table, columns, 2, &r->failure);
    hsg_table_free(&table);
    return status;
}

static result must_read(const char *content)
{
    result r;
    if (read_table(content, &r) != HSG_OK)
        fail_msg("%s\n%s", r.failure.message, content);
    return r;
}

static void every_way_of_saving_reads_alike(void **state)
{
    (void)state;
    static const char *const tables[] = {
        "h,error\n0.5,0.04\n0.25,0.01\n",
        "0.5 0.04\n0.25 0.01",
        "ERROR;H\n0,04;0,5\n0,01;0,25\n;\n",
        "h\terror\n0,5\t0,04\n0,25\t0,01\n",
        "h error\n0,5 4,0E-02\n0,25 1,0E-02\n",
        "h\t\terror\n0.5\t\t0.04\n0.25\t0.01\n",
        "h, error\n0.5 0.04\n0.25 0.01\n",
        "h error\n0.5,\t0.04\n0.25,\t0.01\n",
        "h,error\n0.5,0.04\n0.25 0.01\n",
        "\"h\",\"error\"\n\"0,5\",\"0,04\"\n\"0,25\",\"0,01\"\n",
        "#[0]error() [1]h(m)\n0.04 0.5\n0.01 0.25\n",
        "'h' 'error'\n'0.5' '0.04'\n'0.25' '0.01'\n",
        "sep=;\nh;error\n0.5;0.04\n0.25;0.01\n",
        "Error against h\nRun 3\n2024\n\nerror,h\n# h is relative\n0.04,0.5\n\n0.01,0.25\n# end\n",
        "dt = 0.01\n# error h\n0.04 0.5 # coarse\n0.01 0.25\n",
        "# the error is relative\n0.5 0.04\n0.25 0.01\n",
        "The error as it falls\n0.5 0.04\n0.25 0.01\n",
        "h [m],error (L2)\nm,-\n0.5,0.04\n0.25,0.01\n",
        "  h [m]  error [V/m]\n ------  -----\n  5.0D-01  4.0D-02\n  2.5D-01  1.0D-02\n",
        "wall time   h     error\n3  0.5  0.04\n9  0.25  0.01\n",
        "h error order\n0.5 0.04\n0.25 0.01 2\n",
        ",note,h,error,\n0,\"a, \"\"b\"\";\nc\",0.5,0.04,\n1,first run,0.25,0.01,\n",
        "note,h,error\na;b,0.5,0.04\n5\" disk,0.25,0.01\n",
        "h;error;note\n0,5;0,04;slow, but right\n0,25;0,01;\n",
        "| h | error |\n|---|--:|\n| 1/2 | 4% |\n| 1/4 | 1 % |\n",
        "h,error\n0.5,0.04\nh,error\n0.25,0.01\n",
        "```csv\nh,error\n0.5,0.04\n0.25,0.01\n```\n",
        "h\u00A0,error\n\u00A00.5,0.04\n0.25,1e\u22122\n",
    };
    for (size_t k = 0; k < sizeof tables / sizeof *tables; k++) {
        result r = must_read(tables[k]);
        if (r.count != 2 || r.h[0] != 0.5 || r.h[1] != 0.25 || r.error[0] != 0.04 ||
            r.error[1] != 0.01)
            fail_msg("misread:\n%s", tables[k]);
    }
}

static void thousands_are_told_from_decimals(void **state)
{
    (void)state;
    assert_true(must_read("h;error\n1.250;0,5\n").h[0] == 1250);
    assert_true(must_read("h;error\n1,250;0,5\n").h[0] == 1.25);
    assert_true(must_read("h,error\n\"1,250\",0.5\n").h[0] == 1250);
    assert_true(must_read("h,error\n1.250,0.5\n").h[0] == 1.25);
    assert_true(must_read("h;error\n1 250 000;0,5\n").h[0] == 1250000);
    assert_true(must_read("h;error\n1.250,5;0,5\n").h[0] == 1250.5);
}

static void marks_of_a_failed_computation_are_nan(void **state)
{
    (void)state;
    result r = must_read("error\th\n#NUM!\t1\n*******\t2\nNaN\t3\n");
    assert_true(r.count == 3 && isnan(r.error[0]) && isnan(r.error[1]) && isnan(r.error[2]));
}

static void what_is_damaged_or_ambiguous_is_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "no rows"},
        {"h,error\n", "no rows"},
        {"h,error\n0,5,0,04\n0,25,0,01\n", "decimal commas"},
        {"h\terror\n1,250\t3\n", "'1,250' is ambiguous"},
        {"h;error\n0,5;1\n1.250;0,5\n", "line 3: '1.250' is ambiguous"},
        {"h,error\nO.5,0.04\n0.25,0.01\n", "line 2, column 'h': 'O.5'"},
        {"h,error\nx,y\n0.5,0.04\ncrashed\n", "line 4"},
        {"h,error,steps\n?,?,7\n0.25,0.01,9\n", "line 2, column 'h'"},
        {"0.5,oops\n0.25,0.01\n", "line 1, column 2"},
        {"h,error\n0.5\n0.25,0.01\n", "line 2 has nothing in column 'error'"},
        {"h;error\n0,5;0,04\n0,25\n", "line 3 has nothing"},
        {"h a error\n1 2 3\n4 5 6\n7 8\n", "line 4 has 2 cells for 3"},
        {"h L2 error\n1 2\n4 5\n", "3 names for 2 columns"},
        {"h,error,Error\n1,2,3\n", "columns 2 and 3"},
        {"dx,err\n1,2\n", "no column 'h'; line 1 has 'dx', 'err'"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        result r;
        if (read_table(cases[k][0], &r) != HSG_INVALID || !strstr(r.failure.message, cases[k][1]))
            fail_msg("expected \"%s\", got \"%s\"", cases[k][1], r.failure.message);
    }
}

static size_t pick(uint64_t *index, size_t count)
{
    return (size_t)((double)count * hsg_random_uniform(3, 0, (*index)++));
}

static void random_dialects_keep_every_bit(void **state)
{
    (void)state;
    static const char *const separators[] = {",", ", ", ";", " ; ", "\t", " ", "    "};
    static const char *const ends[] = {"\n", "\r\n", "\r", "\n\n", "\n# 1 2\n"};
    static const char *const titles[] = {"", "Study 12, again\n", "# h falls\n", "\xEF\xBB\xBF"};
    uint64_t index = 0;
    for (int trial = 0; trial < 2000; trial++) {
        const char *between = separators[pick(&index, 7)], *end = ends[pick(&index, 5)];
        const char *quote = pick(&index, 2) ? "\"" : "";
        bool comma = pick(&index, 2) && (*between != ',' || *quote);
        char text[1024], word[32];
        double values[8];
        int used = sprintf(text, "%sError%sH%s", titles[pick(&index, 4)], between, end);
        for (size_t k = 0; k < 8; k++) {
            values[k] = ldexp(hsg_random_uniform(3, 0, index++) - 0.5, 20 - 10 * (int)k);
            snprintf(word, sizeof word, "%.17g", values[k]);
            if (comma)
                *strchr(word, '.') = ',';
            used += sprintf(text + used, "%s%s%s%s", quote, word, quote, k % 2 ? end : between);
        }
        result r = must_read(text);
        assert_int_equal(r.count, 4);
        for (size_t k = 0; k < 4; k++)
            assert_true(r.error[k] == values[2 * k] && r.h[k] == values[2 * k + 1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_reads_alike),
        cmocka_unit_test(thousands_are_told_from_decimals),
        cmocka_unit_test(marks_of_a_failed_computation_are_nan),
        cmocka_unit_test(what_is_damaged_or_ambiguous_is_named),
        cmocka_unit_test(random_dialects_keep_every_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
