/* Cases with walls or an annulus: their keys, their formulas, their particles and exact fields. */
#include "app/tests/case_text.h"
#include "app/tests/scenario.h"
#include "io/format.h"
#include "verify/case/exact.h"

#define REST "[method]\nlevel = 3\n[particles]\ncount = 20000\n[time]\ndt = 0.1\nend = 0\n"
#define IONS "[species.ions]\ncharge = 1\nmass = 1\n"
#define BOX "[domain]\ndimension = 2\nlength = 3 2\n"
#define ANNULUS "[domain]\ndimension = 2\nannulus = 1 3\n"

static hsg_case setup, other;

static hsg_model *model_of(const char *domain, const char *density)
{
    char text[1024];
    HSG_WRITE(text, "%s" REST IONS "density = %s", domain, density);
    accept(&setup, text, NULL);
    hsg_model *model = NULL;
    if (hsg_model_alloc(&model, &setup, &error) != HSG_OK)
        fail_msg("%s", error.message);
    return model;
}

static void walls_may_be_spelt_in_several_ways_and_raise_the_format(void **state)
{
    (void)state;
    static const char *const SPELLINGS[] = {"domain.walls=xy", "domain.walls=x, y",
                                            "domain.walls=Y,X", "domain.walls='x  y'"};
    accept(&setup, BOX "walls = x y\n" REST IONS, NULL);
    assert_true(setup.format == 2);
    assert_string_equal(hsg_problem_walls_name(&setup.problem).text, "xy");
    for (size_t k = 0; k < sizeof SPELLINGS / sizeof *SPELLINGS; k++) {
        accept(&other, "[case]\nformat = 1\n" BOX REST IONS, SPELLINGS[k]);
        assert_memory_equal(&setup, &other, sizeof setup);
    }
    accept(&setup, "[case]\nformat = 2\n" BOX "walls = y\n" REST IONS, "domain.walls=none");
    char *text = hsg_case_text(&setup);
    assert_true(strstr(text, "format = 1\n") && !strstr(text, "walls") && !strstr(text, "annulus"));
    free(text);
}

static void bad_domains_are_refused_by_name(void **state)
{
    (void)state;
    static const char *const ROWS[][3] = {
        {ANNULUS REST IONS, "domain.annulus=3 1", "domain.annulus: annulus has the radii 3 and 1"},
        {ANNULUS REST IONS, "domain.annulus=0 1", "domain.annulus: annulus has the radii 0 and 1"},
        {ANNULUS REST IONS, "domain.annulus=3", "domain.annulus: expected the inner and the outer"},
        {ANNULUS REST IONS, "domain.annulus=1 2 3", "domain.annulus: expected the inner"},
        {ANNULUS REST IONS, "domain.dimension=3", "f.ini:3: domain.annulus: annulus needs"},
        {ANNULUS REST IONS, "domain.length=5",
         "domain.length: cannot be given with domain.annulus"},
        {ANNULUS REST IONS, "domain.walls=x", "domain.walls: cannot be given with domain.annulus"},
        {ANNULUS REST IONS, "method.name=sgct", "method.name: the method sgct needs a periodic"},
        {ANNULUS REST IONS, "species.ions.density=x/Lx", "uses Lx, but domain.annulus"},
        {ANNULUS REST IONS, "species.ions.drift=r", "only a density may use r"},
        {ANNULUS REST, NULL, "f.ini:3: domain.annulus: a case without [species.NAME]"},
        {BOX REST IONS, "domain.walls=z", "domain.walls: walls names the axis z"},
        {BOX REST IONS, "domain.walls=x x", "domain.walls: names the axis x twice"},
        {BOX REST IONS, "domain.walls=yes", "domain.walls: expected the axes"},
        {BOX REST IONS, "domain.walls=,", "domain.walls: expected the axes"},
        {BOX REST IONS, "species.ions.density=r", "uses r, which needs domain.annulus"},
        {BOX REST "[manufactured]", "domain.walls=x", "domain.walls: a case without"},
        {BOX "walls = x\n" REST IONS, "method.name=std", "method.name: the method std needs"}};
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++)
        if (parse(&setup, ROWS[k][0], ROWS[k][1]) != HSG_INVALID ||
            !strstr(error.message, ROWS[k][2]))
            fail_msg("expected '%s', got '%s'", ROWS[k][2], error.message);
}

