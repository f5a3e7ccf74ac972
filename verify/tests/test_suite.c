/* The suite as a whole: repeatable, in step with its map, and never fooled by an idle solver. */
#include "ref/tests/random_case.h"
#include "verify/suite/suite.h"

#include <omp.h>
#include <stdio.h>

static hsg_report *verified(const hsg_engine *engine, const char *pattern, uint64_t seed)
{
    const hsg_verify_options options = {engine, .seed = seed, .pattern_count = 1,
                                        .patterns = &pattern, .parallel = true};
    hsg_report *report;
    hsg_error error;
    if (hsg_verify(&options, &report, &error))
        fail_msg("%s", error.message);
    return report;
}

static void the_seed_decides_and_the_threads_do_not(void **state)
{
    (void)state;
    const char *const pattern = "noise.particles/*-2d-p1";
    omp_set_num_threads(1);
    hsg_report *alone = verified(hsg_engine_reference(), pattern, 7);
    omp_set_num_threads(3);
    hsg_report *three = verified(hsg_engine_reference(), pattern, 7);
    hsg_report *other = verified(hsg_engine_reference(), pattern, 8);
    omp_set_num_threads(1);
    assert_int_equal(hsg_report_verdict(alone), HSG_VERDICT_PASS);
    assert_int_equal(hsg_report_check_count(alone), hsg_report_check_count(three));
    for (size_t i = 0; i < hsg_report_check_count(alone); i++) {
        const hsg_check *check = hsg_report_check(alone, i);
        assert_string_equal(check->id, hsg_report_check(three, i)->id);
        assert_true(check->measured == hsg_report_check(three, i)->measured);
        assert_true(check->measured != hsg_report_check(other, i)->measured);
    }
    hsg_report_free(alone);
    hsg_report_free(three);
    hsg_report_free(other);
}

static void the_cheap_independent_values_agree(void **state)
{
    (void)state;
    hsg_report *report = verified(hsg_engine_reference(), "independent.values/*-p1", 1);
    assert_int_equal(hsg_report_verdict(report), HSG_VERDICT_PASS);
    assert_true(hsg_report_check_count(report) >= 13);
    hsg_report_free(report);
}

/* Puts one value wherever an answer is due. */
static hsg_status answer_with(void *value, const hsg_scheme *scheme, const hsg_job *job,
                              hsg_error *error)
{
    (void)error;
    const hsg_probes *probes = job->probes ? job->probes : &(hsg_probes){0};
    double *const outputs[] = {probes->density, probes->potential, probes->field[0],
                               probes->field[1], probes->field[2]};
    for (int k = 0; k < 2 + scheme->box.dimension; k++)
        for (size_t i = 0; outputs[k] && i < probes->count; i++)
            outputs[k][i] = *(const double *)value;
    for (size_t k = 0; k < job->plasma->species_count && job->steps > 0; k++) {
        const hsg_particles *particles = &job->plasma->species[k].particles;
        for (size_t s = 0; s < particles->count; s++)
            particles->v[0][s] += *(const double *)value;
    }
    job->plasma->step += job->steps;
    return HSG_OK;
}

static hsg_engine not_a_number(const hsg_domain *domain)
{
    (void)domain;
    static double value = NAN;
    return (hsg_engine){"nan", &value, .answer = answer_with};
}

static void no_claim_passes_on_not_a_number(void **state)
{
    (void)state;
    const hsg_engine engine = not_a_number(NULL);
    for (size_t i = 0; i < hsg_claim_count(); i++) {
        const hsg_claim *claim = hsg_claim_at(i);
        if (claim->scope == HSG_MATHEMATICS || claim->scope == HSG_SUBJECT_ONLY ||
            (claim->variants && claim->variants[0].profile != HSG_QUICK))
            continue;
        const hsg_verify_options options = {&engine, .pattern_count = 1, .patterns = &claim->id,
                                            .stop_at_failure = true};
        hsg_report *report;
        assert_int_equal(hsg_verify_in_domains(&options, not_a_number, &report, NULL), HSG_OK);
        if (hsg_report_verdict(report) == HSG_VERDICT_PASS)
            fail_msg("%s passed", claim->id);
        hsg_report_free(report);
    }
}

/* The map's tables have the claims in their second column. */
static void the_map_of_the_paper_has_every_claim_and_no_other(void **state)
{
    (void)state;
    bool mapped[128] = {false};
    assert_true(hsg_claim_count() <= sizeof mapped);
    FILE *map = fopen("paper/README.md", "r");
    assert_non_null(map);
    for (char line[2048], cell[512]; fgets(line, sizeof line, map);) {
        const char *second = strstr(line, " | `");
        if (!second || sscanf(second, " | %511[^|]", cell) != 1)
            continue;
        for (const char *id = strtok(cell, "`, "); id; id = strtok(NULL, "`, ")) {
            size_t i = 0;
            while (i < hsg_claim_count() && strcmp(hsg_claim_at(i)->id, id) != 0)
                i++;
            if (i == hsg_claim_count())
                fail_msg("the map names %s, which is no claim", id);
            mapped[i] = true;
        }
    }
    fclose(map);
    for (size_t i = 0; i < hsg_claim_count(); i++)
        if (!mapped[i] && hsg_claim_at(i)->scope != HSG_SUBJECT_ONLY)
            fail_msg("the map lacks %s", hsg_claim_at(i)->id);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_seed_decides_and_the_threads_do_not),
        cmocka_unit_test(the_cheap_independent_values_agree),
        cmocka_unit_test(no_claim_passes_on_not_a_number),
        cmocka_unit_test(the_map_of_the_paper_has_every_claim_and_no_other)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
