/* The carriers hold every grid of the sparse space, and those that leave out axes give the
 * reference's answers. */
#include "fast/cover.h"
#include "fast/tests/trial.h"

static bool holds(const hsg_fast_cover *cover, const hsg_fast_levels *grid)
{
    for (size_t c = 0; c < cover->carriers.count; c++)
        if (hsg_fast_levels_contain(&cover->carriers.grid[c], grid))
            return true;
    return false;
}

static void every_grid_has_a_carrier(void **state)
{
    (void)state;
    hsg_fast_cover cover;
    for (int d = 2; d <= HSG_MAX_DIMENSION; d++)
        for (int n = 1; n <= HSG_MAX_LEVEL; n++)
            for (int p = 1; p <= HSG_MAX_DEGREE; p++) {
                const hsg_problem problem = {{HSG_SPARSE, {.dimension = d}, n, p},
                                             .walls = {p == 4}};
                hsg_fast_cover_make(&cover, &problem);
                for (int z = 0; z <= (d > 2 ? n : 0); z++)
                    for (int y = 0; y + z <= n; y++)
                        assert_true(holds(&cover, &(hsg_fast_levels){{n - y - z, y, z}}));
            }
}

static int carriers_of_dimension(const hsg_scheme *scheme, const bool *walls, int dimension)
{
    hsg_fast_cover cover;
    const hsg_problem problem = hsg_problem_in_box(scheme, walls);
    hsg_fast_cover_make(&cover, &problem);
    int count = 0;
    for (size_t c = 0; c < cover.carriers.count; c++) {
        int spanned = 0;
        for (int j = 0; j < scheme->box.dimension; j++)
            spanned += hsg_fast_cover_spans(&cover, c, j);
        count += spanned == dimension;
    }
    return count;
}

/* A wall makes a plane of each line that does not cross it. */
static void lines_and_planes_agree_with_the_reference(void **state)
{
    (void)state;
    for (int walled = 0; walled < 2; walled++) {
        const hsg_scheme scheme = {HSG_SPARSE, {.dimension = 3}, 6, 3};
        const hsg_domain domain = {.walls = {false, walled}};
        assert_int_equal(carriers_of_dimension(&scheme, domain.walls, 1 + walled), 3 - walled);
        trial both[2];
        for (int e = 0; e < 2; e++) {
            trial_start(&both[e], scheme, 40, 3);
            both[e].species[0].source = both[e].species[1].source = NULL;
            const hsg_engine engine = (e ? hsg_engine_fast_in : hsg_engine_reference_in)(&domain);
            trial_run(&both[e], &engine, 1);
        }
        /* Round-off in the hierarchical basis; see test_agreement.c and test_walls.c. */
        assert_true(trial_distance(&both[0], &both[1]) <= (walled ? 1e-8 : 1e-9));
        trial_end(&both[0]);
        trial_end(&both[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_grid_has_a_carrier),
                                       cmocka_unit_test(lines_and_planes_agree_with_the_reference)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
