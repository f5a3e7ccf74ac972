#include "io/tests/scratch.h"
#include "verify/report/row.h"
#include "verify/report/verdict.h"

#include <cjson/cJSON.h>
#include <math.h>

static const char awkward[] = "=l'été \"a_b\" `touch ran` <b>&#x; @m \\";
static const hsg_point falling[] = {
    {0.25, 1e-2, 0, 0}, {0.125, 2e-3, -1, 4e-3}, {0.0625, 0, 0, 0}, {0.03125, NAN, 0, 0}};

static hsg_report *report_of(hsg_section *section)
{
    hsg_report *report;
    assert_int_equal(hsg_report_alloc(&report, awkward, NULL), HSG_OK);
    assert_int_equal(hsg_report_add(report, section, NULL), HSG_OK);
    return report;
}

static void write_and_free(hsg_section *section)
{
    hsg_report *report = report_of(section);
    assert_int_equal(hsg_report_write(report, scratch, NULL), HSG_OK);
    hsg_report_free(report);
}

static hsg_verdict verdict_of(size_t count, const hsg_verdict *verdicts, double measured)
{
    hsg_section section = {.id = "claim"};
    for (size_t k = 0; k < count; k++)
        hsg_section_add(&section, &(hsg_check){.verdict = verdicts[k], .measured = measured});
    hsg_report *report = report_of(&section);
    const hsg_verdict verdict = hsg_report_verdict(report);
    hsg_report_free(report);
    return verdict;
}

