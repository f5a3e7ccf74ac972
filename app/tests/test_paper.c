#include "app/paper/results.h"
#include "app/tests/scenario.h"

#define PAPER HSGPIC "paper --out \"$T/out\" "
#define SMALL_FIG3 "fig3 --set method.name=std --set method.degree=1 --set method.level=3:4 "

/* A cell of $T/out/FIGURE.csv, by the number of its row. */
static double cell(const char *figure, size_t row, const char *name)
{
    app_results_reader reader;
    hsg_error error = {"no such row, or no number"};
    app_results_read(&reader, in_scratch("out"), figure, &error);
    double value = NAN;
    const bool found = row < reader.table.row_count &&
                       hsg_number_parse(app_results_cell(&reader, row, name), &value);
    hsg_table_free(&reader.table);
    if (!found)
        fail_msg("%s of %s: %s", name, figure, error.message);
    return value;
}

/* The values come from an independent implementation, which agrees to 0.5 %. */
static void bias_and_variance_are_the_known_ones(void **state)
{
    (void)state;
    expect(0, NULL, PAPER "fig1 --set method.degree=1 --set method.level=5");
    assert_relative(cell("fig1", 0, "density_bias"), 1.6803296e-02, 0.005);
    assert_relative(cell("fig1", 0, "field_bias"), 2.3045462e-01, 0.005);

    expect(0, NULL, PAPER SMALL_FIG3 "--scale 0.001");
    assert_true(cell("fig3", 1, "particles") == 1000);
    assert_relative(cell("fig3", 1, "density_expected"), sqrt(pow(2.2709777e-02, 2) + 63.019552e-3),
                    0.005);
}

/* The root mean square of the runs, within four of its standard errors. */
static void the_runs_meet_the_expectation(void **state)
{
    (void)state;
    enum { SEEDS = 100 };
    expect(0, NULL,
           PAPER "fig2 --set method.name=hsg-full --set method.degree=1 --set method.level=3 "
                 "--set figure.seeds=%d",
           SEEDS);
    static const char *const COLUMNS[][3] = {{"density_l2", "density_sd", "density_expected"},
                                             {"field_l2", "field_sd", "field_expected"}};
    for (size_t k = 0; k < 2; k++) {
        const double mean = cell("fig2", 0, COLUMNS[k][0]), sd = cell("fig2", 0, COLUMNS[k][1]);
        assert_relative(hypot(mean, sd), cell("fig2", 0, COLUMNS[k][2]),
                        4 * sd / mean / sqrt(SEEDS));
    }
}

/* Rows share their first particles, and levels 7 and 8 the exact values at their probes. */
static void a_row_does_not_depend_on_those_before_it(void **state)
{
    (void)state;
#define SHORT_FIG3 PAPER SMALL_FIG3 "--scale 1e-4 --set time.end=0.1 "
    expect(0, NULL, SHORT_FIG3 "--set 'method.level=3 7 8'");
    const double after_others = cell("fig3", 2, "density_l2");
    expect(0, NULL, "rm -r \"$T/out\"; " SHORT_FIG3 "--set method.level=8");
    assert_true(cell("fig3", 0, "density_l2") == after_others);
}

/* Figure 2 alone never sorts its particles. Each of its two runs lies sd / sqrt(2) from their mean,
 * and tables have 8 digits. A map is sorted again after 125 steps, a timed run in 3D after 3. */
static void sorting_changes_no_answer(void **state)
{
    (void)state;
    for (int d = 2; d <= 3; d++) {
#define SAME_RUN                                                                                   \
    "--set domain.dimension=%d --set method.name=hsg-full --set method.degree=1 "                  \
    "--set method.level=2 --set particles.count=500 --set time.end=2.6 --set figure.seeds=2"
        const char *sorted = d == 2 ? "fig4" : "table1";
        expect(0, NULL, PAPER "fig2 " SAME_RUN, d);
        expect(0, NULL, PAPER "%s " SAME_RUN " --set figure.seeds=1", sorted, d);
        const double mean = cell("fig2", 0, "density_l2");
        assert_relative(fabs(cell(sorted, 0, "density_l2") - mean),
                        cell("fig2", 0, "density_sd") / sqrt(2),
                        2e-7 * mean / cell("fig2", 0, "density_sd"));
    }
}

