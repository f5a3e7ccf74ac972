/* A sparse method is a signed sum of grids, and the same sum of their Gauss rules integrates its
 * basis functions. That takes far fewer points than the full grid's rule. */
#include "verify/measure/bias.h"
#include "verify/measure/gauss.h"
#include "verify/measure/grids.h"
#include "verify/measure/points.h"

#include <gsl/gsl_sf_gamma.h>
#include <math.h>

/* Gauss's remainder for m points on a cell, (m!)^4 / ((2m + 1) (2m)!^3) times derivative 2m, for
 * the product of a wave that advances by `phase` a cell and a basis function of degree p. */
static double remainder_of(unsigned m, unsigned p, double phase)
{
    if (2 * m <= p)
        return INFINITY;
    return pow(gsl_sf_fact(m), 4) / ((2 * m + 1) * pow(gsl_sf_fact(2 * m), 3)) *
           gsl_sf_choose(2 * m, p) * pow(2, p) * pow(phase, 2 * m - p);
}

/* The cheapest rule on a level's cells, or on halves of them, whose remainder is a thousandth of
 * the bias to be measured, which is at least about (k h / 2 pi)^(p+1). */
static hsg_gauss axis_rule(const hsg_scheme *scheme, double wavenumber, int level)
{
    const unsigned p = scheme->degree > 1 ? (unsigned)scheme->degree : 1;
    const double bias = pow(ldexp(wavenumber / (2 * HSG_PI), -scheme->level), p + 1);
    const double tolerance = fmax(1e-3 * fmin(bias, 1e-2), 1e-16);
    /* An unknown method may have its kinks in the middle of our cells. */
    for (level += scheme->method == HSG_OTHER; level <= HSG_MAX_LEVEL; level++)
        for (unsigned m = 2; m <= HSG_MAX_GAUSS; m++)
            if (remainder_of(m, p, ldexp(wavenumber, -level)) <= tolerance)
                return hsg_gauss_rule(level, (int)m);
    return hsg_gauss_rule(level, HSG_MAX_GAUSS);
}

/* A grid's rules, one for each axis. */
typedef struct {
    hsg_gauss exact[HSG_MAX_DIMENSION];
    hsg_gauss carried[HSG_MAX_DIMENSION]; /* where the particles sit: fewer, if condensed */
    bool condensed;
    double count;
} grid_rules;

/* The coarse cells of a sparse method need many Gauss points, but p + 1 particles a cell can have
 * the same moments up to degree p. */
static grid_rules rules_for(const hsg_scheme *scheme, double wavenumber, const hsg_grid *grid)
{
    const bool sparse = scheme->method == HSG_SPARSE || scheme->method == HSG_SGCT;
    grid_rules rules = {.count = 1};
    for (int j = 0; j < scheme->box.dimension; j++) {
        rules.exact[j] = rules.carried[j] = axis_rule(scheme, wavenumber, grid->level[j]);
        if (sparse && rules.exact[j].points > scheme->degree + 1) {
            rules.carried[j] = hsg_gauss_rule(0, scheme->degree + 1);
            rules.carried[j].cells = rules.exact[j].cells;
            rules.condensed = true;
        }
        rules.count *= (double)hsg_gauss_count(&rules.carried[j]);
    }
    return rules;
}

double hsg_quadrature_count(const hsg_scheme *scheme, double wavenumber)
{
    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    double count = 0;
    for (size_t g = 0; g < grids.count; g++)
        count += rules_for(scheme, wavenumber, &grids.grid[g]).count;
    return count;
}

/* From particle `first` on. Returns the place after the last. */
static size_t fill_grid(const hsg_particles *particles, size_t first, const hsg_scheme *scheme,
                        const hsg_solution *solution, const hsg_grid *grid)
{
    const hsg_box *box = &scheme->box;
    const hsg_function density = solution->density;
    const grid_rules rules = rules_for(scheme, solution->wavenumber, grid);
    const double total = grid->weight * hsg_box_volume(box);
    const size_t end =
        hsg_gauss_fill(rules.carried, box, total, particles->x, particles->weight, first);
    if (rules.condensed)
        hsg_gauss_condense(rules.exact, rules.carried, box, total, density,
                           particles->weight + first);
    else
        for (size_t s = first; s < end; s++)
            particles->weight[s] *=
                density.at(density.context, hsg_vector_get(particles->x, box->dimension, s).at);
    return end;
}