static void only_checked_finite_numbers_pass(void **state)
{
    (void)state;
    const hsg_verdict mixed[] = {HSG_VERDICT_SKIPPED, HSG_VERDICT_PASS, HSG_VERDICT_INCONCLUSIVE,
                                 HSG_VERDICT_FAIL};
    assert_int_equal(verdict_of(0, mixed, 1), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(verdict_of(1, mixed, 1), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(verdict_of(2, mixed, 1), HSG_VERDICT_PASS);
    assert_int_equal(verdict_of(3, mixed, 1), HSG_VERDICT_INCONCLUSIVE);
    assert_int_equal(verdict_of(4, mixed, 1), HSG_VERDICT_FAIL);
    assert_int_equal(verdict_of(2, mixed, NAN), HSG_VERDICT_FAIL);
    assert_int_equal(hsg_verdict_within(INFINITY, 0, INFINITY), HSG_VERDICT_FAIL);
    assert_int_equal(hsg_verdict_within(1, NAN, 2), HSG_VERDICT_FAIL);
    write_and_free(&(hsg_section){.id = "claim"});
    assert_contains(scratch_read("junit.xml"), "<failure");
}

static double any_double(uint64_t index)
{
    return ldexp(hsg_random_uniform(1, 0, index) - 0.5,
                 (int)(2000 * hsg_random_uniform(1, 1, index)) - 1000);
}

static void doubles_survive_json(void **state)
{
    (void)state;
    enum { COUNT = 300 };
    hsg_section section = {.id = "claim"};
    for (uint64_t k = 0; k < COUNT; k++)
        hsg_section_add(&section,
                        &(hsg_check){.measured = any_double(k), .expected = NAN, .high = INFINITY});
    write_and_free(&section);
    cJSON *root = cJSON_Parse(scratch_read("report.json"));
    assert_int_equal(cJSON_GetNumberValue(cJSON_GetObjectItem(root, "format")), 1);
    for (int k = 0; k < COUNT; k++) {
        const cJSON *check = cJSON_GetArrayItem(cJSON_GetObjectItem(root, "checks"), k);
        assert_true(cJSON_GetNumberValue(cJSON_GetObjectItem(check, "measured")) ==
                    any_double((uint64_t)k));
        assert_true(cJSON_IsNull(cJSON_GetObjectItem(check, "expected")));
        assert_true(cJSON_IsNull(cJSON_GetObjectItem(check, "high")));
    }
    cJSON_Delete(root);
}

static hsg_section *section_with_plot(hsg_section *section, const char *figure)
{
    *section = (hsg_section){.id = "claim"};
    hsg_axes axes = {.log_x = true, .log_y = true};
    hsg_curve curve = {.count = 4, .points = falling};
    hsg_check check = {.verdict = HSG_VERDICT_FAIL};
    HSG_WRITE(axes.id, "%s", figure);
    HSG_WRITE(axes.title, "%s\nsystem 'touch ran'", awkward);
    HSG_WRITE(axes.y_label, "%s", awkward);
    HSG_WRITE(curve.label, "%s", awkward);
    HSG_WRITE(check.diagnosis, "%s\n\x01\xFF", awkward);
    hsg_section_add(section, &check);
    for (curve.style = HSG_MEASURED; curve.style <= HSG_TRACE; curve.style++)
        hsg_section_plot(section, &axes, &curve);
    return section;
}

static void text_stays_text(void **state)
{
    (void)state;
    write_and_free(section_with_plot(&(hsg_section){0}, "../it's"));
    const char *markup = "=l&#39;été &quot;a_b&quot; `touch ran` &lt;b&gt;&amp;#x; @m \\&#10;??";
    assert_contains(scratch_read("index.html"), markup);
    assert_contains(scratch_read("junit.xml"), markup);
    assert_contains(strstr(scratch_read("junit.xml"), "<failure"), "\">measured ");
    assert_contains(scratch_read("checks.csv"), "\"'=l'été \"\"a_b\"\" `touch ran`");
    cJSON *root = cJSON_Parse(scratch_read("report.json"));
    assert_string_equal(cJSON_GetStringValue(cJSON_GetObjectItem(root, "title")), awkward);
    const bool plotted = cJSON_GetArraySize(cJSON_GetObjectItem(root, "facts")) == 0;
    cJSON_Delete(root);
    if (!plotted) {
        assert_contains(scratch_read("report.json"), "gnuplot is not installed");
        skip();
    }
    assert_contains(scratch_read("figures/_._it_s.svg"), "=l'été \"a_b\" `touch ran` &lt;b>&amp;");
    assert_contains(scratch_read("index.html"), "<img");
    assert_false(scratch_has("figures/ran"));
}

static void old_plots_are_never_shown(void **state)
{
    (void)state;
    write_and_free(section_with_plot(&(hsg_section){0}, "first"));
    assert_true(scratch_has("figures/first.csv"));
    write_and_free(section_with_plot(&(hsg_section){0}, "second"));
    assert_false(scratch_has("figures/first.csv") || scratch_has("figures/first.svg"));

    char search_path[8192];
    HSG_WRITE(search_path, "%s", getenv("PATH"));
    setenv("PATH", scratch, 1);
    write_and_free(section_with_plot(&(hsg_section){0}, "second"));
    setenv("PATH", search_path, 1);
    assert_null(strstr(scratch_read("index.html"), "<img"));
    assert_contains(scratch_read("index.html"), "gnuplot is not installed");
    assert_contains(scratch_read("report.json"), "\"verdict\": \"fail\"");
}

/* Ranges from a single value to hundreds of decades must all give a script that gnuplot takes. */
static void any_range_can_be_drawn(void **state)
{
    (void)state;
    const double ratios[] = {1, 1 + 1e-14, 1.001, 3, 40, 1e200, -1, NAN};
    for (size_t k = 0; k < 2 * sizeof ratios / sizeof *ratios; k++) {
        const double first = k < 14 ? 0.3 : 0;
        const hsg_point points[] = {{first, first, 0, 0},
                                    {first * ratios[k / 2], first * ratios[k / 2], 0, 0}};
        const hsg_axes axes = {.id = "range", .log_x = k % 2, .log_y = k % 2};
        const hsg_curve curve = {.count = 2, .points = points};
        bool drawn;
        hsg_error error;
        assert_int_equal(hsg_figure_write(&axes, &curve, 1, scratch, &drawn, &error), HSG_OK);
        if (!drawn) {
            assert_string_equal(error.message, "gnuplot is not installed");
            skip();
        }
    }
}

/* The script of a figure with a vertical guide, and a trace with a narrow spike every `spacing`. */
static const char *script_with_spikes(size_t spacing)
{
    hsg_point trace[1001];
    for (size_t k = 0; k <= 1000; k++)
        trace[k] = (hsg_point){.x = (double)k, .y = k % spacing == 5};
    const hsg_point ends[] = {{.x = 500}, {.x = 500, .y = 1}};
    const hsg_curve curves[] = {
        {.style = HSG_TRACE, .count = 1001, .points = trace},
        {.label = "the guide", .style = HSG_GUIDE, .count = 2, .points = ends}};
    bool drawn;
    assert_int_equal(
        hsg_figure_write(&(hsg_axes){.id = "spikes"}, curves, 2, scratch, &drawn, NULL), HSG_OK);
    return scratch_read("spikes.gp");
}

static void a_label_without_room_goes_to_the_key(void **state)
{
    (void)state;
    assert_contains(script_with_spikes(1000), "set label ('the guide')");
    assert_null(strstr(script_with_spikes(100), "set label ('the guide')"));
    assert_contains(script_with_spikes(100), "title ('the guide')");
}

static void a_row_shows_why_it_failed(void **state)
{
    (void)state;
    const hsg_section section = {.id = "claim"};
    const hsg_check check = {"claim/x", HSG_VERDICT_FAIL, 1.000003, 1, 1 - 1e-6, .high = 1 + 1e-6};
    const hsg_row row = hsg_row_of(&section, &check);
    assert_string_equal(row.name, "x");
    assert_string_equal(row.measured, "1.000003");
    assert_string_equal(row.tolerance, "± 1e-06");
    char cut[4];
    HSG_WRITE(cut, "%s", "aa€");
    assert_string_equal(cut, "aa");
}

static void only_a_pass_states_its_claim_as_a_fact(void **state)
{
    (void)state;
    assert_string_equal(hsg_statement_as_found("It is.", HSG_VERDICT_PASS).text, "It is.");
    assert_string_equal(hsg_statement_as_found("It is.", HSG_VERDICT_INCONCLUSIVE).text,
                        "Not shown: it is.");
    assert_string_equal(hsg_statement_as_found("HSG is.", HSG_VERDICT_FAIL).text,
                        "Does not hold: HSG is.");
}

static void add_check(hsg_report *report, hsg_group group, const char *id, hsg_verdict verdict,
                      const char *text)
{
    hsg_section section = {.group = group};
    hsg_check check = {.verdict = verdict, .measured = 0.507, .expected = 0.5};
    HSG_WRITE(section.id, "%.*s", (int)strcspn(id, "/"), id);
    HSG_WRITE(section.statement, "%s", text);
    HSG_WRITE(check.id, "%s", id);
    HSG_WRITE(check.note, "%s", text);
    HSG_WRITE(check.diagnosis, "%s", verdict == HSG_VERDICT_FAIL ? "my_code^2 said" : "");
    hsg_section_add(&section, &check);
    assert_int_equal(hsg_report_add(report, &section, NULL), HSG_OK);
}

static void the_theorem_says_only_what_was_checked(void **state)
{
    (void)state;
    hsg_report *report = report_of(&(hsg_section){.id = "empty"});
    add_check(report, HSG_THEOREM, "noise.particles/hsg-full-3d-p1/density-order", HSG_VERDICT_PASS,
              "");
    add_check(report, HSG_THEOREM, "noise.particles/hsg-full-3d-p1/field-64", HSG_VERDICT_FAIL, "");
    const hsg_theorem theorem = hsg_theorem_of(report);
    assert_int_equal(theorem.part_count, 2);
    assert_string_equal(theorem.parts[0].heading, "(ii) Noise of the density");
    assert_int_equal(theorem.parts[0].verdict, HSG_VERDICT_PASS);
    assert_string_equal(theorem.parts[0].rows[0].label, "3D, p = 1, power of 1/N");
    assert_string_equal(theorem.parts[0].rows[0].cells[HSG_FULL].text, "0.51 (0.50)");
    assert_int_equal(theorem.parts[1].verdict, HSG_VERDICT_FAIL);
    hsg_report_free(report);
}

static void the_page_leads_with_failures_and_typesets_only_our_text(void **state)
{
    (void)state;
    hsg_report *report;
    assert_int_equal(hsg_report_alloc(&report, "run", NULL), HSG_OK);
    add_check(report, HSG_NO_GROUP, "table/order", HSG_VERDICT_SKIPPED, "l2_error^2");
    assert_int_equal(hsg_report_outcome(report), HSG_VERDICT_SKIPPED);
    add_check(report, HSG_MOTION, "idle/all", HSG_VERDICT_SKIPPED, "no time loop");
    add_check(report, HSG_MOTION, "still/all", HSG_VERDICT_SKIPPED, "no time loop");
    assert_int_equal(hsg_report_outcome(report), HSG_VERDICT_INCONCLUSIVE);
    add_check(report, HSG_LEMMAS, "good/x", HSG_VERDICT_PASS,
              "h^(p+1) <ℓ_j, N^-½, H^q_mix, h^1.5. ^(");
    add_check(report, HSG_PHYSICS, "bad/x", HSG_VERDICT_FAIL, "");
    HSG_FACT(report, HSG_DECLARED, "One.\nTwo.");
    assert_int_equal(hsg_report_write(report, scratch, NULL), HSG_OK);
    hsg_report_free(report);
    const char *page = scratch_read("index.html");
    assert_contains(page, "h<sup>p+1</sup> &lt;ℓ<sub>j</sub>, N<sup>−½</sup>, "
                          "H<sup>q</sup><sub>mix</sub>, h<sup>1.5</sup>. ^(");
    assert_contains(page, "l2_error^2");
    assert_contains(page, "my_code^2 said");
    assert_contains(page, "One.&#10;Two.");
    assert_contains(page, "2 skipped in idle, still: no time loop");
    assert_contains(page, "Not tested: no time loop");
    const char *junit = scratch_read("junit.xml");
    assert_contains(junit, "<testsuites name=\"run\" tests=\"5\" failures=\"1\" errors=\"0\">");
    page = scratch_read("index.html");
    const char *failure = strstr(page, "<details id=\"claim-bad\" open>");
    assert_true(failure && strstr(failure, "<details id=\"claim-good\">"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(only_checked_finite_numbers_pass),
        SCRATCH_TEST(doubles_survive_json),
        SCRATCH_TEST(text_stays_text),
        SCRATCH_TEST(old_plots_are_never_shown),
        SCRATCH_TEST(any_range_can_be_drawn),
        SCRATCH_TEST(a_label_without_room_goes_to_the_key),
        cmocka_unit_test(the_theorem_says_only_what_was_checked),
        SCRATCH_TEST(the_page_leads_with_failures_and_typesets_only_our_text),
        cmocka_unit_test(only_a_pass_states_its_claim_as_a_fact),
        cmocka_unit_test(a_row_shows_why_it_failed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