static void only_matching_pieces_are_reused(void **state)
{
    (void)state;
    expect(0, "4 pieces computed, 0 reused", PAPER SMALL_FIG3 "--scale 1e-4");
    expect(0, NULL, "cp \"$T/out/fig3.csv\" \"$T/first.csv\"");
    expect(0, "0 pieces computed, 4 reused", PAPER SMALL_FIG3 "--scale 1e-4");
    static const char *const CHANGES[] = {"--scale 2e-4", "--scale 1e-4 --engine ref",
                                          "--scale 1e-4 --set particles.seed=2",
                                          "--scale 1e-4 --set figure.seeds=2"};
    for (size_t k = 0; k < sizeof CHANGES / sizeof *CHANGES; k++)
        expect(0, "2 pieces computed, 0 reused", PAPER SMALL_FIG3 "--set method.level=3 %s",
               CHANGES[k]);

    expect(0, NULL, "for piece in \"$T\"/out/pieces/*; do truncate -s -1 \"$piece\"; done");
    expect(0, "4 pieces computed, 0 reused", PAPER SMALL_FIG3 "--scale 1e-4");
    expect(0, NULL, "cmp \"$T/out/fig3.csv\" \"$T/first.csv\"");

    expect(0, "4 pieces computed, 0 reused",
           "ln -s \"$PWD\" \"$T/source\"; cp \"$HSGPIC\" \"$T/other\"; echo >>\"$T/other\"; "
           "HSGPIC=\"$T/other\"; " PAPER SMALL_FIG3 "--scale 1e-4");
}

static void a_killed_reproduction_goes_on(void **state)
{
    (void)state;
#define BOTH "fig1 fig3 --set method.name=std --set method.degree=1 --set method.level=3:4 "
    const pid_t child = shell_start("exec " PAPER BOTH);
    wait_for_file("out/fig1.csv");
    kill(child, SIGKILL);
    assert_int_equal(shell_wait(child), 128 + SIGKILL);
    assert_int_not_equal(access(in_scratch("out/fig3.csv"), F_OK), 0);
    expect(0, "0 pieces computed, 2 reused",
           PAPER "fig1 --set method.name=std --set method.degree=1 --set method.level=3:4");
}

/* HSG's variance is nodes - 1, and degree 5 has next to no bias on level 2, the first to see the
 * wave. On level 5 all degrees are within the margin, so the lowest wins. */
static void the_comparison_finds_the_fewest_particles(void **state)
{
    (void)state;
#define COMPARISON PAPER "comparison --scale 1e-4 --set domain.dimension=2 --set figure.seeds=1 "
    expect(0, NULL,
           COMPARISON "--set method.name=hsg-full --set 'method.degree=3 5' "
                      "--set method.level=2:3");
    assert_true(cell("comparison", 0, "best") == 0 && cell("comparison", 1, "best") == 1);
    assert_true(cell("comparison", 1, "degree") == 5 && cell("comparison", 1, "level") == 2);
    assert_relative(cell("comparison", 1, "needed"), 15 / 1e-4, 0.01);
    assert_int_equal(occurrences("out/comparison.tex", "PREVIEW"), 1);
    expect(0, NULL, COMPARISON "--set method.name=hsg-full --set method.level=5");
    assert_true(cell("comparison", 0, "best") == 1 && cell("comparison", 0, "degree") == 1);
    expect(0, NULL,
           COMPARISON "--set method.name=std --set method.degree=3 --set method.level=1:4");
    assert_true(cell("comparison", 2, "best") == 1 && cell("comparison", 3, "best") == 0);
    assert_true(cell("comparison", 2, "needed") < cell("comparison", 3, "needed"));
    expect(2, "exceeds figure.target", COMPARISON "--set method.degree=1 --set method.level=2");
}

static void table1_stands_beside_the_paper(void **state)
{
    (void)state;
    expect(0, NULL, PAPER "table1 --scale 1e-5 --set figure.seeds=1");
    for (size_t row = 0; row < 5; row++)
        assert_true(cell("table1", row, "nodes") == cell("table1", row, "paper_nodes"));
    assert_true(cell("table1", 1, "particles") == 410);
    assert_int_equal(occurrences("out/table1.md", "(29.4)"), 1);
    assert_int_equal(occurrences("out/table1.md", "PREVIEW: 1e-05 times the particles"), 1);
}

static void the_latex_tables_fit_an_article(void **state)
{
    (void)state;
    if (shell_wait(shell_start("command -v pdflatex && command -v gnuplot")) != 0)
        skip();
    expect(0, NULL,
           "mkdir $T/out; cp results/table1.csv results/comparison.csv $T/out; "
           "\"$HSGPIC\" paper table1 comparison --redraw --out $T/out; cd $T/out; pdflatex "
           "-interaction=nonstopmode '"
           "\\documentclass{article}\\begin{document}\\input{table1}\\par\\input{comparison}"
           "\\end{document}'");
    assert_int_equal(occurrences("stdout", "Overfull"), 0);
}