static hsg_status quadrature_particles(hsg_particles *particles, const hsg_scheme *scheme,
                                       const hsg_solution *solution, hsg_error *error)
{
    const int d = scheme->box.dimension;
    const double count = hsg_quadrature_count(scheme, solution->wavenumber);
    if (count > 1e12)
        return HSG_FAIL(error, HSG_NO_MEMORY, "level %d needs %.3g quadrature particles",
                        scheme->level, count);
    HSG_TRY(hsg_particles_alloc(particles, d, (size_t)count, HSG_AT_REST, error));

    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    for (size_t g = 0, filled = 0; g < grids.count; g++)
        filled = fill_grid(particles, filled, scheme, solution, &grids.grid[g]);
    return HSG_OK;
}

static hsg_status fixed_rule_particles(hsg_particles *particles, hsg_loading loading,
                                       const hsg_scheme *scheme, const hsg_solution *solution,
                                       hsg_error *error)
{
    const hsg_box *box = &scheme->box;
    const hsg_gauss one = {(size_t)1 << scheme->level, 1, .node = {0.3137}, .weight = {1}};
    const hsg_gauss rule = loading == HSG_ONE_A_CELL ? one : hsg_gauss_rule(scheme->level + 1, 2);
    const size_t count = (size_t)pow((double)hsg_gauss_count(&rule), box->dimension);
    HSG_TRY(hsg_particles_alloc(particles, box->dimension, count, HSG_AT_REST, error));
    hsg_gauss_fill((hsg_gauss[]){rule, rule, rule}, box, hsg_box_volume(box), particles->x,
                   particles->weight, 0);
    for (size_t s = 0; s < particles->count; s++)
        particles->weight[s] *= solution->density.at(
            solution->density.context, hsg_vector_get(particles->x, box->dimension, s).at);
    return HSG_OK;
}

typedef struct {
    const hsg_problem *problem;
    hsg_function density;
} mapped_density;

/* J rho, whose integrals over the box are those of rho over the domain. */
static double density_in_box(const void *context, const double *in_box)
{
    const mapped_density *self = context;
    const hsg_vector x =
        hsg_problem_from_box(self->problem, (hsg_vector){{in_box[0], in_box[1], in_box[2]}});
    return hsg_jacobian(self->problem, in_box) * self->density.at(self->density.context, x.at);
}

/* The rules are made in the box, where the cells are, and their points then move to the domain. */
static hsg_status load(hsg_particles *particles, hsg_loading loading, const hsg_problem *problem,
                       hsg_solution solution, hsg_error *error)
{
    const bool mapped = hsg_problem_map_name(problem);
    const mapped_density in_domain = {problem, solution.density};
    if (mapped)
        solution.density = (hsg_function){density_in_box, &in_domain};
    const hsg_status status =
        loading == HSG_EXACT_LOAD
            ? quadrature_particles(particles, &problem->scheme, &solution, error)
            : fixed_rule_particles(particles, loading, &problem->scheme, &solution, error);
    if (!status && mapped)
        hsg_points_from_box(problem, particles->x, particles->count);
    return status;
}

hsg_status hsg_bias_measure(const hsg_backend *backend, const hsg_problem *problem,
                            const hsg_solution *solution, double charge, hsg_loading loading,
                            size_t budget, hsg_errors *errors, hsg_error *error)
{
    hsg_solver *solver;
    hsg_particles particles = {0};
    hsg_norm norm = {0};
    HSG_TRY(hsg_solver_open(&solver, backend, problem, error));
    hsg_status status = load(&particles, loading, problem, *solution, error);
    if (!status)
        status = hsg_norm_alloc(&norm, problem, budget, error);
    if (!status) {
        hsg_probes asked = norm.probes;
        for (int j = 0; j < HSG_MAX_DIMENSION && !solution->field; j++)
            asked.field[j] = NULL;
        status = hsg_solver_deposit(solver, &particles, charge, &asked, error);
    }
    if (!status)
        *errors = hsg_norm_errors(&norm, solution);
    hsg_norm_free(&norm);
    hsg_particles_free(&particles);
    hsg_solver_free(solver);
    return status;
}