static void bounds_hold_a_formula_in_an_annulus(void **state)
{
    (void)state;
    static const char *const FORMULAS[] = {"x", "y", "r", "θ", "x*y - r_outer*cos(3*theta)/r"};
    accept(&setup, ANNULUS REST IONS, NULL);
    for (uint64_t f = 0; f < sizeof FORMULAS / sizeof *FORMULAS; f++) {
        hsg_formula *formula = NULL;
        assert_int_equal(hsg_formula_alloc(&formula, FORMULAS[f], &setup.problem, &error), HSG_OK);
        assert_true(hsg_formula_uses(formula, 0) == (f != 3) &&
                    hsg_formula_uses(formula, 1) == (f != 2));
        hsg_bounds *bounds = hsg_formula_bounds(formula);
        for (uint64_t i = 0; i < 200; i++) {
            const double reach = i % 2 ? 0.3 : 1e-6;
            double x[2];
            hsg_value_range cell[2];
            for (uint64_t j = 0; j < 2; j++) {
                x[j] = hsg_random_uniform(f, j, i) * setup.problem.scheme.box.length[j];
                cell[j] = (hsg_value_range){x[j] * (1 - reach), x[j] + reach};
            }
            const hsg_value_range range = hsg_bounds_over(bounds, cell);
            const double value = hsg_formula_at(formula, x);
            assert_true(range.low <= value && value <= range.high);
            assert_true(range.high - range.low < 1e3 * reach);
        }
        free(bounds);
        hsg_formula_free(formula);
    }
}

/* Over 1 < r < 3, the density r (2 + sin(theta)) has the integral 104 pi / 3 and the moment 20 pi
 * in y. Quiet points err by about log(N)^2 / N, which is 0.5 %. */
static void particles_follow_a_density_in_an_annulus(void **state)
{
    (void)state;
    hsg_model *model = model_of(ANNULUS, "r*(2 + sin(theta))");
    assert_relative(model->density[0].mean, 13.0 / 3, 1e-9);
    model->setup.sampling = HSG_QUIET;
    hsg_plasma plasma;
    assert_int_equal(hsg_plasma_start(&plasma, model, 1, &error), HSG_OK);
    const hsg_particles *particles = &plasma.species[0].particles;
    double total = 0, moment = 0;
    for (size_t i = 0; i < particles->count; i++) {
        const double x[] = {particles->x[0][i], particles->x[1][i]};
        assert_true(hsg_problem_contains(&setup.problem, x));
        total += particles->weight[i];
        moment += particles->weight[i] * x[1];
    }
    assert_relative(total, 104 * HSG_PI / 3, 0.005);
    assert_relative(moment, 20 * HSG_PI, 0.005);
    hsg_plasma_free(&plasma);
    hsg_model_free(model);
}

/* ---- Exact fields against closed forms ---- */

static void of_a_slab(const double *x, double *field)
{
    field[0] = x[0] < 1 ? x[0] - 5.0 / 6 : 1.0 / 6;
}

static void of_a_slope(const double *x, double *field)
{
    field[0] = exp(x[0]) - (exp(3) - 1) / 3;
}

/* Phi = y (2 - y) (2 + cos(2 pi x / 3)) */
static void between_two_walls(const double *x, double *field)
{
    const double k = 2 * HSG_PI / 3;
    field[0] = x[1] * (2 - x[1]) * k * sin(k * x[0]);
    field[1] = (2 * x[1] - 2) * (2 + cos(k * x[0]));
}

