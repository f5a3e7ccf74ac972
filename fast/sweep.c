#include "fast/sweep.h"

#include <math.h>
#include <string.h>

void hsg_fast_team_alloc(hsg_fast_team *team, const hsg_fast_field *field, size_t particles,
                         size_t probes)
{
    const size_t nodes = field->work.carriers.values;
    team->field = field;
    team->shares = hsg_fast_shares(particles, nodes);
    team->probe_shares = hsg_fast_shares(probes, 0);
    team->deposits = hsg_fast_pool_take(&team->pool, nodes, team->shares * sizeof(double));
    team->totals = hsg_fast_pool_take(&team->pool, team->shares, sizeof *team->totals);
}

static hsg_fast_pass_kernel *kernel(const hsg_fast_team *team)
{
    const hsg_fast_workspace *work = &team->field->work;
    return work->kernels->pass[work->problem.scheme.box.dimension - 1];
}

static hsg_fast_reading field_reading(const hsg_fast_team *team)
{
    const bool galerkin = hsg_method_is_galerkin(team->field->work.problem.scheme.method);
    return galerkin ? HSG_FAST_DESCENT : HSG_FAST_VECTOR;
}

static hsg_fast_pass empty_pass(const hsg_fast_team *team)
{
    const hsg_problem *problem = &team->field->work.problem;
    hsg_fast_pass pass = {.problem = problem,
                          .box = &problem->scheme.box,
                          .walls = hsg_problem_has_walls(problem),
                          .carriers = &team->field->work.carriers};
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        pass.wraps[j] = hsg_problem_wraps(problem, j);
    return pass;
}

static double *cleared_deposits(const hsg_fast_team *team, size_t share)
{
    const size_t nodes = team->field->work.carriers.values;
    return memset(team->deposits + share * nodes, 0, nodes * sizeof(double));
}

/* A lost particle spoils the load, and so every rank learns of it. */
static void run_species(const hsg_fast_team *team, hsg_fast_pass *pass, const hsg_species *species,
                        size_t share)
{
    hsg_fast_share_run(kernel(team), pass, &species->particles, share, team->shares);
    if (pass->lost && pass->deposits)
        pass->deposits[0] = NAN;
}

void hsg_fast_sweep_deposit(const hsg_fast_team *team, const hsg_species *species,
                            size_t species_count, bool charged)
{
#pragma omp parallel for schedule(static) num_threads((int)team->shares) if (team->shares > 1)
    for (size_t share = 0; share < team->shares; share++) {
        hsg_fast_pass pass = empty_pass(team);
        pass.deposits = cleared_deposits(team, share);
        for (size_t k = 0; k < species_count; k++) {
            pass.charge = charged ? species[k].charge : 1;
            run_species(team, &pass, &species[k], share);
        }
    }
}

static void add_moments(hsg_diagnostics *totals, const hsg_species *species,
                        const hsg_fast_moments *moments)
{
    for (int lane = 0; lane < HSG_FAST_LANES; lane++) {
        totals->charge += species->charge * moments->weight[lane];
        totals->kinetic_energy += species->mass * moments->speed_squared[lane] / 2;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            totals->momentum[j] += species->mass * moments->velocity[j][lane];
    }
}

static hsg_diagnostics push_share(const hsg_fast_team *team, const hsg_plasma *plasma, bool closing,
                                  bool opening, size_t share)
{
    hsg_diagnostics totals = {0};
    double *deposits = opening ? cleared_deposits(team, share) : NULL;
    for (size_t k = 0; k < plasma->species_count; k++) {
        const hsg_species *species = &plasma->species[k];
        const hsg_fast_motion motion = hsg_fast_motion_make(plasma, species, closing, opening);
        hsg_fast_source source;
        hsg_fast_pass pass = empty_pass(team);
        pass.lookup = closing || opening ? team->field->lookup : NULL;
        pass.reading = field_reading(team);
        pass.motion = &motion;
        pass.deposits = deposits;
        pass.charge = species->charge;
        if (opening && species->source) {
            source = hsg_fast_source_make(pass.box, plasma, species);
            pass.source = &source;
        }
        run_species(team, &pass, species, share);
        add_moments(&totals, species, &pass.moments);
    }
    return totals;
}

hsg_diagnostics hsg_fast_sweep_push(const hsg_fast_team *team, const hsg_plasma *plasma,
                                    bool closing, bool opening)
{
#pragma omp parallel for schedule(static) num_threads((int)team->shares) if (team->shares > 1)
    for (size_t share = 0; share < team->shares; share++)
        team->totals[share] = push_share(team, plasma, closing, opening, share);
    hsg_diagnostics sum = {0};
    for (size_t share = 0; share < team->shares; share++) {
        sum.kinetic_energy += team->totals[share].kinetic_energy;
        sum.charge += team->totals[share].charge;
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            sum.momentum[j] += team->totals[share].momentum[j];
    }
    return sum;
}

static void read_lookup(const hsg_fast_team *team, hsg_fast_reading reading,
                        const hsg_probes *probes, double *const *outputs)
{
    const hsg_particles points = {.count = probes->count,
                                  .x = {probes->x[0], probes->x[1], probes->x[2]},
                                  .v = {outputs[0], outputs[1], outputs[2]}};
    const size_t shares = team->probe_shares;
#pragma omp parallel for schedule(static) num_threads((int)shares) if (shares > 1)
    for (size_t share = 0; share < shares; share++) {
        hsg_fast_pass pass = empty_pass(team);
        pass.lookup = team->field->lookup;
        pass.reading = reading;
        hsg_fast_share_run(kernel(team), &pass, &points, share, shares);
    }
}

void hsg_fast_sweep_field(const hsg_fast_team *team, const hsg_probes *probes)
{
    read_lookup(team, field_reading(team), probes, probes->field);
}

void hsg_fast_sweep_values(const hsg_fast_team *team, const hsg_probes *probes, double *values)
{
    read_lookup(team, HSG_FAST_VALUE, probes, (double *const[]){values, NULL, NULL});
}
