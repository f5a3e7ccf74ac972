/* The box, the basis functions and the surpluses. */
#include "ref/nodal/nodal.h"
#include "ref/tests/random_case.h"
#include "verify/exact/shapes.h"

#include <stdlib.h>

static void every_position_has_an_image_in_the_box(void **state)
{
    (void)state;
    const double images[][2] = {{0, 0},  {3, 0},      {-1e-20, 0}, {-3, 0},
                                {-1, 2}, {22.5, 1.5}, {-0.0, 0},   {3e15, 0}};
    for (size_t k = 0; k < sizeof images / sizeof *images; k++)
        assert_true(hsg_wrap(images[k][0], 3) == images[k][1]);
    dice d = {.seed = 1};
    for (int k = 0; k < 10000; k++) {
        const double length = exp(roll(&d, -20, 20)), size = exp(roll(&d, -700, 700));
        const double image = hsg_wrap(k % 2 ? size : -size, length);
        assert_true(image >= 0 && image < length);
    }
}

static void nodes_follow_their_formulas(void **state)
{
    (void)state;
    for (int n = 1; n <= HSG_MAX_LEVEL; n++) {
        const uint64_t side = (uint64_t)1 << n, level = (uint64_t)n;
        const uint64_t nodes[] = {[HSG_SPARSE] = (level + 2) * side / 2,
                                  [HSG_FULL] = side * side,
                                  [HSG_SGCT] = (3 * level - 1) * side,
                                  [HSG_STD] = side * side};
        for (hsg_method method = 0; method < HSG_OTHER; method++)
            assert_int_equal(hsg_scheme_nodes(&(hsg_scheme){method, {2, {1, 2}}, n, 1}),
                             nodes[method]);
    }
}

/* Recurrences against closed forms, on coarse levels too, where images add. */
static void shapes_equal_their_closed_forms(void **state)
{
    (void)state;
    dice d = {.seed = 2};
    for (int k = 0; k < 500; k++) {
        const hsg_scheme scheme = random_scheme(&d, k % 2 ? HSG_FULL : HSG_STD);
        const double u = roll(&d, 0, 1);
        hsg_axis_support line;
        (k % 2 ? hsg_bsplines : hsg_lagrange_shapes)
            .evaluate(scheme.degree, scheme.level, u, &line);
        double value[16] = {0}, slope[16] = {0}, total = 0;
        for (int i = 0; i < line.count; i++) {
            value[line.index[i]] += line.value[i];
            slope[line.index[i]] += scheme.method == HSG_FULL ? line.slope[i] : 0;
            total += line.value[i];
        }
        assert_near(total, 1, 1e-14);
        for (int i = 0; i < 1 << scheme.level; i++) {
            assert_near(value[i], hsg_shape_value(&scheme, scheme.level, i, u), 1e-13);
            if (scheme.method == HSG_FULL)
                assert_near(slope[i], hsg_shape_slope(&scheme, scheme.level, i, u), 1e-11);
        }
    }
}

/* Round-off is relative to the terms, which are far larger than their sum. */
static void assert_sums_to_the_probe(const hsg_scheme *scheme, const hsg_surplus *surpluses,
                                     const hsg_probes *probe)
{
    double density = 0, potential = 0, size = 0;
    const uint64_t nodes = hsg_scheme_nodes(scheme);
    for (const hsg_surplus *at = surpluses; at < surpluses + nodes; at++) {
        double phi = 1;
        for (int j = 0; j < scheme->box.dimension; j++) {
            assert_true(at->level[j] == 0 ? at->index[j] == 0 : at->index[j] % 2 == 1);
            phi *= hsg_shape_value(scheme, at->level[j], (int64_t)at->index[j],
                                   probe->x[j][0] / scheme->box.length[j]);
        }
        density += at->density * phi;
        potential += at->potential * phi;
        size += (fabs(at->density) + fabs(at->potential)) * phi;
    }
    assert_near(density, probe->density[0], 1e-12 * size);
    assert_near(potential, probe->potential[0], 1e-12 * size);
}

static void surpluses_sum_to_density_and_potential(void **state)
{
    (void)state;
    dice d = {.seed = 3};
    for (int k = 0; k < 80; k++) {
        const hsg_scheme scheme = random_scheme(&d, k % 2 ? HSG_FULL : HSG_SPARSE);
        hsg_species species = random_species(&d, &scheme.box, 20);
        hsg_probes probe = random_probes(&d, &scheme.box, 1);
        hsg_plasma plasma = {.species_count = 1, .species = &species};
        hsg_surplus *surpluses = calloc(hsg_scheme_nodes(&scheme), sizeof *surpluses);
        assert_int_equal(ask_reference(&scheme, (hsg_job){&plasma, .probes = &probe}, NULL), 0);
        assert_int_equal(hsg_surpluses(&scheme, &species, surpluses, NULL), HSG_OK);
        assert_sums_to_the_probe(&scheme, surpluses, &probe);
        free(surpluses);
        hsg_probes_free(&probe);
        hsg_particles_free(&species.particles);
    }
}

static void surpluses_refuse_what_they_cannot_use(void **state)
{
    (void)state;
    hsg_surplus surpluses[4];
    hsg_error error;
    hsg_scheme scheme = {HSG_STD, {1, {1}}, 2, 1};
    assert_int_equal(hsg_surpluses(&scheme, &(hsg_species){0}, surpluses, &error), HSG_INVALID);
    assert_non_null(strstr(error.message, "std has no surpluses"));
    scheme.method = HSG_FULL;
    const hsg_species hollow = {.charge = 1, .particles = {.count = 3}};
    assert_int_equal(hsg_surpluses(&scheme, &hollow, surpluses, &error), HSG_INVALID);
    assert_non_null(strstr(error.message, "lack an array"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_position_has_an_image_in_the_box),
                                       cmocka_unit_test(nodes_follow_their_formulas),
                                       cmocka_unit_test(shapes_equal_their_closed_forms),
                                       cmocka_unit_test(surpluses_sum_to_density_and_potential),
                                       cmocka_unit_test(surpluses_refuse_what_they_cannot_use)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