/* Phi = sin(pi x) sin(pi z) (2 + cos(2 pi y)) */
static void in_a_duct(const double *x, double *field)
{
    const double a = HSG_PI * x[0], b = 2 * HSG_PI * x[1], c = HSG_PI * x[2];
    field[0] = -HSG_PI * cos(a) * sin(c) * (2 + cos(b));
    field[1] = 2 * HSG_PI * sin(a) * sin(c) * sin(b);
    field[2] = -HSG_PI * sin(a) * cos(c) * (2 + cos(b));
}

/* Phi = (r - 1) (3 - r) (2 + sin(theta)) */
static void in_an_annulus(const double *x, double *field)
{
    const double r = hypot(x[0], x[1]), cosine = x[0] / r, sine = x[1] / r;
    const double outward = (2 * r - 4) * (2 + sine), round = -(r - 1) * (3 - r) * cosine / r;
    field[0] = outward * cosine - round * sine;
    field[1] = outward * sine + round * cosine;
}

/* A smooth density must give the ten digits that are promised. With a jump, the error must be
 * within what the field says of itself, and that within ten times the nodes' spacing. */
static void the_exact_field_is_as_good_as_it_says(void **state)
{
    (void)state;
    static const struct {
        const char *domain, *density;
        void (*field)(const double *, double *);
        double doubt;
    } ROWS[] = {{"[domain]\ndimension = 1\nlength = 3\nwalls = x\n", "x < 1", of_a_slab, 4e-4},
                {"[domain]\ndimension = 1\nlength = 3\nwalls = x\n", "exp(x)", of_a_slope, 1e-9},
                {BOX "walls = y\n", "4 + 2*cos(2*pi*x/3) + y*(2-y)*(2*pi/3)^2*cos(2*pi*x/3)",
                 between_two_walls, 1e-9},
                {"[domain]\ndimension = 3\nlength = 1\nwalls = xz\n",
                 "pi^2*sin(pi*x)*sin(pi*z)*(4 + 6*cos(2*pi*y))", in_a_duct, 1e-9},
                {ANNULUS, "(4 - 4/r)*(2 + y/r) + (r-1)*(3-r)*sin(theta)/r^2", in_an_annulus, 1e-9}};
    for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++) {
        char domain[256];
        HSG_WRITE(domain, "%s[particles]\nplacement = uniform\n", ROWS[k].domain);
        hsg_model *model = model_of(domain, ROWS[k].density);
        const hsg_box *box = &setup.problem.scheme.box;
        const bool along[] = {true, box->dimension > 1, box->dimension > 2};
        hsg_walled_field walled;
        assert_int_equal(hsg_walled_field_alloc(&walled, &setup.problem,
                                                hsg_model_density(model, 0), along, &error),
                         HSG_OK);
        double square = 0;
        for (uint64_t i = 0; i < 100; i++) {
            double x[3] = {0}, found[3] = {0}, field[3] = {0};
            for (uint64_t j = 0; j < 3; j++)
                x[j] = hsg_random_uniform(1, j, i) * box->length[j];
            hsg_problem_place(&setup.problem, x, x);
            hsg_walled_field_at(&walled, x, found);
            ROWS[k].field(x, field);
            for (int j = 0; j < 3; j++)
                square += pow(found[j] - field[j], 2) / 100;
        }
        assert_true(walled.uncertainty < ROWS[k].doubt);
        assert_true(sqrt(square) < fmax(2 * walled.uncertainty, 1e-10));
        hsg_walled_field_free(&walled);
        hsg_model_free(model);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(walls_may_be_spelt_in_several_ways_and_raise_the_format),
        cmocka_unit_test(bad_domains_are_refused_by_name),
        cmocka_unit_test(bounds_hold_a_formula_in_an_annulus),
        cmocka_unit_test(particles_follow_a_density_in_an_annulus),
        cmocka_unit_test(the_exact_field_is_as_good_as_it_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