/* A density that rises along x alone shows whether a map is turned. */
static void a_map_has_a_row_for_each_y(void **state)
{
    (void)state;
    expect(0, NULL,
           PAPER "fig6 --scale 0.01 --set time.end=0 --set method.name=std --set method.level=3 "
                 "--set figure.pixels=8 --set 'species.electrons.density=1-sin(2*pi*x/L)'");
    unsigned char bytes[2 * 8 * 8];
    FILE *file = fopen(in_scratch("out/fig6-full-std-p1-n3.i16"), "rb");
    assert_non_null(file);
    assert_int_equal(fread(bytes, sizeof bytes, 1, file), 1);
    fclose(file);
    const double unit = cell("fig6", 0, "unit");
    for (size_t y = 0; y < 8; y++) {
        const unsigned char *trough = &bytes[2 * (8 * y + 1)], *crest = &bytes[2 * (8 * y + 5)];
        assert_true((trough[0] + 256 * trough[1]) * unit < 0.5);
        assert_true((crest[0] + 256 * crest[1]) * unit > 1.5);
    }
}

static void previews_are_labelled_and_redrawn_from_tables(void **state)
{
    (void)state;
    if (shell_wait(shell_start("command -v gnuplot")) != 0)
        skip();
    expect(0, "fig3 is not drawn", PAPER SMALL_FIG3 "--scale 1e-4");
    expect(2, "gnuplot is not installed", PAPER "fig3 --redraw");
    expect(0, NULL, "rm -r \"$T/out/pieces\"; \"$HSGPIC\" paper fig3 --redraw --out \"$T/out\"");
    assert_int_equal(occurrences("out/fig3.svg", "PREVIEW"), 1);
    assert_int_equal(access(in_scratch("out/fig3.pdf"), F_OK), 0);
}

static void bad_requests_are_refused_before_any_work(void **state)
{
    (void)state;
    static const char *const REFUSALS[][2] = {
        {"fig7", "no figure 'fig7'"},
        {"--scale 0", "--scale must be"},
        {"--redraw --scale 0.1", "simulates nothing"},
        {"--set figure.seed=3", "did you mean seeds?"},
        {"--set figure.seeds=0", "--set figure.seeds: must be a whole number"},
        {"--set method.level=6:4", "rising FIRST:LAST"},
        {"--set method.degree=2", "fig2: --set method.degree: sgct has the degrees"},
        {"--set time.end=1", "fig5: time.end must be 0"},
        {"fig4 --set domain.dimension=3", "must be 2 for a map"},
        {"fig5 --set domain.walls=x", "needs a periodic box"},
        {"fig6 --set series.full.level=3", "all series alike"},
        {"comparison --set particles.sampling=quiet", "must be random"},
        {"table1 --set particles.count=1e14", "particles.count"}};
    for (size_t k = 0; k < sizeof REFUSALS / sizeof *REFUSALS; k++)
        expect(2, REFUSALS[k][1], PAPER "%s", REFUSALS[k][0]);
    assert_int_not_equal(access(in_scratch("out"), F_OK), 0);

    expect(2, "table1.csv:1: expected",
           "mkdir \"$T/out\"; echo 1,2 >\"$T/out/table1.csv\"; " PAPER "table1 --redraw");
    expect(2, "fig4.csv:3: unexpected map",
           "printf '# hsgpic paper, table format 1\\nmap\\n<true\\n' >\"$T/out/fig4.csv\"; " PAPER
           "fig4 --redraw");
    /* The table reader would pass over this line of words, but gnuplot would not. */
    expect(2, "fig4.csv:5: unexpected map",
           "sed '4a<true,units' results/fig4.csv >\"$T/out/fig4.csv\"; " PAPER "fig4 --redraw");
    expect(2, "fig4.csv:5: unexpected map '/fig4",
           "sed 's|,fig4-|,/fig4-|' results/fig4.csv >\"$T/out/fig4.csv\"; " PAPER "fig4 --redraw");
}

int main(void)
{
    const struct CMUnitTest tests[] = {SCRATCH_TEST(bias_and_variance_are_the_known_ones),
                                       SCRATCH_TEST(the_runs_meet_the_expectation),
                                       SCRATCH_TEST(a_row_does_not_depend_on_those_before_it),
                                       SCRATCH_TEST(sorting_changes_no_answer),
                                       SCRATCH_TEST(only_matching_pieces_are_reused),
                                       SCRATCH_TEST(a_killed_reproduction_goes_on),
                                       SCRATCH_TEST(the_comparison_finds_the_fewest_particles),
                                       SCRATCH_TEST(table1_stands_beside_the_paper),
                                       SCRATCH_TEST(the_latex_tables_fit_an_article),
                                       SCRATCH_TEST(a_map_has_a_row_for_each_y),
                                       SCRATCH_TEST(previews_are_labelled_and_redrawn_from_tables),
                                       SCRATCH_TEST(bad_requests_are_refused_before_any_work)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
