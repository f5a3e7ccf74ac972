/* A sparse method is a signed sum of grids, and the same sum of their Gauss rules integrates its
 * basis functions. That takes far fewer points than the full grid's rule. */
#include "verify/measure/bias.h"
#include "verify/exact/grids.h"
#include "verify/measure/gauss.h"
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

/* Fill one rule for each axis, and count the points of their product. */
static double grid_rules(const hsg_scheme *scheme, double wavenumber, const hsg_grid *grid,
                         hsg_gauss *rules)
{
    double count = 1;
    for (int j = 0; j < scheme->box.dimension; j++) {
        rules[j] = axis_rule(scheme, wavenumber, grid->level[j]);
        count *= (double)hsg_gauss_count(&rules[j]);
    }
    return count;
}

double hsg_quadrature_count(const hsg_scheme *scheme, double wavenumber)
{
    hsg_grids grids;
    hsg_gauss rules[HSG_MAX_DIMENSION];
    hsg_grids_of(&grids, scheme);
    double count = 0;
    for (size_t g = 0; g < grids.count; g++)
        count += grid_rules(scheme, wavenumber, &grids.grid[g], rules);
    return count;
}

hsg_status hsg_quadrature_particles(hsg_particles *particles, const hsg_scheme *scheme,
                                    const hsg_solution *solution, hsg_error *error)
{
    const int d = scheme->box.dimension;
    *particles = (hsg_particles){0};
    hsg_status status = hsg_scheme_validate(scheme, error);
    if (status)
        return status;
    const double count = hsg_quadrature_count(scheme, solution->wavenumber);
    if (count > 1e12)
        return HSG_FAIL(error, HSG_NO_MEMORY, "level %d needs %.3g quadrature particles",
                        scheme->level, count);
    status = hsg_particles_alloc(particles, d, (size_t)count, HSG_AT_REST, error);
    if (status)
        return status;

    hsg_grids grids;
    hsg_grids_of(&grids, scheme);
    for (size_t g = 0, filled = 0; g < grids.count; g++) {
        hsg_gauss rules[HSG_MAX_DIMENSION];
        grid_rules(scheme, solution->wavenumber, &grids.grid[g], rules);
        filled =
            hsg_gauss_fill(rules, &scheme->box, grids.grid[g].weight * hsg_box_volume(&scheme->box),
                           particles->x, particles->weight, filled);
    }
    for (size_t s = 0; s < particles->count; s++)
        particles->weight[s] *=
            solution->density.at(solution->density.context, hsg_position_of(particles->x, d, s).at);
    return HSG_OK;
}

hsg_status hsg_bias_measure(const hsg_engine *engine, const hsg_scheme *scheme,
                            const hsg_solution *solution, double charge, size_t budget,
                            hsg_errors *errors, hsg_error *error)
{
    hsg_solver *solver = NULL;
    hsg_particles particles = {0};
    hsg_norm norm = {0};
    hsg_status status = hsg_solver_alloc(&solver, engine, scheme, error);
    if (!status)
        status = hsg_quadrature_particles(&particles, scheme, solution, error);
    if (!status)
        status = hsg_norm_alloc(&norm, scheme, budget, error);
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
